namespace Ledger.Domain.Balances;

/// <summary>The worksheet <c>balance/{month}</c>, which every mechanism has.</summary>
public sealed class BalanceSheet
{
    public const string Clause = "balance";

    private readonly Book _book;
    private readonly Sheet _workings;
    private Term? _closing;
    private bool _statesInterest;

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

    /// <summary>Balances that outlive the rider, for anything dated in its last month or later.</summary>
    public IEnumerable<Warning> LeftOpen(YearMonth month) =>
        month >= _book.End && Settled is { } last
            ? All.Where(balance => balance.Closing[last].Value is not (null or 0))
                .Select(balance => LeftOpen(balance, balance.Closing[last].Amount))
            : [];

    /// <summary>Adds to any balances that it has. Their total stays last.</summary>
    internal void Define(IEnumerable<BalanceRule> rules)
    {
        foreach (var rule in rules)
        {
            All = [.. All, new Balance(_book, rule, Sheet, _workings)];
            _statesInterest |= rule.Interest is not null;
        }

        _closing ??= Sheet
            .Section("All balances", Clause)
            .Add("closing", "Total closing balance", Unit.Dollars, m => Sum(All, balance => balance.Closing[m]));
        Sheet.MoveLast(_closing.Section);
    }

    private Warning LeftOpen(Balance balance, decimal amount) =>
        new(
            "balance-left-open",
            $"The rider ended in {_book.End!.Value.Iso} with ${Math.Abs(amount):N2} {Balance.Direction(amount)} "
                + $"on balance {balance.Id}. "
                + "Post an adjustment-ordered that transfers it or writes it off."
        );

    private string InterestBasis(YearMonth month)
    {
        if (_statesInterest)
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
