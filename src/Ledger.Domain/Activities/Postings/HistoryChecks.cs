namespace Ledger.Domain.Postings;

/// <summary>
/// Compares entries with the same series in earlier months, to catch a wrong unit, a wrong sign or a row left out.
/// </summary>
internal static class HistoryChecks
{
    private const int Window = 12,
        MonthsNeverZero = 6;
    private const decimal Steady = 5;

    /// <summary>A month's invoices are taken together, since any one of them may be small or a credit.</summary>
    public static IEnumerable<Warning> Unusual(Book book, IEnumerable<Entry> entries)
    {
        foreach (var ofType in entries.Where(entry => entry.Type.IsMonthly).GroupBy(entry => entry.Type))
        {
            var (keys, history) = (ofType.Key.SeriesKeys, new List<decimal>());
            foreach (
                var field in ofType.Key.Values.Where(field =>
                    field.Number is not null && (field.Behaviour != Behaviour.Erratic || FollowsRate(ofType.Key, field))
                )
            )
            {
                var totals = new Dictionary<YearMonth, Dictionary<string, decimal>>();
                foreach (
                    var entry in ofType
                        .DistinctBy(entry => (entry.Month, Series(entry, keys)))
                        .OrderBy(entry => entry.Month)
                )
                {
                    // Only the window is kept, since all of a large book's totals would not fit.
                    if (!totals.ContainsKey(entry.Month))
                    {
                        totals = totals.Where(month => month.Key >= entry.Month - Window).ToDictionary();
                    }
                    var name = Series(entry, keys);
                    history.Clear();
                    for (var back = 1; back <= Window; back++)
                    {
                        history.Add(In(entry.Month - back).GetValueOrDefault(name));
                    }

                    var total = In(entry.Month)[name];
                    if (history.TrueForAll(earlier => earlier == 0) && entry.Envelope.Replaces is { } version)
                    {
                        history.Add(total - field.Number!(entry) + field.Number((Entry)book.Events[version - 1]));
                    }

                    var warning = FollowsRate(ofType.Key, field)
                        ? FarAbove(entry, field, total, history)
                        : Compare(entry, field, total, history);
                    if (warning is not null)
                    {
                        yield return warning;
                    }
                }

                Dictionary<string, decimal> In(YearMonth month) =>
                    totals.TryGetValue(month, out var known)
                        ? known
                        : totals[month] = book
                            .Entries.Of(ofType.Key, month)
                            .AggregateBy(entry => Series(entry, keys), 0m, (sum, entry) => sum + field.Number!(entry))
                            .ToDictionary();
            }
        }
    }

    /// <summary>Series that most recent months had, and that a month with other entries of the type lacks.</summary>
    public static IEnumerable<Warning> Absent(Book book, IEnumerable<Entry> touched)
    {
        foreach (
            var (type, month) in touched
                .Where(entry => entry.Type.Cadence == Cadence.Actual)
                .Select(entry => (entry.Type, entry.Month))
                .Distinct()
        )
        {
            var keys = type.SeriesKeys;
            var present = book.Entries.Of(type, month).Select(entry => Series(entry, keys)).ToHashSet();
            var recent = (month - 4)
                .Through(month - 1)
                .Select(earlier => book.Entries.Of(type, earlier))
                .Where(entries => entries.Count > 0)
                .ToList();
            var usual = recent
                .SelectMany(entries => entries.DistinctBy(entry => Series(entry, keys)))
                .GroupBy(entry => Series(entry, keys));
            var often = Math.Clamp(recent.Count, 1, 3);
            foreach (
                var series in usual.Where(series =>
                    present.Count > 0
                    && series.Count() >= often
                    && !present.Contains(series.Key)
                    && IsListed(book, series.Last(), month)
                )
            )
            {
                var key = series.Last().KeyCells.Where(cell => keys.Any(field => field.Name == cell.Key)).ToList();
                yield return new(
                    "usual-entry-absent",
                    $"{EntryKey.Describe(type.Name, month, key)} has no entry, "
                        + (
                            recent.Count == 1
                                ? $"though it had one in {series.Last().Month.Iso}."
                                : $"though it had one in {series.Count()} of the last {recent.Count} months."
                        )
                );
            }
        }
    }

    /// <summary>
    /// A rider file's field that takes its default, though the corrected entry gave it, or each recent month did.
    /// </summary>
    public static IEnumerable<Warning> LeftOut(Book book, IEnumerable<Entry> entries) =>
        from entry in entries.OfType<RiderEntry>()
        from field in entry.Type.Values
        where !entry.Numbers.ContainsKey(field.Name)
        let earlier = book.ReplacedBy(entry) is { } replaced ? [replaced] : Recent(book, entry)
        where earlier.TrueForAll(other => other is not null && field.Number!(other) != field.Number(entry))
        select new Warning(
            "field-left-out",
            $"{entry.Description} gives no {field.Name}, so it counts as {field.Number!(entry)}. "
                + $"It was {field.Number(earlier[0]!)} in {earlier[0]!.Month.Iso}."
        );

    // A class, fuel or component that has been retired takes no entries.
    private static bool IsListed(Book book, Entry earlier, YearMonth month) =>
        earlier.Type.Keys.All(key =>
            key.Text(earlier) is not { } name
            || key.Choices?.Invoke(book, month).Contains(name, Names.Comparer) != false
        ) && !earlier.Type.Check(earlier with { Month = month }, book).Any();

    private static List<Entry?> Recent(Book book, Entry entry) =>
        [.. Enumerable.Range(1, 3).Select(back => book.Entries.Find(entry.Key with { Month = entry.Month - back }))];

    // A built-in mechanism always holds its revenue against its rate. A file may not say how to.
    private static bool FollowsRate(EntryType type, Field field) =>
        type.Record == typeof(RiderEntry) && field.Behaviour == Behaviour.Erratic;

    /// <summary>Revenue swings through zero with its rate, so only one far above all recent ones is odd.</summary>
    private static Warning? FarAbove(Entry entry, Field field, decimal value, List<decimal> history) =>
        history.Max(Math.Abs) is var most && Math.Abs(value) > most && ScaleChecks.AreFarApart(value, most)
            ? new(
                "magnitude",
                $"{entry.Description}: {field.Name} comes to {value}, and was at most {most} before. Check its unit."
            )
            : null;

    private static Warning? Compare(Entry entry, Field field, decimal value, List<decimal> history)
    {
        var verb = value == field.Number!(entry) ? "is" : "adds up to";
        var wasNeverZero = history.Take(MonthsNeverZero).All(earlier => earlier != 0);
        if (value == 0 && wasNeverZero && IsGiven(entry, field))
        {
            return new(
                "magnitude",
                $"{entry.Description}: {field.Name} {verb} 0, and was {history[0]} the month before."
            );
        }
        history.RemoveAll(earlier => earlier == 0);
        history.Sort();
        var usual = history.Count > 0 ? history[history.Count / 2] : 0;

        // Most of the history must agree, so that one earlier slip neither hides this one nor raises a false alarm.
        var isSteady =
            value != 0 && history.Count(earlier => IsNear(earlier, usual)) * 4 >= Math.Max(1, history.Count * 3);
        if ((value < 0 && field.Behaviour == Behaviour.Positive && usual >= 0) || (isSteady && IsNear(-value, usual)))
        {
            return new(
                "sign",
                $"{entry.Description}: {field.Name} {verb} {value}, "
                    + $"and is usually {(value < 0 ? "positive" : "negative")}. Check its sign."
            );
        }

        return isSteady && Math.Sign(value) == Math.Sign(usual) && ScaleChecks.AreFarApart(value, usual)
            ? new(
                "magnitude",
                $"{entry.Description}: {field.Name} {verb} {value}, "
                    + $"about {Times(Math.Abs(value), Math.Abs(usual))} its usual {usual}. Check its unit."
            )
            : null;
    }

    private static bool IsGiven(Entry entry, Field field) =>
        entry is not RiderEntry own || own.Numbers.ContainsKey(field.Name);

    private static string Times(decimal size, decimal usual)
    {
        var (larger, smaller) = (Math.Max(size, usual), Math.Min(size, usual));
        var factor = larger switch
        {
            _ when larger < smaller * 80 => $"{larger / smaller:N0}",
            _ when larger < smaller * 316 => "100",
            _ when larger < smaller * 3162 => "1,000",
            _ => "10,000 or more",
        };
        return size > usual ? $"{factor} times" : $"{factor} times less than";
    }

    private static bool IsNear(decimal a, decimal b) =>
        Math.Sign(a) == Math.Sign(b) && Math.Abs(a) <= Math.Abs(b) * Steady && Math.Abs(b) <= Math.Abs(a) * Steady;

    public static string Series(Entry entry, IReadOnlyList<Field> keys) =>
        EntryKey.Join(keys, field => field.Text(entry));
}
