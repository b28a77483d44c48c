using System.Text.Json;
using Ledger.Documents.Import;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Entries;

/// <summary>Each entry is a flat object: <c>type</c>, <c>month</c> and its fields.</summary>
public sealed record PostEntries(JsonElement Entries, string? Reason = null);

public static class PostEntriesEndpoint
{
    private static readonly string[] FileOptions = ["sheet", "dateOrder", "decimalMark", "mapping"];

    [
        WolverinePost(
            "/api/books/{bookId}/entries",
            OperationId = "PostEntries",
            Summary = "Post entries from JSON, CSV, XLSX or XLS: all of them or none"
        ),
        Needs(Right.Prepare),
        TakesFile(typeof(PostEntries))
    ]
    public static async Task<Reply<PostingView>> Post(
        string bookId,
        bool? dryRun,
        string? reason,
        string? name,
        string? type,
        string? month,
        string? sheet,
        string? dateOrder,
        string? decimalMark,
        string? mapping,
        string? controlTotal,
        bool? estimate,
        bool? replaceEstimates,
        HttpContext http,
        [NotBody] Poster poster,
        [NotBody] BookWrites writes
    )
    {
        var options = new ImportOptions
        {
            Type = type,
            Month = month,
            Sheet = sheet,
            DateOrder = dateOrder,
            DecimalMark = decimalMark,
        };
        var submitted = http.Request.HasJsonContentType()
            ? FromJson(http, bookId, reason, options)
            : await http.Upload(name)
                .ThenAwait(async file =>
                    (await poster.Read(bookId, file, options, mapping)).Then(read =>
                        http.WriteTo(bookId, reason).Map(write => (write with { File = file }, read))
                    )
                );
        var tied = await submitted.ThenAwait(sent => poster.Tie(bookId, sent.Item2, controlTotal));
        tied = await tied.ThenAwait(read =>
            poster.WithEstimates(bookId, read, estimate == true, replace: replaceEstimates == true && dryRun == true)
        );
        if (tied.IsRefused)
        {
            return tied.Refusal;
        }

        var (write, read) = (submitted.Value.Item1, tied.Value);
        return dryRun == true
            ? await poster.DryRun(write, read)
            : await writes.Send(new PostEntriesCommand(write, read) { ReplacesEstimates = replaceEstimates == true });
    }

    private static Outcome<(Write, Imported)> FromJson(
        HttpContext http,
        string bookId,
        string? reason,
        ImportOptions options
    ) =>
        http.Body<PostEntries>()
            .Then(request =>
                JsonRows
                    .Read(request.Entries)
                    .Map(rows => new Imported([.. rows.Select(row => Completed(row, options))], [.. Unused(http)], []))
                    .Then(read => http.WriteTo(bookId, request.Reason ?? reason).Map(write => (write, read)))
            );

    private static Row Completed(Row row, ImportOptions options)
    {
        var typed = row["type"] is null && options.Type is { } type ? row.With("type", type) : row;
        return typed["month"] is null && options.Month is { } month ? typed.With("month", month) : typed;
    }

    private static IEnumerable<Warning> Unused(HttpContext http) =>
        from option in FileOptions
        where http.Request.Query.ContainsKey(option)
        select new Warning("unused-option", $"'{option}' says how to read a file. It was not applied to this JSON.");
}
