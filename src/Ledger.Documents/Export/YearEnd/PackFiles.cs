using Ledger.Documents.Export.Pdf;
using Ledger.Documents.Export.Workbooks;
using Ledger.Documents.Export.Xlsx;
using Ledger.Domain.YearEnd;

namespace Ledger.Documents.Export.YearEnd;

/// <summary>The year-end pack as a workbook, a PDF, or both in one ZIP.</summary>
internal static class PackFiles
{
    private const int NumberWidth = 17,
        WidestText = 68;

    public static Outcome<Document> Of(Pack pack, string format) =>
        Names
            .Choose("format", format, ["zip", "xlsx", "pdf"])
            .At("format")
            .Map(known =>
            {
                var months = pack.Range.Year?.ToString() ?? $"{pack.Range.First.Iso}-to-{pack.Range.Last.Iso}";
                var name = $"{pack.Id}-year-end-{months}";
                var tables = TablesOf(pack);
                return known switch
                {
                    "xlsx" => Workbook(),
                    "pdf" => Paper(),
                    _ => Zip.WithSums($"{name}.zip", [Paper(), Workbook()], pack.RecordedAt),
                };

                Document Workbook() => new($"{name}.xlsx", Xlsx(pack, tables));

                Document Paper() => new($"{name}.pdf", Pdf(pack, tables));
            });

    private static List<PackTable> TablesOf(Pack pack)
    {
        var (balances, (accounts, lines)) = (new BalanceTables(pack), SupportTables.Journals(pack));
        var cautions = new PackTable("Cautions", "Read this first", "", new Column("Caution", 100));
        pack.Warnings.ToList().ForEach(warning => cautions.Add(warning.Message));
        return
        [
            .. cautions.Rows.Count > 0 ? [cautions] : Array.Empty<PackTable>(),
            balances.RollForward(),
            SupportTables.Corrections(pack),
            balances.Bridges(),
            SupportTables.TieOuts(pack),
            balances.Form1(isAsset: true),
            balances.Form1(isAsset: false),
            balances.Maturities(),
            accounts,
            SupportTables.Estimates(pack),
            SupportTables.Orders(pack),
            SupportTables.Books(pack),
            SupportTables.Filings(pack),
            balances.Months,
            lines,
        ];
    }

    private static string FooterOf(Pack pack) =>
        pack.Books is [{ Book: var only }]
            ? $"Book {only.Id}, version {only.Version}, head {only.Head}"
            : $"{pack.Books.Count} books, whose versions and head hashes are under Books. Ledger {Release.Version}";

    private static byte[] Pdf(Pack pack, List<PackTable> tables) =>
        Report.Of(new Masthead(pack.Name, pack.Range.Span, FooterOf(pack), pack.RecordedAt), pack.Title, report =>
        {
            report.Note($"For {pack.Range.Span}, as known on {pack.RecordedAt.InUtc().Date.Iso}.");
            foreach (var table in tables.Where(table => table.Columns.Any(column => column.Share > 0)))
            {
                report.Heading(table.Title);
                if (table.Rows.Count == 0 || table.Note.Length > 0)
                {
                    report.Note(table.Rows.Count == 0 ? "None." : table.Note);
                }

                if (table.Rows.Count > 0)
                {
                    var printed = table.Columns.Where(column => column.Share > 0).ToList();
                    var whole = printed.Sum(column => column.Share);
                    report.Table(
                        printed.ConvertAll(column => column with { Share = column.Share * 100 / whole }),
                        Printed(pack, table)
                    );
                }
            }

            report.Signatures([new("Prepared by", ""), new("Controller", "")]);
        });

    private static IEnumerable<TableRow> Printed(Pack pack, PackTable table)
    {
        Book? heading = null;
        foreach (var row in table.Rows)
        {
            var book =
                table.Columns[0] == PackTable.ByBook
                    ? pack.Books.FirstOrDefault(year => year.Book.Id == row.Cells[0].Text)?.Book
                    : null;
            if (pack.Books.Count > 1 && book is not null && book != heading)
            {
                heading = book;
                yield return TableRow.Band(book.Name, book.Id);
            }

            yield return Printed(table, row);
        }
    }

    private static TableRow Printed(PackTable table, PackRow row) =>
        new([
            .. from cell in row.Cells.Where((_, i) => table.Columns[i].Share > 0)
            let text = cell.Amount is { } amount ? Unit.Dollars.Format(amount) : cell.Text ?? ""
            select text.Split('\n')
                .Select(line => new Passage(line, row.IsTotal ? Voice.Strong : Voice.Plain))
                .ToList(),
        ]);

    private static byte[] Xlsx(Pack pack, List<PackTable> tables)
    {
        var workbook = new Spreadsheet($"{pack.Name}: {pack.Title}", FooterOf(pack), pack.RecordedAt);
        foreach (var table in tables)
        {
            var tab = workbook.NewTab(table.Name, table.Title);
            tab.Add(Look.Title.Text(table.Title));
            tab.Add(Look.Quiet.Text($"{pack.Name}. {pack.Title}: {pack.Range.Span}."));
            tab.Add(Look.Quiet.Text(table.Rows.Count == 0 ? "None." : table.Note));
            tab.Add(
                table.Columns.Select(column => (column.IsNumber ? Look.NumberHeader : Look.Header).Text(column.Title))
            );
            foreach (var row in table.Rows)
            {
                tab.Add(row.Cells.Select(cell => CellOf(cell, row.IsTotal)));
            }

            (tab.Frozen, tab.Widths) = ((Look.HeaderRow, 0), [.. table.Columns.Select((_, i) => WidthOf(table, i))]);
            workbook.Tabs.Add(tab);
        }

        return XlsxFile.Write(workbook);
    }

    private static Cell CellOf(PackCell cell, bool isTotal)
    {
        var style = isTotal ? Look.Strong : Look.Plain;
        return cell switch
        {
            { Formula: { } formula } => style.WithPlaces(2).Formula($"ROUND({formula},2)", cell.Amount),
            { Amount: { } amount } => Look.Input.WithPlaces(2).Number(amount),
            _ => (style with { Wraps = true }).Text(cell.Text),
        };
    }

    private static int WidthOf(PackTable table, int column)
    {
        var longest = table
            .Rows.Select(row => row.Cells[column].Text?.Length ?? 0)
            .Append(table.Columns[column].Title.Length)
            .Max();
        return Math.Clamp(longest + 2, table.Columns[column].IsNumber ? NumberWidth : 0, WidestText);
    }
}
