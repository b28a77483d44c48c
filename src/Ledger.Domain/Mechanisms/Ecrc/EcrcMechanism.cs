using Ledger.Domain.Balances;

namespace Ledger.Domain.Mechanisms.Ecrc;

/// <summary>
/// The energy cost recovery clause: fuel and purchased energy, with a heat-rate test and a share of fuel price risk.
/// </summary>
internal sealed class EcrcMechanism : Mechanism
{
    public const string Fuels = "fuels";
    public const string TouBaseline = "tou.baseline-cents";

    public static readonly string[] Taxes =
    [
        "tax.franchise-percent",
        "tax.public-service-percent",
        "tax.commission-fee-percent",
    ];
    public static readonly string[] Times = ["daytime", "overnight", "peak"];
    private static readonly string[] DeadbandMethods = ["restated", "average-price", "monthly"];
    private static readonly string[] TrueUpMethods = ["balance", "incremental"];
    private static readonly SettingKind Percent = SettingKind.Number(0, 100);

    public override string Name => "ecrc";

    public override IReadOnlyList<EntryType> OwnEntryTypes { get; } =
    [
        SalesRecorded.Descriptor,
        RevenueBilled.Descriptor,
        FuelBurned.Descriptor,
        EnergyPurchased.Descriptor,
        SalesForecast.Descriptor,
        FuelForecast.Descriptor,
        PurchaseForecast.Descriptor,
        BatteryOutageRecorded.Descriptor,
        HeatRateSuspended.Descriptor,
        BaselineSet.Descriptor,
    ];

    public override IReadOnlyList<string> Clauses { get; } =
    [
        Clause.Factor,
        Clause.Generation,
        Clause.Purchased,
        Clause.Dg,
        Clause.NonAdjustable,
        Clause.MonthlyRiskSharing,
        Clause.TimeOfUse,
        Clause.HeatRates,
        Clause.RiskSharing,
        Clause.Reconciliation,
        BalanceSheet.Clause,
    ];

    public override IReadOnlyList<string> TimesOfUse => Times;

    protected override PeriodLength Cycle => PeriodLength.Year;

    protected override IReadOnlyDictionary<string, string> CommonDefaults { get; } =
        new Dictionary<string, string> { [CommonSettings.RateDecimals] = "3", [CommonSettings.TypicalKwh] = "500" };

    protected override IEnumerable<SettingDefinition> OwnSettings =>
        [
            new(Fuels, SettingKind.NameList, "The kinds of generation that each have a target heat rate."),
            OfFuel("target-heat-rate", SettingKind.Number(0), "The target heat rate per kWh sold.") with
            {
                Unit = Unit.BtuPerKwh,
            },
            OfFuel(
                "deadband-below",
                SettingKind.Number(0),
                "How far below its target the heat rate still passes through."
            ) with
            {
                Unit = Unit.BtuPerKwh,
            },
            OfFuel(
                "deadband-above",
                SettingKind.Number(0),
                "How far above its target the heat rate still passes through."
            ) with
            {
                Unit = Unit.BtuPerKwh,
            },
            OfFuel("fossil", SettingKind.Flag, "Whether the fuel's price risk is shared.") with
            {
                Changes = Changes.Yearly,
            },
            OfFuel("burns", SettingKind.Flag, "Whether it burns anything. If not, MMBtu other than 0 are refused.") with
            {
                Changes = Changes.Yearly,
                Default = "true",
            },
            OfFuel(
                "reset",
                SettingKind.Word("halfway", "halfway-down", "none"),
                "How the target moves toward the year's actual heat rate each January."
            ) with
            {
                Changes = Changes.Yearly,
            },
            new("battery-rule", SettingKind.Flag, "Whether a battery outage takes away the upper deadband.")
            {
                Changes = Changes.Fixed,
                Default = "false",
            },
            new("risk-sharing.percent", Percent, "The company's share of a change in fossil fuel prices.")
            {
                Unit = Unit.Percent,
            },
            new("risk-sharing.cap", SettingKind.Number(0), "The most that the company gains or bears in a year.")
            {
                Unit = Unit.Dollars,
                Rule = cap =>
                    decimal.Parse(cap.Text) % 0.01m == 0
                        ? null
                        : $"{cap} is booked to the balance, so it must be in whole cents.",
            },
            new("risk-sharing.start", SettingKind.Date, "The day from which risk is shared.")
            {
                Changes = Changes.Fixed,
            },
            new(
                "deadband.method",
                SettingKind.Word(DeadbandMethods),
                "Which heat rate and price give a month's eligible fuel cost: restated, average-price or monthly."
            )
            {
                Changes = Changes.Yearly,
                Readings = DeadbandMethods,
            },
            new(
                "true-up.method",
                SettingKind.Word(TrueUpMethods),
                "Whether a true-up recovers the whole balance or only the year's new variance."
            )
            {
                Changes = Changes.Yearly,
                Default = "balance",
                Readings = TrueUpMethods,
            },
            new(
                "component.decimals",
                SettingKind.Whole(0, Limits.Places),
                "The places to which each component of the factor is rounded."
            )
            {
                Default = "5",
            },
            new(Taxes[0], Percent, "The franchise tax on revenue; 2.5 in Hawaii.") { Unit = Unit.Percent },
            new(Taxes[1], Percent, "The public service company tax on revenue; 5.885 in Hawaii.")
            {
                Unit = Unit.Percent,
            },
            new(Taxes[2], Percent, "The commission's fee on revenue; 0.5 in Hawaii.") { Unit = Unit.Percent },
            new("loss-factor", SettingKind.Number(0), "kWh bought for each kWh sold, such as 1.05.")
            {
                Unit = Unit.Ratio,
            },
            new(
                "non-adjustable-cents",
                SettingKind.Number(0),
                "Fuel handling and other fixed costs per kWh, before tax."
            )
            {
                Unit = Unit.CentsPerKwh,
            },
            new(TouBaseline, SettingKind.Number(0), "The part of the factor that time-of-use charges already hold.")
            {
                IsOptional = true,
                Unit = Unit.CentsPerKwh,
            },
            .. Times.Select(time => new SettingDefinition(
                ShareOf(time),
                Percent,
                $"The {time} share of time-of-use sales."
            )
            {
                IsOptional = true,
                Unit = Unit.Percent,
            }),
            CommonSettings.NoticeDays(0),
        ];

    public static string ShareOf(string time) => $"tou.{time}-percent";

    public override IEnumerable<Fault> CheckSettings(BookSettings settings, YearMonth month)
    {
        if (Sum(Taxes, tax => settings.Number(tax, month)).Value is >= 100 and var taxes)
        {
            yield return new($"The three taxes add up to {taxes}%, and must stay under 100.", Field: Taxes[0]);
        }

        string[] timeOfUse = [TouBaseline, .. Times.Select(ShareOf)];
        var absent = timeOfUse.Where(name => settings.Find(name, month) is null).ToList();
        foreach (var name in absent.Count < timeOfUse.Length ? absent : [])
        {
            yield return new(
                "It is required, since the four tou settings are given all together or not at all.",
                Field: name
            );
        }

        if (Sum(Times, time => settings.Number(ShareOf(time), month)).Value is { } shares and not 100)
        {
            yield return new(
                $"The three time-of-use shares add up to {shares}, and must add up to 100.",
                Field: ShareOf(Times[0])
            );
        }
    }

    public override Rider RiderFor(Book book) => new EcrcRider(book);

    private static SettingDefinition OfFuel(string name, SettingKind kind, string description) =>
        new($"fuel.*.{name}", kind, description) { Over = (settings, month) => settings.List(Fuels, month) };
}
