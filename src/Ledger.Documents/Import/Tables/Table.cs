using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>A column that is read. <paramref name="Name"/> is a field's or a <see cref="Role"/>.</summary>
internal sealed record Column(int Index, string Title, string Name, Measure? Unit = null);

/// <summary>A sheet's header and what each of its columns holds.</summary>
internal sealed class Table(Book book, Grid grid, int headerIndex, Mapping? mapping)
{
    private const int CaptionsRead = 100;

    private readonly Dictionary<string, EntryType?> _types = [];

    public Book Book => book;

    public Grid Grid => grid;

    public Mapping? Mapping => mapping;

    public GridRow Header => grid.Rows[headerIndex];

    public IReadOnlyList<GridRow> Titles { get; } = [.. grid.Rows.Take(headerIndex)];

    public List<GridRow> Body { get; } = [.. grid.Rows.Skip(headerIndex + 1)];

    /// <summary>Of rows that name none.</summary>
    public EntryType? Type { get; init; }

    /// <summary>Of rows that name none.</summary>
    public YearMonth? Month { get; init; }

    public Dictionary<string, Column> Columns { get; } = [];

    /// <summary>The headers of the months, where they run across the top.</summary>
    public List<Cell> Across { get; } = [];

    /// <summary>Units that a month's own header names, by column.</summary>
    public Dictionary<int, Measure> MonthUnits { get; } = [];

    /// <summary>Lines of text beneath or among the entries, such as footnotes.</summary>
    public List<GridRow> Notes { get; } = [];

    /// <summary>The numbers of the rows that are totals, and of those that gave entries.</summary>
    public HashSet<int> TotalRows { get; } = [];

    public HashSet<int> EntryRows { get; } = [];

    /// <summary>Columns whose figures were read and then left out.</summary>
    public HashSet<int> LeftOut { get; } = [];

    /// <summary>The words around the table, any of which may name its unit, month or year.</summary>
    public IReadOnlyList<(GridRow Row, Cell Cell)> Captions =>
        field ??= [
            .. Titles
                .Concat(Notes)
                .SelectMany(row => row.Cells.Select(cell => (row, cell)))
                .Where(caption => caption.cell.Text.Length <= Limits.NameLength)
                .Take(CaptionsRead),
        ];

    public List<Cell> AcrossTotals { get; } = [];

    public Measure? AcrossUnit { get; set; }

    /// <summary>
    /// Over several fields: the captions that name a unit, which is about those fields that it can measure.
    /// </summary>
    public List<TitleUnit> TitleUnits { get; } = [];

    /// <summary>Headers of columns that are not read.</summary>
    public List<Cell> Unread { get; } = [];

    /// <summary>Every field that a row here could have.</summary>
    public IReadOnlyList<Field> Fields { get; init; } = [];

    /// <summary>A workbook's text, and a table that names its types, write 1.054 as the ledger does.</summary>
    public bool IsPlain => grid.Separator is null || Columns.ContainsKey(Role.Type);

    /// <summary>The columns that hold figures, in whichever row.</summary>
    public IEnumerable<Column> Figures =>
        Columns
            .Values.Where(column =>
                (column.Name is Role.Debit or Role.Credit && IsRole(column.Name))
                || Fields.Any(known => known.Name == column.Name && known.Number is not null)
            )
            .Concat(Across.Select(month => new Column(month.Column, month.Text, "")));

    /// <summary>Whether the mapping gives a field's scale. Figures under a month have no name, and take any.</summary>
    public bool IsScaled(string field) => mapping?.Scale?.Keys.Any(name => field.Length == 0 || name == field) == true;

    public static EntryType? TypeNamed(Book book, string text) =>
        book.Mechanism.EntryTypes.FirstOrDefault(type => Names.Same(type.Name, text))
        ?? book.Mechanism.EntryTypes.FirstOrDefault(type =>
            text.Length <= Limits.NameLength && (Words.Same(type.Name, text) || Words.Same(type.Title, text))
        );

    /// <summary>A row's cell for a field or a role, under the name that the mapping gives it.</summary>
    public Cell? CellOf(GridRow row, string name)
    {
        if (Columns.TryGetValue(name, out var column) && row[column.Index] is { } cell)
        {
            var names = mapping?.Rename?.GetValueOrDefault(name);
            return (names?.GetValueOrDefault(cell.Text) ?? names?.GetValueOrDefault(cell.Shown)) is { } renamed
                ? new(cell.Column, renamed)
                : cell;
        }

        return null;
    }

    /// <summary>
    /// Whether a name is a role's here. A rider file may give a field the same name, and then it is the field's.
    /// </summary>
    public bool IsRole(string name) => Role.Shareable.Contains(name) && !Fields.Any(known => known.Name == name);

    public Column? RoleColumn(string role) => Columns.TryGetValue(role, out var column) && IsRole(role) ? column : null;

    public Cell? RoleCell(GridRow row, string role) => RoleColumn(role) is null ? null : CellOf(row, role);

    /// <summary>Null where a row names a type that the book does not have.</summary>
    public EntryType? TypeOf(GridRow row)
    {
        if (CellOf(row, Role.Type) is not { } cell)
        {
            return Type;
        }

        return _types.TryGetValue(cell.Text, out var known) ? known : _types[cell.Text] = TypeNamed(book, cell.Text);
    }

    /// <summary>The fields that figures across the top could fill.</summary>
    public List<Field> AcrossFields(EntryType type) =>
        [
            .. type.Values.Where(value =>
                mapping?.Across is { } stated
                    ? value.Name == stated
                    : value is { Number: not null, IsOptional: false } && !Supplies(value.Name)
            ),
        ];

    public bool Supplies(string name) =>
        Columns.ContainsKey(name) || mapping?.Constants?.ContainsKey(name) == true || mapping?.Net?.Field == name;
}
