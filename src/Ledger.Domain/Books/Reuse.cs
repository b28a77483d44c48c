using Ledger.Domain.Closing;
using Ledger.Domain.Evidence;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Books;

/// <summary>How much of a book's calculation some new events leave standing.</summary>
internal static class Reuse
{
    /// <summary>
    /// The first month, by its ordinal, that they can change. Anything but a month's actuals or forecasts can change
    /// every month,
    /// unless it is known here to be read by no formula.
    /// </summary>
    public static int FirstChanged(IReadOnlyList<BookEvent> events, int known) =>
        Enumerable
            .Range(known, events.Count - known)
            .Select(index => FirstChanged(events, events[index]))
            .DefaultIfEmpty(Reach.Everything)
            .Min();

    private static int FirstChanged(IReadOnlyList<BookEvent> events, BookEvent recorded) =>
        recorded switch
        {
            EntryWithdrawn => FirstChanged(events, events[recorded.Envelope.Replaces!.Value - 1]),
            Entry { Type.IsMonthly: true } entry => entry.Month.Ordinal,
            Entry { IsMemo: true }
            or MonthClosed
            or MonthReopened
            or MonthsAudited
            or DocumentAttached
            or DocumentWithdrawn
            or FilingDrafted
            or FilingWithdrawn
            or FilingReturned
            or PostingProposed
            or ProposalApproved
            or ProposalDeclined
            or ProposalWithdrawn => Reach.Everything,
            _ => Reach.Nothing,
        };
}
