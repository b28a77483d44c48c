using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>Sorts a table's rows into entries and rows that are left out, and reads the entries.</summary>
internal sealed class EntryRows(Table table, RowFilter filter, CellReader cells, Findings findings)
{
    private readonly NetAmounts? _net = table.Mapping?.Net is { } net ? new(table, net, cells, findings) : null;
    private readonly HashSet<int> _figures = [.. table.Figures.Select(column => column.Index)];

    private readonly HashSet<string> _keysSeen = [];
    private GridRow? _next;

    /// <summary>Whether some entry was laid out and left blank, as in a template.</summary>
    public bool HasBlanks { get; private set; }

    public IEnumerable<Draft> Read()
    {
        var totals = new Totals(table, cells, findings);
        totals.Find(filter);
        var totalReason =
            table.Mapping?.Totals == "skip"
                ? "A total row: neither checked nor posted."
                : "A total row: checked, and not posted.";
        var labels = new LabelUnits(table, findings);
        var across = table.Across.Count > 0 ? new AcrossRows(table, cells, findings) : null;
        foreach (var (i, row) in table.Body.Index())
        {
            Cancellation.Check();
            _next = table.Body.ElementAtOrDefault(i + 1);
            var reason = table.TotalRows.Contains(row.Number)
                ? totalReason
                : filter.Rejects(row) ?? NotAnEntry(row) ?? _net?.Rejects(row) ?? Blank(row);
            if (reason is not null)
            {
                findings.Skip(table.Grid, row, reason);
                continue;
            }

            if (row.IsHidden)
            {
                findings.Warn(
                    "hidden",
                    table.Grid.PlaceOf(row),
                    "it is hidden in the workbook, and was read all the same."
                );
            }

            if (Array.Exists(row.Cells, cell => cell.Format is { IsStruckOut: true }))
            {
                findings.Warn("struck-out", table.Grid.PlaceOf(row), "it is struck out, and was read all the same.");
            }

            totals.CheckAcross(row);
            labels.Review(row);
            foreach (var draft in across?.Read(row, Fill) ?? Single(row))
            {
                table.EntryRows.Add(row.Number);
                yield return draft;
            }
        }
    }

    private IEnumerable<Draft> Single(GridRow row)
    {
        var draft = new Draft(table.Grid, row);
        var cell = table.CellOf(row, Role.Month);
        var month = cell is { } given
            ? cells.Month(row, given, Role.Month, table.RoleCell(row, Role.Year))
            : table.Month;
        if (month is { } known && table.Mapping?.Months?.Takes(known) == false)
        {
            findings.Skip(table.Grid, row, "Outside the months that the mapping takes.");
            return [];
        }

        if (table.Columns.TryGetValue(Role.Month, out var column))
        {
            if (month is { } own && table.Month is { } stated && own != stated)
            {
                findings.Warn(
                    "other-month",
                    table.Grid.Place,
                    $"rows that name {own.Iso} keep that month. {stated.Iso} is only for rows that name none."
                );
            }

            draft.Set(Role.Month, month?.Iso ?? cell?.Text, row, column.Index);
        }
        else
        {
            draft.Cells[Role.Month] = month!.Value.Iso;
        }

        Fill(draft, row);
        return [draft];
    }

    /// <summary>Everything but the month, and any figures across the top.</summary>
    private void Fill(Draft draft, GridRow row)
    {
        var type = table.TypeOf(row);
        if (type is not null)
        {
            draft.Cells[Role.Type] = type.Name;
        }

        foreach (var (name, text) in table.Mapping?.Constants?.AsEnumerable() ?? [])
        {
            draft.Cells[name] = text;
        }

        foreach (var (name, column) in table.Columns)
        {
            var (cell, field) = (table.CellOf(row, name), type?.Field(name));
            if (field is not null)
            {
                var unit = UnitOf(row, field, column);
                draft.Set(name, cell is { } given ? cells.Read(row, given, field, unit) : null, row, column.Index);
                ReviewKey(row, field, column, isBlank: cell is null);
                if (cell is not null && !field.IsKey && table.Across.Count == 0)
                {
                    draft.Cover(row, column.Index);
                }

                if (
                    cell is { } named
                    && field is { IsKey: true, Choices: null }
                    && TotalLabel.Resembles(named.Text)
                    && table.Mapping is null
                )
                {
                    findings.Warn(
                        "total-name",
                        table.Grid.PlaceOf(row, column.Index),
                        $"{Names.Quote(named.Text)} was posted as a {name}. If the row is a total of others, "
                            + "it counts twice."
                    );
                }
            }
            else if (cell is { } other && name != Role.Month && (name == Role.Estimate || !table.IsRole(name)))
            {
                draft.Set(
                    name,
                    name == Role.Type && type is not null ? type.Name : cells.Text(row, other, name),
                    row,
                    column.Index
                );
            }
        }

        _net?.Fill(draft, row, type?.Field(table.Mapping!.Net!.Field)?.Unit ?? Unit.Dollars);
    }

    private Measure? UnitOf(GridRow row, Field field, Column column)
    {
        if (table.Across.Count > 0 || field.Number is null)
        {
            return column.Unit;
        }

        return column.Unit is { } header
            ? RowUnit.Under(header, table, row, field, findings)
            : RowUnit.Of(table, row, field, findings);
    }

    /// <summary>A report may print a name once for several rows, which would then be posted without it.</summary>
    private void ReviewKey(GridRow row, Field field, Column column, bool isBlank)
    {
        if (!field.IsDetail || table.Columns.ContainsKey(Role.Type))
        {
            return;
        }

        if (!isBlank)
        {
            _keysSeen.Add(field.Name);
        }
        else if (_keysSeen.Remove(field.Name))
        {
            findings.Warn(
                "blank-key",
                table.Grid.PlaceOf(row, column.Index),
                $"it has no {field.Name}, and was posted without one. If the {field.Name} above is meant, "
                    + "repeat it, or fill it down in a mapping."
            );
        }
    }

    private string? NotAnEntry(GridRow row)
    {
        if (
            row.Cells.Length == table.Header.Cells.Length
            && row.Cells.Zip(table.Header.Cells).All(pair => Names.Same(pair.First.Text, pair.Second.Text))
        )
        {
            return "The header again.";
        }

        if (
            row.Cells is not [{ Kind: CellKind.Text } only]
            || DateText.Read(only.Text) is not null
            || Table.TypeNamed(table.Book, only.Text) is not null
            || (_figures.Contains(only.Column) && NumberText.Read(only.Text) is not null)
        )
        {
            return null;
        }

        if (
            table.Grid.Separator is not null
            && only.Text.Split([',', ';', '\t']) is [var first, .., var last]
            && NumberText.Read(last.Trim()) is not null
            && (DateText.Read(first.Trim()) is not null || !only.Text.Contains(", "))
        )
        {
            findings.Fault(
                table.Grid,
                row,
                only.Column,
                null,
                "The whole row is in one cell. Separate its cells as the header's are."
            );
        }

        // Under a key's header, it may be an entry whose figures were forgotten.
        var isKey =
            table.Type?.Keys.Any(key => table.Columns.GetValueOrDefault(key.Name)?.Index == only.Column) == true;
        var isHeading = _next?[only.Column]?.Indent > only.Indent;
        var isNote = only.Text[0] is '(' or '*' || only.Text.Contains(':') || only.Text.Count(char.IsWhiteSpace) > 4;
        return (isKey && !isHeading && !isNote ? Blank(row) : null) ?? $"No figures: {Names.Quote(only.Text)}.";
    }

    /// <summary>A row that was laid out and never filled in. One with no month or type is a remark.</summary>
    private string? Blank(GridRow row)
    {
        var type = table.TypeOf(row);
        var isLaidOut = type is null
            ? table.CellOf(row, Role.Type) is null
            : type.IsMonthly && (table.Across.Count > 0 || type.Values.Any(HasColumn));
        var isWithdrawal = table.CellOf(row, Role.Void) is { } flag && !Names.Same(flag.Text, "false");
        if (!isLaidOut || isWithdrawal || Array.Exists(row.Cells, IsFigure))
        {
            return null;
        }

        HasBlanks = true;
        var what = string.Join(", ", row.Cells.Take(4).Select(cell => Names.Shorten(cell.Text)));
        // The template names each row's type, and lays out rows that may well stay empty.
        if (table.CellOf(row, Role.Type) is null || Array.Exists(row.Cells, cell => _figures.Contains(cell.Column)))
        {
            findings.Warn(
                "blank",
                table.Grid.PlaceOf(row),
                $"it has no figures ({what}), so it was left out. A blank is not zero."
            );
        }

        return $"No figures: {what}.";
    }

    private bool IsFigure(Cell cell) =>
        _figures.Contains(cell.Column) && (_net is not null || !NumberText.MeansNoData(cell.Text));

    private bool HasColumn(Field field) =>
        table.Supplies(field.Name) && table.Mapping?.Constants?.ContainsKey(field.Name) != true;
}
