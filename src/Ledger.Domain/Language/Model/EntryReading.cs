using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>A key that a formula fixes, and the names that it takes: one, or several to be added up.</summary>
internal sealed record FixedKey(Field Key, Func<Frame, string[]> Names, ItemList? List);

/// <summary>
/// The entries of one type that a formula reads. Each item of <paramref name="whole"/>, the required lists that it
/// leaves open, is needed.
/// </summary>
internal sealed class EntryReading(EntryType type, IReadOnlyList<FixedKey> keys, Spread whole)
{
    private const int FewEntries = 8;

    /// <summary>The work of one reading, in steps.</summary>
    public int Cost => 10 * (1 + whole.Count);

    public bool IsPosted(in Frame frame, YearMonth month) =>
        Matching(frame.Book.Entries.Of(type, month), NamesIn(frame)).Count > 0;

    /// <summary>The latest month, up to the one given, that has such an entry.</summary>
    public YearMonth? Latest(in Frame frame, YearMonth last)
    {
        var (names, months) = (NamesIn(frame), frame.Book.Entries.MonthsOf(type, last));
        for (var i = months.BinarySearch(last) is var found && found >= 0 ? found : ~found - 1; i >= 0; i--)
        {
            if (Matching(frame.Book.Entries.Of(type, months[i]), names).Count > 0)
            {
                return months[i];
            }
        }

        return null;
    }

    public Figure Sum(in Frame frame, Field field, YearMonth month)
    {
        var (all, names) = (frame.Book.Entries.Of(type, month), NamesIn(frame));
        if (
            frame.Reckoning.Pending.Count > 0
            && Pending(frame.Reckoning.Pending, field, month, names) is [_, ..] supposed
        )
        {
            return Formulas.Sum([.. Matching(all, names).Select(entry => Input(entry, field)), .. supposed]);
        }

        if (all.Count <= FewEntries)
        {
            return Total(all, names, field, month);
        }

        var choice = string.Join('\n', keys.Select((key, i) => $"{key.Key.Name}={string.Join('\t', names[i])}"));
        return frame.Terms.Totals.GetOrAdd((field, month, choice), _ => Total(all, names, field, month));
    }

    /// <summary>What a month lacks of the entries that are needed.</summary>
    public IEnumerable<Figure> Lacks(Book book, YearMonth month) => Missing(book.Entries.Of(type, month), [], month);

    private static EntryFigure Input(Entry entry, Field field) => new(entry, field, field.Number!(entry));

    private string[][] NamesIn(in Frame frame)
    {
        var names = keys.Count == 0 ? [] : new string[keys.Count][];
        for (var i = 0; i < keys.Count; i++)
        {
            names[i] = keys[i].Names(frame);
        }

        return names;
    }

    private Figure Total(IReadOnlyList<Entry> all, string[][] names, Field field, YearMonth month)
    {
        var entries = Matching(all, names);
        if (entries is [var only] && whole.Lists.Count == 0)
        {
            return Input(only, field);
        }

        var inputs = entries.Select(entry => Input(entry, field));
        var figures = type.IsMonthly ? inputs.Concat(Missing(entries, names, month)) : inputs;
        return figures.ToList() is var list && list is [var one] ? one : Formulas.Sum(list);
    }

    private IReadOnlyList<Entry> Matching(IReadOnlyList<Entry> entries, string[][] names)
    {
        if (keys.Count == 0)
        {
            return entries;
        }

        List<Entry> matching = [];
        foreach (var entry in entries)
        {
            if (Matches(key => key.Text(entry), names))
            {
                matching.Add(entry);
            }
        }

        return matching;
    }

    private bool Matches(Func<Field, string?> text, string[][] names)
    {
        for (var i = 0; i < keys.Count; i++)
        {
            if (text(keys[i].Key) is not { } name || !names[i].Contains(name, Names.Comparer))
            {
                return false;
            }
        }

        return true;
    }

    private IEnumerable<Figure> Missing(IReadOnlyList<Entry> entries, string[][] names, YearMonth month)
    {
        // An item needs nothing before it begins, or once it is retired.
        var isOut = keys.Where((key, i) => key.List is { } list && !names[i].Any(item => list.Has(item, month))).Any();
        if (isOut || (whole.Lists.Count == 0 && entries.Count > 0))
        {
            return [];
        }

        var posted = entries
            .Select(entry => string.Concat(whole.Lists.Select(list => $"{type.Field(list.Name)!.Text(entry)}.")))
            .ToHashSet(Names.Comparer);
        var asked = names.Select((given, i) => KeyValuePair.Create(keys[i].Key.Name, string.Join(" or ", given)));
        return from instance in whole.Instances
            where !posted.Contains(whole.Prefix(instance)) && whole.Has(instance, month)
            let items = whole.Lists.Zip(whole.ItemsOf(instance), (list, item) => KeyValuePair.Create(list.Name, item))
            select new MissingFigure(new(type.Name, month, [.. asked, .. items]));
    }

    private List<Figure> Pending(IReadOnlyList<StandIn> standIns, Field field, YearMonth month, string[][] names) =>
        [
            .. from standIn in standIns
            where standIn.Type == type && standIn.Month == month
            where Matches(key => standIn.Key.FirstOrDefault(cell => cell.Field == key.Name).Name, names)
            from value in standIn.Values
            where value.Field == field.Name
            select value.Figure,
        ];
}
