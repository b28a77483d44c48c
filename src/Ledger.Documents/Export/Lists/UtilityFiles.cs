using System.Text;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using Ledger.Domain.Closing;
using Ledger.Domain.Evidence;
using Ledger.Domain.Utilities;

namespace Ledger.Documents.Export;

/// <summary>The files that a whole utility hands to other systems.</summary>
internal static class UtilityFiles
{
    public static Listing Rates(UtilityBooks utility, UtilityRates rates) =>
        Of(
            utility,
            $"rates-{rates.Month.Iso}{(utility.ArchivedIn(rates.Month).Any() ? "-without-archived" : "")}",
            rates.Warnings,
            [
                "schedule",
                "book",
                "month",
                "line",
                "label",
                "class",
                "hours",
                "rate",
                "unit",
                "from",
                "through",
                "status",
                "filing",
                "partOf",
                "previous",
                "changed",
                "warning",
            ],
            from row in rates.Rates
            let rate = row.Rate
            select new CsvCell[]
            {
                row.Schedule,
                row.Book.Id,
                rates.Month.Iso,
                rate.Rate.Calculated.Id,
                rate.Rate.Label,
                rate.Rate.Class,
                rate.Rate.Hours,
                rate.Line.Value,
                rate.Line.Term.Unit.Symbol,
                rate.From.Iso,
                rate.Through.Iso,
                rate.Status,
                rate.Filing?.Id,
                rate.Rate.PartOf,
                row.Previous,
                row.IsChanged ? "true" : "false",
                string.Join(
                    " ",
                    Domain.Billing.RateInForce.WarningsOn(row.Book, [rate]).Select(warning => warning.Message)
                ),
            }
        );

    /// <summary>
    /// The utility may have chosen no column for the status, so the name says when a month is still open.
    /// </summary>
    public static Listing Journal(UtilityBooks utility, UtilityJournal journal)
    {
        var columns = utility.Utility.JournalColumns is [_, ..] chosen ? chosen : JournalColumn.Usual;
        var marks =
            (journal.Since is null ? "" : "-difference")
            + (journal.Books.Any(own => own.Journal.Closed is null) ? "-not-closed" : "");
        return Of(
            utility,
            $"journal-{journal.Month.Iso}{marks}",
            journal.Warnings,
            [.. columns.Select(column => column.Header)],
            from own in journal.Books
            from line in own.Lines
            select columns.Select(column => column.Field is { } field ? CellOf(field, own, line) : column.Text)
        );
    }

    public static Listing Bill(UtilityBooks utility, UtilityBill bill) =>
        Of(
            utility,
            $"bill-{bill.Month.Iso}",
            bill.Warnings,
            ["schedule", "kwh", "kw", "part", "book", "beforeMonth", "month", "before", "after", "change", "percent"],
            from priced in bill.Bills
            from row in priced.Rows.Append(priced.Total).Index()
            select new CsvCell[]
            {
                priced.Schedule,
                priced.Kwh,
                priced.Kw,
                row.Item.Label,
                row.Item.Book,
                bill.Before.Iso,
                bill.Month.Iso,
                row.Item.Before,
                row.Item.After,
                row.Item.Change,
                row.Index == priced.Rows.Count ? priced.Percent : null,
            }
        );

    /// <summary>A duty keeps its id, so that loading the file again updates a calendar and adds no twins.</summary>
    public static Document Calendar(UtilityBooks utility, IEnumerable<(Book Book, Duty Duty)> duties)
    {
        var calendar = new Ical.Net.Calendar();
        calendar.AddProperty("X-WR-CALNAME", utility.Utility.Id);
        foreach (var (book, duty) in duties)
        {
            calendar.Events.Add(
                new CalendarEvent
                {
                    Uid = $"{Chain.Sha256(Encoding.UTF8.GetBytes($"{book.Id} {duty.Title}"))[..32]}@ledger",
                    Summary = $"{book.Name}: {duty.Title}",
                    Start = new CalDateTime(duty.Due.ToDateOnly()),
                    End = new CalDateTime(duty.Due.PlusDays(1).ToDateOnly()),
                    DtStamp = new CalDateTime(book.RecordedAt.ToDateTimeUtc(), "UTC"),
                    Transparency = "TRANSPARENT",
                }
            );
        }

        return new(
            $"{utility.FileName}-calendar.ics",
            Encoding.UTF8.GetBytes(new CalendarSerializer().SerializeToString(calendar)!)
        );
    }

    private static Listing Of(
        UtilityBooks utility,
        string name,
        IReadOnlyList<Warning> warnings,
        IReadOnlyList<string> header,
        IEnumerable<IEnumerable<CsvCell>> rows
    ) =>
        new(
            $"{utility.FileName}-{name}",
            utility.Books.Select(book => book.RecordedAt).DefaultIfEmpty().Max(),
            header,
            rows
        )
        {
            Warnings = warnings,
        };

    private static CsvCell CellOf(string field, BookJournal own, JournalLine line) =>
        Names.Choose("field", field, JournalColumn.Fields).Value switch
        {
            "date" => own.Journal.Month.LastDay.Iso,
            "usDate" => own.Journal.Month.LastDay.ToString("MM'/'dd'/'uuuu", null),
            "month" => own.Journal.Month.Iso,
            "book" => own.Book.Id,
            "bookName" => own.Book.Name,
            "balance" => line.Balance,
            "account" => line.Account,
            "description" => line.Description,
            "debit" => line.Debit,
            "credit" => line.Credit,
            "amount" => line.Debit - line.Credit,
            "catchUp" => line.CatchUp,
            "status" => own.Journal.Closed is null ? "open" : "closed",
            _ => (CsvCell)(own.Journal.Closed?.Version ?? own.Book.Version),
        };
}
