using Ledger.Domain.Filings;

namespace Ledger.Domain.Tests;

/// <summary>What is written off when a filing meets more than one decision, amendment or rejection.</summary>
public class ForgoTests
{
    private static readonly Act Ordered = Approver with { Reason = "The order." };

    private static Book Third => Quarters.Book.FileAt("2024-Q3", 0.005m);

    /// <summary>0.008 was filed, 0.006 is billed, and $2,000 a month is forgone.</summary>
    private static Book Forgone =>
        Third.FileAt("2024-Q4", 0.008m).TryDecide("modified", "energy.rate=0.006", forgo: true).Value;

    [Theory]
    [InlineData(true, false, "-2000 -2000 0")]
    [InlineData(false, true, "0 0 -1000")]
    [InlineData(true, true, "-2000 -2000 -1000")]
    public void Each_month_follows_the_decision_that_sets_it(bool first, bool second, string expected)
    {
        var book = Third.FileAt("2024-Q4", 0.008m).TryDecide("modified", "energy.rate=0.006", forgo: first).Value;
        var further = new Ruling("modified")
        {
            Docket = "26-2",
            Lines = Pairs("energy.rate=0.007"),
            Effective = "2024-12",
            Forgo = second,
        };

        Assert.Equal(expected, WrittenOff(further.Decide(book, "2", Approver).Value));
    }

    [Fact]
    public void A_month_that_an_earlier_amendment_still_sets_owes_nothing_to_the_decision()
    {
        var book = Third.FileAt("2024-Q4", 0.008m).FileAt("2024-Q4", 0.004m, "2024-12").FileAt("2024-Q4", 0.008m);

        Assert.Equal("-2000 -2000 0", WrittenOff(book.TryDecide("modified", "energy.rate=0.006", forgo: true).Value));
    }

    [Theory, InlineData(true), InlineData(false)]
    public void A_rejection_undoes_what_was_forgone_unless_the_month_is_audited(bool keepPrevious)
    {
        Assert.Equal("0 0 0", WrittenOff(FilingActs.Reject(Forgone, "2", keepPrevious, Ordered).Value));
        Assert.Contains(
            "audited",
            FilingActs.Reject(Forgone.Close(4).Audit("2024-10"), "2", keepPrevious, Ordered).Faults()
        );
    }

    [Fact]
    public void A_month_of_delay_follows_the_decision_that_delayed_it()
    {
        var delayed = Third.FileAt("2024-Q4", 0.008m).TryDecide("approved", effective: "2024-11", forgo: true).Value;
        var further = new Ruling("modified") { Docket = "26-2", Lines = Pairs("energy.rate=0.007") };

        Assert.Equal("-3000 0 0", WrittenOff(further.Decide(delayed, "2", Approver).Value));
    }

    [Fact]
    public void A_new_filing_of_an_audited_month_is_priced_but_cannot_undo_its_write_off()
    {
        var drafted = FilingActs.Draft(Forgone.Close(4).Audit("2024-10"), "rate", "2024-Q4", null, Admin).Value;

        Assert.Equal(2, BillEffect.Of(drafted, drafted.Filings.All[^1]).Value.Parts.Count());
        Assert.Contains("audited", FilingActs.Approve(drafted, "3", Ordered).Faults());
    }

    [Fact]
    public void A_factor_from_a_day_forgoes_nothing_for_the_days_before_it()
    {
        var unfiled = Histories.Unfiled("maui");
        var (whole, half) = (
            unfiled.FileRate("factor", "2026-11"),
            unfiled.FileRate("factor", "2026-11", "2026-11-16")
        );

        Assert.Equal(0, Lost(half.TryDecide("approved", forgo: true).Value, half));
        Assert.InRange(Lost(Cut(whole), whole), 100_000, 2_000_000);
        Assert.InRange(Lost(Cut(whole), whole) - (2 * Lost(Cut(half), half)), -0.02m, 0.02m);

        static Book Cut(Book book)
        {
            var filing = book.Filings.All[^1];
            return book.TryDecide(
                "modified",
                $"factor={filing.Frozen(filing.Terms.First(term => term.Id == "factor")) - 1}",
                forgo: true
            ).Value;
        }

        static decimal Lost(Book after, Book before) =>
            before.LineAt("balance/2026-11/closing").Amount - after.LineAt("balance/2026-11/closing").Amount;
    }

    private static string WrittenOff(Book book) =>
        string.Join(
            ' ',
            Month("2024-10")
                .Through(Month("2024-12"))
                .Select(month => $"{book.Of($"balance/{month.Iso}/energy.adjustments"):0}")
        );
}
