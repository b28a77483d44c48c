using Ledger.Domain.Audit;
using Ledger.Domain.Billing;
using Ledger.Domain.Closing;

namespace Ledger.Documents.Export;

/// <summary>The CSV files that other systems read.</summary>
public static class Tables
{
    internal static readonly string[] JournalHeader =
    [
        "date",
        "book",
        "balance",
        "account",
        "description",
        "debit",
        "credit",
        "catchUp",
        "status",
        "version",
    ];

    /// <summary>For a general ledger: one row for each balance and account, dated the month's last day.</summary>
    public static Document Journal(Book book, Journal journal) =>
        Csv.Of(
            $"{book.Id}-journal-{journal.Month.Iso}{(journal.HandedOver is null ? "" : "-difference")}",
            JournalHeader,
            Rows(book, journal, journal.Lines)
        );

    /// <summary>For a billing system: one row for each rate, with its schedules apart by semicolons.</summary>
    public static Document Rates(Book book, YearMonth month, IReadOnlyList<RateInForce> rates) =>
        Csv.Of(
            $"{book.Id}-rates-{month.Iso}",
            [
                "book",
                "month",
                "worksheet",
                "line",
                "label",
                "class",
                "hours",
                "schedules",
                "rate",
                "unit",
                "from",
                "through",
                "status",
                "filing",
                "partOf",
                "setBy",
                "warning",
            ],
            rates.Select(rate =>
                new CsvCell[]
                {
                    book.Id,
                    month.Iso,
                    rate.Rate.Calculated.Sheet.Name,
                    rate.Rate.Calculated.Id,
                    rate.Rate.Label,
                    rate.Rate.Class,
                    rate.Rate.Hours,
                    string.Join(';', rate.Rate.Schedules.Select(schedule => schedule.Id)),
                    rate.Line.Value,
                    rate.Line.Term.Unit.Symbol,
                    rate.From.Iso,
                    rate.Through.Iso,
                    rate.Status,
                    rate.Filing?.Id,
                    rate.Rate.PartOf,
                    rate.SetBy,
                    string.Join(" ", RateInForce.WarningsOn(book, [rate]).Select(warning => warning.Message)),
                }
            )
        );

    /// <summary>Lines in the layout that a parallel run reads, with all their digits.</summary>
    internal static Document Figures(Book book, IEnumerable<Line> lines) =>
        Csv.Of(
            $"{book.Id}-figures",
            ["worksheet", "period", "line", "value"],
            lines.Select(line => new CsvCell[] { line.Term.Sheet.Name, $"{line.Period}", line.Term.Id, line.Value })
        );

    /// <summary>Holds nothing but the entries' own fields, so that it posts back.</summary>
    public static Document Entries(Book book, IEnumerable<Entry> entries) => AuditLists.Entries(book, entries).ToCsv();

    /// <summary>One row for each balance and month, then one for the whole range.</summary>
    public static Document RollForward(Book book, IReadOnlyList<RollForward> balances) =>
        AuditLists.RollForward(book, balances).ToCsv();

    internal static IEnumerable<CsvCell[]> Rows(Book book, Journal journal, IEnumerable<JournalLine> lines) =>
        lines.Select(line =>
            new CsvCell[]
            {
                journal.Month.LastDay.Iso,
                book.Id,
                line.Balance,
                line.Account,
                line.Description,
                line.Debit,
                line.Credit,
                line.CatchUp,
                journal.Closed is null ? "open" : "closed",
                journal.Closed?.Version ?? book.Version,
            }
        );
}
