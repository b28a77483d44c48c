using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>
/// Settles a figure's sign from a Dr or Cr beside it, in its number format or in a column of its own, and the mapping.
/// </summary>
internal sealed class SignEvidence(Table table, Findings findings)
{
    private readonly HashSet<int> _announced = [];

    /// <summary>The figure with debits positive and credits negative, for adding up.</summary>
    public decimal Marked(GridRow row, Cell cell, Quantity quantity) =>
        SideOf(row, cell, quantity) == Side.Credit ? -Math.Abs(quantity.Value) : quantity.Value;

    public Outcome<decimal> Signed(GridRow row, Cell cell, string name, Quantity quantity)
    {
        var stated = table.Mapping?.Sign?.GetValueOrDefault(name) ?? 0;
        var side = SideOf(row, cell, quantity);
        if (side is null && table.RoleCell(row, Role.Side) is { } unknown && IsMoney(row, cell))
        {
            return Refusal.Invalid($"{Names.Quote(unknown.Text)} is neither Dr nor Cr.");
        }

        if (side is not null && table.TypeOf(row)?.Field(name)?.Kind != FieldKind.Money)
        {
            return Refusal.Invalid(
                $"It is marked Dr or Cr, and {name} is not in dollars. Check that it is the right column."
            );
        }

        // A format shows a negative value as Cr by its own rule. Elsewhere, the two may undo or repeat each other.
        if (side is not null && quantity.Value < 0 && !(side == Side.Credit && cell.Format is { IsWorded: true }))
        {
            return Refusal.Invalid(
                $"It is negative and also marked as a {side.ToString()!.ToLowerInvariant()}. Keep one of the two."
            );
        }

        if (side is not null && stated == 0 && table.Mapping?.Net is null)
        {
            if (table.TypeOf(row)?.Field(name)?.IsRevenue == true)
            {
                return Refusal.Invalid(
                    "It is marked Dr or Cr, and revenue is usually a credit. Give a sign in a mapping: "
                        + "-1 makes credits positive."
                );
            }

            if (side == Side.Credit && _announced.Add(cell.Column))
            {
                findings.Warn(
                    "credit-mark",
                    table.Grid.PlaceOf(row, cell.Column),
                    "a credit was read as negative, and so were any like it."
                );
            }
        }

        // In a column of credits, the mark only repeats the header.
        var value =
            table.RoleColumn(Role.Credit)?.Index == cell.Column && side is not null
                ? -Marked(row, cell, quantity with { Value = Math.Abs(quantity.Value) })
                : Marked(row, cell, quantity);
        return stated < 0 ? -value : value;
    }

    private Side? SideOf(GridRow row, Cell cell, Quantity quantity) =>
        quantity.Side
        ?? (table.RoleCell(row, Role.Side) is { } mark && IsMoney(row, cell) ? Sides.Of(mark.Text) : null);

    private bool IsMoney(GridRow row, Cell cell) =>
        table.Columns.Values.FirstOrDefault(column => column.Index == cell.Column) is not { } own
        || table.TypeOf(row)?.Field(own.Name)?.Kind == FieldKind.Money;
}
