using Ledger.Domain.Billing;

namespace Ledger.Domain.Mechanisms.Decoupling;

internal sealed class DecouplingRider : Rider
{
    // The units billed are known only through their forecast.
    private const decimal RevenueTolerance = 0.25m;
    private readonly List<Charge> _charges;

    public DecouplingRider(Book book)
        : base(book)
    {
        var lag = Math.Max(1, book.Settings.Count(DecouplingMechanism.Lag));
        var sheet = Layout.RateWorksheet("factor", "Monthly factor", PeriodLength.Month, lag);
        sheet.FilingDue = period =>
            FilingMonth(period)
                .OnDayOfMonth((int)(book.Settings.Number(DecouplingMechanism.FilingDay, period.First).Value ?? 1));
        sheet.Headings = period =>
            [
                new("Reference month", period.First.Iso),
                new("Filing month", FilingMonth(period).Iso),
                new("Billing month", (period.First + lag).Iso),
            ];
        _charges =
        [
            .. from rateClass in book.Mechanism.Classes(book.Settings)
            from component in book.Settings.Ever(month =>
                DecouplingMechanism.Components(book.Settings, rateClass, month)
            )
            select new Charge(this, rateClass, component, sheet),
        ];
        Balances.Define(_charges.Select(charge => charge.BalanceRule));

        YearMonth FilingMonth(Period period) => period.First + ((lag + 1) / 2);
    }

    public override IReadOnlyList<BilledRate> BilledRates =>
        _charges.ConvertAll(charge => new BilledRate($"{charge.Title} factor", charge.Factor, (schedule, _) =>
            Names.Same(schedule.Class, charge.Class)
        )
        {
            IsHeadline = true,
            Class = charge.Class,
        });

    public override IReadOnlyList<RevenueCheck> RevenueChecks =>
        _charges.ConvertAll(charge => new RevenueCheck(
            charge.Collected,
            m => Cents(charge.Factor.InForce[m] * charge.Forecast[m]),
            RevenueTolerance
        ));

    public override IBillRule Billing => new DecouplingBill(_charges);

    public override IStandIns StandIns => new DecouplingStandIns(Book, _charges);

    public override IEnumerable<Warning> Review(Entry entry) =>
        entry is TestYearSet test
            ? _charges
                .Where(charge => Names.Same(charge.Class, test.Class) && charge.Component == test.Component)
                .SelectMany(charge => charge.Review(test))
            : [];

    internal override IEnumerable<Term> Tracked => FiledSheets.SelectMany(sheet => sheet.FiledTerms);
}
