using System.Text.RegularExpressions;
using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>
/// Reads a utility's own figures for a parallel run. A cell gives the digits that it holds, whatever its format shows.
/// </summary>
internal sealed partial class FigureRows(Notation notation, Findings findings)
{
    private const string Period = "period",
        Value = "value";

    private static readonly string[] Wanted = ["worksheet", Period, "line", Value];
    private static readonly Vocabulary Words = new([], Wanted);

    public Outcome<IReadOnlyList<Row>> Read(Document file, IReadOnlyList<Grid> grids)
    {
        var tables = (
            from grid in grids
            let index = Header.Find(grid, Words, null)
            where index >= 0
            let columns = ColumnsOf(grid.Rows[index])
            where columns.Count == Wanted.Length
            let body = grid.Rows.Skip(index + 1).Where(row => row.Cells.Length > 1).ToList()
            select (Grid: grid, Header: grid.Rows[index], Columns: columns, Body: body)
        ).ToList();
        if (tables.Count == 0)
        {
            return Refusal.Invalid(
                $"No header row was found. Put {string.Join(", ", Wanted)} in a row above the figures."
            );
        }

        if (tables.Sum(table => table.Body.Count) > Limits.FiguresCompared)
        {
            return Refusal.TooLarge($"A parallel run takes at most {Limits.FiguresCompared:N0} figures.");
        }

        foreach (var (_, _, columns, body) in tables)
        {
            body.Select(row => row[columns[Value]]).OfType<Cell>().ToList().ForEach(notation.SeeNumber);
            body.Select(row => row[columns[Period]]).OfType<Cell>().ToList().ForEach(notation.SeeDate);
        }

        List<Row> rows =
        [
            .. tables.SelectMany(table =>
                table.Body.Select(row => Read(table.Grid, table.Header, row, table.Columns).ToRow(file))
            ),
        ];
        return findings.Refusal is { } refusal ? refusal : rows;
    }

    private static Dictionary<string, int> ColumnsOf(GridRow header) =>
        header
            .Cells.Select(cell => (Heading: Words.Match(cell.Text), cell.Column))
            .Where(pair => pair.Heading is not null)
            .OrderBy(pair => !pair.Heading!.IsExact)
            .DistinctBy(pair => pair.Heading!.Name)
            .ToDictionary(pair => pair.Heading!.Name, pair => pair.Column);

    [GeneratedRegex(
        @"\A(?:(?<year>[0-9]{4})[-/ ]*Q(?<quarter>[1-4])|(?:Q(?<quarter>[1-4])[-/' ]+|(?<quarter>[1-4])Q[-/' ]*)(?<year>[0-9]{2,4}))\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Quarter();

    // A workbook drops trailing zeros, and its format says how many there were. The line's own unit decides what a
    // percent means.
    private static Outcome<string> Written(Quantity number, Cell cell)
    {
        if (number.Side is not null || number.Unit?.Factor > 1)
        {
            return Refusal.Invalid(
                $"Write {Names.Quote(cell.Text)} as a plain number with its sign, in the line's own unit."
            );
        }
        var places = Math.Max(number.Value.Scale, Math.Min(cell.Format?.Places ?? 0, Limits.Places));
        return $"{Decimals.Round(number.Value, places)}{(number.Unit?.Base == Measure.Percent.Base ? "%" : "")}";
    }

    private Draft Read(Grid grid, GridRow header, GridRow row, Dictionary<string, int> columns)
    {
        var draft = new Draft(grid, row);
        draft.Cover(row, columns[Value]);
        foreach (var (name, column) in columns)
        {
            var text = row[column] is { } cell ? Plain(grid, cell, name) ?? cell.Text : (Outcome<string>?)null;
            if (text?.Refusal is { } refusal)
            {
                findings.Fault(grid, row, column, name, refusal.Message);
            }

            draft.Set(name, text is { IsRefused: false } plain ? plain.Value : null, row, column);
        }

        if (grid.Separator is not null && row.Cells[^1].Column > header.Cells[^1].Column)
        {
            findings.Fault(grid, row, row.Cells[^1].Column, null, Margins.TooManyCells);
        }

        return draft;
    }

    private Outcome<string>? Plain(Grid grid, Cell cell, string name) =>
        name switch
        {
            _ when cell.Defect is { } defect => Refusal.Invalid(defect),
            Value => notation.Number(cell, grid, isPlain: grid.Separator != ';')?.Then(number => Written(number, cell)),
            Period
                when Quarter().Match(cell.Text) is { Success: true, Groups: var parts }
                    && DateText.Year(parts["year"].Value) is { } year => $"{year}-Q{parts["quarter"].Value}",
            Period => notation.Month(cell, grid)?.Map(month => month.Iso),
            _ => null,
        };
}
