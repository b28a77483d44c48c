using System.IO.Compression;
using System.Text;
using Ledger.Documents.Export;
using Ledger.Documents.Export.YearEnd;
using Ledger.Documents.Import;
using Ledger.Domain.Examples;
using Ledger.Domain.Utilities;

namespace Ledger.Documents.Tests.Export;

public class PackTests
{
    private static readonly Lazy<UtilityBooks> Valley = new(() =>
        new(ExampleUtility.Utility, [.. ExampleUtility.Utility.Books.Select(ExampleUtility.Build)])
    );

    [Slow, Theory, InlineData("2026"), InlineData("2027")]
    public void LibreOffice_recalculates_every_formula_of_the_pack_to_the_ledgers_figure(string year)
    {
        var stored = new OpenedWorkbook(Pack(year, "xlsx").Content);
        var formulas = Figures(stored, cell => cell.Formula is not null);
        var calculated = Figures(Programs.Recalculate([stored])[0], _ => true);

        Assert.InRange(formulas.Count, 200, 2000);
        Assert.All(formulas, cell => Assert.Equal((cell.Key, cell.Value), (cell.Key, calculated[cell.Key])));
    }

    [Fact]
    public void The_PDF_leads_from_the_booked_balance_to_the_restated_one_and_holds_each_head_hash()
    {
        using var zip = new ZipArchive(new MemoryStream(Pack("2026", "zip").Content));
        var text = Programs.TextOf(Pack("2026", "pdf").Content);

        Assert.Equal(
            ["valley-year-end-2026.pdf", "valley-year-end-2026.xlsx", "SHA256SUMS"],
            zip.Entries.Select(entry => entry.Name)
        );
        Assert.Matches(@"(?s)As booked +\(45,899.65\).*6,150.00.*788.59.*As restated +\(38,961.06\)", text);
        Assert.Matches(@"Energy +\(45,899.65\) +\(16,000.00\) +\(29,899.65\)", text);
        Assert.All(Valley.Value.Books, book => Assert.Contains(book.Head, text));
    }

    [Fact]
    public void The_calendar_reads_back_with_every_duty_and_the_same_ids()
    {
        var (utility, today) = (Valley.Value, new LocalDate(2026, 12, 25));
        var (now, later) = (Read(today), Read(today.PlusMonths(1)));

        Assert.Equal(
            utility.Duties(today, all: false).Select(due => due.Duty.Due.ToDateOnly()),
            now.Events.Select(duty => duty.Start!.Date).Order()
        );
        Assert.Subset(
            later.Events.Select(duty => duty.Uid).ToHashSet(),
            now.Events.Select(duty => duty.Uid).ToHashSet()
        );

        Ical.Net.Calendar Read(LocalDate day) =>
            Ical.Net.Calendar.Load(
                Encoding.UTF8.GetString(UtilityFiles.Calendar(utility, utility.Duties(day, all: false)).Content)
            )!;
    }

    [Theory, InlineData("csv"), InlineData("xlsx")]
    public void A_list_of_entries_posts_back_with_its_estimates_and_keeps_text_as_text(string format)
    {
        var book = Quarters.Book.Post(
            "cost-incurred 2025-01 account=54501; reference==1+1; amount=5.10; estimate=true",
            "sales-recorded 2025-01 kwh=7"
        );
        var list = AuditLists.Entries(book, book.Entries.All.Where(entry => entry.Month == Month("2025-01")));
        var file = format == "csv" ? list.ToCsv() : list.ToXlsx();

        Assert.Same(book, book.Post(Importer.Read(book, file, new()).Value.Rows));
        Assert.Single(Quarters.Book.Post(Importer.Read(book, file, new()).Value.Rows).Estimates.Open);
    }

    private static Document Pack(string year, string format) =>
        PackFiles.Of(Valley.Value.YearEnd(null, null, year).Value, format).Value;

    private static Dictionary<string, decimal?> Figures(
        OpenedWorkbook workbook,
        Func<OpenedWorkbook.StoredCell, bool> chosen
    ) =>
        (
            from tab in workbook.Tabs
            from row in workbook.Rows(tab).Index()
            from cell in row.Item
            where chosen(cell.Value)
            select ($"{tab}!{cell.Key}{row.Index + 1}", cell.Value.Number)
        ).ToDictionary();
}
