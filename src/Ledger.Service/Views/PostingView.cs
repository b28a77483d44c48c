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

/// <summary>
/// With a <paramref name="Proposal"/>, nothing counts yet. A dry run also gives what was read, what would change, and
/// the effect on the balance and the latest rates. <paramref name="Withdrawn"/>, where there are any, counts the
/// corrections that are withdrawals.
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
    ProposalView? Proposal = null,
    int? Withdrawn = null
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
                Withdrawn = null,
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
            Ties: read.Ties,
            Withdrawn: posted.Withdrawn > 0 ? posted.Withdrawn : null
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
