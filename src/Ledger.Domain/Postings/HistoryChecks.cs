namespace Ledger.Domain.Postings;

/// <summary>Compares entries with the same series in earlier months, to catch a wrong unit, a wrong sign or a row left out.</summary>
internal static class HistoryChecks
{
    private const int Window = 12;
    private const decimal Steady = 5;
    private const decimal FarOff = 40;

    public static IEnumerable<Warning> Unusual(Book book, IEnumerable<Entry> entries)
    {
        foreach (var series in entries.Where(entry => entry.Type.IsMonthly).GroupBy(entry => entry.Type))
        {
            var keys = SeriesKeys(series.Key);
            var months = new Dictionary<YearMonth, Dictionary<string, Entry>>();
            foreach (var entry in series)
            {
                var name = Series(entry, keys);
                var history = Enumerable.Range(1, Window).Select(back => In(entry.Month - back).GetValueOrDefault(name)).OfType<Entry>().ToList();
                if (history.Count == 0 && entry.Envelope.Replaces is { } version)
                {
                    history.Add((Entry)book.Events[version - 1]);
                }

                foreach (var field in series.Key.Values.Where(field => field.Number is not null && field.Behaviour != Behaviour.Erratic))
                {
                    if (Compare(entry, field, history.ConvertAll(earlier => field.Number!(earlier))) is { } warning)
                    {
                        yield return warning;
                    }
                }
            }

            Dictionary<string, Entry> In(YearMonth month) => months.TryGetValue(month, out var known)
                ? known
                : months[month] = book.Entries.Of(series.Key, month).DistinctBy(entry => Series(entry, keys)).ToDictionary(entry => Series(entry, keys));
        }
    }

    /// <summary>Series that most recent months had, and that a month with other entries of the type lacks.</summary>
    public static IEnumerable<Warning> Absent(Book book, IEnumerable<Entry> touched)
    {
        foreach (var (type, month) in touched.Where(entry => entry.Type.Cadence == Cadence.Actual).Select(entry => (entry.Type, entry.Month)).Distinct())
        {
            var keys = SeriesKeys(type);
            var present = book.Entries.Of(type, month).Select(entry => Series(entry, keys)).ToHashSet();
            var recent = (month - 4).Through(month - 1).Select(earlier => book.Entries.Of(type, earlier)).Where(entries => entries.Count > 0).ToList();
            var usual = recent.SelectMany(entries => entries.DistinctBy(entry => Series(entry, keys))).GroupBy(entry => Series(entry, keys));
            var often = Math.Clamp(recent.Count, 2, 3);
            foreach (var series in usual.Where(series => present.Count > 0 && series.Count() >= often && !present.Contains(series.Key)))
            {
                var key = series.Last().KeyCells.Where(cell => keys.Exists(field => field.Name == cell.Key)).ToList();
                yield return new("usual-entry-absent",
                    $"{EntryKey.Describe(type.Name, month, key)} has no entry, though it had one in {series.Count()} of the last {recent.Count} months.");
            }
        }
    }

    private static Warning? Compare(Entry entry, Field field, List<decimal> history)
    {
        var value = field.Number!(entry);
        history.RemoveAll(earlier => earlier == 0);
        history.Sort();
        var usual = history.Count > 0 ? history[history.Count / 2] : 0;

        // Most of the history must agree, so that one earlier slip neither hides this one nor raises a false alarm.
        var isSteady = value != 0 && history.Count(earlier => IsNear(earlier, usual)) * 4 >= Math.Max(1, history.Count * 3);
        if ((value < 0 && field.Behaviour == Behaviour.Positive && usual >= 0) || (isSteady && IsNear(-value, usual)))
        {
            return new("sign", $"{entry.Description}: {field.Name} is {value}, and is usually {(value < 0 ? "positive" : "negative")}. Check its sign.");
        }

        var (size, usualSize) = (Math.Abs(value), Math.Abs(usual));
        return isSteady && Math.Sign(value) == Math.Sign(usual) && (size >= usualSize * FarOff || usualSize >= size * FarOff)
            ? new("magnitude", $"{entry.Description}: {field.Name} is {value}, about {Times(size, usualSize)} its usual {usual}. Check its unit.")
            : null;
    }

    private static string Times(decimal size, decimal usual)
    {
        var (larger, smaller) = (Math.Max(size, usual), Math.Min(size, usual));
        var factor = larger < smaller * 316 ? "100" : larger < smaller * 3162 ? "1,000" : "10,000 or more";
        return size > usual ? $"{factor} times" : $"{factor} times less than";
    }

    private static bool IsNear(decimal a, decimal b) =>
        Math.Sign(a) == Math.Sign(b) && Math.Abs(a) <= Math.Abs(b) * Steady && Math.Abs(b) <= Math.Abs(a) * Steady;

    // An invoice's reference is new each month, so it is no part of a series.
    private static List<Field> SeriesKeys(EntryType type) => [.. type.Keys.Where(field => !field.IsOptional || field.IsDetail)];

    private static string Series(Entry entry, List<Field> keys) => EntryKey.Join(keys, field => field.Text(entry));
}
