using System.Text.RegularExpressions;
using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>
/// Settles each column's unit and scale from its header, the rows above and below that, the titles, the footnotes and
/// the sheet's name. A mapping's scale outranks them all.
/// </summary>
internal sealed partial class UnitEvidence(Table table, Findings findings)
{
    private bool HasScale => table.IsScaled("");

    private bool IsMultiplied =>
        HasScale
        || table.AcrossUnit?.Factor > 1
        || table.Figures.Any(column => column.Unit is { Base: "$" or "", Factor: > 1 });

    public void Gather()
    {
        if (table.Titles is [.., var above] && above.Number == table.Header.Number - 1)
        {
            TakeUnits(above);
        }

        if (table.Body is [var below, ..] && IsUnitRow(below))
        {
            TakeUnits(below);
            findings.Skip(table.Grid, below, "The columns' units.");
            table.Body.RemoveAt(0);
        }

        var captions = table
            .Captions.Where(caption =>
                !HeadsOtherColumns(caption.Row, caption.Cell) && !IsRemark(caption.Row, caption.Cell.Text)
            )
            .Select(caption => (caption.Cell.Text, Place: table.Grid.PlaceOf(caption.Row, caption.Cell.Column)))
            .Append((table.Grid.Name ?? "", table.Grid.Place))
            .ToList();
        if (table.Across.Count > 0 && table.RoleColumn(Role.Field) is null && table.RoleColumn(Role.Unit) is null)
        {
            OverMonths([(table.Header.Cells[0].Text, table.Grid.PlaceOf(table.Header)), .. captions]);
        }
        else
        {
            captions.ForEach(OverFields);
        }

        ReviewLongNotes();
    }

    // Too long or too far down to be a caption, it may still say what the figures are in.
    private void ReviewLongNotes()
    {
        var weighed = table.Captions.Select(caption => (caption.Row.Number, caption.Cell.Column)).ToHashSet();
        var notes =
            from row in IsMultiplied ? [] : table.Titles.Concat(table.Notes)
            from cell in row.Cells
            where !weighed.Contains((row.Number, cell.Column)) && Multiple().IsMatch(cell.Text)
            select (Place: table.Grid.PlaceOf(row, cell.Column), Words: Multiple().Match(cell.Text).Value);
        foreach (var (place, words) in notes.Take(1))
        {
            TitleUnit.Unclear(place, words, findings);
        }
    }

    [GeneratedRegex(
        @"\bin (thousands|millions)\b|\b(thousands|millions) of\b|\$ ?'?000|\('?000'?s?\)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Multiple();

    [GeneratedRegex(@"\b(in|units?:?)\s|[($]|\A\W*\w+\W*\z", RegexOptions.IgnoreCase)]
    private static partial Regex Statement();

    // A sentence beneath the table may mention a unit without saying that the figures are in it.
    private bool IsRemark(GridRow row, string text) => row.Number > table.Header.Number && !Statement().IsMatch(text);

    // Of a row of several headings, each speaks only for the columns beneath it.
    private bool HeadsOtherColumns(GridRow row, Cell cell) =>
        row.Number == table.Header.Number - 1
        && (cell.Span > 0 || row.Cells.Length > 1)
        && Measure.Read(cell.Text) is not null
        && cell.Column > 0;

    // It has a unit under some figure's header, and nothing that an entry would have.
    private bool IsUnitRow(GridRow row) =>
        table.Figures.Any(column =>
            row[column.Index] is { } cell && NumberText.Read(cell.Text) is null && Measure.Read(cell.Text) is not null
        )
        && table.Figures.All(column =>
            row[column.Index] is not { } cell || NumberText.Read(cell.Text) is null or { WithPoint: 0 }
        )
        && (table.CellOf(row, Role.Month) is not { } month || DateText.Read(month.Text) is null);

    private void TakeUnits(GridRow row)
    {
        foreach (var column in table.Figures.ToList())
        {
            if (row.Over(column.Index) is not { } cell || (cell.Column == 0 && cell.Span > 0))
            {
                continue;
            }

            var (unit, known) = (Measure.Read(cell.Text), column.Name.Length == 0 ? table.AcrossUnit : column.Unit);
            var isUnknown = unit is null && row.Number > table.Header.Number && cell.Text.Any(char.IsLetter);
            var contradictsHeader =
                unit is not null
                && known is { Factor: not 1 }
                && (known.Factor != unit.Factor || unit.MayMultiply(known));
            if (isUnknown || contradictsHeader)
            {
                if (isUnknown && HasScale && !table.IsScaled(column.Name))
                {
                    TitleUnit.Unclear(table.Grid.PlaceOf(row, cell.Column), cell.Text, findings);
                }
                else if (!table.IsScaled(column.Name))
                {
                    findings.Fault(
                        table.Grid,
                        row,
                        cell.Column,
                        null,
                        $"{Names.Quote(cell.Text)} is not a unit that the ledger can convert for "
                            + $"{Names.Quote(column.Title)}. Correct it, or give a scale in a mapping."
                    );
                }
            }
            else if (unit is not null && column.Name.Length == 0)
            {
                table.AcrossUnit = unit;
            }
            else if (unit is not null)
            {
                table.Columns[column.Name] = column with { Unit = unit };
            }
        }
    }

    /// <summary>Over months, the words around the table are the figures' only header.</summary>
    private void OverMonths(List<(string Text, string Place)> captions)
    {
        foreach (var (text, place) in captions)
        {
            if (Measure.In(text) is not { Factor: not 1 } unit)
            {
                continue;
            }

            table.AcrossUnit ??= unit;
            if (table.AcrossUnit.Factor != unit.Factor && !HasScale)
            {
                TitleUnit.Conflict(place, text, table.AcrossUnit, findings);
            }
        }
    }

    /// <summary>
    /// Over several fields, a unit is about those that it can measure. A bare multiple cannot say which it means.
    /// </summary>
    private void OverFields((string Text, string Place) caption)
    {
        if (Multiple().IsMatch(caption.Text))
        {
            if (!IsMultiplied)
            {
                findings.Fault(
                    new(
                        $"{Names.Quote(caption.Text)} does not say which columns it scales. {TitleUnit.Remedy}",
                        caption.Place
                    )
                );
            }

            return;
        }

        if (Measure.In(caption.Text) is not { Factor: not 1 } unit || table.RoleColumn(Role.Unit) is not null)
        {
            return;
        }

        var title = new TitleUnit(unit, caption.Text, caption.Place);
        table.TitleUnits.Add(title);
        var isUnscaled = table.Figures.Any(column =>
            (column.Unit ?? Measure.Read(column.Title)) is null or { Factor: 1 }
        );
        if ((unit.IsUnclear || unit.Base.Length == 0) && isUnscaled && !HasScale)
        {
            TitleUnit.Unclear(caption.Place, caption.Text, findings);
        }

        foreach (
            var column in table.Figures.Where(column => column.Name.Length > 0 && !table.IsScaled(column.Name)).ToList()
        )
        {
            var field = table.Fields.FirstOrDefault(known => known.Name == column.Name)?.Unit ?? Unit.Dollars;
            if (title.Governs(field, column.Unit ?? Measure.Read(column.Title), findings))
            {
                table.Columns[column.Name] = column with { Unit = unit };
            }
        }
    }
}
