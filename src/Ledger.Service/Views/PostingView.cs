using Ledger.Documents.Import;
using Ledger.Domain.Controls;
using Ledger.Domain.Postings;

namespace Ledger.Service.Views;

public sealed record EntryChangeView(string Effect, string Entry, string? Before, string? After, string? Cell)
{
    internal static EntryChangeView Of(EntryChange change) =>
        new(
            change.Effect,
            change.Subject.Description,
            Values(change.Before),
            Values(change.After),
            change.After?.Envelope.Source?.Cell
        );

    private static string? Values(Entry? entry) =>
        entry is { IsEstimate: true } ? $"{entry.ValueText} (estimate)" : entry?.ValueText;
}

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
        Of(posted, posted.After.Rider.RatesSet.Select(rate => rate.Latest).Prepend(posted.After.Rider.Balances.Latest));

    /// <summary>
    /// For whoever approves it: each balance that moves at the last audited, closed and complete months, too.
    /// </summary>
    internal static IReadOnlyList<EffectView> InDollars(Posted posted)
    {
        var (before, balances) = (posted.Before, posted.After.Rider.Balances);
        YearMonth?[] months =
        [
            before.Closings.Audit?.Through,
            before.FirstOpenMonth - 1,
            before.Rider.Balances.LatestMonth,
        ];
        var moved =
            from month in months.OfType<YearMonth>().Where(month => month >= before.Start).Distinct()
            from balance in balances.In(month)
            where balance.Closing[month].In(before)?.Value != balance.Closing[month].Value
            select balance.Closing[month];
        var opened = balances
            .All.Select(balance => balance.Opening[balance.Start])
            .Where(line => line.In(before)?.Value != line.Value);
        return [.. Of(posted, opened.Concat(moved)), .. Of(posted)];
    }

    private static List<EffectView> Of(Posted posted, IEnumerable<Line?> lines) =>
        [
            .. lines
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
/// With a <paramref name="Proposal"/>, nothing counts yet. A dry run also gives what was read, what would change, and
/// the effect on the balance and the latest rates.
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
    IReadOnlyList<string>? Ties = null,
    ProposalView? Proposal = null
)
{
    internal static PostingView Of(Submitted sent, Imported read) =>
        sent.Proposal is { } proposal
            ? Of(sent.Posted, read) with
            {
                Version = sent.After.Version,
                Posting = null,
                Added = 0,
                Corrected = 0,
                Proposal = ProposalView.Of(sent.After, proposal),
            }
            : Of(sent.Posted, read);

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
            Warnings = [.. SecondPerson.Warnings(posted), .. read.Warnings, .. posted.Warnings],
            Changes = [.. posted.Changes.Select(EntryChangeView.Of)],
            Effects = EffectView.Of(posted),
        };
}
