using Ledger.Domain.Audit;
using Ledger.Domain.Closing;

namespace Ledger.Domain.Tests;

public class OrderTests
{
    private const string Refund = "adjustment-ordered 2024-03 balance=energy; reference=A; kind=refund; amount=-48000";

    private static Book Quarter =>
        Small.Pca().WithForecasts(36).WithMonth("2024-01", 0).WithMonth("2024-02", 0).WithMonth("2024-03", 0);

    [Theory, InlineData("true", -48481.20), InlineData("false", -48480)]
    public void Back_interest_enters_with_the_order_and_is_journalled_as_interest(string compound, decimal total)
    {
        var closed = Journal
            .Close(
                Quarter.Post($"setting-changed 2024-01 name=interest.compound; value={compound}"),
                Month("2024-01"),
                Approver
            )
            .Value;
        var book = closed.Post($"{Refund}; interestFrom=2024-01; annualPercent=6");

        Assert.Equal((0, total), (book.Of("balance/2024-02/closing"), book.Of("balance/2024-03/energy.adjustments")));
        Assert.Equal(
            [("254", total), ("431", -total - 48000), ("449.1", 48000)],
            Journal.Of(book, Month("2024-03")).Value.Lines.Select(line => (line.Account, line.Debit - line.Credit))
        );
    }

    [Fact]
    public void Without_its_own_percent_it_asks_for_each_months_rate_even_before_the_start()
    {
        var book = Quarter.Post(
            $"{Refund}; interestFrom=2023-12",
            "interest-rate-set 2024-01 annualPercent=0",
            "interest-rate-set 2024-02 annualPercent=0"
        );

        Assert.Contains("2023-12", book.LineAt("balance/2024-03/closing").Gap!.Message);
        Assert.Equal(-48480, book.Post("interest-rate-set 2023-12 annualPercent=12").Of("balance/2024-03/closing"));
    }

    [Fact]
    public void A_percent_of_0_is_not_the_same_as_none() =>
        Assert.Equal(
            -48000,
            Quarter
                .Post($"{Refund}; interestFrom=2024-01")
                .Post($"{Refund}; interestFrom=2024-01; annualPercent=0")
                .Of("balance/2024-03/closing")
        );

    [Fact]
    public void The_first_rate_set_after_it_catches_up_and_the_rest_carry_equal_parts()
    {
        var book = Quarter.FileRate("rate", "2024-Q2").Post($"{Refund}; months=24").FileRate("rate", "2024-Q3");
        var schedule = new OrderSchedule(book, book.All<AdjustmentOrdered>()[0]);

        Assert.Equal([-12000, -6000, -6000, -6000, -6000, -6000, -6000], schedule.Parts.Select(part => part.Carried));
        Assert.Equal(
            ("2024-Q3", "filed", -36000),
            ($"{schedule.Parts[0].Line.Period}", schedule.Parts[0].Status, schedule.Left)
        );
    }

    [
        Theory,
        InlineData("amount=-48000; docket=D", new[] { -48000 }),
        InlineData("amount=-48100", new[] { -48000, -100 })
    ]
    public void A_correction_leaves_what_a_filed_rate_carried(string corrected, int[] carried)
    {
        var book = Quarter.Post(Refund).FileRate("rate", "2024-Q2").Post(Refund.Replace("amount=-48000", corrected));

        Assert.Equal(
            carried.Select(amount => (decimal?)amount),
            new OrderSchedule(book, book.All<AdjustmentOrdered>()[0]).Parts.Select(part => part.Carried)
        );
        Assert.Equal("filed", OrderTrail.Of(book).Single().Status);
    }

    [Theory, MemberData(nameof(Histories.Ids), MemberType = typeof(Histories))]
    public void Its_parts_add_up_to_its_total(string id) => Histories.ForSeeds(4, seed =>
        {
            var book = Histories.Young(id);
            book = book.Post(
                $"adjustment-ordered 2024-09 balance={book.Rider.Balances.All[^1].Id}; reference=Z; "
                    + $"amount=-{seed}.01; interestFrom=2023-11; annualPercent=7.3; months={28 + (seed % 40)}"
            );
            var schedule = new OrderSchedule(book, book.All<AdjustmentOrdered>().Last(order => order.Reference == "Z"));

            Assert.True(schedule.Parts.Count > 1);
            Assert.Equal(schedule.Total.Value, schedule.Parts.Sum(part => part.Carried!.Value));
        });

    [Fact]
    public void The_incremental_true_up_counts_each_part_once_across_years()
    {
        var plain = Histories.Unfiled("maui", "true-up.method=incremental");
        var ordered = plain.Post("adjustment-ordered 2024-08 balance=energy; reference=Z; amount=180000; months=18");
        string[] quarters = ["2024-Q3", "2024-Q4", "2025-Q1"];

        // The first is billed through January, five months into the term.
        Assert.Equal(
            [50000, 30000, 30000],
            quarters.Select(quarter =>
                ordered.Of($"reconciliation/{quarter}/to-recover")
                - plain.Of($"reconciliation/{quarter}/to-recover")
                - TrueUps(quarter)
            )
        );

        // The examples' revenue is posted, so it does not hold the larger true-ups.
        decimal TrueUps(string quarter) =>
            ordered.Of($"reconciliation/{quarter}/true-ups-billed")
            - plain.Of($"reconciliation/{quarter}/true-ups-billed");
    }

    [Theory]
    [InlineData("months=0", "from 1 to 600")]
    [InlineData("months=1.5", "whole number")]
    [InlineData("interestFrom=2024-04", "after the order's month")]
    [InlineData("annualPercent=5", "give interestFrom")]
    [InlineData("recoverFrom=2024-06", "give months")]
    [InlineData("months=3; recoverFrom=2024-02", "before its month")]
    public void Terms_that_make_no_sense_are_refused(string terms, string cause) =>
        Assert.Contains(cause, Quarter.TryPost($"{Refund}; {terms}").Faults());

    [Fact]
    public void A_rider_file_spreads_an_order_only_if_it_reads_what_is_held()
    {
        const string Order =
            "adjustment-ordered 2024-03 balance=energy.deferral; reference=A; amount=-48000; months=24";
        var text = Riders.Twin("pca");
        var (book, without) = (Riders.OpenOn(text).Post(Order), text.Replace(" - held(deferral, first - 1, last)", ""));

        Assert.Equal(
            8,
            new OrderSchedule(book, book.All<AdjustmentOrdered>()[0]).Parts.Count(part => part.Carried == -6000)
        );
        Assert.Contains("would not be spread", Riders.OpenOn(without).TryPost(Order).Faults());
        Assert.Contains("would not be spread", book.TryRevise(without).Faults());
    }

    [Fact]
    public void Unbilled_revenue_is_journalled_and_reversed_and_reaches_no_rate()
    {
        var plain = Quarter.WithMonth("2024-01", cost: 500);
        var book = plain.Post("revenue-unbilled 2024-01 balance=energy; amount=120");

        Assert.Equal(
            [("182.3", 380), ("557", -500), ("173", 120)],
            Journal.Of(book, Month("2024-01")).Value.Lines.Select(line => (line.Account, line.Debit - line.Credit))
        );
        Assert.Equal(
            [("182.3", 120), ("173", -120)],
            Journal.Of(book, Month("2024-02")).Value.Lines.Select(line => (line.Account, line.Debit - line.Credit))
        );
        Assert.Equal(plain.Of("rate/2024-Q3/energy.reconciliation"), book.Of("rate/2024-Q3/energy.reconciliation"));
    }
}
