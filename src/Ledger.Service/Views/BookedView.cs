using Ledger.Domain.Closing;
using Ledger.Domain.YearEnd;

namespace Ledger.Service.Views;

/// <summary>Opening and the six movements add up to closing.</summary>
public sealed record BookedRow(
    YearMonth From,
    YearMonth To,
    decimal Opening,
    decimal Deferred,
    decimal Interest,
    decimal Orders,
    decimal Unbilled,
    decimal Corrections,
    decimal BroughtIn,
    decimal Closing,
    bool Closed
)
{
    internal static BookedRow Of(BookedMovement moved) =>
        new(
            moved.From,
            moved.To,
            moved.Opening,
            moved.Deferred,
            moved.Interest,
            moved.Orders,
            moved.Unbilled,
            moved.Corrections,
            moved.BroughtIn,
            moved.Closing,
            moved.IsClosed
        );
}

public sealed record BookedBalance(string Balance, string Direction, BookedRow Total, IReadOnlyList<BookedRow> Months);

public sealed record CauseView(int? Posting, string Description, decimal Amount);

/// <summary>At a month's end: booked + unbilled + the causes = restated.</summary>
public sealed record BridgeView(
    string Balance,
    YearMonth Month,
    decimal Booked,
    decimal Unbilled,
    IReadOnlyList<CauseView> Causes,
    decimal? Restated
);

/// <summary>
/// <paramref name="PriorPeriod"/> is the part that belongs to an earlier fiscal year or an audited month.
/// </summary>
public sealed record CorrectionView(
    string Balance,
    YearMonth BookedIn,
    int? Posting,
    string Description,
    decimal Amount,
    decimal PriorPeriod
);

public sealed record BookedView(
    int Version,
    string Basis,
    IReadOnlyList<BookedBalance> Balances,
    IReadOnlyList<CorrectionView> Corrections,
    IReadOnlyList<BridgeView> Bridge,
    IReadOnlyList<Warning> Warnings
)
{
    internal static BookedView Of(BookedReport report) =>
        new(
            report.Book.Version,
            BookedReport.Booked,
            [
                .. report.Rolls.Select(roll => new BookedBalance(
                    roll.Id,
                    Domain.Balances.Balance.Direction(roll.Total.Closing),
                    BookedRow.Of(roll.Total),
                    [.. roll.ByMonth.Select(month => BookedRow.Of(month.Moved))]
                )),
            ],
            [
                .. report.Corrections.Select(made => new CorrectionView(
                    made.Cause.Balance,
                    made.BookedIn,
                    made.Cause.Posting,
                    made.Cause.Description,
                    made.Cause.Amount,
                    made.PriorPeriod
                )),
            ],
            [
                .. report.Bridges.Select(bridge => new BridgeView(
                    bridge.Balance,
                    bridge.Month,
                    bridge.Booked,
                    bridge.Unbilled,
                    [.. bridge.Causes.Select(cause => new CauseView(cause.Posting, cause.Description, cause.Amount))],
                    bridge.Restated
                )),
            ],
            [.. report.Warnings]
        );
}
