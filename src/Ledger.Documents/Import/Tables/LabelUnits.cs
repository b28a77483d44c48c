using System.Text.RegularExpressions;
using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>
/// Warns of a unit that a row names where none is read: in its label, or in a column that is skipped.
/// </summary>
internal sealed partial class LabelUnits(Table table, Findings findings)
{
    private readonly HashSet<int> _passedOver =
    [
        .. table.Figures.Select(column => column.Index),
        .. new[] { Role.Unit, Role.Field, Role.Month, Role.Type }
            .Select(role => table.RoleColumn(role)?.Index)
            .OfType<int>(),
    ];
    private readonly HashSet<(int Column, decimal Factor)> _warned = [];
    private Measure? _above;

    public void Review(GridRow row)
    {
        var given = table.RoleCell(row, Role.Unit);
        var stated = given is { } unitCell ? Named(unitCell.Text) : null;
        if (given is null && table.RoleColumn(Role.Unit) is { } column && IsUnapplied(_above, row))
        {
            findings.Warn(
                "unit-unclear",
                table.Grid.PlaceOf(row, column.Index),
                $"it has no unit, and was not read in {_above!.Text} as the row above was. If that is meant, repeat it."
            );
        }

        _above = stated;
        foreach (var cell in row.Cells.Where(cell => cell.Kind == CellKind.Text && !_passedOver.Contains(cell.Column)))
        {
            var unit = Named(cell.Text);
            if (IsUnapplied(unit, row) && unit!.Factor != stated?.Factor && _warned.Add((cell.Column, unit.Factor)))
            {
                TitleUnit.Unclear(table.Grid.PlaceOf(row, cell.Column), cell.Text, findings);
            }
        }
    }

    private static Measure? Named(string text) =>
        text.Length <= Limits.NameLength && MayNameScale().IsMatch(text) ? Measure.In(text) : null;

    // Searching a text for a unit is slow, and a file may hold a hundred thousand references.
    [GeneratedRegex(@"wh|watt|mw|btu|therm|cent|¢|thous|illion|usd|\$|[(']000", RegexOptions.IgnoreCase)]
    private static partial Regex MayNameScale();

    private bool IsUnapplied(Measure? unit, GridRow row) =>
        unit is { Factor: not 1, IsUnclear: false }
        && (table.TypeOf(row)?.Values ?? []).Any(field =>
            field.Number is not null
            && !table.IsScaled(field.Name)
            && unit.To(field.Unit) is not (null or 1)
            && (table.Columns.GetValueOrDefault(field.Name)?.Unit ?? table.AcrossUnit)?.Factor != unit.Factor
        );
}
