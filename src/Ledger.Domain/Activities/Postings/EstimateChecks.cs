namespace Ledger.Domain.Postings;

/// <summary>An accrual and its invoice must not both count.</summary>
internal static class EstimateChecks
{
    public const string Code = "estimate-open";

    /// <summary>The months by which an invoice usually follows its accrual, at most.</summary>
    private const int InvoiceLag = 2;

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

    public static IEnumerable<Warning> Of(Posted posted) => BesideEstimates(posted).Concat(LoadedAgain(posted));

    /// <summary>The same rows, with each new one that follows an open estimate put in that estimate's place.</summary>
    public static Outcome<IReadOnlyList<Row>> Replacing(Book book, IReadOnlyList<Row> rows)
    {
        var read = new RowReader(book).Read(rows, Act.Supposed(book));
        var settled = read.Select(row => row.Key).ToHashSet();
        var (open, invoices) = (OpenBySeries(book), InvoicesBySeries(book));
        var (result, faults) = (new Dictionary<Row, Row[]>(ReferenceEqualityComparer.Instance), new List<Fault>());
        foreach (var row in read.Where(row => row.Entry is not null))
        {
            var moved = MovedBack(invoices, row.Entry!).ToList();
            if (moved.Find(invoice => CameFrom(invoice, row.Row.Source)) is { } same)
            {
                result[row.Row] = [row.Row.With("month", same.Month.Iso)];
                continue;
            }

            if (book.Entries.Find(row.Key) is not null)
            {
                continue;
            }

            var estimates = Overtaken(open, row.Entry!).Where(estimate => !settled.Contains(estimate.Key)).ToList();
            if (estimates.Count == 0 && moved is [.., var alike])
            {
                faults.Add(
                    row.Fault(
                        null,
                        $"{alike.Description} already took an estimate's place with these values, in posting "
                            + $"{alike.Envelope.Posting}. "
                            + "If this is another invoice, post it without replacing estimates."
                    )
                );
            }
            else if (estimates is [var only])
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

    private static IEnumerable<Warning> BesideEstimates(Posted posted)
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

    private static IEnumerable<Warning> LoadedAgain(Posted posted)
    {
        var invoices = new Lazy<ILookup<(EntryType, string), Entry>>(() => InvoicesBySeries(posted.Before));
        return from change in posted.Changes
            where change is { Before: null or { IsEstimate: true }, After.Type.Cadence: Cadence.Actual }
            from invoice in invoices.Value.Count == 0 ? [] : MovedBack(invoices.Value, change.Subject)
            // A fixed charge repeats for ever, so equal values alone count only for a while.
            where
                CameFrom(invoice, change.Subject.Envelope.Source) || change.Subject.Month <= invoice.Month + InvoiceLag
            select new Warning(
                "counted-twice",
                $"{change.Subject.Description} has the values that took the place of the estimate for "
                    + $"{invoice.Month.Iso}. If it is that invoice again, it will count twice."
            );
    }

    /// <summary>
    /// The entries that took an estimate's place, unless that was undone. They may be corrected since.
    /// </summary>
    private static ILookup<(EntryType, string), Entry> InvoicesBySeries(Book book) =>
        (
            from recorded in book.Events
            where book.ReplacedBy(recorded) is { IsEstimate: true }
            let estimate = book.ReplacedBy(recorded)!
            from invoice in recorded is Entry entry ? [entry] : book.Entries.Of(estimate.Type, estimate.Month)
            where invoice.Envelope.Posting == recorded.Envelope.Posting
            where book.Entries.Find(invoice.Key)?.IsEstimate == invoice.IsEstimate
            select invoice
        )
            .DistinctBy(invoice => invoice.Envelope.Version)
            .ToLookup(SeriesOf);

    private static IEnumerable<Entry> MovedBack(ILookup<(EntryType, string), Entry> invoices, Entry entry) =>
        invoices[SeriesOf(entry)]
            .Where(invoice =>
                invoice.Month < entry.Month && invoice.Key.Fields == entry.Key.Fields && invoice.HasValuesOf(entry)
            );

    private static bool CameFrom(Entry entry, Source? source) =>
        source is not null
        && entry.Envelope.Source is { } own
        && (own.Sha256, own.Sheet, own.Cell) == (source.Sha256, source.Sheet, source.Cell);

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
        (entry.Type, HistoryChecks.Series(entry, entry.Type.SeriesKeys));
}
