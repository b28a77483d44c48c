using Ledger.Domain.Closing;

namespace Ledger.Service.Views;

/// <summary>A close that was undone, with its whole journal.</summary>
public sealed record ReopenedView(
    CloseView Closed,
    IReadOnlyList<JournalLine> Lines,
    string ReopenedBy,
    Instant ReopenedAt,
    string? Reason
);

/// <summary>
/// <paramref name="Lines"/> are what to hand over: after a reopening, the difference from the last of
/// <paramref name="Earlier"/>, beside the <paramref name="Whole"/> month. While a month stays closed, nothing here
/// changes.
/// </summary>
public sealed record JournalView(
    int Version,
    YearMonth Month,
    CloseView? Closed,
    IReadOnlyList<JournalLine> Lines,
    IReadOnlyList<JournalLine>? Whole = null,
    IReadOnlyList<ReopenedView>? Earlier = null
)
{
    internal static JournalView Of(Book book, Journal journal) =>
        InWhole(book, journal) with
        {
            Lines = journal.Lines,
            Whole = journal.HandedOver is null ? null : journal.Whole,
            Earlier = book
                .Closings.Undone(journal.Month)
                .ConvertAll(undone => new ReopenedView(
                    CloseView.Of(book, undone.Closed),
                    Journal.Of(undone.Closed).Whole,
                    undone.Reopened.Envelope.Actor,
                    undone.Reopened.Envelope.RecordedAt,
                    undone.Reopened.Envelope.Reason
                )),
        };

    internal static JournalView InWhole(Book book, Journal journal) =>
        new(
            journal.Closed?.Envelope.Version ?? book.Version,
            journal.Month,
            journal.Closed is { } closed ? CloseView.Of(book, closed) : null,
            journal.Whole
        );
}

/// <summary>Each month is whole, however many times it was closed.</summary>
public sealed record JournalList(int Version, YearMonth From, YearMonth To, IReadOnlyList<JournalView> Months);
