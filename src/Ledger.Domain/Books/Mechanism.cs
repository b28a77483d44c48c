namespace Ledger.Domain.Mechanisms;

/// <summary>One kind of rider: its settings, its entry types, and the formulas that it gives a book.</summary>
public abstract class Mechanism
{
    public static IReadOnlyList<Mechanism> All => Catalog.Current.BuiltIn;

    public static IReadOnlyList<EntryType> CommonEntryTypes { get; } =
    [
        InterestRateSet.Descriptor,
        AdjustmentOrdered.Descriptor,
        BalanceOpened.Descriptor,
        SettingChanged.Descriptor,
        FigureFiled.Descriptor,
        RiderEnded.Descriptor,
        RevenueUnbilled.Descriptor,
        GeneralLedgerBalance.Descriptor,
    ];

    public abstract string Name { get; }

    public abstract IReadOnlyList<EntryType> OwnEntryTypes { get; }

    public IReadOnlyList<EntryType> EntryTypes => field ??= [.. OwnEntryTypes, .. CommonEntryTypes];

    public IReadOnlyList<SettingDefinition> Settings =>
        field ??= [
            .. OwnSettings,
            .. CommonSettings.All.Select(setting =>
                setting with
                {
                    Default = CommonDefaults.GetValueOrDefault(setting.Name) ?? setting.Default,
                }
            ),
        ];

    /// <summary>The parts of the calculation for which a tariff can cite a clause.</summary>
    public abstract IReadOnlyList<string> Clauses { get; }

    public virtual IReadOnlyList<string> TimesOfUse => [];

    protected abstract IEnumerable<SettingDefinition> OwnSettings { get; }

    /// <summary>This mechanism's defaults for settings that every book takes.</summary>
    protected abstract IReadOnlyDictionary<string, string> CommonDefaults { get; }

    /// <summary>The period whose months before a book's start still count toward it.</summary>
    protected abstract PeriodLength Cycle { get; }

    private Dictionary<string, EntryType> EntryTypesByName =>
        field ??= EntryTypes.ToDictionary(type => type.Name, Names.Comparer);

    /// <summary>What a request for a bill calls the class that it names.</summary>
    internal virtual string ClassName => "class";

    internal PeriodLength StartCycle => Cycle;

    internal static Mechanism Of(Tariffs.Tariff tariff) =>
        tariff.Rider is { } rider
            ? Catalog.Current.Read(rider).Value
            : All.First(mechanism => mechanism.Name == tariff.Mechanism);

    /// <summary>The clause for a part of the calculation, where the mechanism itself cites one.</summary>
    internal virtual string? Citation(string key) => null;

    /// <summary>What its formulas name and a book's settings do not give it.</summary>
    internal virtual IEnumerable<Fault> CheckNames(Book book) => [];

    internal EntryType? EntryTypeNamed(string name) => EntryTypesByName.GetValueOrDefault(name);

    internal Outcome<EntryType> FindEntryType(string name) =>
        EntryTypesByName.GetValueOrDefault(name.Trim()) is { } type
            ? type
            : Refusal.Invalid(Names.Unknown("entry type", name.Trim(), EntryTypesByName.Keys));

    public SettingDefinition? FindSetting(string name) =>
        Settings.FirstOrDefault(setting => Names.Same(setting.Name, name.Trim()))
        ?? Settings.FirstOrDefault(setting => setting.Subject(name.Trim()) is not null);

    [Obsolete("A book can start in any month.")]
    public Outcome<YearMonth> CheckStart(YearMonth start) => start;

    /// <summary>Settings that are each valid and do not fit together. Any of them may be absent.</summary>
    public virtual IEnumerable<Fault> CheckSettings(BookSettings settings, YearMonth month) => [];

    /// <summary>The classes that a bill or a rate schedule can name.</summary>
    public virtual IEnumerable<string> Classes(BookSettings settings) => [];

    internal virtual IEnumerable<string> ClassesIn(BookSettings settings, YearMonth month) => Classes(settings);

    /// <summary>Defines the formulas and calculates nothing, so it cannot fail on a book's data.</summary>
    public abstract Rider RiderFor(Book book);
}
