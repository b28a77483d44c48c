namespace Ledger.Domain.Postings;

/// <summary>An accrual and its invoice must not both count.</summary>
internal static class EstimateChecks
{
    public const string Code = "estimate-open";

    /// <summary>Marks every row that can be an estimate and does not say whether it is one.</summary>
    public static List<Row> Marked(Book book, IEnumerable<Row> rows) =>
        [
            .. rows.Select(row =>
                book.Mechanism.EntryTypeNamed(row["type"]?.Trim() ?? "") is { } type
                && Estimates.CanMark(type)
                && row[Estimates.Cell] is null
                    ? row.With(Estimates.Cell, "true")
                    : row
            ),
        ];

    public static IEnumerable<Warning> Of(Posted posted)
    {
        var open = OpenBySeries(posted.After);
        return from change in open.Count == 0 ? [] : posted.Changes
            where change.Before is null
            from estimate in Overtaken(open, change.Subject)
                .Where(estimate => estimate.Envelope.Version <= posted.Before.Version)
                .Take(1)
            select new Warning(
                Code,
                $"{estimate.Description} is still an estimate ({estimate.ValueText}). If "
                    + $"{change.Subject.Description} is its "
                    + "invoice, or includes it, it will count twice. Replace the estimate instead, or confirm it."
            );
    }

    /// <summary>The same rows, with each new one that follows an open estimate put in that estimate's place.</summary>
    public static Outcome<IReadOnlyList<Row>> Replacing(Book book, IReadOnlyList<Row> rows)
    {
        var read = new RowReader(book).Read(rows, Act.Supposed(book));
        var settled = read.Select(row => row.Key).ToHashSet();
        var open = OpenBySeries(book);
        var (result, faults) = (new Dictionary<Row, Row[]>(ReferenceEqualityComparer.Instance), new List<Fault>());
        foreach (var row in read.Where(row => row.Entry is not null && book.Entries.Find(row.Key) is null))
        {
            var estimates = Overtaken(open, row.Entry!).Where(estimate => !settled.Contains(estimate.Key)).ToList();
            if (estimates is [var only])
            {
                result[row.Row] = InPlaceOf(only, row);
            }
            else if (estimates.Count > 1)
            {
                var names = string.Join(" and ", estimates.Select(estimate => estimate.Description));
                faults.Add(
                    row.Fault(
                        null,
                        $"It could replace {names}. Post it under the month and key of the one that it is for."
                    )
                );
            }
        }

        return faults.Count > 0
            ? Refusal.Invalid(faults)
            : new Outcome<IReadOnlyList<Row>>([.. rows.SelectMany(row => result.GetValueOrDefault(row) ?? [row])]);
    }

    // An invoice keeps its own reference, so an estimate under another is withdrawn.
    private static Row[] InPlaceOf(Entry estimate, ReadRow invoice)
    {
        var moved = invoice.Row.With("month", estimate.Month.Iso);
        return invoice.Key.Fields == estimate.Key.Fields ? [moved] : [moved, estimate.ToRow().With("void", "true")];
    }

    // Unbilled revenue is reversed each month, so it never counts twice.
    private static ILookup<(EntryType, string), Entry> OpenBySeries(Book book) =>
        book.Estimates.Open.Where(estimate => estimate.Type.Cadence == Cadence.Actual).ToLookup(SeriesOf);

    private static IEnumerable<Entry> Overtaken(ILookup<(EntryType, string), Entry> open, Entry entry) =>
        open[SeriesOf(entry)].Where(estimate => estimate.Month <= entry.Month && estimate.Key != entry.Key);

    private static (EntryType, string) SeriesOf(Entry entry) =>
        (entry.Type, HistoryChecks.Series(entry, HistoryChecks.SeriesKeys(entry.Type)));
}
