using Ledger.Domain.Filings;

namespace Ledger.Domain.Audit;

/// <summary>
/// An ordered adjustment, and the first rate that carried it. <paramref name="Filed"/> is that rate as filed: null
/// while it is only calculated. Later rates see the order only through the balance, which is why it is billed once.
/// </summary>
public sealed record OrderTrail(AdjustmentOrdered Order, Line? Rate, Figure? Filed, YearMonth? BilledFrom)
{
    public Filing? Filing => (Filed as FilingFigure)?.Filing;
    public bool HasEnded { get; private init; }

    public string Status
    {
        get
        {
            if (Rate is null)
            {
                return HasEnded ? "never-billed" : "waiting";
            }

            return Filed is null ? "calculated" : "filed";
        }
    }

    public static IReadOnlyList<OrderTrail> Of(Book book) =>
        [.. book.All<AdjustmentOrdered>().Select(order => Of(book, order))];

    internal static OrderTrail Of(Book book, AdjustmentOrdered order) =>
        new OrderSchedule(book, order)
            .Rates()
            .Take(OrderSchedule.RatesTried)
            .FirstOrDefault(part => part.Line.Gap is null)
            is { } first
            ? new(order, first.Line, first.Standing.IsUndecided ? null : first.Standing.Figure, first.BilledFrom)
            : new(order, null, null, null) { HasEnded = book.End is not null };
}
