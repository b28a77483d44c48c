using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Audit;

public static class ExportEndpoint
{
    [
        WolverineGet(
            "/api/books/{bookId}/export",
            OperationId = "ExportBook",
            Summary = "The whole hash-chained stream, one JSON event a line"
        ),
        Needs(Right.ReadFiled)
    ]
    public static async Task<Reply<Stream>> Get(
        string bookId,
        string? version,
        string? asOf,
        HttpContext http,
        BookArchive archive,
        BookReader reader
    )
    {
        // The present is not replayed, so that a book whose stored events were damaged can still be exported.
        if (version is null && asOf is null && http.Caller.May(Right.Read))
        {
            var last = await archive.Version(bookId);
            return last.IsRefused ? last.Refusal : Send(last.Value, null);
        }

        var seen = await reader.SeenBy(http.Caller, bookId, version, asOf);
        return seen.IsRefused ? seen.Refusal : Send(seen.Value.Version, seen.Value);

        Reply<Stream> Send(int through, Book? book) =>
            new(to => ExportDownload.Send(to, archive, bookId, through, book));
    }
}
