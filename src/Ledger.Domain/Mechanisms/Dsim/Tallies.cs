using System.Collections.Concurrent;

namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>
/// What the rules between entries ask of a book, worked out once, so that a large posting is checked in linear time.
/// </summary>
internal sealed class Tallies(Book book)
{
    private readonly ConcurrentDictionary<(Type, YearMonth), IReadOnlyList<ClassEntry>> _onePerClass = [];

    private Dictionary<int, decimal> Awards =>
        field ??= book.All<AwardDetermined>()
            .AggregateBy(award => award.PlanYear, 0m, (sum, award) => sum + award.Amount)
            .ToDictionary();

    /// <summary>The plan cycles that entries name, oldest first.</summary>
    public IReadOnlyList<PlanCycle> Cycles => field ??= [.. PlanCycle.In(book)];

    public decimal Awarded(int planYear) => Awards.GetValueOrDefault(planYear);

    /// <summary>One of a month's entries for each class and, of forecast costs, for each component.</summary>
    public IReadOnlyList<T> OnePerClass<T>(YearMonth month)
        where T : ClassEntry =>
        (IReadOnlyList<T>)
            _onePerClass.GetOrAdd((typeof(T), month), _ =>
                book.In<T>(month)
                    .Entries.DistinctBy(entry => (entry.Class, (entry as CostForecast)?.Component))
                    .ToList()
            );
}
