namespace Ledger.Service.Api.Audit;

public static class ExportEndpoint
{
    // The book is replayed only to find a past version, so that one whose stored events were damaged can still be exported.
    [WolverineGet("/api/books/{bookId}/export", OperationId = "ExportBook",
        Summary = "The whole hash-chained stream, one JSON event a line"), Needs(Right.Read)]
    public static async Task<Reply<Stream>> Get(string bookId, string? version, string? asOf, BookArchive archive, BookReader reader)
    {
        var last = version is null && asOf is null ? await archive.Version(bookId) : (await reader.Read(bookId, version, asOf)).Map(book => book.Version);
        return last.IsRefused ? last.Refusal : new Reply<Stream>(http => Send(http, archive, bookId, last.Value));
    }

    public static async Task Send(HttpContext http, BookArchive archive, string bookId, int version)
    {
        var headers = http.Response.Headers;
        headers.ContentType = "application/x-ndjson";
        headers.ContentDisposition = $"attachment; filename=\"{bookId}-v{version}.ndjson\"";
        headers.ETag = $"\"{version}\"";
        await using var writer = new StreamWriter(http.Response.Body, bufferSize: 32 * 1024, leaveOpen: true) { NewLine = "\n" };
        await foreach (var line in archive.Export(bookId, version))
        {
            await writer.WriteLineAsync(line.AsMemory(), http.RequestAborted);
        }
    }
}
