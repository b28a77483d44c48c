using Ledger.Domain.Analysis;
using Ledger.Domain.Audit;
using Ledger.Domain.Filings;
using Ledger.Domain.Postings;

namespace Ledger.Domain.Tests;

public class SlipTests
{
    [Theory]
    [InlineData(
        "maui",
        "adjustment-ordered 2026-11 balance=energy; reference=order 2026-014; amount=-250000",
        "counted-twice",
        "2026-02"
    )]
    [InlineData(
        "maui",
        "adjustment-ordered 2026-11 balance=energy; reference=New; amount=5; kind=refund",
        "sign",
        "charges customers"
    )]
    [InlineData(
        "maui",
        "sales-recorded 2026-11 class=Residental; kwh=30500000",
        "counted-twice",
        "slip for 'residential'"
    )]
    [InlineData(
        "coon-rapids",
        "cost-incurred 2026-11 account=54501; reference=INV-9; amount=17000",
        "counted-twice",
        "withdraw the accrual"
    )]
    [InlineData(
        "coon-rapids",
        "setting-changed 2026-11 name=energy.base-cost; value=1.59",
        "magnitude",
        "from 0.0159 to 1.59"
    )]
    [InlineData(
        "coon-rapids",
        "figure-filed 2027-04 worksheet=rate; line=energy.rate; value=0.85",
        "magnitude",
        "0.85"
    )]
    [InlineData("coon-rapids", "rider-ended 2026-11", "filed-period", "filing 12")]
    [InlineData("empire", "interest-rate-set 2026-12 annualPercent=450", "magnitude", "4.5%")]
    [InlineData("empire", "interest-rate-set 2026-12 annualPercent=0.0525", "magnitude", "4.5%")]
    public void A_slip_is_accepted_with_a_warning(string book, string entry, string code, string says) =>
        Assert.Contains(Demo(book).TryPost(entry).Value.Warnings, warning =>
            warning.Code == code && warning.Message.Contains(says)
        );

    [Theory]
    [InlineData(
        "maui",
        "adjustment-ordered 2026-11 balance=energy; reference=Order 2026-014; amount=-1000; kind=refund"
    )]
    [InlineData("coon-rapids", "cost-incurred 2026-11 account=54501; reference=INV-9; amount=300")]
    [InlineData("coon-rapids", "setting-changed 2026-12 name=energy.base-cost; value=0.021")]
    [InlineData("coon-rapids", "figure-filed 2027-04 worksheet=rate; line=energy.rate; value=0.0085")]
    public void Its_innocent_neighbour_is_not(string book, string entry) =>
        Assert.DoesNotContain(Demo(book).TryPost(entry).Value.Warnings, warning =>
            warning.Code is "counted-twice" or "magnitude" or "sign"
        );

    [Fact]
    public void A_rejected_true_up_is_flagged_in_each_factor_that_holds_it_until_that_is_filed_again()
    {
        var trueUp = Demo("maui").Filings.All.Last(filing => filing.Sheet.Name == "reconciliation");
        var book = FilingActs
            .Reject(Demo("maui"), $"{trueUp.Id}", keepPrevious: true, Approver with { Reason = "Order 5." })
            .Value;

        Assert.Equal(3, PostingReview.Open(book).Count(warning => warning.Code == "rejected-rate"));
        Assert.Equal(
            2,
            PostingReview.Open(book.FileRate("factor", "2026-12")).Count(warning => warning.Code == "rejected-rate")
        );
    }

    [Fact]
    public void An_old_correction_keeps_its_own_part_among_many_postings()
    {
        var book = Demo("maui");
        var then = book.At(book.Filings.All.First(filing => filing.Period.ToString() == "2025-Q2").Version).Value;

        var parts = Waterfall.BetweenVersions(then, book.LineAt("balance/2025-06/closing")).Value.Parts;

        Assert.Matches(
            @"^Corrected fuel-burned 2025-05 \(fuel diesel\): cost from [\d.]+ to [\d.]+, by",
            Assert.Single(parts).Label
        );
        Assert.Equal(book.Events[^1].Envelope.PostingEnd, Step.Between(then, book).Last().After.Version);
    }

    [Fact]
    public void A_transfer_after_the_end_is_never_billed()
    {
        var book = Demo("coon-rapids")
            .Post(
                "rider-ended 2026-11",
                "adjustment-ordered 2026-12 balance=energy; reference=Final; amount=5; kind=transfer"
            );

        Assert.Equal("never-billed", Assert.Single(OrderTrail.Of(book)).Status);
    }

    [Theory, InlineData("coon-rapids"), InlineData("empire")]
    public void A_total_rate_is_the_sum_of_those_marked_as_its_parts(string id) =>
        Assert.All(Demo(id).Rider.Headlines, total =>
            Assert.Equal(
                total.InForce[Month("2026-11")].Value,
                Demo(id)
                    .Rider.BilledRates.Where(rate => rate.PartOf == total.Calculated.Id)
                    .Sum(rate => rate.InForce[Month("2026-11")].Value)
            )
        );
}
