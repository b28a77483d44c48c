namespace Ledger.Domain.Balances;

/// <summary>The orders on one balance, as figures.</summary>
internal sealed class BalanceOrders(Book book, string id, IReadOnlyList<OrderLines> withWorkings)
{
    public Selection<AdjustmentOrdered> In(YearMonth month) => book.In<AdjustmentOrdered>(month).Where("balance", id);

    public OrderLines? LinesOf(AdjustmentOrdered order) =>
        withWorkings.FirstOrDefault(lines => ReferenceEquals(lines.Order, order));

    public Figure TotalOf(AdjustmentOrdered order) => LinesOf(order)?.Total ?? order.Input("amount");

    public Figure TotalIn(YearMonth month) => Sum(In(month).Entries, TotalOf);

    /// <summary>
    /// What a rate leaves out: of the orders dated up to one month, the parts due after a billing month.
    /// </summary>
    public Figure Held(YearMonth datedThrough, YearMonth billedThrough) =>
        Sum(withWorkings.Where(lines => lines.Order.Month <= datedThrough && lines.IsRunning(billedThrough)), lines =>
            lines.Left[billedThrough]
        );
}
