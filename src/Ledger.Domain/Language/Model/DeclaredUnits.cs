namespace Ledger.Domain.Language;

/// <summary>The unit that a figure is shown in, from the text that a file declares for it.</summary>
internal static class DeclaredUnits
{
    private static readonly Unit Plain = new("", 4);

    private static readonly Unit[] Usual =
    [
        Unit.Dollars,
        Unit.Kwh,
        Unit.Kw,
        Unit.Btu,
        Unit.Mmbtu,
        Unit.BtuPerKwh,
        Unit.CentsPerKwh,
        Unit.CentsPerMmbtu,
        Unit.DollarsPerKwh,
        Unit.DollarsPerKw,
        Unit.DollarsPerMmbtu,
        Unit.DollarsPerCustomer,
        Unit.Customers,
        Unit.PerCustomer,
        Unit.Percent,
        Unit.Ratio,
        Unit.Days,
        Unit.Years,
    ];

    public static Unit Of(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return Plain;
        }

        var symbol = Dimension.Spelled(text);
        var plain = symbol
            .Replace(" per ", "/", StringComparison.OrdinalIgnoreCase)
            .Replace("dollars", "$", StringComparison.OrdinalIgnoreCase);
        return Array.Find(Usual, unit => Names.Same(unit.Symbol, plain)) ?? new(symbol, plain.Contains('/') ? 4 : 0);
    }
}
