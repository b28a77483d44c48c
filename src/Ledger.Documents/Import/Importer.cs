using nietras.SeparatedValues;

namespace Ledger.Documents.Import;

/// <summary>Reads a file into rows for a posting.</summary>
public static class Importer
{
    public static Outcome<Imported> Read(Book book, Document file, ImportOptions options) => ReadFigures(file, options).Map(rows => new Imported(
        [.. rows.Select(row => row["type"] is null && options.Type is { } type ? row.With("type", type) : row)
            .Select(row => row["month"] is null && options.Month is { } month ? row.With("month", month) : row)], [], []));

    public static Outcome<IReadOnlyList<Row>> ReadFigures(Document file, ImportOptions options) => Glance(file, options).Map<IReadOnlyList<Row>>(table =>
    [
        .. table.Rows.Skip(1).Select(row => new Row($"row {row.Number}", table.Headers.Zip(row.Cells).Where(cell => cell.Second.Length > 0).ToDictionary())
        {
            Number = row.Number,
            Source = new(file.Name, file.Sha256, null, $"A{row.Number}"),
        }),
    ]);

    public static Outcome<Glance> Glance(Document file, ImportOptions options)
    {
        using var reader = Sep.Reader(settings => settings with { HasHeader = false, Unescape = true, DisableColCountCheck = true }).From(file.Content);
        List<GlanceRow> rows = [];
        foreach (var row in reader)
        {
            rows.Add(new(rows.Count + 1, row[..].ToStringsArray()));
        }

        return rows.Count == 0 ? Refusal.Unreadable("The file is empty.") : new Glance([], options.Sheet, 1, rows[0].Cells, rows);
    }
}
