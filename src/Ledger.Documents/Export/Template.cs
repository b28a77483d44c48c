using Ledger.Documents.Export;
using Ledger.Documents.Export.Workbooks;
using Ledger.Documents.Export.Xlsx;
using Ledger.Domain.Closing;

namespace Ledger.Documents.Import;

/// <summary>A month's expected rows, with what is already posted filled in. It posts back as it is.</summary>
public static class Template
{
    private const int ExactDigits = 15,
        TypeWidth = 22,
        MonthWidth = 10,
        FieldWidth = 17;
    private const string Instructions =
        "Fill in the yellow cells and post this file. A row left blank is skipped: a blank is not zero. "
        + "Add rows as you need them.";
    private const string OnEstimates =
        "When you type the real figure over an estimate, clear its cell under 'estimate', or it stays one.";

    // As text, Excel leaves a typed month or account number alone.
    private static readonly Style AsText = Look.Plain with { Format = "@" };
    private static readonly Style Key = AsText with { IsBoxed = true };
    private static readonly Style Input = Look.Input with { Format = AsText.Format, IsBoxed = true };
    private static readonly Style Unused = Look.Plain with { Fill = "EDEDED", IsBoxed = true };

    public static Document Csv(Book book, YearMonth month)
    {
        var rows = ExpectedEntry.In(book, month);
        var columns = ColumnsOf(book, rows);
        var marks = Marks(rows, columns);
        return Export
            .Csv.Of(
                NameOf(book, month),
                ["type", "month", .. columns.Select(column => column.Name), .. marks],
                rows.Select(row =>
                    (CsvCell[])
                        [
                            row.Type.Name,
                            month.Iso,
                            .. columns.Select(column => CsvCellOf(row, column.Name)),
                            .. marks.Select(_ => (CsvCell)(MarkOf(row) ?? "")),
                        ]
                )
            )
            .ForExcel();
    }

    public static Document Xlsx(Book book, YearMonth month)
    {
        var rows = ExpectedEntry.In(book, month);
        var columns = ColumnsOf(book, rows);
        var marks = Marks(rows, columns);
        var title = $"Entries of book {book.Id} for {month.FirstDay:MMMM yyyy}";
        var workbook = new Spreadsheet(title, NameOf(book, month), book.RecordedAt);
        var tab = workbook.NewTab("Entries", title);
        tab.Widths = [TypeWidth, MonthWidth, .. columns.Select(_ => FieldWidth), .. marks.Select(_ => FieldWidth)];
        tab.ColumnStyles = [AsText, AsText, .. columns.Select(column => column.Number is null ? AsText : Look.Plain)];
        tab.ShowsGrid = true;

        tab.Add(Look.Title.Text(title));
        tab.Add(Look.Plain.Text(Instructions));
        tab.Add(Look.Plain.Text(rows.Any(IsEstimate) ? OnEstimates : null));
        var headerRow = tab.Add([
            Look.Header.Text("type"),
            Look.Header.Text("month"),
            .. columns.Select(HeaderOf),
            .. marks.Select(mark => Look.Header.Text(mark)),
        ]);
        tab.Frozen = (headerRow, 0);
        foreach (var row in rows)
        {
            tab.Add([
                AsText.Text(row.Type.Name),
                AsText.Text(month.Iso),
                .. columns.Select(column => XlsxCellOf(row, column.Name)),
                .. marks.Select(_ => Input.Text(MarkOf(row))),
            ]);
        }

        workbook.Tabs.Add(tab);
        return new($"{NameOf(book, month)}.xlsx", XlsxFile.Write(workbook));
    }

    private static List<Field> ColumnsOf(Book book, IReadOnlyList<ExpectedEntry> rows) =>
        rows.Select(row => row.Type).Distinct().ToList() is var types
            ? EntryColumns.Of(book, types, types.SelectMany(book.Entries.Of))
            : [];

    // Without the column, posting the template back would confirm each estimate in it. A rider's own field of that
    // name shares it.
    private static string[] Marks(IReadOnlyList<ExpectedEntry> rows, List<Field> columns) =>
        rows.Any(IsEstimate) && !columns.Exists(column => column.Name == Estimates.Cell) ? [Estimates.Cell] : [];

    private static bool IsEstimate(ExpectedEntry row) => row.Posted is { IsEstimate: true };

    private static string? MarkOf(ExpectedEntry row) => IsEstimate(row) ? "true" : null;

    private static string NameOf(Book book, YearMonth month) => $"{book.Id}-{month.Iso}-template";

    private static string? TextOf(ExpectedEntry row, Field field) =>
        row.Posted is { } entry ? field.Text(entry) : row.Key.FirstOrDefault(cell => cell.Key == field.Name).Value;

    private static CsvCell CsvCellOf(ExpectedEntry row, string column) =>
        column == Estimates.Cell && MarkOf(row) is { } mark
            ? mark
            : EntryColumns.Cell(row.Type.Field(column), field => TextOf(row, field));

    private static Cell HeaderOf(Field column) =>
        (column.Number is null ? Look.Header : Look.NumberHeader).Text(
            column.Unit == Unit.Dollars ? $"{column.Name} ($)" : column.Name
        );

    private static Cell XlsxCellOf(ExpectedEntry row, string column)
    {
        if (row.Type.Field(column) is not { } field)
        {
            return column == Estimates.Cell && IsEstimate(row) ? Input.Text(MarkOf(row)) : Unused.Text(null);
        }

        // A number with more digits than a cell keeps goes as text, so that posting it back changes nothing.
        var (style, text) = (field.IsKey ? Key : Input, TextOf(row, field));
        if (field.Number is null || text?.Count(char.IsAsciiDigit) > ExactDigits)
        {
            return style.Text(text);
        }

        decimal? number = text is null ? null : decimal.Parse(text);
        return style.WithPlaces(Math.Max(field.Unit.Places, number?.Scale ?? 0)).Number(number);
    }
}
