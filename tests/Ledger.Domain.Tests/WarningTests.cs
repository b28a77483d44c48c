using Ledger.Domain.Postings;

namespace Ledger.Domain.Tests;

public class WarningTests
{
    [Fact]
    public void A_retired_class_is_not_missed()
    {
        var book = Demo("madri").Post("""setting-changed 2026-12 name=classes; value=["residential"]""");

        var posted = book.TryPost("customers-counted 2026-12 class=residential; customers=10000").Value;

        Assert.DoesNotContain(posted.Warnings, warning => warning.Code == "usual-entry-absent");
    }

    [Fact]
    public void A_flood_of_one_kind_of_warning_hides_no_other()
    {
        var withdrawn = Small.Pca().Post("sales-recorded 2024-01 kwh=5").Post("sales-recorded 2024-01 void=true");
        var flood = Enumerable.Range(0, Limits.FaultsListed + 5).Select(row => new Warning("unit", $"Row {row}."));

        var posted = withdrawn.TryPost("sales-recorded 2024-01 kwh=5").Value with { ReadingWarnings = [.. flood] };

        Assert.Equal(Limits.FaultsListed, posted.Warnings.Count(warning => warning.Code == "unit"));
        Assert.Contains(posted.Warnings, warning => warning.Code == "withdrawn-before");
    }

    [Fact]
    public void An_entry_that_was_withdrawn_comes_back_only_with_a_warning()
    {
        var withdrawn = Small.Pca().Post("sales-recorded 2024-01 kwh=5").Post("sales-recorded 2024-01 void=true");

        var again = withdrawn.TryPost("sales-recorded 2024-01 kwh=5").Value;

        Assert.Contains(
            "admin withdrew it in posting 3: Test.",
            again.Warnings.Single(warning => warning.Code == "withdrawn-before").Message
        );
        Assert.True(again.Insisting(Admin with { Insists = true }).IsRefused);
        Assert.False(again.Insisting(Admin with { Insists = true, Reason = "It was right after all." }).IsRefused);
    }

    [Theory]
    [InlineData("maui", "sales-recorded 2026-12 class=residential; kwh=30000", "magnitude", "1,000 times less")]
    [InlineData(
        "coon-rapids",
        "cost-incurred 2026-12 account=54501; amount=1800000",
        "magnitude",
        "100 times its usual"
    )]
    [InlineData("coon-rapids", "sales-recorded 2026-12 kwh=0", "magnitude", "the month before")]
    [InlineData(
        "coon-rapids",
        "adjustment-ordered 2026-12 balance=energy; reference=A; amount=5",
        "sign",
        "disallowance"
    )]
    [InlineData("coon-rapids", "cost-incurred 2026-12 account=44701; amount=-1000", "sign", "usually positive")]
    [InlineData(
        "maui",
        "fuel-burned 2026-12 fuel=diesel; mmbtu=46000; cost=9000000; generationKwh=49000000",
        "heat-rate",
        "939 Btu"
    )]
    [InlineData(
        "maui",
        "fuel-burned 2026-12 fuel=other; mmbtu=0; cost=5; generationKwh=0",
        "cost-without-mmbtu",
        "earns nothing"
    )]
    [InlineData(
        "maui",
        "fuel-forecast 2028-01 fuel=other; mmbtu=0; cost=5; generationKwh=0",
        "cost-without-mmbtu",
        "earns nothing"
    )]
    [InlineData(
        "coon-rapids",
        "cost-incurred 2026-12 account=54501; amount=18000",
        "usual-entry-absent",
        "account 44701"
    )]
    [InlineData("empire", "revenue-billed 2026-11 class=residential; amount=5", "revenue-mismatch", "is 5.00")]
    [InlineData(
        "madri",
        "customers-counted 2026-03 class=residential; customers=120000",
        "closed-period",
        "catch-up in 2026-11"
    )]
    [InlineData(
        "madri",
        "customers-counted 2026-03 class=residential; customers=120000",
        "filed-period",
        "factor 2026-03"
    )]
    [InlineData(
        "maui",
        "fuel-burned 2026-11 fuel=diesel; mmbtu=460000; cost=45000000; generationKwh=49000000",
        "cap",
        "100% of its cap"
    )]
    [InlineData(
        "empire",
        "award-determined 2027-01 class=residential; planYear=2025; amount=480000",
        "cap",
        "480,076.00"
    )]
    [InlineData(
        "empire",
        "measures-installed 2026-12 class=residential; program=insulation; measure=Loft; count=1; annualKwh=1",
        "unknown-program",
        "load-shape"
    )]
    [InlineData("coon-rapids", "cost-incurred 2026-12 account=54501; amount=18000.005", "rounded", "18000.01")]
    [InlineData("coon-rapids", "rider-ended 2026-11", "balance-left-open", "balance energy")]
    [InlineData(
        "coon-rapids",
        """setting-changed 2027-01 name=energy.credit-accounts; value=[]""",
        "stranded",
        "account 44701"
    )]
    public void A_slip_is_posted_with_a_warning(string id, string entry, string code, string words) =>
        Assert.Contains(Warnings(Demo(id), Rows(entry)), warning =>
            warning.Code == code && warning.Message.Contains(words)
        );

    [Fact]
    public void Actuals_after_the_end_do_not_count()
    {
        var ended = Small.Pca().WithMonth("2024-01", cost: 0).Post("rider-ended 2024-01");

        Assert.Equal("after-end", Warnings(ended, Rows("cost-incurred 2024-02 account=54501; amount=5")).Single().Code);
        Assert.Equal(0, ended.WithMonth("2024-02", cost: 5).Of("balance/2024-02/closing"));
    }

    [Fact]
    public void A_month_billed_at_a_rate_never_filed_is_provisional() =>
        Assert.Contains(Warnings(Histories.Empty("empire"), Demo("empire").EntryRows()), warning =>
            warning.Code == "provisional"
        );

    [Theory, MemberData(nameof(Histories.Ids), MemberType = typeof(Histories))]
    public void An_ordinary_month_is_posted_without_a_word(string id)
    {
        var rows = new Examples.MadeUpMonths(Examples.Example.Named(id)).Actuals(Demo(id), Month("2026-12")).Value;

        Assert.DoesNotContain(Warnings(Demo(id), rows), warning => warning.Code != "cap");
    }

    private static IReadOnlyList<Warning> Warnings(Book book, IReadOnlyList<Row> rows) =>
        Posting.Decide(book, rows, Admin with { Reason = "Test." }).Value.Warnings;
}
