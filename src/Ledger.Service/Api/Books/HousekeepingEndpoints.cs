using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Books;

public sealed record RenameBook(string? Name = null, string? TariffTitle = null, string? Reason = null);

public static class HousekeepingEndpoints
{
    [
        WolverinePost(
            "/api/books/{bookId}/names",
            OperationId = "RenameBook",
            Summary = "Correct the book's name or its tariff's title, on past exhibits too"
        ),
        Needs(Right.Manage),
        Takes(typeof(RenameBook))
    ]
    public static async Task<Reply<BookView>> Rename(string bookId, HttpContext http, [NotBody] BookWrites writes) =>
        await http.Body<RenameBook>()
            .ThenAwait(body =>
                writes.Send(http.WriteTo(bookId, body.Reason), write => new RenameBookCommand(
                    write,
                    body.Name,
                    body.TariffTitle
                ))
            );

    [
        WolverinePost(
            "/api/books/{bookId}/archive",
            OperationId = "ArchiveBook",
            Summary = "Take a book off lists and calendars; it can still be read"
        ),
        Needs(Right.Manage)
    ]
    public static async Task<Reply<BookView>> Archive(
        string bookId,
        string? reason,
        HttpContext http,
        [NotBody] BookWrites writes
    ) => await writes.Send(http.WriteTo(bookId, reason), write => new ArchiveBookCommand(write, IsArchived: true));

    [
        WolverinePost(
            "/api/books/{bookId}/unarchive",
            OperationId = "UnarchiveBook",
            Summary = "Bring an archived book back"
        ),
        Needs(Right.Manage)
    ]
    public static async Task<Reply<BookView>> Unarchive(
        string bookId,
        string? reason,
        HttpContext http,
        [NotBody] BookWrites writes
    ) => await writes.Send(http.WriteTo(bookId, reason), write => new ArchiveBookCommand(write, IsArchived: false));
}
