using Ledger.Domain.Billing;
using Ledger.Domain.Closing;

namespace Ledger.Domain.Mechanisms.Dsim;

internal sealed class DsimRider : Rider
{
    private const decimal RevenueTolerance = 0.02m;
    private readonly List<RateClass> _classes;

    public DsimRider(Book book)
        : base(book)
    {
        (Programs, Tallies) = (new(book), new(book));
        var rate = Layout.RateWorksheet("rate", "Yearly rate", PeriodLength.Year);
        rate.Headings = year => [.. Layout.BillingHeadings(year.First, year.Last), .. Balances.Sheet.Headings(year)];
        var savings = Layout.Worksheet("savings", "Savings and throughput disincentive", PeriodLength.Month);
        var interim = Layout.InterimOf(rate);
        ServiceClasses = ServiceClass.All(this, savings, cycle: null);
        _classes =
        [
            .. book.Settings.Ever(DsimMechanism.RateClasses).Select(name => new RateClass(this, name, rate, interim)),
        ];
        Balances.Define(_classes.SelectMany(rateClass => rateClass.BalanceRules));
        if (Tallies.Cycles.Count > 0)
        {
            Balances.ByCycle = new CycleSheets(this).Split(_classes);
        }
    }

    public Programs Programs { get; }

    public Tallies Tallies { get; }
    public IReadOnlyList<ServiceClass> ServiceClasses { get; }
    public IReadOnlyList<RateClass> Classes => _classes;

    public override IReadOnlyList<BilledRate> BilledRates =>
        [.. _classes.SelectMany(rateClass => rateClass.BilledRates)];

    public override IReadOnlyList<RevenueCheck> RevenueChecks =>
        _classes.ConvertAll(rateClass => new RevenueCheck(
            rateClass.Revenue,
            rateClass.RevenueAtRate,
            RevenueTolerance
        ));

    public override IBillRule Billing => new DsimBill(_classes);

    public override IStandIns StandIns => new DsimStandIns(Book, _classes);

    /// <summary>Each reconciliation, with the interest expected between the cut-off and December.</summary>
    internal override IEnumerable<Term> Tracked =>
        FiledSheets[0].Terms.Concat(Workings.Terms.Where(term => term.Name == YearEndEstimate.Interest));

    public override IEnumerable<Warning> Review(Entry entry) => DsimChecks.Review(this, entry);

    public override IEnumerable<Duty> Reminders(YearMonth last) => DsimChecks.Reminders(Book, last);
}
