using Ledger.Documents.Import;
using Ledger.Domain.Postings;

namespace Ledger.Service.Views;

public sealed record EntryChangeView(string Effect, string Entry, string? Before, string? After, string? Cell);

/// <summary>What a posting does to the balance or to a latest rate.</summary>
public sealed record EffectView(
    string Worksheet,
    string Period,
    string Id,
    string Label,
    string Unit,
    decimal? Before,
    decimal? After
)
{
    public static IReadOnlyList<EffectView> Of(Posted posted) =>
        [
            .. posted
                .After.Rider.RatesSet.Select(rate => rate.Latest)
                .Prepend(posted.After.Rider.Balances.Latest)
                .OfType<Line>()
                .Select(line => new EffectView(
                    line.Term.Sheet.Name,
                    line.Period.ToString(),
                    line.Term.Id,
                    line.Term.Title,
                    line.Term.Unit.Symbol,
                    line.In(posted.Before)?.Value,
                    line.Value
                )),
        ];
}

/// <summary>
/// A dry run also gives what was read, what would change, and the effect on the balance and the latest rates.
/// </summary>
public sealed record PostingView(
    int Version,
    int? Posting,
    int Added,
    int Corrected,
    int Unchanged,
    IReadOnlyList<Warning> Warnings,
    IReadOnlyList<Skipped> Skipped,
    bool DryRun,
    IReadOnlyList<IReadOnlyDictionary<string, string>>? Read = null,
    IReadOnlyList<EntryChangeView>? Changes = null,
    IReadOnlyList<EffectView>? Effects = null,
    IReadOnlyList<string>? Ties = null
)
{
    public static PostingView Of(Posted posted, Imported read) =>
        new(
            posted.After.Version,
            posted.Changes.Count > 0 ? posted.Before.Version + 1 : null,
            posted.Added,
            posted.Corrected,
            posted.Unchanged,
            [.. read.Warnings, .. posted.Warnings],
            read.Skipped,
            DryRun: false,
            Ties: read.Ties
        );

    public static PostingView OfDryRun(Posted posted, Imported read) =>
        Of(posted, read) with
        {
            Version = posted.Before.Version,
            Posting = null,
            DryRun = true,
            Read = [.. read.Rows.Select(row => row.Cells)],
            Changes =
            [
                .. posted.Changes.Select(change => new EntryChangeView(
                    change.Effect,
                    change.Subject.Description,
                    change.Before?.ValueText,
                    change.After?.ValueText,
                    change.After?.Envelope.Source?.Cell
                )),
            ],
            Effects = EffectView.Of(posted),
        };
}
