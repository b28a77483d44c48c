using Ledger.Domain.Controls;

namespace Ledger.Domain.Tests.YearEnd;

public class ProposalTests
{
    private const string Late = "cost-incurred 2024-01 account=54501; amount=900";

    private static Book Controlled =>
        field ??= Small.Pca("controls.second-person=true").WithMonth("2024-01", cost: 500).Close();

    [Theory]
    [InlineData(Late, true)]
    [InlineData("cost-incurred 2024-01 account=54501; void=true", true)]
    [InlineData("setting-changed 2030-01 name=controls.second-person; value=false", true)]
    [InlineData("balance-opened 2024-01 balance=energy; amount=5", true)]
    [InlineData("adjustment-ordered 2024-02 balance=energy; reference=7; amount=-5", true)]
    [InlineData("figure-filed 2024-04 worksheet=rate; line=energy.rate; value=0.01", true)]
    [InlineData("rider-ended 2024-09", true)]
    [InlineData("cost-incurred 2024-02 account=54501; amount=900", false)]
    [InlineData("general-ledger-balance 2024-01 account=182.3; amount=500", false)]
    public void What_is_sensitive_waits_and_counts_for_nothing(string entry, bool waits)
    {
        var sent = Submit(Controlled, entry);

        Assert.Equal(waits, sent.Proposal is not null);
        Assert.Equal(waits, sent.After.Entries.All.SequenceEqual(Controlled.Entries.All));
    }

    [Fact]
    public void Another_person_approves_it_once_and_its_entries_are_the_proposers()
    {
        var proposed = Submit(Controlled, Late).After;
        var approved = ProposalActs.Approve(proposed, "1", null, Approver).Value;

        Assert.Same(proposed, Submit(proposed, Late).After);
        Assert.Equal(
            RefusalKind.Forbidden,
            ProposalActs.Approve(proposed, "1", null, new("ADMIN", Admin.At)).Refusal!.Kind
        );
        Assert.Equal(
            (900, "admin", "Invoice."),
            (
                approved.LineAt("balance/2024-01/closing").Value,
                approved.Events[^1].Envelope.Actor,
                approved.Events[^1].Envelope.Reason
            )
        );
        Assert.Contains("is approved", ProposalActs.Approve(approved, "1", null, Approver).Refusal!.Message);
        Assert.Equal(approved.Head, Export.Read(Export.Lines(approved)).Value.Head);
    }

    [Fact]
    public void A_person_who_was_renamed_cannot_approve_their_own()
    {
        var proposed = ProposalActs
            .Submit(Controlled, Rows(Late), Admin with { Person = "issuer 7", Reason = "Invoice." })
            .Value.After;

        Assert.True(ProposalActs.Approve(proposed, "1", null, Approver with { Person = "issuer 7" }).IsRefused);
    }

    [Fact]
    public void Once_the_book_moves_on_it_must_be_priced_again()
    {
        var proposed = Submit(Controlled, Late).After;
        var moved = proposed.WithMonth("2024-01", cost: 600);
        var priced = ProposalActs.Price(moved, moved.Proposals[0]).Value;

        Assert.Equal("pricedAt", ProposalActs.Approve(moved, "1", null, Approver).Refusal!.Faults[0].Field);
        Assert.True(ProposalActs.Approve(moved, "1", proposed.Version, Approver).IsRefused);
        Assert.True(ProposalActs.Approve(moved, "1", moved.Version + 1, Approver).IsRefused);
        Assert.Single(ProposalActs.Overtaken(moved.Proposals[0], priced));
        Assert.Equal(
            900,
            ProposalActs.Approve(moved, "1", moved.Version, Approver).Value.LineAt("balance/2024-01/closing").Value
        );
    }

    [Fact]
    public void One_that_is_declined_can_be_proposed_again()
    {
        var proposed = Submit(Controlled, Late).After;
        var declined = ProposalActs.Decline(proposed, "1", Approver with { Reason = "No invoice." }).Value;

        Assert.True(ProposalActs.Decline(proposed, "1", Approver).IsRefused);
        Assert.Equal(2, Submit(declined, Late).Proposal!.Id);
    }

    [Fact]
    public void An_audited_month_needs_a_second_person_with_the_control_off()
    {
        var off = ProposalActs
            .Approve(
                Submit(Controlled, "setting-changed 2024-02 name=controls.second-person; value=false").After,
                "1",
                null,
                Approver
            )
            .Value;

        Assert.Null(Submit(off, Late).Proposal);
        Assert.NotNull(Submit(off.Audit("2024-01"), Late).Proposal);
    }

    [Fact]
    public void A_decision_cannot_forgo_revenue_of_an_audited_month() =>
        Assert.Contains(
            "which is audited",
            Quarters
                .Book.FileAt("2024-Q3", 0.008m)
                .Close()
                .Audit("2024-07")
                .TryDecide("modified", "energy.rate=0.006", forgo: true)
                .Refusal!.Message
        );

    private static Submitted Submit(Book book, string entry) =>
        ProposalActs.Submit(book, Rows(entry), Admin with { Reason = "Invoice." }).Value;
}
