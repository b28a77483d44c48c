using System.Text.RegularExpressions;

namespace Ledger.Documents.Import.Notations;

/// <summary>A number as people write it, read both ways: with a decimal point, and with a decimal comma. At least one way works.</summary>
internal sealed partial record NumberText(decimal? WithPoint, decimal? WithComma)
{
    private const int Longest = 80;

    public Measure? Unit { get; private init; }

    public bool HasDollarSign { get; private init; }

    public static NumberText? Read(string given)
    {
        if (given.Length > Longest)
        {
            return null;
        }

        if (!given.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            return Exact(given) is { } whole ? new(whole, whole) : null;
        }

        var text = System.Text.Ascii.IsValid(given) ? given : string.Concat(given.Select(Narrow));
        if (Dash().IsMatch(text))
        {
            return new(0, 0);
        }

        if (Shape().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var (signs, opened, closed) = (parts["sign"].Captures, parts["open"].Captures.Count, parts["close"].Captures.Count);
        var unit = parts["unit"].Success ? Measure.Read(parts["unit"].Value) : null;
        if (signs.Count + opened > 1 || opened != closed || (parts["unit"].Success && unit is null))
        {
            return null;
        }

        var sign = opened == 1 || parts["sign"].Value == "-" ? "-" : "";
        var (point, comma) = (With(PointDigits()), With(CommaDigits()));
        return (point ?? comma) is null ? null : new(point, comma) { Unit = unit, HasDollarSign = parts["dollar"].Success };

        decimal? With(Regex digits) => digits.Match(parts["digits"].Value) is { Success: true, Groups: var found }
            ? Exact($"{sign}{string.Concat(found["whole"].Value.Where(char.IsAsciiDigit))}.{found["fraction"].Value}{parts["exponent"].Value}")
            : null;
    }

    /// <summary>Without the zeros that multiplying leaves at the end.</summary>
    public static decimal Trim(decimal value) => value / 1.0000000000000000000000000000m;

    private static decimal? Exact(string plain) => Decimals.Parse(plain) is { IsRefused: false } parsed ? parsed.Value : null;

    private static char Narrow(char c) => c switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFEE0),
        '\u2212' or (>= '\u2010' and <= '\u2015') => '-',
        '\u2019' => '\'',
        _ => char.IsWhiteSpace(c) ? ' ' : c,
    };

    [GeneratedRegex(@"\A\$? *-{1,2}\z")]
    private static partial Regex Dash();

    [GeneratedRegex("""
        \A(\ |(?<open>\()|(?<sign>[-+])|(?<dollar>(US)?\$|USD))*
        (?<digits>(?>[0-9.,]([0-9.,'\ ]*[0-9.])?))(?<exponent>e[-+]?[0-9]{1,3})?
        (\ |(?<close>\))|(?<sign>-))*(?<unit>[a-z$¢%][a-z$¢%/\ ]*)?(?<close>\))?\z
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Shape();

    [GeneratedRegex(@"\A(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<group>[,' ])[0-9]{3}(\k<group>[0-9]{3})*)(\.(?<fraction>[0-9]*))?\z")]
    private static partial Regex PointDigits();

    [GeneratedRegex(@"\A(?<whole>[0-9]*|[1-9][0-9]{0,2}(?<group>[.' ])[0-9]{3}(\k<group>[0-9]{3})*)(,(?<fraction>[0-9]+))?\z")]
    private static partial Regex CommaDigits();
}
