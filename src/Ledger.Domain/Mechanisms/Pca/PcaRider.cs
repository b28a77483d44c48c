using Ledger.Domain.Billing;

namespace Ledger.Domain.Mechanisms.Pca;

internal sealed class PcaRider : Rider
{
    private const decimal RevenueTolerance = 0.02m;
    private readonly List<Component> _components;
    private readonly BilledRate _total;

    public PcaRider(Book book)
        : base(book)
    {
        var month = Workings.Section("Sales", PcaMechanism.RateClause);
        Sales = month.Add("sales-kwh", "Recorded sales", Unit.Kwh, m => book.In<SalesRecorded>(m).Needed("kwh"));
        ForecastSales = month.Add("forecast-sales-kwh", "Forecast sales", Unit.Kwh, m =>
            book.In<SalesForecast>(m).Needed("kwh")
        );

        var sheet = Layout.RateWorksheet("rate", "Quarterly rate", PeriodLength.Quarter);
        sheet.Headings = period => Layout.BillingHeadings(period.First, period.Last);
        _components = [.. book.Settings.Ever(PcaMechanism.Components).Select(name => new Component(this, name))];
        var (total, rates) = AddRates(sheet);
        _components.Zip(rates).ToList().ForEach(pair => pair.First.File(pair.Second));
        InForce.Total(total, rates);
        _total = new(total.Label, total) { IsHeadline = true };
        AddRates(Layout.InterimOf(sheet));
        Balances.Define(_components.Select(component => component.BalanceRule));
    }

    public Term Sales { get; }

    public Term ForecastSales { get; }

    public override IReadOnlyList<BilledRate> BilledRates =>
        [
            _total,
            .. _components.Select(component => new BilledRate(component.Rate.Title, component.Rate)
            {
                PartOf = _total.Calculated.Id,
            }),
        ];

    public override IReadOnlyList<RevenueCheck> RevenueChecks =>
        _components.ConvertAll(component => new RevenueCheck(
            component.Revenue,
            component.RevenueAtRate,
            RevenueTolerance
        ));

    public override IBillRule Billing => new PcaBill(_components);

    public override IStandIns StandIns => new PcaStandIns(Book, _components);

    internal override IEnumerable<Term> Tracked =>
        FiledSheets[0].Terms.Where(term => term.Name is "reconciliation" or "rate");

    public override IEnumerable<Warning> Review(Entry entry) =>
        entry is RateSmoothed && FiledSheets[0].PeriodOf(entry.Month) is var quarter && quarter.First != entry.Month
            ?
            [
                new(
                    "interim-only",
                    $"{entry.Description} smooths only an interim rate from that month. For the rate of {quarter}, "
                        + $"date it {quarter.First.Iso}."
                ),
            ]
            : [];

    private (Term Total, List<Term> Rates) AddRates(Sheet sheet)
    {
        var kwh = sheet
            .Section("Sales", PcaMechanism.RateClause)
            .Add("projected-kwh", "Projected sales (S)", Unit.Kwh, q => ForecastSales.Sum(q, sheet.LastOf(q)));
        var rates = _components.ConvertAll(component => component.AddRate(sheet, kwh));
        var total = sheet
            .Section("All components", PcaMechanism.RateClause)
            .Add("rate", "Power cost adjustment", Unit.DollarsPerKwh, q =>
                Sum(rates.Where(rate => rate.Applies(q)), rate => rate[q])
            );
        total.Parts = [.. rates.SelectMany(rate => rate.Parts)];
        return (total, rates);
    }
}
