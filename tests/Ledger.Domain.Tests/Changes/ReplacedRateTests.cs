using Ledger.Domain.Audit;
using Ledger.Domain.Billing;
using Ledger.Domain.Filings;
using Ledger.Domain.Postings;
using Ledger.Domain.YearEnd;

namespace Ledger.Domain.Tests;

/// <summary>A filed rate that customers do not pay as it was set.</summary>
public class ReplacedRateTests
{
    private const string Code = "replaced-rate",
        Refund = "adjustment-ordered 2026-09 balance=energy; reference=A; kind=refund; amount=-1200000";

    private static readonly YearMonth January = Month("2027-01");

    private static Book Amended => field ??= Demo("maui").Post(Refund).FileRate("reconciliation", "2026-Q3", "2027-01");

    [Fact]
    public void A_factor_that_holds_an_amended_true_up_is_named_until_it_is_filed_again()
    {
        var refiled = Amended.FileRate("factor", "2027-01");

        Assert.All(WarningsOn(Amended), warnings =>
            Assert.Contains("2027-01", Assert.Single(warnings, warning => warning.Code == Code).Message)
        );
        Assert.DoesNotContain(WarningsOn(refiled).SelectMany(each => each), warning => warning.Code == Code);
        Assert.DoesNotContain(WarningsOn(Demo("maui")).SelectMany(each => each), warning => warning.Code == Code);
    }

    [Fact]
    public void The_next_true_up_says_that_it_counts_on_a_rate_which_is_not_billed()
    {
        var november = Amended.Entries.All.Where(entry =>
            entry.Month == Month("2026-11") && entry.Type.Cadence == Cadence.Actual
        );
        var book = Amended.Post([.. november.Select(entry => entry.ToRow().With("month", "2026-12"))]);

        Assert.Contains(Worksheet.Of(book, "reconciliation", "2026-Q4").Value.Warnings, warning =>
            warning.Code == Code
        );
    }

    [Fact]
    public void A_factor_that_was_filed_while_a_true_up_stood_rejected_is_named_once_that_is_filed_again()
    {
        var demo = Demo("maui");
        var trueUp = demo.Filings.All.Last(filing => filing.Sheet.Name == "reconciliation");
        var zeroed = FilingActs
            .Reject(demo, $"{trueUp.Id}", keepPrevious: false, Approver with { Reason = "No." })
            .Value;

        var book = zeroed.FileRate("factor", "2027-01").FileRate("reconciliation", "2026-Q3");

        Assert.Single(RateInForce.WarningsOn(book, RateInForce.In(book, January).Value), warning =>
            warning.Code == Code
        );
    }

    [Fact]
    public void A_figure_filed_elsewhere_replaces_it_too()
    {
        var rows = Rows("figure-filed 2026-07 worksheet=reconciliation; line=adjustment; value=0.5; effective=2027-01");

        var posted = Posting.Decide(Demo("maui"), rows, Admin with { Reason = "Test." }).Value;

        Assert.Single(posted.Warnings, warning => warning.Code == Code);
    }

    [Fact]
    public void An_order_says_when_its_rate_is_billed_in_only_some_of_its_months()
    {
        Assert.Contains("in 1 of its 3 months", Assert.Single(Schedule(Amended).Review.Warnings).Message);
        Assert.Contains(Pack.Of(Amended, null, null, "2026").Value.Warnings, warning =>
            warning.Code == "not-billed-as-set"
        );
    }

    [Fact]
    public void An_order_says_when_a_decision_changed_its_rate()
    {
        var filed = Small
            .Pca()
            .WithForecasts(12)
            .WithMonth("2024-01", 0)
            .Post("adjustment-ordered 2024-01 balance=energy; reference=A; amount=-900")
            .FileRate("rate", "2024-Q2");

        Assert.Empty(Schedule(filed).Review.Warnings);
        Assert.Empty(Schedule(filed.TryDecide("approved").Value).Review.Warnings);
        Assert.Contains(
            "in 0 of its 3 months",
            Assert.Single(Schedule(filed.TryDecide("modified", "energy.rate=0.02").Value).Review.Warnings).Message
        );
    }

    private static OrderSchedule Schedule(Book book) =>
        new(book, book.All<AdjustmentOrdered>().Single(order => order.Reference == "A"));

    private static IEnumerable<Warning>[] WarningsOn(Book book) =>
        [
            PostingReview.Open(book),
            FilingReview.Of(book, book.Filings.All[^1]),
            RateInForce.WarningsOn(book, RateInForce.In(book, January).Value),
        ];
}
