using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Tables;
using Ledger.Domain.Mechanisms;

namespace Ledger.Documents.Import;

/// <summary>
/// Reads CSV, TSV, XLSX and XLS as people save them, in stages: cells, the table's regions, their meaning, entries. It
/// makes each cell plain; the posting decides whether the entries are valid.
/// </summary>
public static class Importer
{
    private const int SheetsShown = 12,
        RowsShown = 15,
        ColumnsShown = 200;

    public static Outcome<Imported> Read(Book book, Document file, ImportOptions options) =>
        Examine(book, file, options).Read;

    /// <summary>Also gives a picture of each sheet, even where the file is refused.</summary>
    internal static (Outcome<Imported> Read, Func<IReadOnlyList<SheetPicture>> Pictures) Examine(
        Book book,
        Document file,
        ImportOptions options
    )
    {
        Func<IReadOnlyList<SheetPicture>> pictures = () => [];
        var read = Open(file, options, (stated, grids) =>
        {
            var findings = new Findings();
            var layouts = SheetChoice.Of(book, grids, stated, findings);
            pictures = () =>
                [
                    .. grids
                        .Grids.Where(grid => grid.Rows.Count > 0)
                        .Take(SheetsShown)
                        .Select(grid =>
                            CellRoles.Picture(
                                grid,
                                layouts.IsRefused
                                    ? null
                                    : layouts.Value.Find(layout => layout.Table.Grid.Name == grid.Name)?.Table,
                                stated
                            )
                        ),
                ];
            return layouts.Then(found => Read(file, found, stated, findings));
        });
        return (read.Then(imported => Controlled(book, imported, options.ControlTotal)), pictures);
    }

    internal static Outcome<Imported> Controlled(Book book, Imported read, string? total) =>
        string.IsNullOrWhiteSpace(total)
            ? read
            : ControlTotal.Check(book, read.Rows, total).Map(tie => read with { Ties = [.. read.Ties, tie] });

    /// <summary>A table of <c>worksheet</c>, <c>period</c>, <c>line</c> and <c>value</c>, for a parallel run.</summary>
    public static Outcome<IReadOnlyList<Row>> ReadFigures(Document file, ImportOptions options) =>
        Open(file, options, (stated, grids) => new FigureRows(stated.Notation, new()).Read(file, grids.Grids));

    /// <summary>The top of the named sheet, or else of the first that has a header.</summary>
    public static Outcome<Glance> Glance(Document file, ImportOptions options) => Glance(file, options, null);

    internal static Outcome<Glance> Glance(Document file, ImportOptions options, Book? book) =>
        Open<Glance>(file, options, (stated, grids) =>
        {
            var anyField = new Vocabulary(
                [.. MappingReader.TypesFor(book).SelectMany(type => type.Fields)],
                [.. Role.All, Role.Note, Role.Debit, Role.Credit]
            );
            var (grid, found) = grids
                .Grids.Where(sheet => sheet.Rows.Count > 0)
                .Select(sheet => (Grid: sheet, Header: Header.Find(sheet, anyField, stated.Mapping)))
                .OrderBy(sheet => sheet.Header < 0)
                .FirstOrDefault();
            if (grid is null)
            {
                return Refusal.Unreadable("The workbook has nothing on the sheets that were read.");
            }

            var header = found < 0 ? Header.Widest(grid) : found;
            var shown = grid.Rows.Skip(Math.Max(0, header - (RowsShown / 3))).Take(RowsShown).ToList();
            var width = Math.Min(ColumnsShown, shown.Max(row => row.Cells[^1].Column) + 1);
            var headerRow = grid.Rows[header];
            return new Glance(
                grids.Sheets,
                grid.Name,
                headerRow.Number,
                Texts(headerRow),
                [.. shown.Select(row => new GlanceRow(row.Number, Texts(row)))]
            );

            string[] Texts(GridRow row) =>
                [
                    .. Enumerable
                        .Range(0, width)
                        .Select(column => row[column]?.Text ?? "")
                        .Select(text => text[..Math.Min(text.Length, Limits.NameLength)]),
                ];
        });

    private static Outcome<T> Open<T>(Document file, ImportOptions options, Func<Stated, GridFile, Outcome<T>> read)
        where T : notnull =>
        Stated
            .From(options)
            .Then(stated => GridFile.Read(file.Content, SheetOf(file, stated)).Then(grids => read(stated, grids)));

    /// <summary>
    /// A mapping that was built on one month's sheet is meant for the sheet of whichever month is being posted.
    /// </summary>
    private static string? SheetOf(Document file, Stated stated)
    {
        if (stated is not { IsSheetMapped: true, Month: { } month } || Stated.ReadMonth(stated.Sheet!).IsRefused)
        {
            return stated.Sheet;
        }

        var sheets = GridFile.Read(file.Content, null) is { IsRefused: false } whole ? whole.Value.Sheets : [];
        return sheets.FirstOrDefault(
            name => Stated.ReadMonth(name) is { IsRefused: false } named && named.Value == month,
            stated.Sheet!
        );
    }

    private static Outcome<Imported> Read(Document file, List<Layout> layouts, Stated stated, Findings findings)
    {
        // Every sheet is surveyed before any is read, since one cell anywhere can settle the whole file's notation.
        var readers = layouts.ConvertAll(layout => Survey(layout, stated, findings));
        if (
            layouts.Sum(layout =>
                (long)layout.Table.Body.Count * (layout.Table.Across.Count + layout.Table.AcrossTotals.Count)
            ) > ImportLimits.Cells
        )
        {
            return Budget.Past($"{ImportLimits.Cells:N0} cells under its months").Refusal;
        }

        var most = stated.Mapping?.Combine is null ? Limits.EntriesPerPosting : ImportLimits.FilledRows;
        var drafts = readers.SelectMany(reader => reader.Read()).Take(most + 1).ToList();
        drafts = drafts.Count > most ? drafts : Combining.Apply(layouts[0].Table.Book, drafts, stated.Mapping?.Combine);
        if (drafts.Count > Limits.EntriesPerPosting)
        {
            return Budget.Past($"{Limits.EntriesPerPosting:N0} entries in a posting").Refusal;
        }

        if (stated.Notation.CommaShownBy is { } witness && layouts[0].Table.Grid.Separator != ';')
        {
            findings.Warn(
                "decimal-comma",
                "the file",
                $"its numbers were read with a decimal comma, as {Names.Quote(witness)} shows."
            );
        }

        if (findings.Refusal is { } refusal)
        {
            return refusal;
        }

        if (drafts.Count == 0 && !readers.Exists(reader => reader.HasBlanks))
        {
            var reasons = findings.Skipped.Take(RowsShown).Select(skipped => new Fault(skipped.Reason, skipped.Place));
            return Refusal.Invalid([new("The file holds no entries beneath its header."), .. reasons]);
        }

        return new Imported(drafts.ConvertAll(draft => draft.ToRow(file)), findings.Warnings, findings.Skipped)
        {
            Ties = findings.Ties,
        };
    }

    private static EntryRows Survey(Layout layout, Stated stated, Findings findings)
    {
        layout.Clashes.ForEach(findings.Fault);
        new Regions(layout.Table, findings).Sort();
        new UnitEvidence(layout.Table, findings).Gather();
        new MonthEvidence(layout.Table, findings).CompareWithStated();
        new Margins(layout, findings).Read();
        var filter = new RowFilter(layout.Table, findings);
        filter.Cut();
        var cells = new CellReader(layout.Table, stated.Notation, findings);
        cells.Survey();
        return new(layout.Table, filter, cells, findings);
    }
}
