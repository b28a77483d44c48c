using Ledger.Domain.Billing;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Tests;

public class DecisionTests
{
    private static readonly string[] Fourth = ["2024-10", "2024-11", "2024-12"];

    /// <summary>0.0050 is in force, and 0.0080 is filed for the fourth quarter.</summary>
    private static Book InForce => Quarters.Book.FileAt("2024-Q3", 0.005m).FileAt("2024-Q4", 0.008m);

    private static Book Submitted =>
        Quarters
            .Book.FileAt("2024-Q3", 0.005m)
            .Post("setting-changed 2024-10 name=filing.needs-decision; value=true")
            .FileAt("2024-Q4", 0.008m);

    [Theory]
    [InlineData(true, "approved", "", null, "80 80 80")]
    [InlineData(true, "approved", "", "2024-11", "50 80 80")]
    [InlineData(true, "modified", "energy.rate=0.006", "2024-12", "50 50 60")]
    [InlineData(true, "suspended", "", null, "50 50 50")]
    [InlineData(true, "rejected", "", null, "50 50 50")]
    [InlineData(false, "modified", "energy.rate=0.006", null, "60 60 60")]
    [InlineData(false, "modified", "energy.rate=0.006", "2024-12", "80 80 60")]
    [InlineData(false, "suspended", "", null, "50 50 50")]
    public void Each_outcome_sets_the_rates_and_survives_an_export(
        bool waits,
        string outcome,
        string lines,
        string? effective,
        string rates
    )
    {
        var book = (waits ? Submitted : InForce).TryDecide(outcome, lines, effective).Value;

        Assert.Equal(rates, Rates(book));
        Assert.Equal(rates, Rates(Export.Read(Export.Lines(book)).Value));
    }

    [Theory, InlineData(false, 1), InlineData(true, 0)]
    public void A_changed_rate_warns_of_the_dollars_that_it_was_set_to_bill(bool withDollars, int warnings)
    {
        var dollars = withDollars ? "; residential.energy.total=100" : "";
        var book = Demo("madri").TryDecide("modified", $"residential.energy.factor=0.001{dollars}").Value;

        Assert.Equal(
            warnings,
            Filings.FilingReview.Of(book, book.Filings.All[^1]).Count(warning => warning.Code == "not-modified")
        );
    }

    [Fact]
    public void A_submitted_filing_waits_on_the_calendar_until_it_is_decided()
    {
        var suspended = Submitted.TryDecide("suspended").Value;
        var approved = suspended.TryDecide("approved", effective: "2024-12").Value;

        Assert.Equal(
            [FilingStatus.Submitted, FilingStatus.Suspended, FilingStatus.Filed],
            new[] { Submitted, suspended, approved }.Select(book => book.Filings.All[^1].Status)
        );
        Assert.Equal(("50 50 50", "50 50 80"), (Rates(Submitted), Rates(approved)));
        Assert.Equal(
            [1, 0],
            new[] { suspended, approved }.Select(book =>
                Calendar.Of(book, new(2025, 1, 1)).Count(duty => duty.Status(new(2025, 1, 1)) == "waiting")
            )
        );
        Assert.Contains(
            "as approved on 2027-01-04 in docket 26-1",
            RateInForce.All(approved, Month("2024-12"))[0].SetBy
        );
    }

    [Fact]
    public void A_refiling_supersedes_only_from_when_its_decision_puts_it_in_force()
    {
        var refiled = InForce
            .Post("setting-changed 2024-10 name=filing.needs-decision; value=true")
            .FileAt("2024-Q4", 0.009m);
        var delayed = refiled.TryDecide("approved", effective: "2024-11").Value;

        Assert.Equal(
            ["80 80 80", "80 90 90", "80 80 80"],
            new[] { refiled, delayed, delayed.TryDecide("rejected").Value }.Select(Rates)
        );
    }

    [Fact]
    public void What_is_forgone_is_written_off_each_month_and_left_out_of_the_next_rate()
    {
        var (kept, forgone) = (
            InForce.TryDecide("modified", "energy.rate=0.005").Value,
            InForce.TryDecide("modified", "energy.rate=0.005", forgo: true).Value
        );

        Assert.Equal([-3000, -3000, -3000], Fourth.Select(month => forgone.Of($"balance/{month}/energy.adjustments")));
        Assert.Equal(kept.Of("rate/2025-Q1/energy.pending") - 9000, forgone.Of("rate/2025-Q1/energy.pending"));
        Assert.Contains(Journal.Of(forgone, Month("2024-10")).Value.Lines, line =>
            line is { Account: "426.5", Debit: 3000 }
        );
        Assert.Equal(0, forgone.FileAt("2024-Q4", 0.004m, "2024-12").Of("balance/2024-12/energy.adjustments"));
        Assert.Equal(
            0,
            forgone.TryDecide("modified", "energy.rate=0.005").Value.Of("balance/2024-10/energy.adjustments")
        );
    }

    [Fact]
    public void A_rider_file_forgoes_what_its_outlook_would_bill_net_of_tax()
    {
        var book = Demo("transmission-tracker");
        var (filing, rate) = (
            book.Filings.All[^1],
            book.Filings.All[^1].Terms.First(term => term.Id == "residential.factor")
        );
        var forgone = book.TryDecide("modified", $"{rate.Id}={filing.Frozen(rate) - 0.001m}", forgo: true);
        var after = new Ruling("modified") { Lines = Pairs($"{rate.Id}={filing.Frozen(rate) - 0.001m}"), Forgo = true }
            .Decide(book, $"{filing.Id}", Approver with { Reason = "Order." })
            .Value;
        var kwh = book
            .Entries.Of(book.Mechanism.EntryTypeNamed("class-billed")!, filing.FiledFrom)
            .Single(entry => entry.Description.Contains("residential"))
            .Input("kwh")
            .Value;

        Assert.Contains("needs a reason", forgone.Faults());
        Assert.InRange(
            after.Of($"balance/{filing.FiledFrom.Iso}/residential.deferral.adjustments")
                + (kwh!.Value * 0.001m * 0.955m),
            -0.011m,
            0.011m
        );
        Assert.Equal(0, after.Of($"balance/{filing.FiledFrom.Iso}/commercial.deferral.adjustments"));
    }

    [Theory]
    [InlineData("modified", "", null, "Give the lines that differ")]
    [InlineData("modified", "rate=0.006", null, "It is a total")]
    [InlineData("modified", "energy.pending=1", null, "filed line")]
    [InlineData("approved", "energy.rate=0.006", null, "the outcome is modified")]
    [InlineData("approved", "", "2025-01", "is for 2024-10 to 2024-12")]
    [InlineData("approved", "", "2024-11-12", "not on a day")]
    [InlineData("suspended", "", "2024-11", "takes effect in no month")]
    public void A_decision_that_does_not_fit_is_refused(
        string outcome,
        string lines,
        string? effective,
        string cause
    ) => Assert.Contains(cause, InForce.TryDecide(outcome, lines, effective).Faults());

    [Fact]
    public void A_modification_recorded_again_under_its_docket_mends_the_first()
    {
        var slip = InForce.TryDecide("modified", "energy.rate=0.006").Value;
        var further = new Ruling("modified")
        {
            Docket = "26-2",
            Lines = Pairs("energy.rate=0.007"),
            Effective = "2024-12",
        };

        Assert.Equal("80 80 60", Rates(slip.TryDecide("modified", "energy.rate=0.006", "2024-12").Value));
        Assert.Equal("60 60 70", Rates(further.Decide(slip, "2", Approver).Value));
        Assert.Equal(
            "52 52 70",
            Rates(further.Decide(slip, "2", Approver).Value.TryDecide("modified", "energy.rate=0.0052").Value)
        );
    }

    [Fact]
    public void A_later_modification_that_leaves_a_changed_line_out_says_so()
    {
        var further = new Ruling("modified")
        {
            Docket = "26-2",
            Lines = Pairs("capacity.rate=0.0005"),
            Effective = "2024-12",
        };
        var book = further.Decide(InForce.TryDecide("modified", "energy.rate=0.006").Value, "2", Approver).Value;

        Assert.Equal("60 60 85", Rates(book));
        Assert.Contains(FilingReview.Of(book, book.Filings.All[1]), warning =>
            warning.Message.Contains("as filed again")
        );
    }

    [Fact]
    public void A_true_up_that_a_filed_factor_still_bills_is_named_and_not_written_off()
    {
        var before = Demo("helco");
        var trueUp = before
            .Timeline.At(
                before.Rider.FiledSheets.Single(sheet => sheet.Name == "reconciliation").Find("adjustment")!,
                Month("2026-11")
            )
            .Filing!;
        var book = new Ruling("modified")
        {
            Docket = "3",
            Lines = Pairs("adjustment=0.010"),
            Forgo = true,
        }
            .Decide(before, $"{trueUp.Id}", Approver)
            .Value;

        Assert.Equal(before.Of("balance/2026-11/closing"), book.Of("balance/2026-11/closing"));
        Assert.Contains(FilingReview.Of(book, book.Filings.All[trueUp.Id - 1]), warning =>
            warning.Message.Contains("2026-11) still carries")
        );
        Assert.True(book.FileRate("factor", "2026-11").Of("balance/2026-11/energy.adjustments") < -100_000);
    }

    [Fact]
    public void Two_modifications_without_a_docket_are_two_decisions()
    {
        var (act, first) = (
            Approver with
            {
                Reason = "The council.",
            },
            new Ruling("modified") { Lines = Pairs("energy.rate=0.006") }
        );
        var second = first with { Lines = Pairs("energy.rate=0.007"), Effective = "2024-12" };

        Assert.Equal("60 60 70", Rates(second.Decide(first.Decide(InForce, "2", act).Value, "2", act).Value));
    }

    [Fact]
    public void A_modification_keeps_the_day_that_an_earlier_decision_set()
    {
        var delayed = Histories
            .Unfiled("maui")
            .FileRate("factor", "2026-12")
            .TryDecide("approved", effective: "2026-12-15")
            .Value;

        Assert.Equal(
            "2026-12-15",
            RateInForce.All(delayed.TryDecide("modified", "factor=20").Value, Month("2026-12"))[1].From.Iso
        );
    }

    [Fact]
    public void A_draft_takes_no_decision() =>
        Assert.Contains(
            "has the status draft",
            FilingActs.Draft(InForce, "rate", "2025-Q1", null, Admin).Value.TryDecide("approved").Faults()
        );

    [Fact]
    public void A_factor_from_a_day_leaves_the_month_before_in_force_until_then()
    {
        var book = Small
            .Ecrc()
            .Post(
                "figure-filed 2024-03 worksheet=factor; line=factor; value=20",
                "figure-filed 2024-04 worksheet=factor; line=factor; value=30; day=11"
            );

        Assert.Equal(
            [(20, "2024-04-10"), (30, "2024-04-30")],
            RateInForce.All(book, Month("2024-04")).Select(rate => (rate.Line.Value, rate.Through.Iso))
        );
        Assert.Equal(80, Bills.Calculate(book, Pairs("from=2024-04-01; to=2024-05-01; kwh=300")).Value.Charge.Value);
        Assert.Equal(
            "2026-12-09",
            RateInForce
                .All(Histories.Unfiled("maui").FileRate("factor", "2026-12", "2026-12-09"), Month("2026-12"))[1]
                .From.Iso
        );
    }

    private static string Rates(Book book) =>
        string.Join(' ', Fourth.Select(month => $"{book.Of($"in-force/{month}/rate.rate") * 10_000:0}"));
}
