using Ledger.Domain.Balances;
using Ledger.Domain.Billing;
using Ledger.Domain.Closing;

namespace Ledger.Domain.Mechanisms.Ecrc;

internal sealed class EcrcRider : Rider
{
    // Bills straddle two months' factors, so revenue never quite equals one month's factor times its sales.
    private const decimal RevenueTolerance = 0.05m;
    private const decimal LowestHeatRate = 5_000, HighestHeatRate = 30_000;

    public EcrcRider(Book book)
        : base(book)
    {
        var factor = RateWorksheet("factor", "Monthly factor", PeriodLength.Month);
        var yearToDate = Worksheet("year-to-date", "Year-to-date heat rates and cost", PeriodLength.Month);
        Sharing = new(book);
        System = new(this);
        Fuels =
        [
            .. book.Settings.History(EcrcMechanism.Fuels).SelectMany(setting => setting.Value.Items).Distinct(Names.Comparer)
                .Select(name => new Fuel(this, name, yearToDate)),
        ];
        Year = new(this, yearToDate);
        var energy = new BalanceRule("energy", "Energy", JournalAccounts.Expense,
            Allowed: m => m.Month == 1 ? Year.Eligible[m] : Year.Eligible[m] - Year.Eligible[m - 1],
            Billed: m => System.NetRevenue[m]);
        Balances.Define([energy]);
        TrueUp = new(this, RateWorksheet("reconciliation", "Quarterly reconciliation", PeriodLength.Quarter, lag: 4));
        Monthly = new(this, factor);
    }

    public SharingYear Sharing { get; }

    public PowerSystem System { get; }

    public IReadOnlyList<Fuel> Fuels { get; }

    public YearToDate Year { get; }

    public Reconciliation TrueUp { get; }

    public MonthlyFactor Monthly { get; }

    public Balance Energy => Balances.All[0];

    public override IReadOnlyList<BilledRate> BilledRates =>
    [
        new("Energy cost recovery factor", Monthly.Factor, Monthly.Factor.InForce, SchedulesWhere(schedule => !schedule.TimeOfUse)) { IsHeadline = true },
        .. EcrcMechanism.Times.Zip(Monthly.TimeOfUse, (time, term) =>
            new BilledRate(term.Label, term, term.InForce, SchedulesWhere(schedule => schedule.TimeOfUse))
            {
                Hours = Book.Tariff.TimeOfUseHours.GetValueOrDefault(time),
            }),
    ];

    public override IReadOnlyList<RevenueCheck> RevenueChecks => [new(System.Revenue, RevenueAtFactor, RevenueTolerance)];

    public override IReadOnlyList<Cap> Caps => [new("Fuel cost risk sharing", Year.RiskShare, Year.Cap)];

    public override IReadOnlyList<Band> Bands => [.. Fuels.Select(fuel => fuel.HeatRate.Band)];

    public override IBillRule Billing => new ProratedBill(Monthly);

    public override IStandIns StandIns => new EcrcStandIns(this);

    public Figure Setting(string name, YearMonth month) => Book.Settings.Number(name, month);

    public IEnumerable<Fuel> FuelsIn(YearMonth month) => Fuels.Where(fuel => fuel.IsIn(month));

    public IEnumerable<Fuel> FuelsSharedIn(YearMonth month) => Fuels.Where(fuel => fuel.IsShared(month));

    public Figure RevenueAtFactor(YearMonth month) => Cents(Monthly.Factor.InForce[month] * System.Sales[month] / 100);

    public override IEnumerable<Warning> Review(Entry entry) => entry switch
    {
        FuelUse { Mmbtu: 0, Cost: not 0 } fuel =>
            [new("cost-without-mmbtu", $"{entry.Description} has a cost of {fuel.Cost} and no MMBtu, so the cost earns nothing.")],
        FuelUse { Mmbtu: > 0, GenerationKwh: >= 1 } fuel => ImplausibleHeatRate(fuel),
        _ => [],
    };

    public override IEnumerable<Duty> Reminders(YearMonth last) =>
    [
        .. (Book.Start + 1).Through(last).Where(month => month.Month == 1)
            .Select(month => new Duty(DutyKind.Reminder, $"Publish the target heat rates for {month.Year}", month.FirstDay)),
        .. (Book.Start + 1).Through(Months.Earlier(last, LatestActuals ?? Book.Start)).Where(month => IsBatteryOut(month) != IsBatteryOut(month - 1))
            .Select(month => new Duty(DutyKind.Reminder, $"Refile the tariff sheets: the battery's status changed in {month.Iso}", (month + 1).LastDay)),
    ];

    private static IEnumerable<Warning> ImplausibleHeatRate(FuelUse fuel)
    {
        var rate = fuel.Mmbtu * 1_000_000 / fuel.GenerationKwh;
        if (rate is < LowestHeatRate or > HighestHeatRate)
        {
            yield return new("heat-rate",
                $"{fuel.Description} implies a heat rate of {rate:N0} Btu per kWh, outside the plausible {LowestHeatRate:N0} to {HighestHeatRate:N0}. "
                + "Check the units of mmbtu and generationKwh.");
        }
    }

    private bool IsBatteryOut(YearMonth month) => Book.In<BatteryOutageRecorded>(month).Entries.Any(outage => outage.Days > 0);
}
