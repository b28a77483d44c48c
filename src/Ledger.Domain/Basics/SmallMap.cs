using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace Ledger.Domain;

internal static class SmallMap
{
    private const int NameListsKept = 64;

    private static readonly string[]?[] NameLists = new string[NameListsKept][];

    public static IReadOnlyDictionary<string, T> Of<T>(IReadOnlyDictionary<string, T> given)
    {
        string[] own = [.. given.Keys];
        var slot = (uint)own.Aggregate(0, HashCode.Combine) % NameListsKept;
        var shared = NameLists[slot] is { } known && known.SequenceEqual(own) ? known : NameLists[slot] = own;
        return new SmallMap<T>(shared, [.. given.Values]);
    }
}

/// <summary>A few named values in a third of a dictionary's memory. Maps with the same names share them.</summary>
internal sealed class SmallMap<T>(string[] names, T[] values) : IReadOnlyDictionary<string, T>
{
    public int Count => names.Length;

    public IEnumerable<string> Keys => names;

    public IEnumerable<T> Values => values;

    public T this[string key] => TryGetValue(key, out var value) ? value : throw new KeyNotFoundException(key);

    public bool ContainsKey(string key) => names.Contains(key);

    public bool TryGetValue(string key, [MaybeNullWhen(false)] out T value)
    {
        var place = Array.IndexOf(names, key);
        value = place < 0 ? default : values[place];
        return place >= 0;
    }

    public IEnumerator<KeyValuePair<string, T>> GetEnumerator() =>
        names.Zip(values, KeyValuePair.Create).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
