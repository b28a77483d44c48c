using Ledger.Domain.Closing;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Controls;

internal enum WaitingKind
{
    Proposal,
    Filing,
    Revision,
    Close,
}

/// <summary>
/// Something that waits for an approver. <paramref name="Prepared"/> is the event whose maker cannot be that approver.
/// </summary>
internal sealed record Waiting(Book Book, WaitingKind Kind, string Id, string Title, BookEvent? Prepared)
{
    public bool IsOwn(Act act) => Prepared is not null && act.Recorded(Prepared, Book);
}

/// <summary>All that waits for an approver in a book.</summary>
internal static class Agenda
{
    public static List<Waiting> Of(Book book)
    {
        var month = book.FirstOpenMonth;
        var canClose = book.Progress.IsComplete(month) && book.Progress.HasActuals(month);
        return book.IsArchived
            ? []
            :
            [
                .. from proposal in book.Proposals
                where proposal.IsWaiting
                let about = proposal.Proposed.Envelope.Reason ?? proposal.Rows[0]["type"]
                select new Waiting(
                    book,
                    WaitingKind.Proposal,
                    $"{proposal.Id}",
                    $"Approve proposal {proposal.Id}: {about}",
                    proposal.Proposed
                ),
                .. from filing in book.Filings.All
                where filing.Status == FilingStatus.Draft
                select new Waiting(
                    book,
                    WaitingKind.Filing,
                    $"{filing.Id}",
                    $"Approve filing {filing.Id}: {filing.Title}",
                    filing.Drafted
                ),
                .. from revision in book.Revisions
                where revision.Status == Revision.Draft
                select new Waiting(
                    book,
                    WaitingKind.Revision,
                    $"{revision.Id}",
                    $"Approve revision {revision.Id} of the rider",
                    revision.Drafted
                ),
                .. canClose
                    ? [new(book, WaitingKind.Close, month.Iso, $"Close {month.Iso}, which is complete", null)]
                    : Array.Empty<Waiting>(),
            ];
    }
}
