using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Ledger.Domain.Books;

/// <summary>
/// The entries that stand after corrections and withdrawals. Their order never depends on the order of posting.
/// </summary>
/// <remarks>Every read of actuals or forecasts passes through here, and is noted in <see cref="Reach"/>.</remarks>
public sealed class EntryIndex
{
    // Each in order of key. Later versions share the months that they leave alone.
    private readonly Dictionary<(string Type, YearMonth Month), Entry[]> _byMonth;
    private readonly ConcurrentDictionary<Type, IReadOnlyList<Entry>> _byType = new(1, 8);
    private readonly ConcurrentDictionary<string, List<YearMonth>> _months = new(1, 8);
    private readonly YearMonth? _lastMonth;

    internal EntryIndex(ImmutableArray<BookEvent> events)
        : this(events, 0, new Dictionary<(string, YearMonth), Entry[]>()) { }

    /// <summary>
    /// The index of <paramref name="events"/>, from that of the first <paramref name="known"/> of them.
    /// </summary>
    internal EntryIndex(ImmutableArray<BookEvent> events, int known, EntryIndex earlier)
        : this(events, known, new Dictionary<(string, YearMonth), Entry[]>(earlier._byMonth)) { }

    private EntryIndex(
        ImmutableArray<BookEvent> events,
        int known,
        Dictionary<(string Type, YearMonth Month), Entry[]> byMonth
    )
    {
        _byMonth = byMonth;
        var (replaced, added) = (new HashSet<int>(), new Dictionary<(string, YearMonth), List<Entry>>());

        // Newest first, so that an entry's replacement is met before it is.
        for (var version = events.Length; version > known; version--)
        {
            if (events[version - 1].Envelope.Replaces is { } earlier && replaced.Add(earlier) && earlier <= known)
            {
                AddedBeside((Entry)events[earlier - 1]);
            }

            if (events[version - 1] is Entry entry && !replaced.Contains(version))
            {
                AddedBeside(entry).Add(entry);
            }
        }

        foreach (var (place, entries) in added)
        {
            var kept = Array.FindAll(_byMonth.GetValueOrDefault(place, []), entry =>
                !replaced.Contains(entry.Envelope.Version)
            );
            if (kept.Length + entries.Count == 0)
            {
                _byMonth.Remove(place);
            }
            else
            {
                _byMonth[place] = Merged(kept, [.. entries]);
            }
        }

        _lastMonth = _byMonth.Keys.Max(place => (YearMonth?)place.Month);

        List<Entry> AddedBeside(Entry entry) =>
            added.TryGetValue((entry.Type.Name, entry.Month), out var entries)
                ? entries
                : added[(entry.Type.Name, entry.Month)] = [];
    }

    public YearMonth? LastMonth => Reaching(Reach.Everything, _lastMonth);

    /// <summary>By month, then type, then key.</summary>
    public IEnumerable<Entry> All =>
        Reaching(Reach.Everything, _byMonth)
            .OrderBy(group => group.Key.Month)
            .ThenBy(group => group.Key.Type, StringComparer.Ordinal)
            .SelectMany(group => group.Value);

    private ILookup<(string, string, decimal), AdjustmentOrdered> Orders =>
        field ??= Typed<AdjustmentOrdered>().ToLookup(Likeness);

    public IReadOnlyList<Entry> Of(EntryType type, YearMonth month) => In(type, month);

    public IReadOnlyList<Entry> Of(EntryType type) =>
        [.. MonthsOf(type).SelectMany(month => _byMonth[(type.Name, month)])];

    public Entry? Find(EntryKey key)
    {
        var entries = In(key.Type, key.Month);
        return PlaceOf(entries, key.Fields) is >= 0 and var place ? entries[place] : null;
    }

    /// <summary>Whether <paramref name="entry"/> has been neither corrected nor withdrawn.</summary>
    public bool Stands(Entry entry) => ReferenceEquals(Find(entry.Key), entry);

    /// <summary>The months that have an entry of a type, in order.</summary>
    internal List<YearMonth> MonthsOf(EntryType type) => MonthsOf(type, Reach.Everything);

    /// <summary>The same, for a reader that looks at none after <paramref name="last"/>.</summary>
    internal List<YearMonth> MonthsOf(EntryType type, YearMonth last) => MonthsOf(type, last.Ordinal);

    internal IEnumerable<AdjustmentOrdered> OrdersLike(AdjustmentOrdered order) => Orders[Likeness(order)];

    internal IReadOnlyList<T> Typed<T>()
        where T : Entry =>
        (IReadOnlyList<T>)
            Reaching(TypeOf<T>.Type.IsMonthly ? Reach.Everything : Reach.Nothing, _byType)
                .GetOrAdd(typeof(T), static (_, index) => index.Of(TypeOf<T>.Type).OfType<T>().ToList(), this);

    internal IReadOnlyList<T> Typed<T>(YearMonth month)
        where T : Entry =>
        In(TypeOf<T>.Type, month) is [T, ..] entries ? Array.ConvertAll(entries, entry => (T)entry) : [];

    /// <summary>Whether an event's entry stands, or has been corrected or withdrawn since.</summary>
    internal string StatusOf(BookEvent recorded) =>
        recorded switch
        {
            Entry entry when Stands(entry) => "stands",
            Entry entry when Find(entry.Key) is not null => "corrected",
            _ => "withdrawn",
        };

    private static T Reaching<T>(int month, T read)
    {
        Reach.Touch(month);
        return read;
    }

    private static (string, string, decimal) Likeness(AdjustmentOrdered order) =>
        (order.Balance, order.Reference.ToUpperInvariant(), order.Amount);

    /// <summary>
    /// Where a key stands or, as its complement, where it would. Keys are not kept, since a large book has no room for
    /// them.
    /// </summary>
    private static int PlaceOf(Entry[] entries, string key) => entries.AsSpan().BinarySearch(new Sought(key));

    private static Entry[] Merged(Entry[] kept, Entry[] added)
    {
        if (kept.Length == 0 && added.Length < 2)
        {
            return added;
        }

        var keys = Array.ConvertAll(added, entry => entry.Key.Fields);
        Array.Sort(keys, added, StringComparer.Ordinal);
        var (all, taken) = (new Entry[kept.Length + added.Length], 0);
        for (var i = 0; i < added.Length; i++)
        {
            var found = PlaceOf(kept, keys[i]);
            var place = found < 0 ? ~found : found;
            Array.Copy(kept, taken, all, taken + i, place - taken);
            (all[place + i], taken) = (added[i], place);
        }

        Array.Copy(kept, taken, all, taken + added.Length, kept.Length - taken);
        return all;
    }

    private Entry[] In(EntryType type, YearMonth month) =>
        Reaching(type.IsMonthly ? month.Ordinal : Reach.Nothing, _byMonth).GetValueOrDefault((type.Name, month)) ?? [];

    private List<YearMonth> MonthsOf(EntryType type, int reach) =>
        Reaching(type.IsMonthly ? reach : Reach.Nothing, _months)
            .GetOrAdd(
                type.Name,
                static (name, all) => [.. all.Keys.Where(key => key.Type == name).Select(key => key.Month).Order()],
                _byMonth
            );

    private readonly struct Sought(string key) : IComparable<Entry>
    {
        public int CompareTo(Entry? other) => string.CompareOrdinal(key, other!.Key.Fields);
    }

    private static class TypeOf<T>
    {
        public static readonly EntryType Type = EventTypes.EntryTypeOf(typeof(T));
    }
}
