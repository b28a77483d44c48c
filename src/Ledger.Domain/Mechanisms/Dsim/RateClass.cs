using Ledger.Domain.Balances;
using Ledger.Domain.Billing;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>One rate class: its monthly figures and its four balances.</summary>
internal sealed class RateClass
{
    private readonly DsimRider _rider;
    private readonly Dictionary<Component, Term> _expected = [];
    private readonly Term _sharedCost;

    public RateClass(DsimRider rider, string name, Sheet sheet, Sheet interim)
    {
        (_rider, Name, Tenure) = (rider, name, rider.Book.Settings.TenureOf(name, DsimMechanism.RateClasses));
        var month = rider.Workings.SectionFor(Tenure, Title, DsimMechanism.RateClause, $"{name}.");
        Kwh = month.Add("kwh", "Recorded sales that pay the charge", Unit.Kwh, Paying<SalesRecorded>);
        Revenue = month.Add("revenue", "Revenue billed", Unit.Dollars, m => Entries<RevenueBilled>(m).Needed("amount"));
        DirectCost = month.Add("direct-cost", "Its own program costs", Unit.Dollars, OwnCost, only: HasSharedCost);
        _sharedCost = month.Add(
            "shared-cost",
            "Its part of shared program costs",
            Unit.Dollars,
            m => SharedCosts.Of(rider, this, m),
            only: HasSharedCost
        );
        ForecastKwh = month.Add("forecast-kwh", "Forecast sales that pay the charge", Unit.Kwh, Paying<SalesForecast>);
        _expected[Component.Costs] = month.Add("forecast-pc", "Forecast program costs", Unit.Dollars, m =>
            Forecasts(Component.Costs, m).Needed("amount")
        );
        _expected[Component.Disincentive] = month.Add(
            "forecast-td",
            "Forecast throughput disincentive",
            Unit.Dollars,
            m => Forecasts(Component.Disincentive, m).Needed("amount")
        );
        _expected[Component.Earnings] = month.Add("amortisation", "Award amortized", Unit.Dollars, m =>
            Amortisation(m)
        );
        Estimates = Component.All.ToDictionary(
            component => component,
            component => new YearEndEstimate(rider, this, component)
        );

        Rates = new(rider, this, sheet);
        Rates.All.ToList().ForEach(rate => rider.InForce.File(rate, FiledAs.AmendableRate));
        rider.InForce.Total(Rates.Total, Rates.All);
        Total = new(Rates.Total.Title, Rates.Total, IsPaidBy) { IsHeadline = true, Class = name };
        _ = new ClassRates(rider, this, interim);
    }

    public string Name { get; }
    public string Title => Names.Title(Name);
    public Tenure Tenure { get; }
    public Term Kwh { get; }
    public Term Revenue { get; }
    public Term DirectCost { get; }
    public Term ForecastKwh { get; }
    public IReadOnlyDictionary<Component, YearEndEstimate> Estimates { get; }
    public ClassRates Rates { get; }
    public BilledRate Total { get; }

    public IEnumerable<BalanceRule> BalanceRules =>
        [
            Rule(Component.Costs, m => HasSharedCost(m) ? DirectCost[m] + _sharedCost[m] : OwnCost(m)) with
            {
                Billed = m => Revenue[m] - Sum(Component.All.Skip(1), other => BalanceOf(other).Billed[m]),
            },
            Rule(Component.Disincentive, m => Disincentive(_rider.ServiceClasses, m)),
            Rule(Component.Earnings, m => _expected[Component.Earnings][m]),
            Rule(Component.Orders, _ => Zero),
        ];

    public IEnumerable<BilledRate> BilledRates =>
        [
            Total,
            .. Rates.All.Select(rate => new BilledRate(rate.Title, rate, IsPaidBy)
            {
                Class = Name,
                PartOf = Total.Calculated.Id,
            }),
        ];

    private Book Book => _rider.Book;

    public string IdOf(Component component) => $"{Name}.{component.Id}";

    public string TitleOf(Component component) => $"{Title} {component.Title}";

    public Balance BalanceOf(Component component) => _rider.Balances[IdOf(component)];

    /// <summary>
    /// What a component is expected to be allowed in a month; null for orders, which are not forecast.
    /// </summary>
    public Term? Expected(Component component) => _expected.GetValueOrDefault(component);

    public bool Holds(string name, YearMonth month) => DsimMechanism.Holds(Book.Settings, Name, name, month);

    public Figure RevenueAtRate(YearMonth month) => Cents(Kwh[month] * Total.InForce[month]);

    public Figure? Forgone(Component component, Term kwh, YearMonth month) =>
        Book.Timeline.Forgoing.On(Rates[component], month, () => kwh[month]);

    public Selection<T> Entries<T>(YearMonth month)
        where T : ClassEntry => Book.In<T>(month).Where("class", Name, entry => Holds(entry.Class, month));

    public Selection<CostForecast> Forecasts(Component component, YearMonth month) =>
        Entries<CostForecast>(month).Where("component", component.Id);

    public Figure Disincentive(IEnumerable<ServiceClass> all, YearMonth month)
    {
        var members = DsimMechanism.Members(Book.Settings, Name, month);
        return Sum(all.Where(member => members.Contains(member.Name, Names.Comparer)), member =>
            member.Disincentive[month]
        );
    }

    /// <summary>An award's last month takes what rounding left over.</summary>
    public Figure Amortisation(YearMonth month, PlanCycle? cycle = null)
    {
        var (count, months) = (Book.Settings.Count("award.months"), Book.Settings.Number("award.months", month));
        return Sum(
            from award in Book.All<AwardDetermined>()
            where
                Names.Same(award.Class, Name)
                && award.Month <= month
                && month < award.Month + count
                && cycle?.Holds(award) != false
            let monthly = Cents(award.Input("amount") / months)
            select month == award.Month + (count - 1) ? award.Input("amount") - ((months - 1) * monthly) : monthly
        );
    }

    private BalanceRule Rule(Component component, Func<YearMonth, Figure> allowed) =>
        new(IdOf(component), TitleOf(component), component.OffsetAccount, allowed, m =>
            Cents(Kwh[m] * Rates[component].InForce[m])
        )
        {
            Tenure = Tenure,
            Forgone = m => Forgone(component, Kwh, m),
        };

    private bool IsPaidBy(Schedule schedule, YearMonth month) => schedule.Class is { } member && Holds(member, month);

    private bool HasSharedCost(YearMonth month) => Book.Entries.Of(SharedCostIncurred.Descriptor, month).Count > 0;

    private Figure OwnCost(YearMonth month) => Entries<CostIncurred>(month).Needed("amount");

    private Figure Paying<T>(YearMonth month)
        where T : Sales => Entries<T>(month).Needed(sales => sales.Input("kwh") - sales.Input("exemptKwh"));
}
