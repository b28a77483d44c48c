using System.Globalization;

namespace Ledger.Documents.Tests.Export;

[Slow]
public class RecalculationTests
{
    private const string AllAgree = "Every line agrees with the ledger";

    public static TheoryData<string> Books => [.. DemoIds, .. LibraryIds];

    public static TheoryData<string> Changed => [.. DemoIds, "capped-decoupling", "indexed-fuel", "storm-surcharge"];

    [Theory]
    [MemberData(nameof(Books))]
    public void Every_worksheet_recalculates_to_the_ledgers_figures(string id) =>
        Assert.All(Recalculated.Named($"demo {id}"), AssertAgreesAndSaysSo);

    [Theory]
    [MemberData(nameof(Books))]
    public void A_filing_recalculates_to_its_frozen_figures(string id) =>
        Assert.All(Recalculated.Named($"filing {id}"), AssertAgreesAndSaysSo);

    [Theory]
    [MemberData(nameof(Changed))]
    public void Inputs_changed_in_both_give_the_same_figures_and_the_check_notices(string id) =>
        Assert.All(Recalculated.Named($"changed {id}"), trial =>
        {
            AssertAgrees(trial);
            var before = Demo(id).Page(trial.Expected.Sheet.Name, $"{trial.Expected.Period}");
            var moved = trial.Expected.Lines.Count(line => line.Value != before[line.Term.Id].Value);
            Assert.NotEqual(0, moved);
            Assert.Equal($"No. Lines that differ: {moved}", trial.Workbook.OnCover(AllAgree));
        });

    [Fact]
    public void The_changed_inputs_cross_a_deadband_and_a_cap_and_move_the_reset()
    {
        var (before, after) = (
            Demo("maui").Page("year-to-date", "2025-12"),
            Recalculated.Named("changed maui year-to-date").Single().Expected
        );

        Assert.True(after["fuel.diesel.adjusted-heat-rate"].Value > after["fuel.diesel.heat-rate"].Value + 100);
        Assert.Equal(before["fuel.diesel.heat-rate"].Value, before["fuel.diesel.adjusted-heat-rate"].Value);
        Assert.Equal(after["risk-sharing.cap"].Value, after["risk-sharing.amount"].Value);
        Assert.Equal(before["risk-sharing.uncapped"].Value, before["risk-sharing.amount"].Value);
        Assert.NotEqual(
            before["fuel.diesel.next-target-heat-rate"].Value,
            after["fuel.diesel.next-target-heat-rate"].Value
        );
    }

    [Fact]
    public void The_other_readings_of_the_fuel_clause_recalculate() =>
        Assert.All(Recalculated.Named("method"), AssertAgreesAndSaysSo);

    [Fact]
    public void An_exact_half_cent_rounds_away_from_zero_and_a_hair_less_does_not() =>
        Assert.All(Recalculated.Named("halves"), AssertAgreesAndSaysSo);

    [Fact]
    public void Orders_that_nearly_cancel_leave_no_line_that_differs() =>
        Assert.All(Recalculated.Named("orders"), AssertAgreesAndSaysSo);

    [Fact]
    public void Random_formulas_over_sums_of_mixed_sign_leave_no_line_that_differs() =>
        Assert.All(Recalculated.Named("random"), trial =>
        {
            var exhibit = Lines(trial);
            Assert.All(trial.Expected.Lines, line =>
                Assert.InRange(exhibit[line.Term.Id].Number!.Value - line.Value!.Value, -1e-8m, 1e-8m)
            );
            Assert.Equal((trial.Name, "Yes"), (trial.Name, trial.Workbook.OnCover(AllAgree)));
        });

    [Fact]
    public void A_sum_of_hundreds_of_entries_goes_through_subtotals()
    {
        var trial = Recalculated.Named("long sum").Single();

        AssertAgreesAndSaysSo(trial);
        Assert.Contains("Subtotals", trial.Workbook.Tabs);
    }

    [Fact]
    public void An_input_that_was_never_posted_is_blank_and_not_zero()
    {
        AssertAgreesAndSaysSo(Recalculated.Named("blank untouched").Single());
        Assert.Equal("#N/A", Lines(Recalculated.Named("blank waiting").Single())["residential.td"].Text);
        AssertAgrees(Recalculated.Named("blank supplied").Single());
    }

    [Fact]
    public void The_cover_says_when_an_input_has_been_erased() =>
        Assert.StartsWith(
            "No",
            Recalculated.Named("erased").Single().Workbook.OnCover("Every input still holds a number")
        );

    [Fact]
    public void Text_that_looks_like_a_formula_stays_text()
    {
        var trial = Recalculated.Named("hostile").Single();

        AssertAgreesAndSaysSo(trial);
        Assert.All([Papers.Hostile, "+clerk", "-2+3"], text =>
            Assert.Contains(trial.Workbook.Cells, cell => cell.Text == text && cell.Formula is null)
        );
        Assert.DoesNotContain(trial.Workbook.Cells, cell => cell.Formula?.Contains("HYPERLINK") == true);
    }

    [Fact]
    public void A_rider_files_labels_stay_text_and_its_names_need_not_be_excels()
    {
        var trial = Recalculated.Named("labels").Single();
        Assert.Equal((7, "Yes"), (Lines(trial)["a1"].Number, trial.Workbook.OnCover(AllAgree)));
        Assert.DoesNotContain(trial.Workbook.Cells, cell => cell.Formula?.Contains("HYPERLINK") == true);
    }

    [Theory, InlineData("written at random"), InlineData("not routine")]
    public void Random_rider_files_and_months_that_are_not_routine_leave_no_line_that_differs(string trials) =>
        Assert.All(Recalculated.Named(trials), trial =>
            Assert.Equal((trial.Name, "Yes"), (trial.Name, trial.Workbook.OnCover(AllAgree)))
        );

    private static Dictionary<string, OpenedWorkbook.StoredCell> Lines(Trial trial) =>
        trial
            .Workbook.Table("Exhibit")
            .Where(row => row.ContainsKey("Id"))
            .ToDictionary(row => row["Id"].Text!, row => row["Workbook"]);

    private static void AssertAgreesAndSaysSo(Trial trial)
    {
        AssertAgrees(trial);
        Assert.Equal(
            ("Yes", "Yes"),
            (trial.Workbook.OnCover(AllAgree), trial.Workbook.OnCover("Every input still holds a number"))
        );
    }

    // The period's own lines, then every line of every period on every tab.
    private static void AssertAgrees(Trial trial)
    {
        var exhibit = Lines(trial);
        Assert.Equal(trial.Expected.Lines.Select(line => line.Term.Id), exhibit.Keys);
        var cells =
            from sheet in trial.Expected.Book.Rider.Sheets
            where trial.Workbook.Tabs.Contains(Names.Title(sheet.Name))
            from row in trial.Workbook.Table(Names.Title(sheet.Name))
            where row.ContainsKey("Id")
            from cell in row
            let period = Period.Parse(sheet.Periodicity, cell.Key)
            where !period.IsRefused && cell.Value.Text is not null
            select (
                Line: LineOf(sheet.Find(row["Id"].Text!)!, period.Value.First, row["Line"].Text!),
                Cell: cell.Value
            );
        Assert.Empty(
            cells
                .Concat(trial.Expected.Lines.Select(line => (Line: line, Cell: exhibit[line.Term.Id])))
                .Where(pair => !Agree(pair.Line, pair.Cell.Number))
                .Select(pair =>
                    $"{trial.Name}: {pair.Line.Term.Id} {pair.Line.Period} is {pair.Cell.Text}, not {pair.Line.Value}"
                )
                .Take(5)
                .ToList()
        );
    }

    private static Line LineOf(Term term, YearMonth month, string label) =>
        label.Split(", as restated in ") is [_, var through]
            ? term[
                month,
                new(
                    month.Year,
                    Array.IndexOf(CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames, through) + 1
                )
            ]
            : term[month];

    // In the workings, an unrounded difference of two large amounts keeps their error and not their digits.
    private static bool Agree(Line line, decimal? calculated) =>
        line.Value is not { } value || line.Formula is Operation { Operator: Operator.Round }
            ? calculated == line.Value
            : calculated is { } number
                && Math.Abs(number - value)
                    <= (Math.Abs(value) * 1e-12m) + (line.Term.Sheet.Kind == SheetKind.Workings ? 1e-7m : 0);
}
