using Ledger.Domain.Audit;
using Ledger.Domain.Filings;

namespace Ledger.Documents.Export.Packages;

/// <summary>A line in two filings. A side that lacks it is null.</summary>
internal sealed record FiledChange(int? Number, string Id, string Label, Unit Unit, decimal? Before, decimal? After);

/// <summary>
/// What differs from the previous filing of the same worksheet: its lines, and the entries recorded between the two.
/// </summary>
internal sealed record FilingChanges(
    Book Book,
    Filing? Previous,
    IReadOnlyList<FiledChange> Lines,
    IReadOnlyList<BookEvent> Events
)
{
    public static FilingChanges Of(Book book, Filing filing, Workpaper paper)
    {
        var previous = book.Filings.Before(filing);
        var before = previous?.Drafted.Lines ?? [];
        var dropped = before.ExceptBy(paper.Lines.Select(line => line.Id), line => line.Id);
        return new(
            paper.Book,
            previous,
            [
                .. paper.Lines.Select(line => new FiledChange(
                    line.Number,
                    line.Id,
                    line.Title,
                    line.Unit,
                    ValueBefore(line.Id),
                    line.Value
                )),
                .. dropped.Select(line => new FiledChange(
                    null,
                    line.Id,
                    line.Label,
                    new(line.Unit, Unit.Dollars.Places),
                    line.Value,
                    null
                )),
            ],
            [.. paper.Book.Events.Skip(previous?.Version ?? 0).Where(recorded => recorded is Entry or EntryWithdrawn)]
        );

        decimal? ValueBefore(string id) => before.FirstOrDefault(line => line.Id == id)?.Value;
    }

    public Document LinesCsv() =>
        Csv.Of(
                "changes-lines",
                ["line", "id", "label", "unit", "previous", "value", "change"],
                Lines.Select(line =>
                    new CsvCell[]
                    {
                        line.Number,
                        line.Id,
                        line.Label,
                        line.Unit.Symbol,
                        line.Before,
                        line.After,
                        line.After - line.Before,
                    }
                )
            )
            .ForExcel();

    public Document EventsCsv() => EventsCsv("changes-entries", Book, Events);

    /// <summary>Each event in words, with who recorded it, when, why and from what file.</summary>
    public static Document EventsCsv(string name, Book book, IEnumerable<BookEvent> events) =>
        (AuditLists.Events(book, events) with { Name = name }).ToCsv().ForExcel();
}
