using Ledger.Domain.Books;

namespace Ledger.Domain.Tests.YearEnd;

/// <summary>Settings that govern how a book is kept, and what the regulator role sees of a revision.</summary>
public class ControlSettingTests
{
    private const string On = "setting-changed 2024-06 name=controls.second-person; value=true";

    private const string Halved = """
        rider halved "Halved" extends pca
        replace balance.energy.allowed = cents(original / 2)
        """;

    [Fact]
    public void A_revision_cannot_turn_the_second_person_off()
    {
        var book = Small.Pca().Post(On);

        Assert.True(book.TryRevise(Halved).Value.Settings.NeedsSecondPerson);
        Assert.Contains("setting-changed", book.TryRevise(Halved, "controls.second-person=false").Faults());
    }

    [Fact]
    public void Turning_it_on_with_a_row_that_the_book_holds_says_that_it_stays_off()
    {
        var off = Small.Pca().Post(On).Post("setting-changed 2024-03 name=controls.second-person; value=false");

        Assert.Contains("stays off", Assert.Single(off.TryPost(On).Value.Warnings).Message);
        Assert.Empty(Small.Pca().Post(On).TryPost(On).Value.Warnings);
    }

    [Fact]
    public void An_account_is_text_and_a_cost_is_a_number()
    {
        const string Account = "setting-changed 2024-02 name=journal.asset-account; value=182.1",
            Cost = "setting-changed 2024-04 name=energy.base-cost; value=0.1";
        var book = Small.Pca().Post(Account, Cost);

        Assert.Equal(
            (book.Version + 1, book.Version),
            (book.Post($"{Account}0").Version, book.Post($"{Cost}0").Version)
        );
    }

    [Fact]
    public void The_regulator_role_sees_a_revision_only_from_the_next_act_on_a_filing()
    {
        var filed = Small.Pca().WithForecasts(9).WithMonth("2024-01", cost: 100).FileRate("rate", "2024-Q1");
        var revised = filed.TryRevise(Halved).Value;

        Assert.Equal(100, Disclosure.Of(revised).Of("balance/2024-01/closing"));
        Assert.Equal(50, Disclosure.Of(revised.FileRate("rate", "2024-Q1")).Of("balance/2024-01/closing"));
    }
}
