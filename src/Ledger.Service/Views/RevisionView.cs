using Ledger.Domain.Revisions;

namespace Ledger.Service.Views;

/// <summary>
/// <paramref name="Status"/> is draft, approved or withdrawn. <paramref name="Lines"/> are those that a draft would
/// move
/// in the book as it is now, or that an approved revision moved.
/// </summary>
public sealed record RevisionView(
    int Id,
    string Status,
    string? Reason,
    string DraftedBy,
    Instant DraftedAt,
    string? ApprovedBy,
    Instant? ApprovedAt,
    int? Version,
    IReadOnlyDictionary<string, string> Settings,
    string? Text = null,
    IReadOnlyList<LineChangeView>? Lines = null,
    IReadOnlyList<Warning>? Warnings = null
)
{
    /// <summary>Without its text and lines, for a list.</summary>
    internal static RevisionView Brief(Revision revision) =>
        new(
            revision.Id,
            revision.Status,
            revision.Drafted.Envelope.Reason,
            revision.Drafted.Envelope.Actor,
            revision.Drafted.Envelope.RecordedAt,
            revision.Approved?.Envelope.Actor,
            revision.Approved?.Envelope.RecordedAt,
            revision.Approved?.Envelope.Version,
            (revision.Approved?.Settings ?? revision.Drafted.Settings)
                .OrderBy(setting => setting.Key, StringComparer.Ordinal)
                .ToDictionary(setting => setting.Key, setting => setting.Value.Text)
        );

    internal static RevisionView Of(Book book, Revision revision)
    {
        var view = Brief(revision) with { Text = revision.Drafted.Rider.Text, Lines = [], Warnings = [] };
        if (revision.Withdrawn is not null)
        {
            return view;
        }

        var priced = PricedRevision.Of(book, revision);
        return priced.IsRefused
            ? view with
            {
                Warnings = [new("stale-draft", $"It cannot be approved. {priced.Refusal.Message}")],
            }
            : view with
            {
                Lines = [.. priced.Value.Lines.Select(LineChangeView.Of)],
                Warnings = priced.Value.Warnings,
            };
    }
}
