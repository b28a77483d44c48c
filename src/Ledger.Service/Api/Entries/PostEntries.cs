using System.Text.Json;
using Ledger.Documents.Import;
using Ledger.Domain.Postings;

namespace Ledger.Service.Api.Entries;

/// <summary>Each entry is a flat object: <c>type</c>, <c>month</c> and its fields.</summary>
public sealed record PostEntries(JsonElement Entries, string? Reason = null);

public sealed record EntryChangeView(string Effect, string Entry, string? Before, string? After, string? Cell);

/// <summary>What a posting does to the balance or to a latest rate.</summary>
public sealed record EffectView(string Worksheet, string Period, string Id, string Label, string Unit, decimal? Before, decimal? After)
{
    public static IReadOnlyList<EffectView> Of(Posted posted) =>
    [
        .. posted.After.Rider.RatesSet.Select(rate => rate.Latest)
            .Prepend(posted.After.Rider.Balances.LatestMonth is { } month ? posted.After.Rider.Balances.Closing[month] : null).OfType<Line>()
            .Select(line => new EffectView(line.Term.Sheet.Name, line.Period.ToString(), line.Term.Id, line.Term.Title, line.Term.Unit.Symbol, line.In(posted.Before)?.Value, line.Value)),
    ];
}

/// <summary>A dry run also gives what was read, what would change, and the effect on the balance and the latest rates.</summary>
public sealed record PostingView(
    int Version, int? Posting, int Added, int Corrected, int Unchanged, IReadOnlyList<Warning> Warnings, IReadOnlyList<Skipped> Skipped, bool DryRun,
    IReadOnlyList<IReadOnlyDictionary<string, string>>? Read = null, IReadOnlyList<EntryChangeView>? Changes = null, IReadOnlyList<EffectView>? Effects = null)
{
    public static PostingView Of(Posted posted, Imported read) => new(
        posted.After.Version, posted.Changes.Count > 0 ? posted.Before.Version + 1 : null, posted.Added, posted.Corrected, posted.Unchanged, [.. read.Warnings, .. posted.Warnings], read.Skipped, DryRun: false);

    public static PostingView OfDryRun(Posted posted, Imported read) => Of(posted, read) with
    {
        Version = posted.Before.Version,
        Posting = null,
        DryRun = true,
        Read = [.. read.Rows.Select(row => row.Cells)],
        Changes = [.. posted.Changes.Select(change => new EntryChangeView(change.Effect, change.Subject.Description, change.Before?.ValueText, change.After?.ValueText, change.After?.Envelope.Source?.Cell))],
        Effects = EffectView.Of(posted),
    };
}

public static class PostEntriesEndpoint
{
    [WolverinePost("/api/books/{bookId}/entries", OperationId = "PostEntries", Summary = "Post entries from JSON, CSV or XLSX: all of them or none"), Needs(Right.Prepare), TakesFile(typeof(PostEntries))]
    public static async Task<Reply<PostingView>> Post(
        string bookId, bool? dryRun, string? reason, string? name, string? type, string? month, string? sheet, string? dateOrder, string? decimalMark, string? mapping, HttpContext http, [NotBody] Poster poster)
    {
        var options = new ImportOptions { Type = type, Month = month, Sheet = sheet, DateOrder = dateOrder, DecimalMark = decimalMark };
        var submitted = http.Request.HasJsonContentType()
            ? FromJson(http, bookId, reason, type)
            : await http.Upload(name).ThenAwait(async file => (await poster.Read(bookId, file, options, mapping)).Then(read => http.WriteTo(bookId, reason).Map(write => (write with { File = file }, read))));
        if (submitted.IsRefused)
        {
            return submitted.Refusal;
        }

        var (write, read) = submitted.Value;
        return dryRun == true
            ? (await poster.Try(write, read.Rows)).Map(posted => new Written<PostingView>(PostingView.OfDryRun(posted, read), posted.Before.Version))
            : await poster.Post(write, read.Rows, posted => PostingView.Of(posted, read));
    }

    private static Outcome<(Write, Imported)> FromJson(HttpContext http, string bookId, string? reason, string? type) =>
        RequestBody.Json(http).Then(JsonShape.Read<PostEntries>).Then(request => JsonRows.Read(request.Entries).Then(rows => http.WriteTo(bookId, request.Reason ?? reason)
            .Map(write => (write, new Imported(type is null ? rows : [.. rows.Select(row => row["type"] is null ? row.With("type", type) : row)], [], [])))));
}
