using Ledger.Domain.Controls;
using Ledger.Domain.Postings;

namespace Ledger.Service.Views;

/// <summary>
/// <paramref name="Status"/> is waiting, approved, declined or withdrawn. Its effects are on the book at version
/// <paramref name="PricedAt"/>; one that the book would now refuse has none, and a warning that says why.
/// </summary>
public sealed record ProposalView(
    int Id,
    string Status,
    string? Reason,
    string ProposedBy,
    Instant ProposedAt,
    int Entries,
    string? SettledBy,
    Instant? SettledAt,
    string? SettledReason,
    int? PricedAt = null,
    IReadOnlyList<string>? Touches = null,
    IReadOnlyList<EntryChangeView>? Changes = null,
    IReadOnlyList<EffectView>? Effects = null,
    IReadOnlyList<Warning>? Warnings = null
)
{
    internal static ProposalView Brief(Proposal proposal)
    {
        var (proposed, settled) = (proposal.Proposed.Envelope, proposal.Settled?.Envelope);
        return new(
            proposal.Id,
            proposal.Status,
            proposed.Reason,
            proposed.Actor,
            proposed.RecordedAt,
            proposal.Proposed.Rows.Count,
            settled?.Actor,
            settled?.RecordedAt,
            settled?.Reason
        );
    }

    internal static ProposalView Of(Book book, Proposal proposal)
    {
        var priced = ProposalActs.Price(book, proposal);
        return priced.IsRefused
            ? Brief(proposal) with
            {
                Warnings = [new("stale-draft", $"It cannot be approved. {priced.Refusal.Message}")],
            }
            : Brief(proposal) with
            {
                PricedAt = priced.Value.Before.Version,
                Touches = SecondPerson.Causes(priced.Value),
                Changes = [.. priced.Value.Changes.Select(EntryChangeView.Of)],
                Effects = EffectView.InDollars(priced.Value),
                Warnings = [.. ProposalActs.Overtaken(proposal, priced.Value), .. priced.Value.Warnings],
            };
    }
}
