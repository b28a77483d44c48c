namespace Ledger.Service.Views;

internal static class ExportDownload
{
    public static async Task Send(HttpContext http, BookArchive archive, string bookId, int version, Book? seen)
    {
        var headers = http.Response.Headers;
        headers.ContentType = "application/x-ndjson";
        headers.ContentDisposition =
            $"attachment; filename=\"{bookId}-v{version}{(seen?.IsDisclosed == true ? "-filed" : "")}.ndjson\"";
        headers.ETag = $"\"{version}\"";
        await using var writer = new StreamWriter(http.Response.Body, bufferSize: 32 * 1024, leaveOpen: true)
        {
            NewLine = "\n",
        };
        await foreach (var line in archive.Export(bookId, version, seen))
        {
            http.RequestAborted.ThrowIfCancellationRequested();
            await line.WriteTo(writer);
            await writer.WriteLineAsync();
        }
    }
}
