using Ledger.Domain.Billing;

namespace Ledger.Domain.Mechanisms.Decoupling;

internal sealed class DecouplingRider : Rider, IBillRule, IStandIns
{
    // The units billed are known only through their forecast.
    private const decimal RevenueTolerance = 0.25m;
    private readonly List<Charge> _charges;

    public DecouplingRider(Book book)
        : base(book)
    {
        var lag = Math.Max(1, book.Settings.Count(DecouplingMechanism.Lag));
        var sheet = RateWorksheet("factor", "Monthly factor", PeriodLength.Month, lag);
        sheet.FilingDue = period => FilingMonth(period).OnDayOfMonth((int)(book.Settings.Number(DecouplingMechanism.FilingDay, period.First).Value ?? 1));
        sheet.Headings = period =>
            [new("Reference month", period.First.Iso), new("Filing month", FilingMonth(period).Iso), new("Billing month", (period.First + lag).Iso)];
        _charges =
        [
            .. from rateClass in book.Mechanism.Classes(book.Settings)
               from component in DecouplingMechanism.Components(book.Settings, rateClass)
               select new Charge(this, rateClass, component, sheet),
        ];
        Balances.Define(_charges.Select(charge => charge.BalanceRule));

        YearMonth FilingMonth(Period period) => period.First + ((lag + 1) / 2);
    }

    public override IReadOnlyList<BilledRate> BilledRates => _charges.ConvertAll(charge =>
        new BilledRate($"{charge.Title} factor", charge.Factor, charge.Factor.InForce, SchedulesWhere(schedule => Names.Same(schedule.Class, charge.Class)))
        {
            IsHeadline = true,
            Class = charge.Class,
        });

    public override IReadOnlyList<RevenueCheck> RevenueChecks =>
        _charges.ConvertAll(charge => new RevenueCheck(charge.Collected, m => Cents(charge.Factor.InForce[m] * charge.Forecast[m]), RevenueTolerance));

    public override IBillRule Billing => this;

    public override IStandIns StandIns => this;

    IReadOnlyList<Usage> IBillRule.Usages => [.. _charges.Select(charge => charge.Usage).Distinct()];

    IReadOnlyList<string> IStandIns.Assumptions =>
    [
        "Each class keeps the customers last counted.",
        "Base revenue is the forecast units at the current tariff.",
        "The units behind that base revenue are billed at the month's factor.",
    ];

    Outcome<Bill> IBillRule.Charge(MeterRead read)
    {
        var charges = _charges.FindAll(charge => Names.Same(charge.Class, read.Class));
        var faults = Refusal.FaultsOf(charges.Select(charge => read.Quantity(charge.Usage).Refusal));
        return faults.Count > 0 ? Refusal.Invalid(faults) : Bill.SumOf(charges.ConvertAll(Priced));

        BillPart Priced(Charge charge) => Bill.Part(charge.Title, read.Quantity(charge.Usage).Value, charge.Usage, charge.Factor.InForce[read.BillingMonth]);
    }

    IEnumerable<StandIn> IStandIns.Volumes(YearMonth month) =>
    [
        .. Book.Mechanism.Classes(Book.Settings).Select(rateClass =>
            new StandIn(CustomersCounted.Descriptor, month, [("class", rateClass)], [("customers", LastCounted(rateClass, month))])),
        .. _charges.Select(charge => Amount(BaseRevenueBilled.Descriptor, charge, month, Cents(charge.Forecast[month] * charge.Target.Tariff[month]))),
    ];

    IEnumerable<StandIn> IStandIns.Revenue(YearMonth month) =>
        _charges.Select(charge => Amount(RevenueBilled.Descriptor, charge, month, charge.RevenueAtFactor(month)));

    private static StandIn Amount(EntryType type, Charge charge, YearMonth month, Figure amount) =>
        new(type, month, [("class", charge.Class), ("component", charge.Component)], [("amount", amount)]);

    private Figure LastCounted(string rateClass, YearMonth month) =>
        Book.All<CustomersCounted>().LastOrDefault(count => count.Month <= month && Names.Same(count.Class, rateClass))?.Input("customers")
        ?? Book.In<CustomersCounted>(month).Where("class", rateClass).Missing;
}
