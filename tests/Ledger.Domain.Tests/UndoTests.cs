using Ledger.Domain.Postings;

namespace Ledger.Domain.Tests;

public class UndoTests
{
    private static readonly Book January = Small.Pca().WithForecasts(6).WithMonth("2024-01", cost: 100);

    [Fact]
    public void Additions_corrections_estimates_and_withdrawals_all_go_back()
    {
        var before = January.Post("cost-incurred 2024-01 account=54506; amount=7; estimate=true");
        var mistaken = before.Post(
            "cost-incurred 2024-01 account=54501; amount=900",
            "cost-incurred 2024-01 account=54506; void=true",
            "sales-recorded 2024-02 kwh=5",
            "setting-changed 2024-01 name=energy.base-cost; value=0.01"
        );

        var undone = Undo(mistaken, before.Version + 1);

        Assert.Equal(Standing(before), Standing(undone));
        Assert.Equal(107, undone.LineAt("balance/2024-01/energy.closing").Value);
        Assert.Equal(undone.Version, Undo(undone, before.Version + 1).Version);
        Assert.Equal(Standing(mistaken), Standing(Undo(undone, mistaken.Version + 1)));
    }

    [Fact]
    public void A_posting_counts_as_undone_only_while_all_of_it_is()
    {
        var posted = January.Post(
            "sales-recorded 2024-02 kwh=5",
            "setting-changed 2024-02 name=energy.base-cost; value=0.01"
        );
        var (posting, undone) = (posted.PostingAt(posted.Version), Undo(posted, January.Version + 1));

        Assert.True(Undoing.NeedsAdmin(posted, posting));
        Assert.False(Undoing.NeedsAdmin(January, January.PostingAt(January.Version)));
        Assert.False(Undoing.IsUndone(posted, posting));
        Assert.True(Undoing.IsUndone(undone, posting));
        Assert.False(Undoing.IsUndone(undone.Post("sales-recorded 2024-02 kwh=5"), posting));
    }

    [Fact]
    public void Later_work_on_an_entry_must_be_undone_first()
    {
        var first = January.Post("cost-incurred 2024-01 account=54501; amount=200");
        var second = first.Post("cost-incurred 2024-01 account=54501; amount=300");

        Assert.Contains(
            $"changed it since, in posting {second.Version}",
            Undoing.Rows(second, $"{first.Version}").Refusal!.Message
        );
        Assert.Equal(Standing(January), Standing(Undo(Undo(second, second.Version), first.Version)));
    }

    [Fact]
    public void Undoing_it_twice_leaves_alone_the_same_figures_posted_again()
    {
        const string Sales = "sales-recorded 2024-02 kwh=5";
        var again = Undo(January.Post(Sales), January.Version + 1).Post(Sales);

        Assert.Contains($"in posting {again.Version}", Undoing.Rows(again, $"{January.Version + 1}").Faults());
    }

    [Fact]
    public void Only_a_posting_of_entries_is_undone_and_only_by_its_own_number()
    {
        var closed = January.Close();

        Assert.Contains("not one of entries", Undoing.Rows(closed, $"{closed.Version}").Refusal!.Message);
        Assert.Contains("not one of entries", Undoing.Rows(closed, "1").Refusal!.Message);
        Assert.Contains(
            $"part of posting {January.Version - 2}",
            Undoing.Rows(closed, $"{January.Version}").Refusal!.Message
        );
    }

    [Theory, MemberData(nameof(Examples))]
    public void Every_posting_of_an_example_can_be_taken_back_when_it_is_made(string id)
    {
        var demo = Demo(id);
        var postings = demo.Events.OfType<Entry>().Where(entry => entry.Envelope.Posting > 1);
        foreach (var envelope in postings.DistinctBy(entry => entry.Type.Name).Select(entry => entry.Envelope))
        {
            var undone = Undo(demo.At(envelope.PostingEnd).Value, envelope.Posting);
            Assert.Equal(Standing(demo.At(envelope.Posting - 1).Value), Standing(undone));
        }
    }

    public static TheoryData<string> Examples => [.. DemoIds];

    private static Book Undo(Book book, int posting) => book.Post(Undoing.Rows(book, $"{posting}").Value);

    private static List<string> Standing(Book book) =>
        [.. book.Entries.All.Select(entry => $"{entry.Description} {entry.ValueText} {entry.IsEstimate}").Order()];
}
