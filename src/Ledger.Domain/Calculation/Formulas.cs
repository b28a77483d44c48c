namespace Ledger.Domain.Figures;

/// <summary>The functions that a mechanism may use beside + − × and /.</summary>
public static class Formulas
{
    public static readonly Figure Zero = 0m;
    public static readonly Figure One = 1m;
    public static readonly Figure Million = 1_000_000m;

    /// <summary>This very figure marks a rounding as one of money.</summary>
    internal static readonly Figure CentPlaces = 2m;

    public static Figure Sum(IEnumerable<Figure> figures)
    {
        Figure[] operands = [.. figures];
        return operands.Length == 0 ? Zero : Operation.Of(Operator.Sum, operands);
    }

    public static Figure Sum<T>(IEnumerable<T> items, Func<T, Figure> figure) => Sum(items.Select(figure));

    public static Figure DivideOrZero(Figure a, Figure b) => Operation.Of(Operator.DivideOrZero, [a, b]);

    public static Figure Round(Figure value, Figure places) => Operation.Of(Operator.Round, [value, places]);

    public static Figure Cents(Figure value) => Round(value, CentPlaces);

    public static Figure Clamp(Figure value, Figure lowest, Figure highest) =>
        Operation.Of(Operator.Clamp, [value, lowest, highest]);

    public static Figure Power(Figure value, Figure exponent) => Operation.Of(Operator.Power, [value, exponent]);

    /// <summary>Both branches stay in the graph, so that a workbook is still right when an input changes.</summary>
    public static Figure If(Figure condition, Figure then, Figure otherwise) =>
        Operation.If(condition, then, otherwise);

    public static Figure IsZero(Figure value) => Operation.Of(Operator.Equal, [value, Zero]);

    public static Figure Exceeds(Figure a, Figure b) => Operation.Of(Operator.Greater, [a, b]);
}
