namespace Ledger.Service.Pages.Base.Charts;

/// <summary>The charts that any book can give from what it says about itself.</summary>
public static class BookCharts
{
    private const int BalancesDrawn = 3;

    /// <summary>
    /// The headline rates in force, one chart for each unit, with those of <paramref name="beside"/> as guides.
    /// </summary>
    public static IEnumerable<Chart> Rates(Book book, IReadOnlyList<YearMonth> months, Baseline? beside = null) =>
        book
            .Rider.Headlines.GroupBy(rate => rate.Calculated.Unit)
            .Select(rates => new Chart(
                rates.Count() == 1 ? $"{rates.First().Label} in force" : "Rates in force",
                rates.Key,
                Labels(months),
                [
                    .. rates.Select(rate => Of(rate.Label, rate.InForce, months)),
                    .. rates.SelectMany(rate => Unchanged(rate.InForce, beside, months)),
                ]
            )
            {
                IsStepped = true,
            });

    /// <summary>None for a rider that keeps no balance.</summary>
    public static IEnumerable<Chart> Balance(Book book, IReadOnlyList<YearMonth> months, Baseline? beside = null) =>
        book.Rider.Balances.All.Count == 0 ? [] : [OfBalances(book, months, beside)];

    private static Chart OfBalances(Book book, IReadOnlyList<YearMonth> months, Baseline? beside)
    {
        var balances = book.Rider.Balances;
        var parts = beside is null && balances.All.Count is > 1 and <= BalancesDrawn ? balances.All : [];
        return new(
            "Over/under balance",
            Unit.Dollars,
            Labels(months),
            [
                Of("Total", balances.Closing, months),
                .. parts.Select(balance => Of(balance.Title, balance.Closing, months)),
                .. Unchanged(balances.Closing, beside, months),
            ]
        )
        {
            ShowsZero = true,
            Note = "Above zero is owed by customers",
        };
    }

    /// <summary>A band whose line has never left zero has nothing to show.</summary>
    public static IEnumerable<Chart> Bands(Book book, IReadOnlyList<YearMonth> months) =>
        book
            .Rider.Bands.Where(band => Values(band.Actual, months).Exists(value => value is not (null or 0)))
            .Select(band => new Chart(
                band.Title,
                band.Actual.Unit,
                Labels(months),
                [
                    Of("Year to date", band.Actual, months),
                    Of("Target", band.Target, months) with
                    {
                        IsGuide = true,
                        IsStepped = true,
                    },
                ]
            )
            {
                Shade = new("Deadband", Values(band.Floor, months), Values(band.Ceiling, months)),
            });

    public static IEnumerable<Chart> Caps(Book book, IReadOnlyList<YearMonth> months) =>
        from cap in book.Rider.Caps
        let limit = Values(cap.Limit, months)
        select new Chart(
            cap.Title,
            cap.Used.Unit,
            Labels(months),
            [
                Of("Year to date", cap.Used, months),
                new("Cap", limit, IsGuide: true, IsStepped: true),
                new("Cap", [.. limit.Select(value => -value)], IsGuide: true, IsStepped: true),
            ]
        );

    /// <summary>One line over its worksheet's periods.</summary>
    public static Chart Line(Term term, IReadOnlyList<YearMonth> firstMonths, string label, Baseline? beside = null) =>
        new(
            term.Title,
            term.Unit,
            [.. firstMonths.Select(month => $"{term.Sheet.PeriodOf(month)}")],
            [Of(label, term, firstMonths), .. Unchanged(term, beside, firstMonths)]
        )
        {
            IsStepped = true,
        };

    private static List<string> Labels(IReadOnlyList<YearMonth> months) => [.. months.Select(month => month.Iso)];

    private static IEnumerable<Series> Unchanged(Term term, Baseline? beside, IReadOnlyList<YearMonth> months) =>
        beside is null
            ? []
            : [new("Without the changes", [.. months.Select(month => beside.ValueOf(term, month))], IsGuide: true)];

    private static Series Of(string label, Term term, IReadOnlyList<YearMonth> months) =>
        new(label, Values(term, months));

    private static List<decimal?> Values(Term term, IReadOnlyList<YearMonth> months) =>
        [.. months.Select(month => term.Applies(month) ? term[month].Value : null)];
}
