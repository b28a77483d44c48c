namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>
/// A plan cycle, from the first month that an entry names it. With no name, whatever carries no cycle.
/// </summary>
internal sealed record PlanCycle(string? Name, YearMonth First)
{
    public const string Key = "cycle",
        Unassigned = "unassigned";

    public string Id => Name ?? Unassigned;
    public string Title => Name is null ? "no cycle" : $"cycle {Name}";

    public static IEnumerable<PlanCycle> In(Book book) =>
        book.All<CostIncurred>()
            .Where(entry => entry.Cycle is not null)
            .Concat<Entry>(book.All<SharedCostIncurred>())
            .Concat(book.All<MeasuresInstalled>().Where(entry => entry.Cycle is not null))
            .Concat(book.All<SavingsReported>())
            .Concat(book.All<AwardDetermined>())
            .Where(entry => Of(entry) is not null)
            .GroupBy(Of, (name, entries) => new PlanCycle(name, entries.Min(entry => entry.Month)), Names.Comparer)
            .OrderBy(cycle => cycle.First)
            .ThenBy(cycle => cycle.Name, Names.Comparer)
            .Take(Limits.PlanCycles + 1);

    public bool Holds(Entry entry) => Names.Same(Of(entry), Name);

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
