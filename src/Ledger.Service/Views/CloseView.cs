using Ledger.Domain.Closing;

namespace Ledger.Service.Views;

/// <summary><paramref name="Version"/> and <paramref name="Head"/> are those of the book that was closed.</summary>
public sealed record CloseView(
    YearMonth Month,
    int Version,
    string Head,
    string Release,
    string ClosedBy,
    Instant ClosedAt,
    IReadOnlyDictionary<string, decimal> Closing,
    IReadOnlyList<EstimateView>? Estimates = null,
    IReadOnlyList<Warning>? Warnings = null
)
{
    // Sorted, since the database does not keep the order of members and the answer must never change.
    public static CloseView Of(Book book, MonthClosed closed) =>
        new(
            closed.Month,
            closed.Version,
            closed.Head,
            closed.Release,
            closed.Envelope.Actor,
            closed.Envelope.RecordedAt,
            closed.Closing.OrderBy(balance => balance.Key, StringComparer.Ordinal).ToDictionary(),
            EstimateView.Of(book.Estimates.Through(closed.Month, closed.Version)),
            [.. CloseActs.Early(closed.Month, closed.Envelope.RecordedAt)]
        );
}
