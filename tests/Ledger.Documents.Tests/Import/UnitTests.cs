using System.Text.Json;
using Ledger.Documents.Import;
using static Ledger.Documents.Tests.Import.Files;

namespace Ledger.Documents.Tests.Import;

/// <summary>Files that name a unit in more than one place, or in one place and a mapping. A bar ends a row.</summary>
public class UnitTests
{
    private const string Burn = "Month,Fuel,MMBtu,Cost,generationKwh|2024-01,diesel,7,2,9";
    private const string Sheet = "worksheet sizes \"Sizes\" monthly\nsection \"All\"\nsize \"Size\" = bought.size";
    private const string ByItem = "Fuel,Item,Jan-24|diesel,MMBtu,7|diesel,Cost,2|diesel,Generation MWh,9";

    [Theory]
    [InlineData("Month,kWh,Unit|2024-01,2,MWh", """ "columns": {"kwh": "kWh"} """, "kwh=2000")]
    [InlineData("Month,Sales (MWh),Unit|2024-01,2,MWh", "", "kwh=2000")]
    [InlineData("Month,kWh (000),Unit|2024-01,2,kWh", "", "kwh=2000")]
    [InlineData("Sales (MWh)|Class,Jan 2024 kWh|a,5", "", "class=a kwh=5")]
    public void The_unit_nearest_to_the_figure_counts(string text, string mapping, string expected) =>
        Assert.Equal($"2024-01 {expected}", Lines(text, Sales, mapping).Shown());

    [Theory]
    [InlineData(
        $"Generation in MWh|{Burn}",
        """ "scale": {"cost": 1000} """,
        "cost=2000 fuel=diesel generationKwh=9000"
    )]
    [InlineData($"Fuel burned ($MM)|{ByItem}", "", "cost=2000000 fuel=diesel generationKwh=9000")]
    public void A_title_reaches_each_field_that_it_can_measure(string text, string mapping, string expected) =>
        Assert.Equal($"2024-01 {expected} mmbtu=7", Lines(text, Fuel, mapping).Shown());

    [Theory, InlineData("Cost (K)", "2000"), InlineData("Cost$000", "2000"), InlineData("Paid$000", "2000")]
    public void A_mapped_header_keeps_its_scale(string header, string cost) =>
        Assert.Contains(
            $"cost={cost} ",
            Lines(Burn.Replace("Cost", header), Fuel, $$""" "columns": {"cost": "{{header}}"} """).Shown()
        );

    [Theory]
    [InlineData("Month,Sales (MWh),Unit|2024-01,2,GWh", "", "the header of kwh says MWh")]
    [InlineData("Month,Sales (MWh),Unit|2024-01,2,thousands", "", "thousands")]
    [InlineData("Month,kWh (000),Unit|2024-01,2,MWh", "", "MWh")]
    [InlineData("Month,Sales (MWh)|,thousands|2024-01,2", "", "thousands")]
    [InlineData("Month,Sales (MWh)|2024-01,1.5 million", "", "may or may not")]
    [InlineData("Month,Billed (K)|2024-01,2", """ "columns": {"kwh": "Billed (K)"} """, "cannot be converted")]
    [InlineData("Month,kWh|2024-04,5|Figures in thousands", """ "scale": {} """, "does not say which columns")]
    public void Two_scales_or_an_unclear_one_are_refused(string text, string mapping, string cause) =>
        Assert.Contains(cause, Lines(text, Sales, mapping).Faults());

    [Fact]
    public void A_mapping_with_a_scale_only_warns_of_a_unit_that_is_not_known() =>
        Assert.Contains(
            "net kWh",
            Lines(Burn.Replace("|", "|,,MMBtu,$000,net kWh|"), Fuel, """ "scale": {"cost": 1000} """)
                .Warning("unit-unclear")
        );

    [Theory]
    [InlineData("Class,Jan 2024|Homes (MWh),100", "")]
    [InlineData(
        "Series,Jan 2024|Sales (MWh),1|Revenue ($000),5",
        """ "across": "kwh", "rows": {"where": {"Series": "Sales (MWh)"}} """
    )]
    [InlineData("Month,Usage,U/M|2024-01,5,MWh", """ "columns": {"month": "Month", "kwh": "Usage"} """)]
    [InlineData("Month,kWh,Unit|2024-01,5,MWh|2024-02,6,", "")]
    public void A_unit_that_a_row_names_and_that_is_not_applied_warns(string text, string mapping) =>
        Assert.Contains("MWh", Lines(text, Sales, mapping).Warning("unit-unclear"));

    [Fact]
    public void A_long_footnote_can_still_speak_of_thousands() =>
        Assert.Contains(
            "in thousands",
            Lines(
                    $"Month,kWh|2024-04,5|Note: {string.Concat(Enumerable.Repeat("This is preliminary. ", 12))}Figures in thousands",
                    Sales,
                    ""
                )
                .Warning("unit-unclear")
        );

    [Theory]
    [InlineData("Mcf", "mcf", true)]
    [InlineData("$/Mcf", "$", true)]
    [InlineData("Mcf", "Dth", false)]
    [InlineData("Mcf", "thousand Mcf", false)]
    [InlineData("Mcf", "000 Mcf", false)]
    [InlineData("Mcf", "$/Mcf", false)]
    [InlineData("$/Mcf", "$/Dth", false)]
    [InlineData("mills/kWh", "$/kWh", false)]
    public void A_riders_own_unit_is_taken_for_no_other(string field, string header, bool isTaken)
    {
        var book = OpenOn($"rider gas \"Gas\"\nactual bought \"Bought\"\nsize \"Size\" in {field}\n{Sheet}");
        var title = $"Quantity ({header})";
        var mapping = Mapping.Read(
            JsonSerializer.SerializeToElement(new { type = "bought", columns = new { size = title } }),
            book
        );
        var read = Importer.Read(book, Text($"Month,{title}\n2024-01,5"), new() { Mapping = mapping.Value });

        Assert.Equal(isTaken ? "2024-01 size=5" : null, read.IsRefused ? null : read.Shown());
    }

    [Theory, InlineData("412.60 Cr"), InlineData("1.2k"), InlineData("5 MWh")]
    public void A_parallel_run_drops_no_side_or_scale(string value) =>
        Assert.Contains(
            "plain number",
            Importer.ReadFigures(Text($"worksheet,period,line,value\nbalance,2024-01,closing,{value}"), new()).Faults()
        );

    private static Outcome<Imported> Lines(string text, ImportOptions options, string mapping) =>
        Read(
            text.Replace('|', '\n'),
            mapping.Length == 0 ? options : Mapped($"{{{mapping}}}") with { Type = options.Type }
        );
}
