using Ledger.Documents.Export.Pdf;
using Ledger.Documents.Export.Workbooks;

namespace Ledger.Documents.Export.YearEnd;

/// <summary>Text, or dollars with the formula that gives them in the workbook.</summary>
internal sealed record PackCell(string? Text, decimal? Amount, string? Formula = null)
{
    public static implicit operator PackCell(string? text) => new(text, null);

    public static implicit operator PackCell(decimal? amount) => new(null, amount);

    public static PackCell Live(string formula, decimal? amount) => new(null, amount, formula);
}

internal sealed record PackRow(IReadOnlyList<PackCell> Cells, bool IsTotal);

/// <summary>
/// One table of the pack: a tab of the workbook, and a section of the PDF. A column with no share is not printed.
/// </summary>
internal sealed class PackTable(string name, string title, string note, params Column[] columns)
{
    public const int FirstRow = Look.HeaderRow + 1;

    /// <summary>A first column of books' ids, which the PDF prints as headings.</summary>
    public static readonly Column ByBook = new("Book", 0);

    private readonly List<PackRow> _rows = [];

    public string Name { get; } = name;

    public string Title { get; } = title;

    public string Note { get; } = note;

    public IReadOnlyList<Column> Columns { get; } = columns;

    public IReadOnlyList<PackRow> Rows => _rows;

    /// <summary>The workbook's number for the row that is added next.</summary>
    public int Next => FirstRow + _rows.Count;

    public static Column Dollars(string title, int share) => new(title, share, IsNumber: true);

    public void Add(params PackCell[] cells) => _rows.Add(new(cells, IsTotal: false));

    public void AddTotal(params PackCell[] cells) => _rows.Add(new(cells, IsTotal: true));

    /// <summary>The sum of a column, by its letter, over the rows added since one.</summary>
    public PackCell Sum(char column, int from = FirstRow) =>
        PackCell.Live(
            $"SUM({column}{from}:{column}{Next - 1})",
            _rows.Skip(from - FirstRow).Sum(row => row.Cells[column - 'A'].Amount)
        );
}
