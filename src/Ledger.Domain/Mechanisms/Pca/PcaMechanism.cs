using Ledger.Domain.Balances;

namespace Ledger.Domain.Mechanisms.Pca;

/// <summary>The power cost adjustment: wholesale cost above a base cost, set each quarter for each component.</summary>
internal sealed class PcaMechanism : Mechanism
{
    public const string Components = "components";
    public const string RateClause = "rate",
        CostClause = "cost",
        ReconciliationClause = "reconciliation";

    public override string Name => "pca";

    public override IReadOnlyList<EntryType> OwnEntryTypes { get; } =
    [
        SalesRecorded.Descriptor,
        CostIncurred.Descriptor,
        RevenueBilled.Descriptor,
        SalesForecast.Descriptor,
        CostForecast.Descriptor,
        RateSmoothed.Descriptor,
    ];

    public override IReadOnlyList<string> Clauses { get; } =
    [RateClause, CostClause, ReconciliationClause, BalanceSheet.Clause];

    protected override PeriodLength Cycle => PeriodLength.Quarter;

    protected override IReadOnlyDictionary<string, string> CommonDefaults { get; } =
        new Dictionary<string, string> { [CommonSettings.RateDecimals] = "4" };

    protected override IEnumerable<SettingDefinition> OwnSettings =>
        [
            new(Components, SettingKind.NameList, "The parts of the rate, each with its own accounts and balance."),
            OfComponent("base-cost", SettingKind.Number(0), "The cost per kWh that base rates already recover.") with
            {
                Unit = Unit.DollarsPerKwh,
            },
            OfComponent("cost-accounts", SettingKind.TextList, "The accounts whose costs the component recovers.") with
            {
                Rule = list => list.Items.Count == 0 ? "Give at least one account." : null,
            },
            OfComponent("credit-accounts", SettingKind.TextList, "The revenue accounts that offset those costs.") with
            {
                Default = "[]",
            },
            new("account-prefix", SettingKind.Text, "An account is the same account with or without this prefix.")
            {
                Changes = Changes.Fixed,
                Default = "",
            },
            CommonSettings.CutoffMonths(6),
            CommonSettings.NoticeDays(0),
        ];

    /// <summary>Without the prefix.</summary>
    public static string Account(BookSettings settings, string given) =>
        settings.List("account-prefix") is [{ Length: > 0 } prefix]
        && given.Length > prefix.Length
        && given.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            ? given[prefix.Length..]
            : given;

    public static IEnumerable<string> Accounts(BookSettings settings, string list, YearMonth month) =>
        settings.List(list, month).Select(account => Account(settings, account));

    public static IEnumerable<(string List, string Account)> Accounts(BookSettings settings, YearMonth month) =>
        from component in settings.List(Components, month)
        from list in new[] { $"{component}.cost-accounts", $"{component}.credit-accounts" }
        from account in Accounts(settings, list, month)
        select (list, account);

    public override IEnumerable<Fault> CheckSettings(BookSettings settings, YearMonth month) =>
        Accounts(settings, month)
            .GroupBy(item => item.Account, item => item.List, Names.Comparer)
            .Where(lists => lists.Count() > 1)
            .Select(lists => new Fault(
                $"Account {lists.Key} is listed in {string.Join(" and ", lists)}, so it would count twice.",
                Field: lists.Last()
            ));

    public override Rider RiderFor(Book book) => new PcaRider(book);

    private static SettingDefinition OfComponent(string name, SettingKind kind, string description) =>
        new($"*.{name}", kind, description) { Over = (settings, month) => settings.List(Components, month) };
}
