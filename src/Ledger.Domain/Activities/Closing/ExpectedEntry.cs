namespace Ledger.Domain.Closing;

/// <summary>A row that a month's form or template lays out, with the entry that fills it, if one does.</summary>
public sealed record ExpectedEntry(
    EntryType Type,
    YearMonth Month,
    IReadOnlyList<KeyValuePair<string, string>> Key,
    Entry? Posted
)
{
    private const int MonthsRecalled = 24;

    /// <summary>
    /// Of each monthly type: what is posted, what the month before had, and what the formulas still need. They are in
    /// order of key, so that a block pasted each month lands on the same rows.
    /// </summary>
    public static IReadOnlyList<ExpectedEntry> In(Book book, YearMonth month)
    {
        var lines = book
            .Rider.Sheets.Where(sheet =>
                sheet is { Length: PeriodLength.Month, Kind: SheetKind.Worksheet or SheetKind.Workings }
            )
            .SelectMany(sheet => sheet.Lines(sheet.PeriodOf(month)));
        var needed = Trace
            .Gaps(lines)
            .Union(book.Progress.Lacks(month))
            .OfType<MissingInput>()
            .Where(gap => gap.Month == month)
            .ToLookup(gap => gap.Type);
        return
        [
            .. book
                .Mechanism.EntryTypes.Where(type => type.IsMonthly)
                .SelectMany(type =>
                    Of(book, type, month, needed[type.Name])
                        .OrderBy(row => string.Join('\u001f', row.Key.Select(cell => cell.Value)), Names.Comparer)
                ),
        ];
    }

    private static List<ExpectedEntry> Of(Book book, EntryType type, YearMonth month, IEnumerable<MissingInput> needed)
    {
        var rows = book
            .Entries.Of(type, month)
            .Select(entry => new ExpectedEntry(type, month, entry.KeyCells, entry))
            .ToList();
        if (month > book.End)
        {
            return rows;
        }

        var earlier = Enumerable
            .Range(1, MonthsRecalled)
            .Select(back => book.Entries.Of(type, month - back))
            .FirstOrDefault(entries => entries.Count > 0)
            ?? [];

        // A name may have been dropped from the settings.
        var recalled = earlier
            .Select(entry =>
                entry.KeyCells.Where(cell => type.SeriesKeys.Any(field => field.Name == cell.Key)).ToList()
            )
            .Where(key => key.TrueForAll(cell => !type.Field(cell.Key)!.Read(cell.Value, book, month).IsRefused))
            .ToList();
        var unknown = needed.Where(gap =>
            recalled.Count == 0 || gap.Key.Any(cell => type.Field(cell.Key) is not null && !IsRecalled(cell))
        );
        var taken = new Dictionary<string, HashSet<string>>();
        rows.ForEach(row => Take(taken, type, row.Key));
        foreach (var key in recalled.Concat(unknown.SelectMany(gap => Keys(book, type, gap))))
        {
            if (Take(taken, type, key))
            {
                rows.Add(new(type, month, key, null));
            }
        }

        return rows;

        // A class counts as recalled through its members, which an earlier month that could be calculated had.
        bool IsRecalled(KeyValuePair<string, string> cell) =>
            recalled.Exists(key => key.Exists(other => other.Key == cell.Key && Names.Same(other.Value, cell.Value)))
            || (cell.Key == "class" && book.Progress.IsComplete(Months.Later(earlier[0].Month, book.Start)));
    }

    // Keeps the details taken under each required key. A total, which has none, leaves room for no other row.
    private static bool Take(
        Dictionary<string, HashSet<string>> taken,
        EntryType type,
        IReadOnlyList<KeyValuePair<string, string>> key
    )
    {
        var (required, detail) = (Join(field => !field.IsOptional), Join(field => field.IsDetail));
        return taken.TryAdd(required, [detail])
            || (detail.Length > 0 && !taken[required].Contains("") && taken[required].Add(detail));

        string Join(Func<Field, bool> chosen) =>
            EntryKey.Join([.. type.Keys.Where(chosen)], field =>
                key.FirstOrDefault(cell => cell.Key == field.Name).Value
            );
    }

    private static IEnumerable<List<KeyValuePair<string, string>>> Keys(Book book, EntryType type, MissingInput gap) =>
        type.EveryKey(field =>
            gap.Key.FirstOrDefault(cell => cell.Key == field.Name).Value is { } named
                ? [named]
                : field.Choices?.Invoke(book, gap.Month) ?? []
        );
}
