using System.IO.Compression;
using System.Text;
using Ledger.Documents.Export;
using Ledger.Documents.Export.Workbooks;
using Ledger.Documents.Export.YearEnd;
using Ledger.Documents.Import;
using Ledger.Domain.Examples;
using Ledger.Domain.Utilities;
using Ledger.Domain.YearEnd;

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
    public void A_large_amount_stays_on_one_line()
    {
        var book = Open("crmu-pca", "2024-12", """components=["energy"]; energy.base-cost=0""")
            .Post(
                "sales-recorded 2024-12 kwh=1",
                "cost-incurred 2024-12 account=54501; amount=0",
                "revenue-billed 2024-12 component=energy; amount=1234567890.12"
            )
            .Close();
        var pdf = PackFiles
            .Of(new UtilityBooks(ExampleUtility.Utility, [book]).YearEnd(null, null, "2024").Value, "pdf")
            .Value;
        var text = Programs.TextOf(pdf.Content);

        Assert.Contains("(1,234,567,890.12)", text);
        Assert.DoesNotMatch(@"1,234(?!,567,890\.12)", text);
    }

    [Fact]
    public void What_an_order_holds_back_is_asked_for_and_never_taken_as_nothing()
    {
        var book = Quarters
            .Book.Post(
                "adjustment-ordered 2024-06 balance=energy; reference=R; kind=refund; amount=-36000; "
                    + "months=36; interestFrom=2024-05"
            )
            .Close(6);

        Assert.Contains("interest-rate-set", Year(book).Refusal?.Message);
        Assert.InRange(
            Year(book.Post("interest-rate-set 2024-05 annualPercent=0")).Value.Maturities.Sum(due => due.Later),
            -18_000,
            -17_000
        );

        static Outcome<BookYear> Year(Book book) =>
            BookYear.Of(book, BookYear.ReadRange(book, null, null, "2024").Value);
    }

    [Fact]
    public void The_regulators_workbook_holds_of_an_unfiled_period_only_what_the_filing_rests_on()
    {
        var book = Quarters.Book.FileAt("2024-Q4", 0.008m);

        Assert.Contains("rate", ThirdQuarter(book));
        Assert.DoesNotContain("rate", ThirdQuarter(Disclosure.Of(book)));
        Assert.Contains("energy.rate", ThirdQuarter(Disclosure.Of(book)));

        static IEnumerable<string> ThirdQuarter(Book seen) =>
            from line in new LiveModel(Workpaper.Of(Worksheet.Of(seen, "rate", "2024-Q4").Value), null).Lines
            where $"{line.Period}" == "2024-Q3"
            select line.Term.Id;
    }

    [Fact]
    public void The_billing_file_says_which_rate_no_schedule_pays()
    {
        var demo = Demo("empire");
        var month = Month("2026-11");
        var moved = demo.Post(
            from schedule in Schedules.In(demo, month)
            select $"setting-changed 2026-11 name=schedule.{schedule.Id}.class; value=residential"
        );

        Assert.Equal(
            [false, true],
            new[] { demo, moved }.Select(book =>
                UtilityRates
                    .Of(new(ExampleUtility.Utility, [book]), month)
                    .Value.Warnings.Any(warning => warning.Code == "no-schedule")
            )
        );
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
