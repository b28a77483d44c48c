using Ledger.Domain.Analysis;
using Ledger.Domain.Audit;
using Ledger.Domain.Closing;
using Ledger.Domain.Language;
using Ledger.Domain.Revisions;

namespace Ledger.Domain.Tests.Language;

public class RevisionTests
{
    private const string Text = """
        rider small "Small"
        list class "Classes" = homes, shops
        setting share "Share" in % = 50
        actual cost "Cost" by class
          amount "Amount" in $
        occasional note "Note"
          count "Count"
        balance fund "Fund"
          allowed = cost.amount * share / 100
          billed = 0
        worksheet rate "Rate" monthly billed 1 month later
          billed factor "Factor" in $/kWh = round(fund.closing[last] / 1000, 4)
        """;

    private static readonly Act Author = Admin with { Reason = "The rate case." };

    private static Book Kept =>
        field ??= Journal
            .Close(
                OpenOn(Text)
                    .Post(
                        "cost 2024-01 class=homes; amount=100",
                        "cost 2024-01 class=shops; amount=300",
                        "cost 2024-02 class=homes; amount=100",
                        "cost 2024-02 class=shops; amount=100",
                        "setting-changed 2024-03 name=share; value=60"
                    )
                    .FileRate("rate", "2024-01"),
                Month("2024-01"),
                Approver
            )
            .Value;

    [Fact]
    public void It_applies_to_every_month_and_leaves_the_past_the_filings_and_the_closed_journals()
    {
        var revised = Kept.TryRevise(Text.Replace("cost.amount *", "2 * cost.amount *")).Value;
        Assert.Equal(
            (400, 200),
            (revised.Of("balance/2024-01/closing"), revised.At(Kept.Version + 1).Value.Of("balance/2024-01/closing"))
        );
        Assert.Equal(0.2m, revised.Of("in-force/2024-02/rate.factor"));
        Assert.Equal(200, Journal.Of(revised, Month("2024-02")).Value.Lines[0].CatchUp);
        Assert.IsType<RevisionApproved>(Assert.Single(LineChange.Causes(Kept, revised.LineAt("rate/2024-01/factor"))));
        Assert.Equal(revised.AllFigures(), Export.Read(Export.Lines(revised)).Value.AllFigures());
        Assert.Equal(Kept.AllFigures(), revised.TryRevise(Text).Value.AllFigures());
    }

    [Theory]
    [InlineData("homes, shops", "homes", "shops")]
    [InlineData("by class", "", "it has class")]
    [InlineData("by class", "by class, plant", "no plant")]
    [InlineData("\"Amount\" in $", "\"Amount\" in ¢", "unit of amount")]
    [InlineData("\"Amount\" in $", "\"Amount\" in $\ntax \"Tax\" in $", "no tax")]
    [InlineData("cost", "expense", "no such entry type")]
    [InlineData("share", "part", "setting-changed")]
    [InlineData("fund", "account", "balance 'fund'")]
    [InlineData("monthly", "quarterly", "periods")]
    [InlineData("1 month later", "2 months later", "billing months")]
    [InlineData("billed factor", "billed other", "rate.factor")]
    [InlineData("$/kWh", "¢/kWh", "same unit")]
    [InlineData("worksheet rate", "worksheet other", "filings of 'rate'")]
    [InlineData("actual cost", "setting cap \"Cap\"\nactual cost", "cap: It is required")]
    [InlineData(Text, "rider x \"X\" extends dsim", "keeps its mechanism")]
    public void It_may_strand_nothing(string before, string after, string cause) =>
        Assert.Contains(cause, Kept.TryRevise(Text.Replace(before, after)).Faults());

    [Fact]
    public void A_default_stays_a_new_setting_comes_with_it_and_a_new_field_may_have_a_value()
    {
        var text = Text.Replace("= 50", "= 10\nsetting cap \"Cap\"\nsetting floor \"Floor\" = 3")
            .Replace("\"Amount\" in $", "\"Amount\" in $\ntax \"Tax\" in $ = 1")
            .Replace("billed = 0", "billed = cap + floor + cost.tax");
        var revised = Kept.TryRevise(text, "cap=20").Value;
        Assert.Equal(200 - 25, revised.Of("balance/2024-01/closing"));
        Assert.Contains(PricedRevision.Of(revised, revised.Revisions[0]).Value.Warnings, warning =>
            warning.Code == "default-changed"
        );
        Assert.Contains("setting-changed", Kept.TryRevise(text, "cap=20; share=70").Faults());
        Assert.DoesNotContain("cap", revised.TryRevise(Text).Value.Settings.Names);
    }

    [Fact]
    public void A_type_whose_entries_are_withdrawn_can_go_and_their_history_stays_readable()
    {
        var without = Text.Replace("occasional note \"Note\"\n  count \"Count\"\n", "");
        var noted = Kept.Post("note 2024-02 count=1");
        Assert.Contains("note 2024-02", noted.TryRevise(without).Faults());
        var restored = Export.Read(Export.Lines(noted.Post("note 2024-02 void=true").TryRevise(without).Value)).Value;
        Assert.Contains("Withdrew note 2024-02", restored.Events.Select(recorded => EventText.Of(restored, recorded)));
    }

    [Fact]
    public void A_draft_needs_a_second_person_and_a_book_that_it_still_fits()
    {
        var dropsNotes = Text.Replace("occasional note", "occasional memo");
        var two = RevisionActs
            .Draft(RevisionActs.Draft(Kept, dropsNotes, Pairs(""), Author).Value, Text + "\n", Pairs(""), Author)
            .Value;
        Assert.Equal(Kept.AllFigures(), two.AllFigures());
        Assert.Equal(RefusalKind.Forbidden, RevisionActs.Approve(two, "1", Admin).Refusal!.Kind);
        Assert.Equal(
            RefusalKind.Conflict,
            RevisionActs.Approve(two.Post("note 2024-02 count=1"), "1", Approver).Refusal!.Kind
        );
        var approved = RevisionActs.Approve(two, "2", Approver).Value;
        Assert.Contains("approved after", RevisionActs.Approve(approved, "1", Approver).Faults());
        Assert.Contains(
            "only a draft",
            RevisionActs.Approve(RevisionActs.Withdraw(two, "1", Admin).Value, "1", Approver).Faults()
        );
    }

    [Fact]
    public void A_book_that_has_become_too_costly_takes_entries_and_the_revision_that_mends_it()
    {
        var nested =
            "sum(sum(sum(cost.amount[first] over month - n .. month) over month - n .. month) over month - n .. month)";
        var costly = Kept.TryRevise(Text.Replace("cost.amount", nested) + "\nsetting n \"N\" = 0")
            .Value.Post("setting-changed 2024-01 name=n; value=1000");
        Assert.Contains("work", Worksheet.Of(costly, "rate", "2024-01").Faults());
        var mended = costly.Post("note 2024-02 count=1").TryRevise(Text + "\nsetting n \"N\" = 0").Value;
        Assert.Equal(200, mended.Of("balance/2024-01/closing"));
    }

    [Theory]
    [InlineData("coon-rapids", "pca", "rate.energy.rate", "0.001", "rate/2025-Q3/rate")]
    [InlineData("maui", "ecrc", "factor.factor", "0.25", "factor/2025-07/factor")]
    [InlineData("empire", "dsim", "rate.residential.pc.rate", "0.001", "rate/2026/residential.rate")]
    [InlineData(
        "madri",
        "decoupling",
        "factor.commercial.demand.factor",
        "0.5",
        "factor/2025-07/commercial.demand.factor"
    )]
    public void A_replaced_rate_moves_what_reads_it_and_the_difference_is_a_part_named_for_the_extension(
        string id,
        string mechanism,
        string line,
        string more,
        string rate
    )
    {
        var revised = Demo(id)
            .TryRevise(
                $"rider more \"A little more\" extends {mechanism}\nreplace {line} = original + (if month >= "
                    + $"2025-07 then {more} else 0)"
            )
            .Value;
        var now = revised.LineAt(rate);
        Assert.Equal(Demo(id).Of(rate) + decimal.Parse(more), now.Value);
        var parts = Waterfall.BetweenPeriods(now.Term[now.Period.Previous.First], now).Value.Parts;
        Assert.Equal(decimal.Parse(more), parts.Single(part => part.Label == "A little more").Amount);
    }

    [Theory]
    [InlineData("replace balance.energy.closing = 0", "rolls forward")]
    [InlineData("replace balance.energy.alowed = 0", "balance.energy.allowed")]
    [InlineData("replace balance.enrgy.allowed = 0", "energy.allowed")]
    [InlineData("replace balance.energy.allowed = energy.closing", "loop")]
    [InlineData("replace rate.energy.rate = energy.rate * 2", "original")]
    [InlineData("replace rate.energy.rate = gas.base-cost", "gas.base-cost")]
    [InlineData("actual sales-recorded \"Mine\"\nkwh \"Energy\"", "already")]
    public void An_extension_is_held_to_the_books_own_lines(string statement, string cause) =>
        Assert.Contains(cause, Demo("coon-rapids").TryRevise($"rider x \"X\" extends pca\n{statement}").Faults());

    [Fact]
    public void An_extension_is_a_tariff_that_adds_entries_and_bills_nothing_after_the_end()
    {
        var book = OpenOn(
                """
                rider gas "Gas" extends pca
                set components = gas
                set gas.base-cost = 0.01
                set gas.cost-accounts = 501, 547
                set account-prefix = 1-1-
                occasional fee "Fee"
                  amount "Amount" in $
                replace balance.gas.allowed = original + fee.amount + 0.004 * gas.base-cost * sales-recorded.kwh
                """
            )
            .Post(
                "cost-incurred 2024-01 account=1-1-501; amount=50",
                "sales-recorded 2024-01 kwh=1000",
                "fee 2024-01 amount=2",
                "fee 2024-02 amount=2",
                "rider-ended 2024-01"
            );
        Assert.Equal((42.04m, 0), (book.Of("balance/2024-01/gas.allowed"), book.Of("balance/2024-02/gas.allowed")));
        Assert.Contains(
            "gas.allowed",
            RiderFile.Read("rider x \"X\" extends pca\nset components = gas\nreplace balance.oil.allowed = 0").Faults()
        );
    }
}
