using Ledger.Domain.Controls;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Entries;

public static class ProposalEndpoints
{
    [
        WolverineGet(
            "/api/books/{bookId}/proposals",
            OperationId = "ListProposals",
            Summary = "The postings that needed a second person, oldest first, without their effects"
        ),
        Needs(Right.Read)
    ]
    public static Reply<List<ProposalView>> List(Book book) => book.Proposals.Select(ProposalView.Brief).ToList();

    [
        WolverineGet(
            "/api/books/{bookId}/proposals/{id}",
            OperationId = "GetProposal",
            Summary = "A proposal, priced on the book as it now stands"
        ),
        Needs(Right.Read)
    ]
    public static Reply<ProposalView> Get(Book book, string id) =>
        ProposalActs.Find(book, id).Map(proposal => ProposalView.Of(book, proposal));

    [
        WolverinePost(
            "/api/books/{bookId}/proposals/{id}/approval",
            OperationId = "ApproveProposal",
            Summary = "Approve another person's proposal; if the book has moved on, give the pricedAt that you read"
        ),
        Needs(Right.Approve)
    ]
    public static async Task<Reply<ProposalView>> Approve(
        string bookId,
        string id,
        int? pricedAt,
        string? reason,
        HttpContext http,
        [NotBody] BookWrites writes
    ) => await writes.Send(http.WriteTo(bookId, reason), write => new ApproveProposalCommand(write, id, pricedAt));

    [
        WolverinePost(
            "/api/books/{bookId}/proposals/{id}/rejection",
            OperationId = "DeclineProposal",
            Summary = "Decline a proposal, with a reason"
        ),
        Needs(Right.Approve),
        Takes(typeof(Explained))
    ]
    public static async Task<Reply<ProposalView>> Decline(
        string bookId,
        string id,
        HttpContext http,
        [NotBody] BookWrites writes
    ) =>
        await http.Body<Explained>()
            .ThenAwait(body =>
                writes.Send(http.WriteTo(bookId, body.Reason), write => new DeclineProposalCommand(write, id))
            );

    [
        WolverinePost(
            "/api/books/{bookId}/proposals/{id}/withdrawal",
            OperationId = "WithdrawProposal",
            Summary = "Withdraw a proposal"
        ),
        Needs(Right.Prepare)
    ]
    public static async Task<Reply<ProposalView>> Withdraw(
        string bookId,
        string id,
        string? reason,
        HttpContext http,
        [NotBody] BookWrites writes
    ) => await writes.Send(http.WriteTo(bookId, reason), write => new WithdrawProposalCommand(write, id));
}
