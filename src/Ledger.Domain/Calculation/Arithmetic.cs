namespace Ledger.Domain.Figures;

/// <summary>The value of each operation, or why it has none.</summary>
internal static class Arithmetic
{
    private const int FewestPlaces = -20,
        MostPlaces = 28;

    public static Undefined? Undefinable(Operator @operator, Figure[] x) =>
        @operator switch
        {
            Operator.Divide when x[1].Amount == 0 => new(x[1], "is 0, and a formula divides by it"),
            Operator.Power when !DecimalPower.IsDefined(x[0].Amount, x[1].Amount) => new(
                x[0],
                "is not positive, and a formula raises it to a power"
            ),
            Operator.Round or Operator.RoundUp or Operator.RoundDown when !IsPlaces(x[1].Amount) => new(
                x[1],
                $"is not a whole number from {FewestPlaces} to {MostPlaces}, and a formula rounds to that many places"
            ),
            _ => null,
        };

    /// <summary>
    /// Throws only <see cref="OverflowException"/>, once <see cref="Undefinable"/> has passed the operands.
    /// </summary>
    public static decimal Calculate(Operator @operator, Figure[] x) =>
        @operator switch
        {
            Operator.Add => x[0].Amount + x[1].Amount,
            Operator.Subtract => x[0].Amount - x[1].Amount,
            Operator.Multiply => x[0].Amount * x[1].Amount,
            Operator.Divide => x[0].Amount / x[1].Amount,
            Operator.DivideOrZero => x[1].Amount == 0 ? 0 : x[0].Amount / x[1].Amount,
            Operator.Negate => -x[0].Amount,
            Operator.Sum => Total(x),
            Operator.Round or Operator.RoundUp or Operator.RoundDown => Round(x[0].Amount, (int)x[1].Amount, @operator),
            Operator.Min => x.Min(operand => operand.Amount),
            Operator.Max => x.Max(operand => operand.Amount),
            Operator.Abs => Math.Abs(x[0].Amount),
            Operator.AtLeast => x[0].Amount >= x[1].Amount ? 1 : 0,
            Operator.NotEqual => x[0].Amount != x[1].Amount ? 1 : 0,
            Operator.Clamp => Math.Min(Math.Max(x[0].Amount, x[1].Amount), x[2].Amount),
            Operator.Power => DecimalPower.Raise(x[0].Amount, x[1].Amount),
            Operator.Equal => x[0].Amount == x[1].Amount ? 1 : 0,
            Operator.Greater => x[0].Amount > x[1].Amount ? 1 : 0,
            _ => throw new ArgumentOutOfRangeException(nameof(@operator)),
        };

    public static bool Rounds(Operator @operator) =>
        @operator is Operator.Round or Operator.RoundUp or Operator.RoundDown;

    public static decimal Round(decimal value, int places, Operator rounding = Operator.Round)
    {
        if (places < 0)
        {
            var step = DecimalPower.Raise(10, -places);
            return Round(value / step, 0, rounding) * step;
        }

        if (rounding == Operator.Round)
        {
            return Decimals.RoundCalculated(value, places);
        }

        var outward = value < 0 ? MidpointRounding.ToNegativeInfinity : MidpointRounding.ToPositiveInfinity;
        var direction = rounding == Operator.RoundUp ? outward : MidpointRounding.ToZero;
        return Decimals.Round(Math.Round(Decimals.WithoutDust(value, places), places, direction), places);
    }

    public static bool IsPlaces(decimal places) =>
        decimal.IsInteger(places) && places is >= FewestPlaces and <= MostPlaces;

    private static decimal Total(Figure[] terms)
    {
        var total = 0m;
        foreach (var term in terms)
        {
            total += term.Amount;
        }

        return total;
    }
}
