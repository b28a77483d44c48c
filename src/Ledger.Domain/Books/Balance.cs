namespace Ledger.Domain.Balances;

/// <summary>A running over/under account. Positive means that customers owe the utility.</summary>
public sealed class Balance
{
    private readonly Book _book;
    private readonly BalanceRule _rule;
    private readonly Term _interestToDate,
        _forgone;

    internal Balance(Book book, BalanceRule rule, Sheet sheet, Sheet workings, IReadOnlyList<OrderLines> orders)
    {
        (_book, _rule, Tenure, Ordered) = (
            book,
            rule,
            rule.Tenure ?? Tenure.Whole(book.Start),
            new(book, rule.Id, orders)
        );
        var lines = sheet.Section(Title, BalanceSheet.Clause, $"{Id}.", Tenure.HasBegun);
        Opening = lines.Add("opening", "Opening balance", Unit.Dollars, OpeningIn);
        Allowed = lines.Add("allowed", "Allowed for recovery", Unit.Dollars, m => Runs(m) ? rule.Allowed(m) : Zero);
        Billed = lines.Add("billed", "Billed to customers", Unit.Dollars, m => Runs(m) ? rule.Billed(m) : Zero);
        Adjustments = lines.Add("adjustments", "Ordered adjustments", Unit.Dollars, AdjustmentsIn);
        Interest = lines.Add("interest", "Interest", Unit.Dollars, m =>
            rule.Interest is { } stated && Runs(m) ? stated(m) : UsualInterest(m)
        );
        Closing = lines.Add("closing", "Closing balance", Unit.Dollars, m => Opening[m] + Flow(m) + Interest[m]);
        Unbilled = lines.Add(
            "unbilled-revenue",
            "Revenue earned and not yet billed",
            Unit.Dollars,
            m => book.In<RevenueUnbilled>(m).Where("balance", Id).OrZero("amount"),
            only: _ => !rule.IsShare
        );
        Booked = lines.Add(
            "booked",
            "Closing balance less unbilled revenue",
            Unit.Dollars,
            m => Closing[m] - Unbilled[m],
            only: _ => !rule.IsShare
        );

        var steps = workings.Section($"{Title} balance", BalanceSheet.Clause, $"{Id}.", Tenure.HasBegun);
        _interestToDate = steps.Add(
            "interest-to-date",
            "Interest since the book's start",
            Unit.Dollars,
            m => m <= Start && OpenedInterest is null ? Interest[m] : InterestThrough(m - 1) + Interest[m],
            only: m => book.Rider.Balances.BearsInterest(m)
        );
        _forgone = steps.Add(
            "forgone",
            "Revenue forgone by a decision",
            Unit.Dollars,
            m => rule.Forgone?.Invoke(m) ?? Zero,
            only: Forgoes
        );
    }

    public string Id => _rule.Id;
    public string Title => _rule.Title;
    public string OffsetAccount => _rule.OffsetAccount;
    public Term Opening { get; }
    public Term Allowed { get; }
    public Term Billed { get; }
    public Term Adjustments { get; }
    public Term Interest { get; }
    public Term Closing { get; }
    internal Term Unbilled { get; }

    /// <summary>What the general ledger holds: the closing balance less unbilled revenue.</summary>
    internal Term Booked { get; }
    internal Tenure Tenure { get; }
    internal BalanceOrders Ordered { get; }
    internal YearMonth Start => Tenure.First;
    internal bool IsHeldInRates => _rule.IsHeldInRates;
    internal bool StatesInterest => _rule.Interest is not null;
    internal bool CanForgo => _rule.Forgone is not null;

    /// <summary>The part of its opening balance that is interest, where that was given.</summary>
    internal Figure? OpenedInterest =>
        Opened.Entries is [{ Interest: not null } opened] ? opened.Input("interest") : null;

    private Selection<BalanceOpened> Opened =>
        _book.In<BalanceOpened>(Start).Where("balance", _rule.StandsFor?.Id ?? Id);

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
    public Figure ClosingAt(YearMonth month) => month < Start ? Opening[Start] : Closing[month];

    public Selection<AdjustmentOrdered> Orders(YearMonth month) => Ordered.In(month);

    public Figure InterestThrough(YearMonth month) => month < Start ? OpenedInterest ?? Zero : _interestToDate[month];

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
            _ when !Runs(month) => null,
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

    internal Figure UsualInterest(YearMonth m) =>
        InterestIn(m, Opening[m], Flow(m), () => InterestThrough(m - 1), rateMonth: m);

    internal Figure ForgoneIn(YearMonth month) => Forgoes(month) ? _forgone[month] : Zero;

    /// <summary>The adjustments of a month that is still open, where any revenue forgone is only a forecast.</summary>
    internal Figure Expected(YearMonth month, Figure? forgone) =>
        forgone is null ? Adjustments[month] : Ordered.TotalIn(month) - forgone;

    /// <summary>The orders of some months, with any from before the start, which are in the opening balance.</summary>
    internal Figure OrderedOver(YearMonth first, YearMonth last) =>
        Sum(first.Through(last).Where(m => m >= Start || !Orders(m).IsEmpty), m =>
            m < Start || Forgoes(m) ? Ordered.TotalIn(m) : Adjustments[m]
        );

    /// <summary>What the general ledger holds as a month begins.</summary>
    internal decimal BookedBefore(YearMonth month) => month <= Start ? Opening[month].Amount : Booked[month - 1].Amount;

    private bool Runs(YearMonth month) => month >= Start && !(month > _book.End) && Tenure.IsIn(month);

    private bool Forgoes(YearMonth month) => CanForgo && Runs(month) && _book.Timeline.Forgoing.Covers(month);

    private Figure OpeningIn(YearMonth month)
    {
        if (!Tenure.HasBegun(month))
        {
            return Zero;
        }

        return month <= Start ? Opened.OrZero("amount") : ClosingAt(month - 1);
    }

    private Figure AdjustmentsIn(YearMonth month) =>
        _rule.StandsFor switch
        {
            _ when month < Start => Zero,
            { } whole => whole.Adjustments[month],
            _ => Forgoes(month) ? Ordered.TotalIn(month) - _forgone[month] : Ordered.TotalIn(month),
        };

    private Figure Flow(YearMonth m) => Allowed[m] + Adjustments[m] - Billed[m];
}
