using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Ledger.Domain.Books;

/// <summary>
/// The entries that stand after corrections and withdrawals. Their order never depends on the order of posting.
/// </summary>
public sealed class EntryIndex
{
    private readonly Dictionary<(string Type, YearMonth Month), List<Entry>> _byMonth = [];
    private readonly ConcurrentDictionary<Type, IReadOnlyList<Entry>> _byType = [];
    private readonly ConcurrentDictionary<(string Type, YearMonth Month), Dictionary<string, Entry>> _byKey = [];

    private readonly ConcurrentDictionary<string, List<YearMonth>> _months = [];

    internal EntryIndex(ImmutableArray<BookEvent> events)
    {
        // Newest first, so that an entry's replacement is met before it is.
        var replaced = new bool[events.Length + 1];
        for (var version = events.Length; version > 0; version--)
        {
            var recorded = events[version - 1];
            replaced[recorded.Envelope.Replaces ?? 0] = true;
            if (recorded is Entry entry && !replaced[version])
            {
                if (!_byMonth.TryGetValue((entry.Type.Name, entry.Month), out var month))
                {
                    _byMonth[(entry.Type.Name, entry.Month)] = month = [];
                    LastMonth = Months.Later(LastMonth ?? entry.Month, entry.Month);
                }

                month.Add(entry);
            }
        }

        foreach (var month in _byMonth.Values.Where(month => month.Count > 1))
        {
            var keys = month.ConvertAll(entry => entry.Key.Fields).ToArray();
            keys.AsSpan().Sort(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(month), StringComparer.Ordinal);
        }
    }

    public YearMonth? LastMonth { get; }

    /// <summary>By month, then type, then key.</summary>
    public IEnumerable<Entry> All =>
        _byMonth
            .OrderBy(group => group.Key.Month)
            .ThenBy(group => group.Key.Type, StringComparer.Ordinal)
            .SelectMany(group => group.Value);

    public IReadOnlyList<Entry> Of(EntryType type, YearMonth month) =>
        _byMonth.GetValueOrDefault((type.Name, month)) ?? [];

    public IReadOnlyList<Entry> Of(EntryType type) => Of(type.Name).ToList();

    public Entry? Find(EntryKey key) =>
        _byMonth.TryGetValue((key.Type.Name, key.Month), out var month)
            ? _byKey
                .GetOrAdd((key.Type.Name, key.Month), _ => month.ToDictionary(entry => entry.Key.Fields))
                .GetValueOrDefault(key.Fields)
            : null;

    /// <summary>Whether <paramref name="entry"/> has been neither corrected nor withdrawn.</summary>
    public bool Stands(Entry entry) => ReferenceEquals(Find(entry.Key), entry);

    private ILookup<(string, string, decimal), AdjustmentOrdered> Orders =>
        field ??= Typed<AdjustmentOrdered>().ToLookup(Likeness);

    /// <summary>The months that have an entry of a type, in order.</summary>
    internal List<YearMonth> MonthsOf(EntryType type) =>
        _months.GetOrAdd(type.Name, name =>
            [.. _byMonth.Keys.Where(key => key.Type == name).Select(key => key.Month).Order()]
        );

    internal IEnumerable<AdjustmentOrdered> OrdersLike(AdjustmentOrdered order) => Orders[Likeness(order)];

    private static (string, string, decimal) Likeness(AdjustmentOrdered order) =>
        (order.Balance, order.Reference.ToUpperInvariant(), order.Amount);

    internal IReadOnlyList<T> Typed<T>()
        where T : Entry =>
        (IReadOnlyList<T>)
            _byType.GetOrAdd(typeof(T), static (_, index) => index.Of(NameOf<T>.Name).OfType<T>().ToList(), this);

    internal IReadOnlyList<T> Typed<T>(YearMonth month)
        where T : Entry =>
        _byMonth.GetValueOrDefault((NameOf<T>.Name, month)) is [T, ..] entries
            ? entries.ConvertAll(entry => (T)entry)
            : [];

    /// <summary>Whether an event's entry stands, or has been corrected or withdrawn since.</summary>
    internal string StatusOf(BookEvent recorded) =>
        recorded switch
        {
            Entry entry when Stands(entry) => "stands",
            Entry entry when Find(entry.Key) is not null => "corrected",
            _ => "withdrawn",
        };

    private IEnumerable<Entry> Of(string type) =>
        _byMonth
            .Where(group => group.Key.Type == type)
            .OrderBy(group => group.Key.Month)
            .SelectMany(group => group.Value);

    private static class NameOf<T>
    {
        public static readonly string Name = EventTypes.EntryTypeOf(typeof(T)).Name;
    }
}
