namespace Ledger.Domain.Balances;

/// <summary>The workings of an order that has back interest or a term.</summary>
internal sealed class OrderLines
{
    private readonly Book _book;
    private readonly Term _toDate,
        _total;

    private const string TotalName = "total",
        LeftName = "left";

    public OrderLines(Book book, AdjustmentOrdered order, Sheet workings)
    {
        (_book, Order) = (book, order);
        workings.HasEarlyLines = true;
        var lines = workings.Section(
            $"Ordered in {order.Month.Iso} ({order.Title})",
            BalanceSheet.Clause,
            $"{order.Balance}.order-{order.Month.Iso}.{order.Reference}."
        );
        MonthsInterest = lines.Add("back-interest", "Back interest", Unit.Dollars, InterestIn, only: Accrues);
        _toDate = lines.Add(
            "back-interest-to-date",
            "Back interest so far",
            Unit.Dollars,
            m => m > order.InterestFrom ? Before(m) + MonthsInterest[m] : MonthsInterest[m],
            only: Accrues
        );
        _total = lines.Add(
            TotalName,
            "Amount with back interest",
            Unit.Dollars,
            _ => Accrues(order.Month - 1) ? order.Input("amount") + BackInterest : order.Input("amount"),
            only: m => m == order.Month
        );
        Left = lines.Add(LeftName, "Left for later billing months", Unit.Dollars, LeftAfter, only: m =>
            m >= order.Month && IsRunning(m)
        );
    }

    public AdjustmentOrdered Order { get; }
    public Term MonthsInterest { get; }

    /// <summary>By billing month: what the months after it are to carry.</summary>
    public Term Left { get; }
    public Figure BackInterest => Before(Order.Month);
    public Figure Total => _total[Order.Month];

    /// <summary>The orders whose amounts some lines take in or hold back.</summary>
    public static IEnumerable<AdjustmentOrdered> CarriedBy(IEnumerable<Line> lines)
    {
        var own = lines.ToHashSet();
        return Trace
            .Beneath(own, figure =>
                figure is not Line line
                || own.Contains(line)
                || line.Term is { Sheet.Kind: SheetKind.Workings, Name: LeftName or TotalName }
            )
            .OfType<EntryFigure>()
            .Select(input => input.Entry)
            .OfType<AdjustmentOrdered>()
            .Distinct();
    }

    /// <summary>Whether some of its term lies after a billing month.</summary>
    public bool IsRunning(YearMonth month) => Order.Recovery is var (first, count) && month < first + (count - 1);

    private bool Accrues(YearMonth month) => month >= Order.InterestFrom && month < Order.Month;

    private Figure Before(YearMonth month) => Accrues(month - 1) ? _toDate[month - 1] : Zero;

    private Figure InterestIn(YearMonth month)
    {
        var compounds = Accrues(month - 1) && _book.Settings.Flag(CommonSettings.InterestCompound, month);
        var percent = Order.AnnualPercent is null
            ? _book.In<InterestRateSet>(month).Needed("annualPercent")
            : Order.Input("annualPercent");
        return Cents((compounds ? Order.Input("amount") + Before(month) : Order.Input("amount")) * percent / 1200);
    }

    private Figure LeftAfter(YearMonth month) =>
        Order.Recovery is var (first, count)
            ? Total - Cents(Total * Math.Clamp(month.Ordinal - first.Ordinal + 1, 0, count) / count)
            : Zero;
}
