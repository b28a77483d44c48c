using Ledger.Domain.Balances;
using Ledger.Domain.Closing;

namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>
/// The demand-side investment mechanism: efficiency programs' costs, lost margin and award, set each year for each rate
/// class.
/// </summary>
internal sealed class DsimMechanism : Mechanism
{
    public const string RateClasses = "classes";
    public const string RateClause = "rate";
    private const decimal ShapeTolerance = 0.1m;

    public override string Name => "dsim";

    public override IReadOnlyList<EntryType> OwnEntryTypes { get; } =
    [
        SalesRecorded.Descriptor,
        RevenueBilled.Descriptor,
        CostIncurred.Descriptor,
        SalesForecast.Descriptor,
        CostForecast.Descriptor,
        MeasuresInstalled.Descriptor,
        SavingsReported.Descriptor,
        SavingsRebased.Descriptor,
        AwardDetermined.Descriptor,
        PrudenceReviewed.Descriptor,
        SharedCostIncurred.Descriptor,
    ];

    public override IReadOnlyList<string> Clauses { get; } =
    [RateClause, .. Component.All.Select(component => component.Id), BalanceSheet.Clause];

    protected override PeriodLength Cycle => PeriodLength.Year;

    protected override IReadOnlyDictionary<string, string> CommonDefaults { get; } =
        new Dictionary<string, string>
        {
            [CommonSettings.RateDecimals] = "5",
            [CommonSettings.InterestMethod] = "average",
            [JournalAccounts.Expense] = "908",
        };

    protected override IEnumerable<SettingDefinition> OwnSettings =>
        [
            new(RateClasses, SettingKind.NameList, "The rate classes, each with its own rate and four balances."),
            new("class.*.members", SettingKind.NameList, "The service classes in a rate class.")
            {
                Over = (settings, month) => settings.List(RateClasses, month),
            },
            new(
                "class.*.cost-share",
                SettingKind.Number(0, 100),
                "A rate class's part of the shared costs that are allocated by percent."
            )
            {
                IsOptional = true,
                Unit = Unit.Percent,
                Over = (settings, month) => settings.List(RateClasses, month),
            },
            new(
                "class.*.tail-block-rate",
                SettingKind.Monthly(0, Limits.Magnitude, orOne: true),
                "The margin lost on a kWh saved: one number, or twelve from January."
            )
            {
                IsOptional = true,
                Unit = Unit.DollarsPerKwh,
                Over = ServiceClasses,
            },
            new(
                "program.*.load-shape",
                SettingKind.Monthly(0, 100, orOne: false),
                "The share of a program's yearly savings in each month from January."
            )
            {
                IsOptional = true,
                Unit = Unit.Percent,
                Rule = ShapeFault,
            },
            new("net-to-gross", SettingKind.Number(0), "The share of savings that the programs caused.")
            {
                Unit = Unit.Ratio,
            },
            new(
                "new-measure-share",
                SettingKind.Number(0, 1),
                "The part of a month's savings that a measure earns in the month in which it is installed."
            )
            {
                Default = "1",
                Unit = Unit.Ratio,
                Readings = ["1", "0.5"],
            },
            new("award.months", SettingKind.Whole(1, 120), "The months over which an award is amortized.")
            {
                Changes = Changes.Fixed,
                Default = "12",
                Readings = ["12", "13"],
            },
            new("award.cap", SettingKind.Number(0), "The most that one plan year's awards may add up to.")
            {
                Unit = Unit.Dollars,
            },
            CommonSettings.CutoffMonths(11),
            CommonSettings.NoticeDays(60),
        ];

    public static IReadOnlyList<string> Members(BookSettings settings, string rateClass, YearMonth month) =>
        settings.List($"class.{rateClass}.members", month);

    public static IEnumerable<string> ServiceClasses(BookSettings settings, YearMonth month) =>
        settings
            .List(RateClasses, month)
            .SelectMany(rateClass => Members(settings, rateClass, month))
            .Distinct(Names.Comparer);

    /// <summary>Whether a name is a rate class or one of its members.</summary>
    public static bool Holds(BookSettings settings, string rateClass, string name, YearMonth month) =>
        Names.Same(rateClass, name) || Members(settings, rateClass, month).Contains(name, Names.Comparer);

    /// <summary>Whether one name is a rate class and the other one of its members.</summary>
    public static bool AreTotalAndDetail(BookSettings settings, string a, string b, YearMonth month) =>
        !Names.Same(a, b) && (IsRateClassOf(settings, a, b, month) || IsRateClassOf(settings, b, a, month));

    public override IEnumerable<string> Classes(BookSettings settings) =>
        settings.Ever(month => ClassesIn(settings, month));

    internal override IEnumerable<string> ClassesIn(BookSettings settings, YearMonth month) =>
        settings.List(RateClasses, month).Union(ServiceClasses(settings, month), Names.Comparer);

    public override IEnumerable<Fault> CheckSettings(BookSettings settings, YearMonth month) =>
        ServiceClasses(settings, month).Skip(Limits.ListLength).Any()
            ? [new($"The classes may have at most {Limits.ListLength} members in all.", Field: RateClasses)]
            : CountedTwice(settings, month).Concat(SharedCosts.PercentFaults(settings, month));

    public override Rider RiderFor(Book book) => new DsimRider(book);

    private static string? ShapeFault(SettingValue shape)
    {
        var total = shape.Items.Sum(decimal.Parse);
        return Math.Abs(total - 100) > ShapeTolerance
            ? $"The twelve percents sum to {total}, and must sum to 100 (± {ShapeTolerance})."
            : null;
    }

    private static IEnumerable<Fault> CountedTwice(BookSettings settings, YearMonth month)
    {
        var held =
            from rateClass in settings.List(RateClasses, month)
            from name in Members(settings, rateClass, month).Union([rateClass], Names.Comparer)
            select (Name: name, Holder: rateClass);
        return from holders in held.GroupBy(item => item.Name, item => item.Holder, Names.Comparer)
            where holders.Count() > 1
            select new Fault(
                $"'{holders.Key}' belongs to {string.Join(" and ", holders)}, so it would count twice.",
                Field: $"class.{holders.Last()}.members"
            );
    }

    // A tariff's members of a class that the book has dropped mean nothing.
    private static bool IsRateClassOf(BookSettings settings, string rateClass, string member, YearMonth month) =>
        settings.List(RateClasses, month).Contains(rateClass, Names.Comparer)
        && Holds(settings, rateClass, member, month);
}
