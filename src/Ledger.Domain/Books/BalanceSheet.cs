namespace Ledger.Domain.Balances;

/// <summary>The worksheet <c>balance/{month}</c>, which every mechanism has.</summary>
public sealed class BalanceSheet
{
    public const string Clause = "balance";

    private readonly Book _book;
    private readonly Sheet _workings;
    private Term? _closing;

    internal BalanceSheet(Book book, Sheet workings)
    {
        (_book, _workings) = (book, workings);
        Sheet = new(book, "balance", "Over/under balance", PeriodLength.Month, SheetKind.Worksheet)
        {
            Headings = period => [new("Interest", InterestBasis(period.First))],
        };
        AnnualPercent = workings
            .Section("Interest", Clause)
            .Add(
                "interest.annual-percent",
                "Annual interest rate",
                Unit.Percent,
                m => book.In<InterestRateSet>(m).Needed("annualPercent"),
                only: BearsInterest
            );
    }

    public Sheet Sheet { get; }

    public IReadOnlyList<Balance> All { get; private set; } = [];

    public IEnumerable<string> Ids => All.Select(balance => balance.Id);

    public Term AnnualPercent { get; }

    /// <summary>
    /// The same balances, some of them split into shares by plan cycle; empty if the book has no cycles.
    /// </summary>
    internal IReadOnlyList<Balance> ByCycle { get; set; } = [];

    internal IReadOnlyList<AdjustmentOrdered> WithWorkings =>
        field ??= [.. _book.All<AdjustmentOrdered>().Where(order => order.HasWorkings)];

    /// <summary>The sum over all balances.</summary>
    public Term Closing => _closing!;

    /// <summary>The last month through which every balance can be calculated.</summary>
    public YearMonth? LatestMonth => _book.Progress.LatestComplete;

    /// <summary>The total at that month; null if there is none, or the rider keeps no balance.</summary>
    internal Line? Latest => All.Count > 0 && LatestMonth is { } month ? Closing[month] : null;

    /// <summary>Of a rider that has ended: the last month in which a balance moves.</summary>
    public YearMonth? Settled =>
        _book.End is { } end ? _book.All<AdjustmentOrdered>().Select(order => order.Month).Append(end).Max() : null;

    public Balance this[string id] => All.First(balance => balance.Id == id);

    public bool BearsInterest(YearMonth month) => _book.Settings.Word(CommonSettings.InterestMethod, month) != "none";

    /// <summary>
    /// Balances that outlive the rider or their own class or component, for anything dated then or later.
    /// </summary>
    public IEnumerable<Warning> LeftOpen(YearMonth month) =>
        month >= _book.End && Settled is { } last
            ? All.Where(balance => balance.Closing[last].Value is not (null or 0))
                .Select(balance =>
                    LeftOpen(balance, balance.Closing[last].Amount, $"The rider ended in {_book.End!.Value.Iso}")
                )
            : All.Where(balance => balance.Tenure.IsRetired(month) && balance.Closing[month].Value is not (null or 0))
                .Select(balance => LeftOpen(balance, balance.Closing[month].Amount, $"{balance.Title} is retired"));

    /// <summary>Whether each balance has a formula of its own for interest.</summary>
    internal bool StateAllInterest => All.All(balance => balance.StatesInterest);

    /// <summary>Whether any order is spread over a term.</summary>
    internal bool HasTerms => WithWorkings.Any(order => order.Recovery is not null);

    internal Balance? Find(string id) => All.FirstOrDefault(balance => Names.Same(balance.Id, id));

    internal IEnumerable<Balance> In(YearMonth month) => All.Where(balance => balance.Tenure.HasBegun(month));

    internal IEnumerable<string> IdsIn(YearMonth month) => In(month).Select(balance => balance.Id);

    /// <summary>Adds to any balances that it has. Their total stays last.</summary>
    internal void Define(IEnumerable<BalanceRule> rules)
    {
        foreach (var rule in rules)
        {
            var orders = WithWorkings
                .Take(Limits.OrdersWithWorkings)
                .Where(order => Names.Same(order.Balance, rule.Id));
            All =
            [
                .. All,
                new Balance(
                    _book,
                    rule,
                    Sheet,
                    _workings,
                    [.. orders.Select(order => new OrderLines(_book, order, _workings))]
                ),
            ];
        }

        _closing ??= Sheet
            .Section("All balances", Clause)
            .Add("closing", "Total closing balance", Unit.Dollars, m => Sum(In(m), balance => balance.Closing[m]));
        Sheet.MoveLast(_closing.Section);
    }

    private static Warning LeftOpen(Balance balance, decimal amount, string ended) =>
        new(
            "balance-left-open",
            $"{ended} with ${Math.Abs(amount):N2} {Balance.Direction(amount)} "
                + $"on balance {balance.Id}. "
                + "Post an adjustment-ordered that transfers it or writes it off."
        );

    private string InterestBasis(YearMonth month)
    {
        if (All.Any(balance => balance.StatesInterest))
        {
            return "As the rider states";
        }
        var compounding = _book.Settings.Flag(CommonSettings.InterestCompound, month)
            ? "compounded monthly"
            : "not compounded";
        return BearsInterest(month)
            ? $"On the {_book.Settings.Word(CommonSettings.InterestMethod, month)} balance, {compounding}"
            : "None";
    }
}
