using Ledger.Domain.Balances;
using Ledger.Domain.Billing;

namespace Ledger.Domain.Mechanisms.Decoupling;

/// <summary>
/// The revenue stability adjustment: base revenue is held to a test year's revenue per customer, month by month.
/// </summary>
internal sealed class DecouplingMechanism : Mechanism
{
    public const string RateClasses = "classes",
        Lag = "billing-lag-months",
        FilingDay = "filing.day";
    public const string TargetClause = "target",
        TrendClause = "k-factor",
        ShortfallClause = "shortfall",
        FactorClause = "factor";

    public static readonly Usage Kw = new("kw", "Demand", Unit.Kw);

    public override string Name => "decoupling";

    public override IReadOnlyList<EntryType> OwnEntryTypes { get; } =
    [
        CustomersCounted.Descriptor,
        BaseRevenueBilled.Descriptor,
        RevenueBilled.Descriptor,
        UnitsForecast.Descriptor,
        TestYearSet.Descriptor,
        TariffRateSet.Descriptor,
        TrendSet.Descriptor,
    ];

    public override IReadOnlyList<string> Clauses { get; } =
    [TargetClause, TrendClause, ShortfallClause, FactorClause, BalanceSheet.Clause];

    protected override PeriodLength Cycle => PeriodLength.Month;

    protected override IReadOnlyDictionary<string, string> CommonDefaults { get; } =
        new Dictionary<string, string> { [CommonSettings.RateDecimals] = "6" };

    protected override IEnumerable<SettingDefinition> OwnSettings =>
        [
            new(RateClasses, SettingKind.NameList, "The rate classes whose revenue is decoupled."),
            new(
                "class.*.components",
                SettingKind.WordList("demand", "energy"),
                "The charges of a class that are decoupled, each with its own factor and balance."
            )
            {
                Default = """["demand","energy"]""",
                Over = (settings, month) => settings.List(RateClasses, month),
            },
            new(
                Lag,
                SettingKind.Whole(1, 24),
                "Months from the reference month to the month in which its factor is billed."
            )
            {
                Changes = Changes.Fixed,
                Default = "4",
            },
            new(FilingDay, SettingKind.Whole(1, 28), "The day of the filing month by which a factor is filed.")
            {
                Default = "10",
            },
            new(
                $"typical-bill.{Kw.Name}",
                SettingKind.Number(0),
                "A typical customer's billing demand, for showing what a factor does to a bill."
            )
            {
                Default = "10",
                Unit = Unit.Kw,
            },
        ];

    public static IReadOnlyList<string> Components(BookSettings settings, string rateClass, YearMonth month) =>
        settings.List(RateClasses, month).Contains(rateClass, Names.Comparer)
            ? settings.List($"class.{rateClass}.components", month)
            : [];

    public override IEnumerable<string> Classes(BookSettings settings) => settings.Ever(RateClasses);

    internal override IEnumerable<string> ClassesIn(BookSettings settings, YearMonth month) =>
        settings.List(RateClasses, month);

    public override Rider RiderFor(Book book) => new DecouplingRider(book);
}
