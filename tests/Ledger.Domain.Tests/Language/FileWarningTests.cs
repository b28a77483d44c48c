using Ledger.Domain.Analysis;
using Ledger.Domain.Closing;
using Ledger.Domain.Language;
using Ledger.Domain.Postings;
using Ledger.Domain.Revisions;

namespace Ledger.Domain.Tests.Language;

/// <summary>A book on a rider file gets the warnings that a built-in one does.</summary>
public class FileWarningTests
{
    private const string Text = """
        rider small "Small"
        list class "Classes" = homes, cars from 2024-06
        setting tax "Tax" in % = 25
        actual cost "Cost"
          amount "Amount" in $
          credits "Credits" in $ = 0
        actual billing "Billing" by class
          revenue "Revenue" in $
        forecast sales "Sales"
          kwh "Energy" in kWh
        workings
        section "Billing" for class
          expected "Expected" in $ = cents(in-force(rate.factor) * sales.kwh)
        balance fund "Fund" for class
          allowed = cost.amount - cost.credits
          billed = billing.revenue
          interest = fund.opening * tax / 1200
        worksheet rate "Rate" quarterly
          needed "Needed" in $ = 3000
          billed factor "Factor" in $/kWh = round(needed / sum(sales.kwh over first .. last), 4)
          warn "The fund is high." when sum(fund.closing[first - 1] over class) > 5000
        outlook
          cost.amount = 9000
          billing.revenue for class = expected
        """;

    /// <summary>A cent a kWh bills $1,000 a month.</summary>
    private static Book Quarter => field ??= WithQuarter(Text);

    [Theory, InlineData(1100, 0), InlineData(10_000, 1), InlineData(0, 1), InlineData(-1000, 1)]
    public void Revenue_is_held_against_what_the_outlook_says_the_rate_bills(decimal revenue, int warnings) =>
        Assert.Equal(
            warnings,
            Codes(Quarter, $"billing 2024-04 class=homes; revenue={revenue}").Count("revenue-mismatch".Equals)
        );

    [Theory, InlineData(1_000_000, true), InlineData(1, false), InlineData(-900, false)]
    public void Without_an_outlook_only_revenue_far_above_every_recent_month_is_odd(decimal revenue, bool isOdd)
    {
        var book = WithQuarter(Text[..Text.IndexOf("outlook", StringComparison.Ordinal)]);

        Assert.Equal(isOdd, Codes(book, $"billing 2024-04 class=homes; revenue={revenue}").Contains("magnitude"));
    }

    [Theory]
    [InlineData("cost 2024-04 amount=1100", true)]
    [InlineData("cost 2024-03 amount=1200", true)]
    [InlineData("cost 2024-04 amount=1100; credits=0", false)]
    [InlineData("cost 2024-05 amount=1100", false)]
    public void A_field_that_was_always_given_is_not_left_to_its_default_in_silence(string entry, bool warns) =>
        Assert.Equal(warns, Codes(Quarter, entry).Contains("field-left-out"));

    [Fact]
    public void A_percent_typed_as_a_fraction_warns_on_opening_and_in_a_what_if()
    {
        var opened = OpenOn(Text, settings: "tax=0.25");

        Assert.Contains(Checklist.Of(opened, opened.Start).Warnings, warning => warning.Code == "magnitude");
        Assert.Empty(SlipChecks.OfOpening(opened.Post("setting-changed 2024-01 name=tax; value=25")));
        Assert.Empty(SlipChecks.OfOpening(OpenOn(Text, settings: "tax=21")));
        Assert.Contains(
            WhatIf.Of(Quarter, "balance", "2024-03", Scenario.Setting("tax", "0.25")).Value.Warnings,
            warning => warning.Code == "magnitude"
        );
    }

    [Fact]
    public void A_what_if_may_turn_a_word_setting_into_a_number()
    {
        var book = WithQuarter($"{Text}\nsetting sharing \"Sharing\" one of none, half = none");
        var scenario = Scenario.Setting("sharing", "50") with
        {
            Rider = $"{Text}\nsetting sharing \"Sharing\" in % = 50",
        };

        Assert.DoesNotContain(WhatIf.Of(book, "balance", "2024-03", scenario).Value.Warnings, warning =>
            warning.Code == "magnitude"
        );
    }

    [Fact]
    public void A_cost_that_the_outlook_takes_from_filed_dollars_is_no_revenue()
    {
        var text = Text.Replace("  needed ", "  filed needed ").Replace("= 9000", "= as-filed(rate.needed) / 3");

        Assert.DoesNotContain("revenue-mismatch", Codes(WithQuarter(text), "cost 2024-04 amount=2000; credits=0"));
    }

    [Fact]
    public void An_interest_method_that_no_balance_reads_is_not_priced()
    {
        Assert.Empty(Readings.Of(Quarter).Value.Priced);
        Assert.Contains("no-change", Codes(Quarter, "setting-changed 2024-04 name=interest.method; value=average"));
    }

    [Fact]
    public void A_balances_movement_before_the_start_is_no_silent_zero()
    {
        var text = Text.Replace("= 3000", "= sum(sum(fund.allowed over class) over first - 3 .. first - 1)");
        var book = OpenOn(text, "2024-04").Post(Enumerable.Range(4, 3).Select(month => $"sales 2024-0{month} kwh=1"));

        Assert.False(book.LineAt("rate/2024-Q2/needed").IsProvisional);
        Assert.True(book.Post("cost 2024-03 amount=5").LineAt("rate/2024-Q2/needed").IsProvisional);
    }

    [Fact]
    public void An_outlook_gives_the_riders_own_warnings() =>
        Assert.Contains(Outlook.Of(Quarter, Scenario.None, 4).Value.Warnings, warning =>
            warning.Message == "The fund is high. (Rate, 2024-Q3)"
        );

    [Fact]
    public void A_rate_that_is_no_sum_says_that_its_one_part_is_no_cause() =>
        Assert.Contains(
            Waterfall
                .BetweenPeriods(Quarter.LineAt("rate/2024-Q1/factor"), Quarter.LineAt("rate/2024-Q2/factor"))
                .Value.Warnings,
            warning => warning.Code == "one-part"
        );

    [Fact]
    public void Revenue_is_forgone_through_a_working_and_restates_no_month_before_a_class_began()
    {
        var filed = Quarter.Close(3).FileRate("rate", "2024-Q2");

        var decided = filed.TryDecide("modified", "factor=0.008", forgo: true).Value;

        var april = decided.Post("cost 2024-04 amount=800; credits=0", "billing 2024-04 class=homes; revenue=800");
        Assert.Equal(-200, april.LineAt("balance/2024-04/homes.fund.adjustments").Value);
    }

    [Fact]
    public void A_revision_that_adds_a_rate_names_the_filed_periods_that_lack_it()
    {
        var filed = Quarter.FileRate("rate", "2024-Q1");
        var text = Text.Replace(
            "  warn ",
            "  billed extra \"Extra\" in $/kWh = round(needed / sum(0 * sales.kwh over first .. last), 4)\n  warn "
        );

        var revised = filed.TryRevise(text).Value;

        Assert.Contains(new PricedRevision(filed, revised).Warnings, warning =>
            warning.Message.StartsWith("It adds a rate to Rate, 2024-Q1,", StringComparison.Ordinal)
        );
        Assert.EndsWith(
            "Extra, 2024-Q1.",
            Assert.Single(Worksheet.Of(revised, "rate", "2024-Q1").Refusal!.Faults).Message
        );
    }

    private static Book WithQuarter(string text) =>
        OpenOn(text)
            .Post(Enumerable.Range(1, 12).Select(month => $"sales 2024-{month:D2} kwh=100000"))
            .Post(
                Enumerable
                    .Range(1, 3)
                    .SelectMany(month =>
                        new[]
                        {
                            $"cost 2024-0{month} amount=1100; credits=100",
                            $"billing 2024-0{month} class=homes; revenue=1000",
                        }
                    )
            );

    private static List<string> Codes(Book book, string entry) =>
        [
            .. Posting
                .Decide(book, Rows(entry), Admin with { Reason = "Test." })
                .Value.Warnings.Select(warning => warning.Code),
        ];
}
