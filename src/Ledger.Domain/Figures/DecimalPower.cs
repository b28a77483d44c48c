namespace Ledger.Domain.Figures;

/// <summary>Powers in decimal arithmetic, which .NET offers only in binary floating point.</summary>
internal static class DecimalPower
{
    public static bool IsDefined(decimal value, decimal exponent) =>
        value > 0 || (value == 0 ? exponent >= 0 : decimal.IsInteger(exponent));

    public static decimal Raise(decimal value, decimal exponent)
    {
        if (value == 0)
        {
            return exponent == 0 ? 1 : 0;
        }

        // The whole part is multiplied out, so that whole years are exact.
        var whole = decimal.Truncate(exponent);
        var result = 1m;
        for (var i = 0; i < Math.Abs(whole); i++)
        {
            result = whole > 0 ? result * value : result / value;
        }

        return whole == exponent ? result : result * Exp((exponent - whole) * Log(value));
    }

    private static decimal Log(decimal value)
    {
        const decimal LogOfTwo = 0.6931471805599453094172321215m;
        var halvings = 0;
        for (; value > 1.5m; halvings++)
        {
            value /= 2;
        }

        for (; value < 0.75m; halvings--)
        {
            value *= 2;
        }

        // ln x = 2 (z + z³/3 + z⁵/5 + …), where z = (x − 1) / (x + 1).
        var z = (value - 1) / (value + 1);
        var sum = 0m;
        for (var (power, n) = (z, 1); power != 0; power *= z * z, n += 2)
        {
            sum += power / n;
        }

        return (2 * sum) + (halvings * LogOfTwo);
    }

    private static decimal Exp(decimal value)
    {
        if (value < 0)
        {
            return 1 / Exp(-value);
        }

        var sum = 0m;
        for (var (term, n) = (1m, 1); term != 0; term = term / n * value, n++)
        {
            sum += term;
        }

        return sum;
    }
}
