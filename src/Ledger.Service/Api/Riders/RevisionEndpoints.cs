using System.Text.Json;
using Ledger.Domain.Revisions;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Riders;

/// <summary>
/// <paramref name="Settings"/> is a flat object, with a value for each required setting that the text brings in.
/// </summary>
public sealed record DraftRevision(string Text, string Reason, JsonElement? Settings = null);

public static class RevisionEndpoints
{
    [
        WolverineGet(
            "/api/books/{bookId}/rider",
            OperationId = "GetRider",
            Summary = "The book's rider file, as plain text"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<Stream> Text(Book book) =>
        book.Text is { } rider
            ? new Reply<Stream>(Results.Text(rider.Text, "text/plain; charset=utf-8").ExecuteAsync)
            : Refusal.NotFound(
                $"Book '{book.Id}' follows the built-in mechanism {book.Mechanism.Name}, and no rider file extends it."
            );

    [
        WolverineGet(
            "/api/books/{bookId}/revisions",
            OperationId = "ListRevisions",
            Summary = "The revisions of the book's rider, oldest first, without their texts"
        ),
        Needs(Right.Read)
    ]
    public static Reply<List<RevisionView>> List(Book book) => book.Revisions.Select(RevisionView.Brief).ToList();

    [
        WolverineGet(
            "/api/books/{bookId}/revisions/{id}",
            OperationId = "GetRevision",
            Summary = "A revision's text, with every line that it moves"
        ),
        Needs(Right.Read)
    ]
    public static Reply<RevisionView> Get(Book book, string id) =>
        RevisionActs.Find(book, id).Map(revision => RevisionView.Of(book, revision));

    [
        WolverinePost(
            "/api/books/{bookId}/revisions",
            OperationId = "DraftRevision",
            Summary = "Draft a new text for the book's rider, and price it on the book's history"
        ),
        Needs(Right.Prepare),
        Creates,
        Takes(typeof(DraftRevision))
    ]
    public static async Task<Reply<RevisionView>> Draft(string bookId, HttpContext http, [NotBody] BookWrites writes) =>
        await http.Body<DraftRevision>()
            .ThenAwait(body =>
                JsonRows
                    .Cells(body.Settings ?? JsonElement.Parse("{}"))
                    .At("settings")
                    .ThenAwait(settings =>
                        writes.Send(http.WriteTo(bookId, body.Reason), write => new DraftRevisionCommand(
                            write,
                            body.Text,
                            settings
                        ))
                    )
            );

    [
        WolverinePost(
            "/api/books/{bookId}/revisions/{id}/approval",
            OperationId = "ApproveRevision",
            Summary = "Approve another person's draft, which puts its text in force for every month"
        ),
        Needs(Right.Approve)
    ]
    public static async Task<Reply<RevisionView>> Approve(
        string bookId,
        string id,
        string? reason,
        HttpContext http,
        [NotBody] BookWrites writes
    ) => await writes.Send(http.WriteTo(bookId, reason), write => new ApproveRevisionCommand(write, id));

    [
        WolverinePost(
            "/api/books/{bookId}/revisions/{id}/withdrawal",
            OperationId = "WithdrawRevision",
            Summary = "Withdraw a draft"
        ),
        Needs(Right.Prepare)
    ]
    public static async Task<Reply<RevisionView>> Withdraw(
        string bookId,
        string id,
        string? reason,
        HttpContext http,
        [NotBody] BookWrites writes
    ) => await writes.Send(http.WriteTo(bookId, reason), write => new WithdrawRevisionCommand(write, id));
}
