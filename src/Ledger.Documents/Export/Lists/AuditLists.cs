using Ledger.Domain.Audit;
using Ledger.Domain.Closing;
using Ledger.Domain.YearEnd;

namespace Ledger.Documents.Export;

/// <summary>The lists that an auditor samples from.</summary>
internal static class AuditLists
{
    /// <summary>Holds nothing but the entries' own fields, so that it posts back.</summary>
    public static Listing Entries(Book book, IEnumerable<Entry> entries)
    {
        var rows = entries.ToList();
        var fields = EntryColumns.Of(book, rows.Select(entry => entry.Type), rows).ConvertAll(field => field.Name);
        fields.AddRange(
            rows.Exists(entry => entry.IsEstimate) && !fields.Contains(Estimates.Cell) ? [Estimates.Cell] : []
        );
        return Of(
            book,
            "entries",
            ["type", "month", .. fields],
            rows.Select(entry =>
                (CsvCell[])
                    [
                        entry.Type.Name,
                        entry.Month.Iso,
                        .. fields.Select(name =>
                            name == Estimates.Cell && entry.IsEstimate
                                ? "true"
                                : EntryColumns.Cell(entry.Type.Field(name), field => field.Text(entry))
                        ),
                    ]
            )
        );
    }

    /// <summary>Each event in words, with who recorded it, when, why and from what file.</summary>
    public static Listing Events(Book book, IEnumerable<BookEvent> events) =>
        Of(
            book,
            "events",
            [
                "version",
                "posting",
                "recordedAt",
                "actor",
                "month",
                "what",
                "reason",
                "source",
                "sourceSha256",
                "type",
                "replaces",
                "hash",
            ],
            events.Select(recorded =>
                new CsvCell[]
                {
                    recorded.Envelope.Version,
                    recorded.Envelope.Posting,
                    $"{recorded.Envelope.RecordedAt}",
                    recorded.Envelope.Actor,
                    EventText.MonthOf(recorded)?.Iso,
                    EventText.Of(book, recorded),
                    recorded.Envelope.Reason,
                    recorded.Envelope.SourceCell,
                    recorded.Envelope.Source?.Sha256,
                    EventTypes.NameOf(recorded),
                    recorded.Envelope.Replaces,
                    recorded.Envelope.Hash,
                }
            )
        );

    /// <summary>One row for each posting and each figure that it moved.</summary>
    public static Listing Changes(Book before, Book after) =>
        Of(
            after,
            $"changes-v{before.Version}-to-v{after.Version}",
            ["posting", "what", "worksheet", "period", "line", "label", "unit", "before", "after", "difference"],
            from effect in LineChange.ByPosting(before, after)
            from line in effect.Lines
            where line.Before is not null
            select new CsvCell[]
            {
                effect.Step.Posting,
                effect.Step.Label,
                line.Term.Sheet.Name,
                $"{line.Period}",
                line.Term.Id,
                line.Term.Title,
                line.Term.Unit.Symbol,
                line.Before,
                line.After,
                line.After - line.Before,
            }
        );

    /// <summary>One row for each balance and month, then one for the whole range.</summary>
    public static Listing RollForward(Book book, IReadOnlyList<RollForward> balances) =>
        Of(
            book,
            "roll-forward",
            [
                "balance",
                "row",
                "from",
                "to",
                "opening",
                "allowed",
                "billed",
                "adjustments",
                "interest",
                "closing",
                "asClosed",
            ],
            balances.SelectMany(roll =>
                roll.ByMonth.Select(month => Cells(roll, "month", month.Movement, month.AsClosed))
                    .Append(Cells(roll, "total", roll.Total, null))
            )
        );

    public static Listing Booked(BookedReport report) =>
        Of(
            report.Book,
            "roll-forward-booked",
            [
                "balance",
                "row",
                "from",
                "to",
                "opening",
                "deferred",
                "interest",
                "orders",
                "unbilled",
                "corrections",
                "broughtIn",
                "closing",
                "status",
            ],
            report.Rolls.SelectMany(roll =>
                roll.ByMonth.Select(month => Cells(roll, "month", month.Moved)).Append(Cells(roll, "total", roll.Total))
            )
        );

    public static Listing Orders(Book book) =>
        Of(
            book,
            "orders",
            [
                "id",
                "month",
                "balance",
                "reference",
                "docket",
                "kind",
                "amount",
                "total",
                "months",
                "status",
                "billedFrom",
                "filing",
                "left",
                "actor",
                "recordedAt",
                "interestFrom",
                "annualPercent",
                "note",
            ],
            from trail in OrderTrail.Of(book)
            let order = trail.Order
            let schedule = new OrderSchedule(book, order)
            select new CsvCell[]
            {
                order.Envelope.Version,
                order.Month.Iso,
                order.Balance,
                order.Reference,
                order.Docket,
                order.Kind,
                order.Amount,
                schedule.Total.Value,
                order.Recovery?.Count,
                trail.Status,
                trail.BilledFrom?.Iso,
                trail.Filing?.Id,
                schedule.Left,
                order.Envelope.Actor,
                $"{order.Envelope.RecordedAt}",
                order.InterestFrom?.Iso,
                order.AnnualPercent,
                string.Join(" ", schedule.Parts.Select(schedule.Review.NoteOn).OfType<string>()),
            }
        );

    /// <summary>One row for each rate that carries a part of an order.</summary>
    public static Listing Schedule(Book book, OrderSchedule schedule) =>
        Of(
            book,
            $"order-{schedule.Order.Envelope.Version}",
            [
                "reference",
                "docket",
                "balance",
                "total",
                "worksheet",
                "period",
                "line",
                "billedFrom",
                "status",
                "filing",
                "carried",
                "left",
                "note",
            ],
            schedule.Parts.Select(part =>
                new CsvCell[]
                {
                    schedule.Order.Reference,
                    schedule.Order.Docket,
                    schedule.Order.Balance,
                    schedule.Total.Value,
                    part.Line.Term.Sheet.Name,
                    $"{part.Line.Period}",
                    part.Line.Term.Id,
                    part.BilledFrom.Iso,
                    part.Status,
                    part.Standing.Filing?.Id,
                    part.Carried,
                    part.Left,
                    schedule.Review.NoteOn(part),
                }
            )
        );

    /// <summary>Whole months, however many times each was closed.</summary>
    public static Listing Journals(Book book, MonthRange range, IEnumerable<Journal> journals) =>
        Of(
            book,
            $"journals-{range.First.Iso}-to-{range.Last.Iso}",
            Tables.JournalHeader,
            journals.SelectMany(journal => Tables.Rows(book, journal, journal.Whole))
        );

    private static Listing Of(
        Book book,
        string name,
        IReadOnlyList<string> header,
        IEnumerable<IEnumerable<CsvCell>> rows
    ) => new($"{book.Id}-{name}", book.RecordedAt, header, rows);

    private static CsvCell[] Cells(RollForward roll, string row, Movement moved, decimal? asClosed) =>
        [
            roll.Balance.Id,
            row,
            moved.From.Iso,
            moved.To.Iso,
            moved.Opening,
            moved.Allowed,
            moved.Billed,
            moved.Adjustments,
            moved.Interest,
            moved.Closing,
            asClosed,
        ];

    private static CsvCell[] Cells(BookedRoll roll, string row, BookedMovement moved) =>
        [
            roll.Id,
            row,
            moved.From.Iso,
            moved.To.Iso,
            moved.Opening,
            moved.Deferred,
            moved.Interest,
            moved.Orders,
            moved.Unbilled,
            moved.Corrections,
            moved.BroughtIn,
            moved.Closing,
            moved.IsClosed ? "closed" : "open",
        ];
}
