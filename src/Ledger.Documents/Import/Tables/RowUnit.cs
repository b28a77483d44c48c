using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>Reads a column that gives each row's unit.</summary>
internal static class RowUnit
{
    /// <summary>A row's unit is nearer to the figure than its header's, but two scales are a contradiction.</summary>
    public static Measure? Under(Measure header, Table table, GridRow row, Field field, Findings findings)
    {
        if (
            CellFor(table, row, field) is not { } cell
            || Measure.Read(cell.Text) is not { } unit
            || unit is { Base: "$", Factor: 1 }
            || unit.To(field.Unit) is null
            || (header.Base.Length == 0 && unit.Factor == 1)
            || (unit.Factor == header.Factor && !unit.MayMultiply(header) && !header.MayMultiply(unit))
        )
        {
            return header;
        }

        if (header.Factor != 1)
        {
            findings.Fault(
                table.Grid,
                row,
                cell.Column,
                Role.Unit,
                $"The row says {unit.Text}, and the header of {field.Name} says {header.Text}. "
                    + "Correct one, or give a scale in a mapping."
            );
        }

        return unit;
    }

    public static Measure? Of(Table table, GridRow row, Field field, Findings findings)
    {
        if (CellFor(table, row, field) is not { } cell)
        {
            return null;
        }

        if (Measure.Read(cell.Text) is not { } unit)
        {
            // A plain count has nothing to convert, whatever it counts.
            if (field.Unit != Unit.None && field.Unit != Unit.Customers)
            {
                findings.Fault(
                    table.Grid,
                    row,
                    cell.Column,
                    Role.Unit,
                    $"{Names.Quote(cell.Text)} is not a unit that the ledger can convert. Correct it, "
                        + "or give a scale in a mapping."
                );
            }

            return null;
        }

        // Beside several figures, MWh is about the energy and says nothing of the cost.
        var isAnothers =
            table.Across.Count == 0
            && unit.To(field.Unit) is null
            && table.TypeOf(row)!.Values.Any(other => other.Number is not null && unit.To(other.Unit) is not null);
        return isAnothers ? null : unit;
    }

    private static Cell? CellFor(Table table, GridRow row, Field field) =>
        table.IsScaled(field.Name) ? null : table.RoleCell(row, Role.Unit);
}
