using System.Globalization;

namespace Ledger.Domain;

/// <summary>How the ledger reads, rounds and writes a number.</summary>
public static class Decimals
{
    private const int SignificantDigits = 28;
    private const int GuardDigits = 12;

    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>Half away from zero, as Excel rounds, and padded to <paramref name="places"/>.</summary>
    public static decimal Round(decimal value, int places) =>
        Math.Round(value, places, MidpointRounding.AwayFromZero) + new decimal(0, 0, 0, false, (byte)places);

    public static decimal Cents(decimal value) => Round(value, 2);

    /// <summary>
    /// Rounds a calculated value. An exact half that a division left as …4999… still rounds as a half.
    /// </summary>
    public static decimal RoundCalculated(decimal value, int places) => Round(WithoutDust(value, places), places);

    /// <summary>Without the last digits that a division leaves, far beyond the places that matter.</summary>
    internal static decimal WithoutDust(decimal value, int places) =>
        Math.Round(value, Math.Min(SignificantDigits, places + GuardDigits));

    /// <summary>Plain digits. Places that rounding gave are kept; zeros that multiplying piled up are not.</summary>
    public static string Text(decimal value)
    {
        var text = value.ToString(CultureInfo.InvariantCulture);
        return value.Scale > GuardDigits ? text.TrimEnd('0').TrimEnd('.') : text;
    }

    public static string? Text(decimal? value) => value is { } known ? Text(known) : null;

    public static Outcome<decimal> Parse(string text)
    {
        var number = text.AsSpan().Trim();
        if (
            !decimal.TryParse(number, Plain, CultureInfo.InvariantCulture, out var value)
            || number.Contains('\0')
            || Math.Abs(value) >= Limits.Magnitude
        )
        {
            return Refusal.Invalid(
                $"{Names.Quote(text)} is not a number such as -1234.50 with at most 15 digits before the point."
            );
        }

        var exponent = number.IndexOfAny('e', 'E');
        var digits = (exponent < 0 ? number : number[..exponent]).Trim("+-0.");
        var significant = digits.Length - digits.Count('.');
        var kept = value.Scale == SignificantDigits ? Text(value).AsSpan().Trim("-0.") : digits;
        return
            significant > SignificantDigits
            || (value == 0 && significant > 0)
            || kept.Length - kept.Count('.') < significant
            ? Refusal.Invalid(
                $"{Names.Quote(text)} cannot be kept exactly: "
                    + $"the limit is {SignificantDigits} digits and {SignificantDigits} places."
            )
            : value;
    }
}
