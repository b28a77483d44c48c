namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>
/// A plan cycle, from the first month that an entry names it. With no name, whatever carries no cycle.
/// </summary>
internal sealed record PlanCycle(string? Name, YearMonth First)
{
    public const string Key = "cycle",
        Unassigned = "unassigned";

    public string Id => Name ?? Unassigned;
    public string Title =>
        Name switch
        {
            null => "no cycle",
            _ when Name.StartsWith(Key, StringComparison.OrdinalIgnoreCase) => Name,
            _ => $"{Key} {Name}",
        };

    public IReadOnlyList<Entry> Entries { get; init; } = [];

    public static IEnumerable<PlanCycle> In(Book book) =>
        book.All<CostIncurred>()
            .Where(entry => entry.Cycle is not null)
            .Concat<Entry>(book.All<SharedCostIncurred>())
            .Concat(book.All<MeasuresInstalled>().Where(entry => entry.Cycle is not null))
            .Concat(book.All<SavingsReported>())
            .Concat(book.All<AwardDetermined>())
            .Where(entry => Of(entry) is not null)
            .GroupBy(
                Of,
                (name, entries) => new PlanCycle(name, entries.Min(entry => entry.Month)) { Entries = [.. entries] },
                Names.Comparer
            )
            .OrderBy(cycle => cycle.First)
            .ThenBy(cycle => cycle.Name, Names.Comparer)
            .Take(Limits.PlanCycles + 1);

    public bool Holds(Entry entry) => Names.Same(Of(entry), Name);

    /// <summary>The first month in which it bears on one balance; null if it never does.</summary>
    public YearMonth? FirstFor(RateClass rateClass, Component component) =>
        Entries
            .Where(entry => ComponentOf(entry) == component)
            .Where(entry =>
                entry.Type.Field("class")?.Text(entry) is not { } name
                || rateClass.Holds(name, Months.Later(entry.Month, rateClass.Tenure.First))
            )
            .Min(entry => (YearMonth?)entry.Month);

    private static Component ComponentOf(Entry entry) =>
        entry switch
        {
            AwardDetermined => Component.Earnings,
            MeasuresInstalled or SavingsReported => Component.Disincentive,
            _ => Component.Costs,
        };

    private static string? Of(Entry entry) => entry.Type.Field(Key)!.Text(entry);
}

internal static class CycleKey
{
    public static EntryType<T> InCycle<T>(this EntryType<T> type, Func<T, string?> get)
        where T : Entry =>
        type.With(
                new(PlanCycle.Key, FieldKind.Text, entry => get((T)entry))
                {
                    IsKey = true,
                    IsOptional = true,
                    IsRare = true,
                }
            )
            .Rule(PlanCycle.Key, (entry, book) => get(entry) is { } name ? Fault(name, book) : null);

    private static string? Fault(string name, Book book)
    {
        if (((DsimRider)book.Rider.Core).Tallies.Cycles.Count > Limits.PlanCycles)
        {
            return $"A book takes at most {Limits.PlanCycles} plan cycles.";
        }

        return Names.Same(name, PlanCycle.Unassigned)
            ? "Leave the cycle out of an entry that has none."
            : SettingKind.NameList.Parse(SettingValue.List([name]).Text).Refusal?.Message;
    }
}
