using Ledger.Domain.Balances;
using Ledger.Domain.Billing;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Mechanisms.Ecrc;

internal sealed class EcrcRider : Rider
{
    // Bills straddle two months' factors, so revenue never quite equals one month's factor times its sales.
    private const decimal RevenueTolerance = 0.05m;

    public EcrcRider(Book book)
        : base(book)
    {
        var factor = Layout.RateWorksheet("factor", "Monthly factor", PeriodLength.Month);
        factor.TakesADay = true;
        var yearToDate = Layout.Worksheet("year-to-date", "Year-to-date heat rates and cost", PeriodLength.Month);
        Sharing = new(book);
        System = new(this);
        Fuels =
        [
            .. book
                .Settings.History(EcrcMechanism.Fuels)
                .SelectMany(setting => setting.Value.Items)
                .Distinct(Names.Comparer)
                .Select(name => new Fuel(this, name, yearToDate)),
        ];
        Year = new(this, yearToDate);
        var energy = new BalanceRule(
            "energy",
            "Energy",
            JournalAccounts.Expense,
            Allowed: m => m.Month == 1 ? Year.Eligible[m] : Year.Eligible[m] - Year.Eligible[m - 1],
            Billed: m => System.NetRevenue[m]
        )
        {
            Forgone = Forgone,
        };
        Balances.Define([energy]);
        TrueUp = new(
            this,
            Layout.RateWorksheet("reconciliation", "Quarterly reconciliation", PeriodLength.Quarter, lag: 4)
        );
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
            new("Energy cost recovery factor", Monthly.Factor, (schedule, _) => !schedule.TimeOfUse)
            {
                IsHeadline = true,
            },
            .. EcrcMechanism.Times.Zip(Monthly.TimeOfUse, (time, term) =>
                new BilledRate(term.Label, term, (schedule, _) => schedule.TimeOfUse)
                {
                    Hours = Book.Tariff.TimeOfUseHours.GetValueOrDefault(time),
                }
            ),
        ];

    public override IReadOnlyList<RevenueCheck> RevenueChecks =>
        [new(System.Revenue, RevenueAtFactor, RevenueTolerance)];

    public override IReadOnlyList<Cap> Caps => [new("Fuel cost risk sharing", Year.RiskShare, Year.Cap)];

    public override IReadOnlyList<Band> Bands => [.. Fuels.Select(fuel => fuel.HeatRate.Band)];

    public override IBillRule Billing => new ProratedBill(Monthly);

    public override IStandIns StandIns => new EcrcStandIns(this);

    public Figure Setting(string name, YearMonth month) => Book.Settings.Number(name, month);

    public IEnumerable<Fuel> FuelsIn(YearMonth month) => Fuels.Where(fuel => fuel.IsIn(month));

    /// <summary>With any that were retired earlier in the year.</summary>
    public IEnumerable<Fuel> FuelsThrough(YearMonth month) => Fuels.Where(fuel => fuel.IsInYear(month));

    public IEnumerable<Fuel> FuelsSharedIn(YearMonth month) => Fuels.Where(fuel => fuel.IsShared(month));

    public Figure RevenueAtFactor(YearMonth month) => Cents(FactorOver(month) * System.Sales[month] / 100);

    public override IEnumerable<Warning> Review(Entry entry) => EcrcChecks.Review(entry);

    public override IEnumerable<Duty> Reminders(YearMonth last) => EcrcChecks.Reminders(Book, last);

    internal override IEnumerable<Warning> ReviewRates(YearMonth first, YearMonth last) =>
        new IncrementalChecks(this).NotMadeUp(first, last);

    internal override bool? TruesUp(YearMonth month) => new IncrementalChecks(this).LooksBackAt(month);

    /// <summary>The factor in force, weighted by days where it takes effect inside the month.</summary>
    public Figure FactorOver(YearMonth month) =>
        Weighted(Monthly.Factor.InForce[month], month, Book.Timeline.FirstDay(Monthly.Factor, month).Day);

    private Figure Weighted(Figure factor, YearMonth month, int firstDay)
    {
        var days = firstDay - 1;
        return days == 0
            ? factor
            : ((days * Monthly.Factor.InForce[month - 1]) + ((month.Days - days) * factor)) / month.Days;
    }

    /// <summary>Net of tax, as the balance counts revenue.</summary>
    private Figure Forgone(YearMonth month)
    {
        var (forgoing, netCents) = (Book.Timeline.Forgoing, System.Sales[month] * (1 - System.Tax[month]) / 100);
        var factor = forgoing.Asked(Monthly.Factor, month) is { } asked
            ? Cents((Weighted(asked, month, asked.Filing.Drafted.Day ?? 1) - FactorOver(month)) * netCents)
            : null;
        var trueUp = forgoing.Asked(TrueUp.Adjustment, month) is { } filed
            ? Cents((filed - TrueUpBilled(month)) * netCents)
            : null;
        return Sum(new[] { factor, trueUp }.OfType<Figure>());
    }

    /// <summary>A true-up reaches customers inside the factor, so one that was filed bills what it froze.</summary>
    private Figure TrueUpBilled(YearMonth month) =>
        Book.Timeline.At(Monthly.Factor, month) is { Basis: Basis.Filed, Filing: { } filing }
        && filing.Drafted.Lines.FirstOrDefault(line => line.Id == MonthlyFactor.TrueUpLine) is { } frozen
            ? new FilingFigure(filing, frozen.Id, frozen.Value)
            : TrueUp.Adjustment.InForce[month];
}
