using Ledger.Domain.Controls;
using Ledger.Domain.Utilities;
using Ledger.Domain.YearEnd;

namespace Ledger.Domain.Tests.YearEnd;

/// <summary>A report says what it leaves out.</summary>
public class LeftOutTests
{
    private static readonly Utility Town = new(
        "town",
        "Town",
        ["test"],
        [new("RES", Month("2024-01"), 10, [], null, "residential", null, null)],
        []
    );

    private static Book January => Small.Pca().WithMonth("2024-01", cost: 100).Close();

    [Fact]
    public void Archiving_names_the_balance_and_the_correction_that_no_journal_has()
    {
        var corrected = January.WithMonth("2024-01", cost: 130);
        var person = Admin with { Insists = true };

        Assert.Collection(
            Housekeeping.Unsettled(corrected),
            held => Assert.Contains("130.00", held.Message),
            unbooked => Assert.Contains("30.00 of balance energy is in no closed journal", unbooked.Message)
        );
        Assert.True(Housekeeping.Archive(corrected, true, person).IsRefused);
        Assert.True(Housekeeping.Archive(corrected, true, person with { Reason = "Sold." }).Value.IsArchived);
        Assert.True(Housekeeping.Archive(Small.Pca().WithMonth("2024-01", cost: 0), true, person).Value.IsArchived);
    }

    [Fact]
    public void A_closed_month_that_lost_an_entry_is_taken_as_it_closed()
    {
        var broken = January.WithMonth("2024-02", cost: 5).Close().Post("sales-recorded 2024-02 void=true");

        Assert.Contains("105.00", Assert.Single(Housekeeping.Unsettled(broken)).Message);
    }

    [Fact]
    public void A_utilitys_later_journals_and_its_pack_name_an_archived_balance()
    {
        var utility = new UtilityBooks(Town, [Housekeeping.Archive(January, true, Admin).Value]);

        Assert.Empty(UtilityJournal.Of(utility, Month("2024-01"), null).Value.Warnings);
        Assert.Contains(
            "100.00",
            Assert.Single(UtilityJournal.Of(utility, Month("2024-02"), null).Value.Warnings).Message
        );
        Assert.Contains(utility.YearEnd(null, null, "2024").Value.Warnings, warning => warning.Code == "left-out");
    }

    [Fact]
    public void The_rates_name_a_schedule_of_the_utility_that_a_tariff_lacks() =>
        Assert.Contains(UtilityRates.Of(new(Town, [Demo("empire")]), Month("2026-11")).Value.Warnings, warning =>
            warning.Message.Contains("no schedule RES", StringComparison.Ordinal)
        );

    [Fact]
    public void A_pack_says_when_the_book_starts_inside_its_year()
    {
        var book = Small.Pca("fiscal-year-ends=1").WithMonth("2024-01", cost: 100).Close();

        Assert.Contains(Pack.Of(book, null, null, "2024").Value.Warnings, warning =>
            warning.Message.Contains("its opening figures are those at 2023-12-31", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_side_that_was_emptied_keeps_the_account_that_held_it()
    {
        var book = Small
            .Pca("fiscal-year-ends=2")
            .Post("balance-opened 2024-01 balance=energy; amount=-50")
            .WithMonth("2024-01", cost: 100)
            .Post("setting-changed 2024-02 name=journal.liability-account; value=254.15")
            .WithMonth("2024-02", cost: 1)
            .Close(2);

        var accounts = Pack.Of(book, null, null, "2024").Value.Books[0].Accounts;

        Assert.Equal("254", accounts.Single(account => !account.IsAsset).Account);
    }
}
