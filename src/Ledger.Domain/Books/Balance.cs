namespace Ledger.Domain.Balances;

/// <summary>
/// What a mechanism says about one of its balances. <paramref name="OffsetAccount"/> names the setting for the
/// journal's other side.
/// </summary>
public sealed record BalanceRule(
    string Id,
    string Title,
    string OffsetAccount,
    Func<YearMonth, Figure> Allowed,
    Func<YearMonth, Figure> Billed
)
{
    /// <summary>Null where the book's interest settings apply.</summary>
    internal Func<YearMonth, Figure>? Interest { get; init; }
}

/// <summary>A running over/under account. Positive means that customers owe the utility.</summary>
public sealed class Balance
{
    private readonly Book _book;

    internal Balance(Book book, BalanceRule rule, Sheet sheet, Sheet workings)
    {
        (_book, Id, Title, OffsetAccount) = (book, rule.Id, rule.Title, rule.OffsetAccount);
        var lines = sheet.Section(Title, BalanceSheet.Clause, $"{Id}.");
        Opening = lines.Add("opening", "Opening balance", Unit.Dollars, m =>
            m <= book.Start ? Opened : ClosingAt(m - 1)
        );
        Allowed = lines.Add("allowed", "Allowed for recovery", Unit.Dollars, m =>
            m > book.End ? Zero : rule.Allowed(m)
        );
        Billed = lines.Add("billed", "Billed to customers", Unit.Dollars, m => m > book.End ? Zero : rule.Billed(m));
        Adjustments = lines.Add("adjustments", "Ordered adjustments", Unit.Dollars, m => Orders(m).OrZero("amount"));
        Interest = lines.Add("interest", "Interest", Unit.Dollars, m =>
            rule.Interest is { } stated && !(m > book.End)
                ? stated(m)
                : InterestIn(m, Opening[m], Flow(m), () => InterestThrough(m - 1), rateMonth: m)
        );
        Closing = lines.Add("closing", "Closing balance", Unit.Dollars, m => Opening[m] + Flow(m) + Interest[m]);
        InterestToDate = workings
            .Section($"{Title} balance", BalanceSheet.Clause, $"{Id}.")
            .Add(
                "interest-to-date",
                "Interest since the book's start",
                Unit.Dollars,
                m => m <= book.Start ? Interest[m] : InterestThrough(m - 1) + Interest[m],
                only: m => book.Settings.Word(CommonSettings.InterestMethod, m) != "none"
            );
    }

    public string Id { get; }

    public string Title { get; }

    public string OffsetAccount { get; }

    public Term Opening { get; }

    public Term Allowed { get; }

    public Term Billed { get; }

    public Term Adjustments { get; }

    public Term Interest { get; }

    public Term Closing { get; }

    private Term InterestToDate { get; }

    private Figure Opened => _book.In<BalanceOpened>(_book.Start).Where("balance", Id).OrZero("amount");

    /// <summary>In words, since a sign alone is read both ways.</summary>
    public static string Direction(decimal amount)
    {
        if (amount > 0)
        {
            return "owed by customers";
        }

        return amount < 0 ? "owed to customers" : "settled";
    }

    /// <summary>The month before the start closes at the opening balance.</summary>
    public Figure ClosingAt(YearMonth month) => month < _book.Start ? Opening[_book.Start] : Closing[month];

    public Selection<AdjustmentOrdered> Orders(YearMonth month) =>
        _book.In<AdjustmentOrdered>(month).Where("balance", Id);

    public Figure InterestThrough(YearMonth month) => month < _book.Start ? Zero : InterestToDate[month];

    /// <summary>
    /// A month's interest on any opening balance and flow, so that a projection follows the same rule as the books.
    /// </summary>
    public Figure InterestIn(
        YearMonth month,
        Figure opening,
        Figure flow,
        Func<Figure> earlierInterest,
        YearMonth rateMonth
    )
    {
        var basis = _book.Settings.Word(CommonSettings.InterestMethod, month) switch
        {
            _ when month > _book.End => null,
            "opening" => opening,
            "average" => opening + (flow / 2),
            "closing" => opening + flow,
            _ => null,
        };
        if (basis is null)
        {
            return Zero;
        }

        var principal = _book.Settings.Flag(CommonSettings.InterestCompound, month) ? basis : basis - earlierInterest();
        return Cents(principal * _book.Rider.Balances.AnnualPercent[rateMonth] / 1200);
    }

    private Figure Flow(YearMonth m) => Allowed[m] + Adjustments[m] - Billed[m];
}
