using System.Text.RegularExpressions;
using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>Reads a cell as a number in a field's own unit.</summary>
internal sealed partial class FigureReader(Table table, Notation notation, Findings findings)
{
    private readonly SignEvidence _signs = new(table, findings);
    private readonly Dictionary<(Measure, Unit), decimal?> _factors = [];
    private readonly HashSet<(int Column, string Unit)> _announced = [];

    /// <summary>A cell's number for checking a total, if it has one.</summary>
    public decimal? Addend(GridRow row, int column) =>
        row[column] is { } cell && notation.Number(cell, table.Grid, table.IsPlain) is { IsRefused: false } number
            ? _signs.Marked(row, cell, WithFormat(cell, number.Value))
            : null;

    /// <summary>With the mapping's scale and sign. A unit beside the number outranks the column's.</summary>
    /// <remarks>
    /// With <paramref name="isFinal"/> the posting will never see the cell's text, so text that is no number is refused
    /// here.
    /// </remarks>
    public decimal? Read(GridRow row, Cell cell, string name, Unit unit, Measure? columnUnit, bool isFinal = false)
    {
        if (cell.Defect is { } defect)
        {
            return Refuse(row, cell, name, defect);
        }

        if (notation.Number(cell, table.Grid, table.IsPlain) is not { } read)
        {
            var refusal = Decimals.Parse(cell.Text).Refusal;
            Action<Grid, GridRow, int, string, string> report =
                isFinal || refusal is null || table.Mapping?.Combine is not null ? findings.Fault : findings.PassOn;
            report(
                table.Grid,
                row,
                cell.Column,
                name,
                refusal?.Message ?? $"{Names.Quote(cell.Text)} is not a number such as -1234.50."
            );
            return null;
        }

        var quantity = read.Map(found => WithFormat(cell, found));
        var signed = quantity.Then(found => _signs.Signed(row, cell, name, found));
        if (signed.IsRefused)
        {
            return Refuse(row, cell, name, signed.Refusal.Message);
        }

        Review(row, cell, name, unit, quantity.Value);

        if (
            quantity.Value.Unit?.MayMultiply(columnUnit) == true
            && cell.Format is not { Divisor: > 1 }
            && !table.IsScaled(name)
        )
        {
            return Refuse(
                row,
                cell,
                name,
                $"{Names.Quote(cell.Text)} stands under {columnUnit!.Text}, and may or may not be in it. "
                    + "Write the whole number."
            );
        }

        // "$5" or "5 USD" under "$000" repeats the kind of unit, and does not undo the thousands.
        var measure =
            quantity.Value.Unit is { } own && !(own is { Base: "$", Factor: 1 } && columnUnit is { Base: "$" or "" })
                ? own
                : columnUnit;
        var factor = measure switch
        {
            _ when table.Mapping?.Scale?.TryGetValue(name, out var scale) == true => scale,
            null => 1,
            _ => Factor(row, cell, name, unit, measure),
        };
        if (factor is not { } times)
        {
            return null;
        }

        var isTooLarge = times > 1 && Math.Abs(signed.Value) > Limits.Magnitude / times * 10;
        return isTooLarge ? Refuse(row, cell, name, "It is too large once converted.") : Scaled(signed.Value, times);
    }

    private static decimal Scaled(decimal value, decimal factor) =>
        factor == 1 ? value : NumberText.Trim(value * factor);

    /// <summary>The words that a number format adds are read as if they had been typed.</summary>
    private static Quantity WithFormat(Cell cell, Quantity stored) =>
        cell is { Kind: CellKind.Number, Format: { IsWorded: true, IsPercent: false } } && WordsOf(cell) is var words
            ? stored with
            {
                Unit = Measure.Read(words),
                Side = Sides.Of(words),
            }
            : stored;

    private static string WordsOf(Cell cell) => Digits().Replace(cell.Shown, "").Trim();

    [GeneratedRegex(@"[-0-9.,()]")]
    private static partial Regex Digits();

    [GeneratedRegex(@"\A-?[0-9][.,][0-9]{1,5}E\+1[1-4]\z")]
    private static partial Regex Shortened();

    [GeneratedRegex("not (available|reported)|no data|withheld", RegexOptions.IgnoreCase)]
    private static partial Regex Unavailable();

    private void Review(GridRow row, Cell cell, string name, Unit unit, Quantity quantity)
    {
        if (quantity.HasDollarSign && unit.Symbol is not ("" or ['$', ..]) && _announced.Add((cell.Column, "$")))
        {
            Warn(
                "dollar-sign",
                $"{cell.Text} has a dollar sign, and {name} is in {unit.Symbol}. Check that it is the right column."
            );
        }

        if (cell.Kind == CellKind.Text && Shortened().IsMatch(cell.Text))
        {
            Warn(
                "shortened",
                $"{cell.Text} looks like a number that a spreadsheet cut to six digits. If it is, "
                    + "save it again with a number format."
            );
        }

        if (
            cell is { Kind: CellKind.Number, Format: { IsWorded: true, Divisor: 1 } }
            && quantity is { Unit: null, Side: null }
            && WordsOf(cell).Length > 0
            && _announced.Add((cell.Column, "format"))
        )
        {
            Warn(
                "unit-unclear",
                $"it is shown as {Names.Quote(cell.Shown)}, and was read as {cell.Text} {unit.Symbol}."
            );
        }

        // Beside a debit or a credit they fill the other side of every row, so once is enough.
        if (cell.Text == "--" && (table.Mapping?.Net is null || _announced.Add((cell.Column, "--"))))
        {
            Warn("dash", "two dashes were read as 0. They can also mean that there is no figure.");
        }

        if (cell.Text == "-" && table.Captions.Any(caption => Unavailable().IsMatch(caption.Cell.Text)))
        {
            Warn("dash", "a dash was read as 0, and a note in the file speaks of figures that are not available.");
        }

        void Warn(string code, string message) => findings.Warn(code, table.Grid.PlaceOf(row, cell.Column), message);
    }

    private decimal? Factor(GridRow row, Cell cell, string name, Unit unit, Measure measure)
    {
        if (!_factors.TryGetValue((measure, unit), out var factor))
        {
            factor = _factors[(measure, unit)] = measure.To(unit);
        }

        if (factor is null)
        {
            var target = unit == Unit.None ? "is a plain number" : $"is in {unit.Symbol}";
            return Refuse(
                row,
                cell,
                name,
                $"The figure is in {measure.Text}, which cannot be converted: {name} {target}. "
                    + "Correct the unit, or give a scale in a mapping."
            );
        }

        // The unit describes what is shown, and a format may show the value in thousands already.
        if (factor != 1 && cell.Format is { Divisor: > 1 and var divisor })
        {
            return factor == divisor
                ? 1
                : Refuse(
                    row,
                    cell,
                    name,
                    $"It holds {cell.Text}, is shown as {cell.Shown}, and is said to be in {measure.Text}. "
                        + "Give a scale in a mapping."
                );
        }

        if (factor != 1 && _announced.Add((table.Across.Count > 0 ? -1 : cell.Column, $"{name} {measure.Text}")))
        {
            var place =
                table.Across.Count > 0
                    ? table.Grid.Place
                    : table.Grid.Within($"column {ColumnLetters.Of(cell.Column)}");
            var target = unit == Unit.None ? "units" : unit.Symbol;
            findings.Warn(
                "converted",
                place,
                $"{name} was converted from {measure.Text} to {target}, "
                    + $"by multiplying by {NumberText.Trim(factor.Value):#,0.#########}."
            );
        }

        return factor;
    }

    private decimal? Refuse(GridRow row, Cell cell, string name, string message)
    {
        findings.Fault(table.Grid, row, cell.Column, name, message);
        return null;
    }
}
