using Ledger.Domain.Closing;
using Ledger.Domain.YearEnd;

namespace Ledger.Domain.Tests.YearEnd;

public class BookedTests
{
    /// <summary>The fiscal year ends in February, closed at 63. March is posted.</summary>
    private static Book Year =>
        field ??= Small
            .Pca("fiscal-year-ends=2")
            .Post("balance-opened 2024-01 balance=energy; amount=3")
            .WithMonth("2024-01", cost: 20)
            .WithMonth("2024-02", cost: 40)
            .Close(2)
            .WithMonth("2024-03", cost: 7);

    [Fact]
    public void A_correction_leaves_the_closed_year_and_is_a_prior_period_item_of_the_next()
    {
        var book = Year.WithMonth("2024-01", cost: 20, revenue: 50_079);
        var (closed, next) = (Report(book, "2024"), Report(book, "2025"));

        Assert.Equal(Report(Year, "2024").Rolls[0].Total, closed.Rolls[0].Total);
        Assert.Equal(
            (3, 60, 63),
            (closed.Rolls[0].Total.Opening, closed.Rolls[0].Total.Deferred, closed.Rolls[0].Total.Closing)
        );
        Assert.Equal(
            new(Month("2024-03"), Month("2024-03"), 63, 7, 0, 0, 0, -50_079, 0, -50_009, IsClosed: false),
            next.Rolls[0].Total
        );
        Assert.Equal(
            [(book.Version, -50_079, -50_079)],
            next.Corrections.Select(made => (made.Cause.Posting!.Value, made.Cause.Amount, made.PriorPeriod))
        );
        Assert.Equal(
            (63, -50_079, -50_016),
            (closed.Bridges[^1].Booked, closed.Bridges[^1].Causes.Single().Amount, closed.Bridges[^1].Restated!.Value)
        );
        Assert.Equal([true, false], next.Bridges.Select(bridge => bridge.Differs));
    }

    [Fact]
    public void A_correction_inside_the_year_is_of_a_prior_period_only_once_its_month_is_audited()
    {
        var book = Year.Close().WithMonth("2024-04", cost: 1);

        Assert.Equal(0, Report(book.WithMonth("2024-03", cost: 9), "2025").Corrections.Single().PriorPeriod);
        Assert.Equal(
            2,
            Report(book.Audit("2024-03").WithMonth("2024-03", cost: 9), "2025").Corrections.Single().PriorPeriod
        );
    }

    [Fact]
    public void An_opening_balance_that_is_corrected_after_a_close_is_brought_in_and_not_journalled()
    {
        var book = Year.Post("balance-opened 2024-01 balance=energy; amount=10");
        var (first, next) = (Report(book, "2024"), Report(book, "2025"));

        Assert.Equal((3, 63), (first.Rolls[0].Total.Opening, first.Rolls[0].Total.Closing));
        Assert.Equal(
            (63, 0, 7, 77),
            (
                next.Rolls[0].Total.Opening,
                next.Rolls[0].Total.Corrections,
                next.Rolls[0].Total.BroughtIn,
                next.Rolls[0].Total.Closing
            )
        );
        Assert.Equal(7, first.Bridges[0].Causes.Single().Amount);
        Assert.Equal(7, next.Corrections.Single().Cause.Amount);
    }

    [Fact]
    public void Unbilled_revenue_is_booked_reversed_and_bridged()
    {
        var report = Report(
            Year.Post("revenue-unbilled 2024-03 balance=energy; amount=100").Close().WithMonth("2024-04", cost: 1),
            "2025"
        );

        Assert.Equal(
            [(-100, -30), (100, 71)],
            report.Rolls[0].ByMonth.Select(month => (month.Moved.Unbilled, month.Moved.Closing))
        );
        Assert.DoesNotContain(report.Bridges, bridge => bridge.Differs);
    }

    [Fact]
    public void A_closed_year_is_still_read_once_an_entry_that_it_needs_is_withdrawn()
    {
        var report = Report(Year.Post("cost-incurred 2024-01 account=54501; void=true"), "2024");

        Assert.Equal((63, null), (report.Rolls[0].Total.Closing, report.Bridges[^1].Restated));
    }

    [Fact]
    public void A_balance_with_its_own_account_is_moved_there_and_tied_there()
    {
        var book = Year.Post(
            "setting-changed 2024-03 name=energy.journal.asset-account; value=182.31",
            "general-ledger-balance 2024-03 account=182.31; amount=75",
            "general-ledger-balance 2024-02 account=182.3; amount=63"
        );

        Assert.Equal(
            [("182.31", 70m), ("557", -7m), ("182.3", -63m)],
            Net(Journal.Of(book, Month("2024-03")).Value.Lines)
        );
        Assert.Equal([("182.3", "ties")], TieOut.In(book, Month("2024-02")).Select(tie => (tie.Account, tie.Status)));
        Assert.Contains(
            "$5.00 apart",
            Checklist.Of(book, Month("2024-03")).Warnings.Single(warning => warning.Code == "does-not-tie").Message
        );
        Assert.Contains(
            "nearest is 'energy'",
            Year.TryPost("setting-changed 2024-03 name=enrgy.journal.asset-account; value=1").Refusal!.Message
        );
    }

    [Fact]
    public void A_general_ledger_balance_needs_no_reason_in_a_closed_month() =>
        Assert.Empty(Year.TryPost("general-ledger-balance 2024-01 account=182.3; amount=23").Value.Warnings);

    [Fact]
    public void After_reopening_the_next_close_hands_over_only_the_difference()
    {
        var once = Year.Reopen().WithMonth("2024-02", cost: 45).Close();
        var twice = once.Reopen().Reopen().WithMonth("2024-01", cost: 21).Close(2);

        Assert.Equal([("182.3", 5m), ("557", -5m)], Net(Journal.Of(once, Month("2024-02")).Value.Lines));
        Assert.Equal([("182.3", 45m), ("557", -45m)], Net(Journal.Of(once, Month("2024-02")).Value.Whole));
        Assert.Equal([("182.3", 1m), ("557", -1m)], Net(Journal.Of(twice, Month("2024-01")).Value.Lines));
        Assert.Empty(Journal.Of(twice, Month("2024-02")).Value.Lines);
        Assert.Equal(twice.Head, Export.Read(Export.Lines(twice)).Value.Head);
    }

    [Fact]
    public void An_account_that_changes_after_the_first_month_is_reopened_takes_the_opening_balance_with_it()
    {
        var book = Year.Reopen().Reopen().Post("setting-changed 2024-01 name=journal.asset-account; value=182.9");

        Assert.Equal([("182.9", 23m), ("182.3", -23m)], Net(Journal.Of(book, book.Start).Value.Lines));
    }

    [Theory]
    [InlineData("2024-01", "Only the latest")]
    [InlineData("2024-03", "not closed")]
    public void Only_the_latest_closed_month_reopens(string month, string message) =>
        Assert.Contains(
            message,
            CloseActs.Reopen(Year, Month(month), Approver with { Reason = "Why." }).Refusal!.Message
        );

    [Fact]
    public void An_audited_month_does_not_reopen_and_an_open_one_is_not_audited()
    {
        Assert.Contains("audited", CloseActs.CannotReopen(Year.Audit("2024-02"), Month("2024-02")));
        Assert.Equal(Month("2024-02"), Year.Audit("2024-02").Audit("2024-01").Closings.Audit!.Through);
        Assert.True(CloseActs.LockAudited(Year, Month("2024-03"), Approver with { Reason = "Why." }).IsRefused);
    }

    [Fact]
    public void Closing_early_warns_and_a_page_asks_why()
    {
        var early = new Act("approver", Instant.FromUtc(2024, 3, 20, 0, 0));

        Assert.Single(CloseActs.Early(Month("2024-03"), early.At));
        Assert.Empty(CloseActs.Early(Month("2024-02"), early.At));
        Assert.False(Journal.Close(Year, Month("2024-03"), early).IsRefused);
        Assert.Equal(
            "reason",
            Journal.Close(Year, Month("2024-03"), early with { Insists = true }).Refusal!.Faults[0].Field
        );
    }

    [Fact]
    public void The_pack_splits_a_balance_that_crosses_zero_and_an_order_that_outlasts_a_year()
    {
        var book = Year.WithMonth("2024-04", cost: 0)
            .Post("adjustment-ordered 2024-04 balance=energy; reference=7; kind=refund; amount=-2400; months=24");
        var year = Pack.Of(book, null, null, "2025").Value.Books[0];

        Assert.Equal(
            [("182.3", 63, 7, 70, "449.1", 0), ("254", 0, 2330, 0, "", 2330)],
            year.Accounts.Select(held =>
                (held.Account, held.Opening, held.Increases, held.Decreases, string.Concat(held.Against), held.Closing)
            )
        );
        Assert.Equal((-1200, -1130), (year.Maturities.Single().Later, year.Maturities.Single().WithinTwelveMonths));
        Assert.Equal(["part-year", "not-closed", "not-tied"], year.Warnings.Select(warning => warning.Code));
    }

    private static BookedReport Report(Book book, string year) =>
        BookedReport.Of(book, MonthRange.Read(book, null, null, year).Value).Value;

    private static IEnumerable<(string, decimal)> Net(IEnumerable<JournalLine> lines) =>
        lines.Select(line => (line.Account, line.Debit - line.Credit));
}
