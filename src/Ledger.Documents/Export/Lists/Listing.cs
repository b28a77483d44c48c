using Ledger.Documents.Export.Workbooks;
using Ledger.Documents.Export.Xlsx;

namespace Ledger.Documents.Export;

/// <summary>
/// A file that <paramref name="Write"/> sends. <paramref name="Named"/> gives only its name and type.
/// </summary>
internal sealed record ListFile(Document Named, Func<Stream, Task> Write, IReadOnlyList<Warning> Warnings);

/// <summary>A header and its rows, to be saved as CSV or as a workbook of one plain sheet.</summary>
internal sealed record Listing(
    string Name,
    Instant At,
    IReadOnlyList<string> Header,
    IEnumerable<IEnumerable<CsvCell>> Rows
)
{
    public static readonly string[] Formats = ["csv", "xlsx"];

    private const int NarrowestColumn = 10,
        WidestColumn = 60,
        RowsMeasured = 200;

    // A cell keeps no more, so a longer number is saved as text.
    private const int CellDigits = 15;

    /// <summary>What its reader must know, and its rows cannot say.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>A workbook is made in memory, and so has a limit. CSV is written as it is sent.</summary>
    public Outcome<ListFile> In(string format) =>
        Names
            .Choose("format", format, Formats)
            .At("format")
            .Then<ListFile>(known =>
            {
                if (known == "csv")
                {
                    return new ListFile(new($"{Name}.csv", []), stream => Csv.Write(stream, Header, Rows), Warnings);
                }

                var rows = Rows.Take(Limits.WorkbookListRows + 1).ToList();
                if (rows.Count > Limits.WorkbookListRows)
                {
                    return Refusal.TooLarge(
                        $"A list in a workbook takes at most {Limits.WorkbookListRows:N0} rows. Filter it, or "
                            + "take it as CSV."
                    );
                }

                var workbook = (this with { Rows = rows }).ToXlsx();
                return new ListFile(workbook, stream => stream.WriteAsync(workbook.Content).AsTask(), Warnings);
            });

    public Document ToCsv() => Csv.Of(Name, Header, Rows);

    public Document ToXlsx()
    {
        var workbook = new Spreadsheet(Name, Name, At);
        var tab = workbook.NewTab("List", Name);
        tab.Add(Header.Select(Look.Header.Text));
        foreach (var row in Rows)
        {
            tab.Add(row.Select(CellOf));
        }

        (tab.Frozen, tab.ShowsGrid) = ((1, 0), true);
        tab.Widths = [.. Header.Select((_, column) => WidthOf(tab, column))];
        workbook.Tabs.Add(tab);
        return new($"{Name}.xlsx", XlsxFile.Write(workbook));
    }

    private static Cell CellOf(CsvCell cell) =>
        cell.Text is null
        && cell.Written.Count(char.IsAsciiDigit) <= CellDigits
        && decimal.TryParse(cell.Written, out var number)
            ? (number.Scale == 0 ? Look.Plain : Look.Plain.WithPlaces(number.Scale)).Number(number)
            : Look.Plain.Text(cell.Text ?? cell.Written);

    private static int WidthOf(Tab tab, int column) =>
        Math.Clamp(
            tab.Rows.Take(RowsMeasured)
                .Select(row => row.ElementAtOrDefault(column))
                .Max(cell => (cell?.Text ?? $"{cell?.Number:N}").Length) + 3,
            NarrowestColumn,
            WidestColumn
        );
}
