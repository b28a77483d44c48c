using Ledger.Domain.Controls;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>A book's proposals, or one of them, priced on the book as it stands.</summary>
public sealed class ProposalsModel : BookPage
{
    public override string Title => Chosen is null ? "Proposals" : $"Proposal {Chosen.Id}";

    public override string Tab => "proposals";

    public bool IsOwn => ProposalActs.Own(Book, Chosen!, Caller.Acting(Book.RecordedAt)) is not null;

    internal Proposal? Chosen { get; private set; }

    private string Id => Route("id") ?? "";

    public void OnGet() { }

    [Needs(Right.Approve)]
    public Task<IActionResult> OnPostApprove() =>
        Change(
            write => new ApproveProposalCommand(
                write,
                Id,
                int.TryParse(Given("pricedAt"), out var version) ? version : null
            ),
            Here
        );

    [Needs(Right.Approve)]
    public Task<IActionResult> OnPostDecline() => Change(write => new DeclineProposalCommand(write, Id), Here);

    [Needs(Right.Prepare)]
    public Task<IActionResult> OnPostWithdraw() => Change(write => new WithdrawProposalCommand(write, Id), Here);

    protected override Refusal? Find() =>
        Route("id") is { } id ? Keep(ProposalActs.Find(Book, id), proposal => Chosen = proposal) : null;

    private static string Here(ProposalView proposal) => $"proposals/{proposal.Id}";
}
