using Ledger.Domain.Audit;
using Ledger.Domain.Filings;
using Ledger.Domain.Postings;

namespace Ledger.Domain.Tests;

/// <summary>A rate allows for what the earlier ones will bill, and each dollar is billed once or warned of.</summary>
public class CountedRateTests
{
    /// <summary>January falls $12,000 short, and February not at all. A factor is billed four months on.</summary>
    private static Book Decoupled =>
        field ??= Open("madri-decoupling", "2024-01", """classes=["homes"]; class.homes.components=["energy"]""")
            .Post(
                Enumerable
                    .Range(1, 12)
                    .SelectMany(month =>
                        new[]
                        {
                            TestYear("2024-01", month, 0.05m),
                            $"units-forecast 2024-{month:D2} class=homes; component=energy; units=10000000",
                        }
                    )
            )
            .Post([.. Decoupling("2024-01", 488_000), .. Decoupling("2024-02", 500_000)]);

    private static Book Waiting =>
        Decoupled.Post("setting-changed 2024-01 name=filing.needs-decision; value=true").FileRate("factor", "2024-01");

    [Fact]
    public void The_dollars_of_a_factor_that_awaits_its_decision_are_not_asked_for_again()
    {
        var february = Worksheet.Of(Waiting, "factor", "2024-02").Value;

        Assert.Equal(0, february["homes.energy.total"].Value);
        Assert.Contains(february.Warnings, warning =>
            warning.Message.Contains("taken as filed", StringComparison.Ordinal)
        );
        Assert.Equal("not-in-force", FilingReview.Reach(Waiting, Waiting.Filings.All[0]));
        Assert.Equal(0, Waiting.Rider.Headlines.Single().InForce[Month("2024-05")].Value);
    }

    [Theory, InlineData("approved", 0), InlineData("rejected", 1), InlineData("suspended", 1)]
    public void A_decision_says_which_later_factor_counted_on_those_dollars(string outcome, int warnings)
    {
        var both = Waiting.FileRate("factor", "2024-02");

        var decided = new Ruling(outcome) { Docket = "1" }
            .Decide(both, "1", Approver)
            .Value;

        Assert.Equal(warnings, FilingReview.Of(decided, decided.Filings.All[0]).Count(IsCountedOn));
        Assert.Equal(warnings, PostingReview.Open(decided).Count(IsCountedOn));
    }

    [Theory, InlineData(true, 0), InlineData(false, 12_000)]
    public void A_rejected_factor_is_asked_for_again_unless_it_is_forgone(bool forgo, decimal total) =>
        Assert.Equal(
            total,
            Decoupled
                .FileRate("factor", "2024-01")
                .TryDecide("rejected", forgo: forgo)
                .Value.LineAt("factor/2024-02/homes.energy.total")
                .Value
        );

    [Fact]
    public void An_interim_rate_that_is_filed_after_the_next_periods_names_that_filing()
    {
        var filed = Small
            .Pca()
            .WithForecasts(12)
            .WithMonth("2024-01", 1000, 1000)
            .FileRate("rate", "2024-Q1")
            .Post("adjustment-ordered 2024-01 balance=energy; reference=A; kind=transfer; amount=900")
            .FileRate("rate", "2024-Q2");

        var interim = filed.FileInterim("2024-Q1", "2024-03");

        Assert.DoesNotContain(PostingReview.Open(filed), IsCountedOn);
        Assert.StartsWith(
            "Filing 2 ",
            Assert.Single(FilingReview.Of(interim, interim.Filings.All[^1]), IsCountedOn).Message
        );
        Assert.Contains(new OrderSchedule(interim, interim.All<AdjustmentOrdered>()[0]).Review.Warnings, warning =>
            warning.Message.Contains("Filing 2 ", StringComparison.Ordinal)
        );
        Assert.DoesNotContain(PostingReview.Open(interim.FileRate("rate", "2024-Q2")), IsCountedOn);
    }

    [Fact]
    public void A_true_up_that_is_forgone_is_not_billed_by_the_next()
    {
        var filed = Fuel("balance").FileRate("reconciliation", "2024-Q1");

        var forgone = filed.TryDecide("modified", "adjustment=0", forgo: true).Value;

        Assert.NotEqual(0, filed.LineAt("reconciliation/2024-Q2/unbilled").Value);
        Assert.Equal(
            filed.LineAt("reconciliation/2024-Q2/unbilled").Value,
            forgone.LineAt("reconciliation/2024-Q2/unbilled").Value
        );
    }

    [Theory, InlineData("modified", "adjustment=0"), InlineData("rejected", ""), InlineData("suspended", "")]
    public void The_incremental_method_neither_bills_nor_refunds_a_true_up_that_is_forgone(string outcome, string lines)
    {
        var filed = Fuel("incremental").FileRate("reconciliation", "2024-Q1");

        var forgone = Worksheet
            .Of(filed.TryDecide(outcome, lines, forgo: true).Value, "reconciliation", "2024-Q2")
            .Value;

        // The second quarter's own fuel went unbilled too.
        Assert.Equal(
            filed.LineAt("reconciliation/2024-Q2/variance").Amount
                - filed.LineAt("reconciliation/2024-Q1/variance").Amount,
            forgone["to-recover"].Value
        );
        Assert.DoesNotContain(forgone.Warnings, warning => warning.Code == "not-made-up");
    }

    [Fact]
    public void Dollars_that_a_decision_lowers_and_forgoes_are_not_asked_for_again()
    {
        var decided = Decoupled
            .FileRate("factor", "2024-01")
            .TryDecide("modified", "homes.energy.factor=0.0006; homes.energy.total=6000", forgo: true);

        Assert.Equal(0, decided.Value.LineAt("factor/2024-02/homes.energy.total").Value);
    }

    [Fact]
    public void The_regulator_role_cannot_read_an_unfiled_rate_as_a_figure_in_force()
    {
        var book = Small
            .Pca()
            .WithForecasts(12)
            .WithMonth("2024-01", 0)
            .WithMonth("2024-02", 0)
            .WithMonth("2024-03", 0)
            .FileRate("rate", "2024-Q2");
        var disclosed = Disclosure.Of(book);

        Assert.False(Worksheet.FindLine(book, "in-force", "2024-02", "rate.energy.rate").IsRefused);
        Assert.False(Worksheet.FindLine(disclosed, "in-force", "2024-04", "rate.rate").IsRefused);
        Assert.All(["rate.energy.rate", "rate.rate"], id =>
            Assert.Equal(RefusalKind.Forbidden, Worksheet.FindLine(disclosed, "in-force", "2024-02", id).Refusal?.Kind)
        );
    }

    [Theory, InlineData("incremental", 1), InlineData("balance", 0)]
    public void The_incremental_method_says_that_it_never_makes_up_a_delay(string method, int warnings)
    {
        var filed = Fuel(method).FileRate("reconciliation", "2024-Q1");

        var delayed = filed.TryDecide("approved", effective: "2024-06").Value;

        Assert.Equal((0, warnings), (NotMadeUp(filed), NotMadeUp(delayed)));
        var set = filed.Filings.All[0].Drafted.Lines.First(line => line.Id == "to-recover").Value;
        Assert.Equal(
            0,
            NotMadeUp(
                delayed.Post($"figure-filed 2024-01 worksheet=reconciliation; line=to-recover; value={set * 2 / 3:F2}")
            )
        );

        static int NotMadeUp(Book book) =>
            Worksheet
                .Of(book, "reconciliation", "2024-Q2")
                .Value.Warnings.Count(warning => warning.Code == "not-made-up");
    }

    [Fact]
    public void The_incremental_method_says_that_it_never_bills_a_correction_to_a_past_years_order()
    {
        const string Order = "adjustment-ordered 2024-09 balance=energy; reference=A; kind=transfer; amount=486000";
        var filed = Enumerable
            .Range(7, 6)
            .Aggregate(Fuel("incremental"), (book, month) => book.WithBurn($"2024-{month:D2}", 9938))
            .Post([
                $"{Order}; months=12",
                .. Enumerable.Range(1, 4).Select(month => $"sales-forecast 2025-0{month} kwh=1000000"),
            ])
            .FileRate("reconciliation", "2024-Q3")
            .FileRate("reconciliation", "2024-Q4");

        var posted = Posting.Decide(filed, Rows($"{Order}; months=6"), Admin with { Reason = "Test." }).Value;

        Assert.Contains(posted.Warnings, warning => warning.Message.Contains("for good", StringComparison.Ordinal));
        Assert.Equal(
            [false, true],
            new[] { filed, posted.After }.Select(book =>
                PostingReview.OfOrders(book).Any(warning => warning.Code == "not-made-up")
            )
        );
    }

    [Fact]
    public void An_outlook_says_that_it_does_not_bill_a_submitted_rate() =>
        Assert.Contains(Analysis.Outlook.Of(Waiting, Analysis.Scenario.None, 3).Value.Warnings, warning =>
            warning.Code == "awaits-decision"
        );

    [Fact]
    public void A_new_test_year_asks_for_its_tariff()
    {
        const string Tariff = "class=homes; component=energy; rate=";
        var book = Decoupled.Post($"tariff-rate-set 2024-01 {Tariff}0.05");

        Assert.Contains("old-tariff", Codes(book, TestYear("2024-07", 7, 0.055m)));
        Assert.DoesNotContain(
            "old-tariff",
            Codes(book, TestYear("2024-07", 7, 0.055m), $"tariff-rate-set 2024-07 {Tariff}0.055")
        );
    }

    [Fact]
    public void An_order_warns_of_a_term_that_outlasts_the_rider_and_of_a_change_under_forgo()
    {
        const string Order = "adjustment-ordered 2024-01 balance=energy; reference=A";
        var book = Small.Pca().WithForecasts(12).WithMonth("2024-01", 0).Post($"{Order}; amount=-900; months=12");
        var forgone = book.FileRate("rate", "2024-Q2").TryDecide("modified", "energy.rate=0.001", forgo: true).Value;

        Assert.Contains("balance-left-open", Codes(book, "rider-ended 2024-12"));
        Assert.DoesNotContain("balance-left-open", Codes(book, "rider-ended 2025-01"));
        Assert.Contains("forgone", Codes(forgone, $"{Order}; void=true"));
        Assert.DoesNotContain("forgone", Codes(book, $"{Order}; void=true"));
    }

    [Fact]
    public void A_person_must_explain_a_decided_rate_that_is_far_from_the_one_filed()
    {
        var filed = Small.Pca().WithForecasts(3).FileRate("rate", "2024-Q1");
        var ruling = new Ruling("modified") { Docket = "1", Lines = Pairs("energy.rate=0.9") };

        Assert.True(ruling.Decide(filed, "1", Approver with { Insists = true }).IsRefused);
        Assert.False(ruling.Decide(filed, "1", Approver with { Insists = true, Reason = "As ordered." }).IsRefused);
        Assert.False(ruling.Decide(filed, "1", Approver).IsRefused);
    }

    private static bool IsCountedOn(Warning warning) => warning.Code == "counted-on";

    private static string TestYear(string from, int month, decimal rate) =>
        $"test-year-set {from} class=homes; component=energy; testMonth=2022-{month:D2}; revenue=500000; "
        + $"customers=1000; rate={rate}";

    private static string[] Decoupling(string month, decimal baseRevenue) =>
        [
            $"customers-counted {month} class=homes; customers=1000",
            $"base-revenue-billed {month} class=homes; component=energy; amount={baseRevenue}",
            $"revenue-billed {month} class=homes; component=energy; amount=0",
        ];

    /// <summary>Half a year of fuel that nothing has billed.</summary>
    private static Book Fuel(string method) =>
        Enumerable
            .Range(1, 6)
            .Aggregate(Small.Ecrc(settings: $"true-up.method={method}"), (book, month) =>
                book.WithBurn($"2024-0{month}", 9938)
            )
            .Post(Enumerable.Range(1, 12).Select(month => $"sales-forecast 2024-{month:D2} kwh=1000000"));

    private static List<string> Codes(Book book, params string[] entries) =>
        [
            .. Posting
                .Decide(book, Rows(entries), Admin with { Reason = "Test." })
                .Value.Warnings.Select(warning => warning.Code),
        ];
}
