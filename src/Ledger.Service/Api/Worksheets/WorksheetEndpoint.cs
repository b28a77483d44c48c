using System.Text.Json;
using Ledger.Documents.Export;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Worksheets;

public static class WorksheetEndpoint
{
    [
        WolverineGet(
            "/api/books/{bookId}/worksheets/{name}/{period}",
            OperationId = "GetWorksheet",
            Summary = "A worksheet as json, csv, xlsx or pdf; 'from' extends a workbook's live range, "
                + "and 'effective' gives the interim rate from a month"
        ),
        Needs(Right.ReadFiled)
    ]
    public static async Task<Reply<WorksheetView>> Get(
        string bookId,
        string name,
        string period,
        string? format,
        string? from,
        string? effective,
        long? version,
        string? asOf,
        HttpContext http,
        BookReader reader,
        BookCache cache
    )
    {
        // An answer is a small part of its book, so a node keeps the answers of many more books than it keeps.
        if (
            Formats.IsJson(format)
            && await reader.HeadOf(bookId) is var (head, _)
            && cache.Answer(Question(head)) is { } kept
        )
        {
            return Send(kept.Version, kept.Json());
        }

        var book = await BookLoader.Read(http, reader);
        var found = book.Then(read =>
            Worksheet
                .Locate(read.Book, name, period, effective)
                .Then(place => Worksheet.Of(read.Book, place.Sheet, place.Period))
        );
        if (found.IsRefused || !Formats.IsJson(format))
        {
            return found.Then(page =>
                from is null
                    ? Workpapers.Of(page, format!)
                    : page.Book.Month(from, "from").Then(first => Workpapers.Of(page, format!, first))
            );
        }

        var (answered, json) = (
            found.Value.Book.Version,
            JsonSerializer.SerializeToUtf8Bytes(WorksheetView.Of(found.Value), ApiJson.Options)
        );
        cache.KeepAnswer(Question(book.Value.Latest.Head), KeptAnswer.Of(answered, json));
        return Send(answered, json);

        string Question(string latest) =>
            JsonSerializer.Serialize<string?[]>([
                latest,
                http.Caller.RoleName,
                name,
                period,
                effective,
                $"{version}",
                asOf,
            ]);
    }

    private static Reply<WorksheetView> Send(int version, byte[] json) =>
        new(http =>
        {
            (http.Response.Headers.ETag, http.Response.ContentType) = (
                $"\"{version}\"",
                "application/json; charset=utf-8"
            );
            return http.Response.Body.WriteAsync(json).AsTask();
        });
}
