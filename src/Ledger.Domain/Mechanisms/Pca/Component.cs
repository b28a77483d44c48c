using Ledger.Domain.Balances;
using Ledger.Domain.Closing;

namespace Ledger.Domain.Mechanisms.Pca;

/// <summary>One component's monthly costs, its balance, and its lines of <c>rate/{quarter}</c>.</summary>
internal sealed class Component
{
    private readonly PcaRider _rider;
    private readonly Tenure _tenure;
    private readonly Term _forecast,
        _open;

    public Component(PcaRider rider, string name)
    {
        (_rider, Name, _tenure) = (rider, name, rider.Book.Settings.TenureOf(name, PcaMechanism.Components));
        var month = Lines(rider.Workings, PcaMechanism.CostClause);
        var cost = month.Add("cost", "Cost less credits", Unit.Dollars, NetCost<CostIncurred>);
        Revenue = month.Add("revenue", "Revenue billed", Unit.Dollars, m =>
            Book.In<RevenueBilled>(m).Where("component", name).Needed("amount")
        );
        _forecast = month.Add("forecast-cost", "Forecast cost less credits", Unit.Dollars, NetCost<CostForecast>);
        _open = month.Add("open-month", "Expected under-recovery while the month is open", Unit.Dollars, m =>
            _forecast[m]
            + Balance.Expected(m, Forgone(rider.ForecastSales, m))
            - Cents((BaseCost(m) + Rate.InForce[m]) * rider.ForecastSales[m])
        );
        BalanceRule = new(
            name,
            Title,
            JournalAccounts.Expense,
            m => cost[m] - Cents(BaseCost(m) * rider.Sales[m]),
            m => Revenue[m]
        )
        {
            Tenure = _tenure,
            Forgone = m => Forgone(rider.Sales, m),
        };
    }

    public string Name { get; }
    public Term Revenue { get; }
    public Term Rate { get; private set; } = null!;
    public BalanceRule BalanceRule { get; }

    private Book Book => _rider.Book;
    private string Title => Names.Title(Name);
    private Balance Balance => _rider.Balances[Name];

    /// <summary>A formula's month is the first that the rate is for.</summary>
    public Term AddRate(Sheet sheet, Term kwh)
    {
        var projected = Lines(sheet, PcaMechanism.CostClause)
            .Add("projected-cost", "Projected power cost (PPC)", Unit.Dollars, q => _forecast.Sum(q, sheet.LastOf(q)));

        var lines = Lines(sheet, PcaMechanism.ReconciliationClause);
        var balance = lines.Add("balance", "Balance at the cut-off", Unit.Dollars, q => Balance.ClosingAt(Cutoff(q)));
        var pending = lines.Add("pending", "Expected in the months still open", Unit.Dollars, q =>
            _open.Sum(Cutoff(q) + 1, q - 1)
        );
        var smoothing = lines.Add("smoothing", "Smoothing", Unit.Dollars, q =>
            Book.In<RateSmoothed>(q).Where("component", Name).OrZero("amount")
        );
        var held = lines.Add("held", "Orders held for later rates", Unit.Dollars, q =>
            Balance.Ordered.Held(q - 1, sheet.LastOf(q))
        );
        var reconciliation = lines.Add("reconciliation", "Reconciliation adjustment (RA)", Unit.Dollars, q =>
            balance[q] + pending[q] + smoothing[q] - held[q]
        );

        var rate = Lines(sheet, PcaMechanism.RateClause)
            .Add("rate", "Rate", Unit.DollarsPerKwh, q =>
                Round(
                    ((projected[q] + reconciliation[q]) / Sales(q)) - BaseCost(q),
                    Book.Settings.Number(CommonSettings.RateDecimals, q)
                )
            );
        Term[] recovered = [projected, balance, pending, smoothing];
        Part[] ifHeld = _rider.Balances.HasTerms ? [PartOf(held.Title, q => -held[q] / Sales(q))] : [];
        rate.Parts =
        [
            .. recovered.Select(term => PartOf(term.Title, q => term[q] / Sales(q))),
            .. ifHeld,
            PartOf($"{Title}: Base cost", q => -BaseCost(q)),
        ];
        return rate;

        // A component that retires inside the period is spread over the sales that pay it.
        Figure Sales(YearMonth q) =>
            q.Through(sheet.LastOf(q)).All(_tenure.IsIn)
                ? kwh[q]
                : Sum(q.Through(sheet.LastOf(q)).Where(_tenure.IsIn), m => _rider.ForecastSales[m]);
        Part PartOf(string label, Func<YearMonth, Figure> figure) =>
            new(label, q => _tenure.IsIn(q) ? figure(q) : Zero);
    }

    public void File(Term rate) => _rider.InForce.File(Rate = rate, FiledAs.AmendableRate);

    public Figure RevenueAtRate(YearMonth month) => Cents(Rate.InForce[month] * _rider.Sales[month]);

    private Section Lines(Sheet sheet, string clause) => sheet.SectionFor(_tenure, Title, clause, $"{Name}.");

    private YearMonth Cutoff(YearMonth first) => Book.Settings.Cutoff(first, _tenure);

    private Figure? Forgone(Term kwh, YearMonth month) => Book.Timeline.Forgoing.On(Rate, month, () => kwh[month]);

    private Figure BaseCost(YearMonth month) => Book.Settings.Number($"{Name}.base-cost", month);

    /// <summary>A credit alone does not meet the need for a cost.</summary>
    private Figure NetCost<T>(YearMonth month)
        where T : Cost
    {
        var (costs, credits) = (On("cost-accounts").Needed("amount"), On("credit-accounts"));
        return credits.IsEmpty ? costs : costs - credits.OrZero("amount");

        Selection<T> On(string list)
        {
            var accounts = PcaMechanism.Accounts(Book.Settings, $"{Name}.{list}", month).ToHashSet(Names.Comparer);
            return Book.In<T>(month).Where("component", Name, entry => accounts.Contains(entry.Account));
        }
    }
}
