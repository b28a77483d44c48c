using System.Text.RegularExpressions;

namespace Ledger.Documents.Import.Notations;

/// <summary>
/// A unit that a file names, as a multiple of a base unit. A bare "thousands" has no <paramref name="Base"/>.
/// </summary>
internal sealed partial record Measure(string Text, string Base, decimal Factor)
{
    public static readonly Measure Percent = new("%", "%", 1);

    /// <summary>The base of words that name some unit or multiple, but none that is safe to convert.</summary>
    private const string Unclear = "?";

    private const int Longest = 40,
        WordsSearched = 30,
        WordsInUnit = 4;

    // A lone M is left out: it is a thousand to an accountant and a million to an engineer.
    private const string Multiple = "(x?1)?000000s?|(x?1)?000s?|thousands?|thous|millions?|billions?|mm|k";
    private const string Units =
        @"[kmg]?whs?|[kmg]?whrs?|(kilo|mega|giga)?watthours?|[km]w|mmbtus?|btus?|dth|dekatherms?|therms?|us\$|\$|usd|(us)?dollars?|cents?|¢|%|percent|pct|days|customers";

    public bool IsUnclear => Base == Unclear;

    /// <summary>
    /// Whether an unclear word stood with no other unit or multiple, and so may be a rider's own unit.
    /// </summary>
    private bool IsAlone { get; init; }

    public static Measure? Read(string text) =>
        text.Length <= Longest ? OfKey(Words.Key(text), text.Trim(' ', '(', ')', '[', ']')) : null;

    public static Measure? OfKey(string key, string text)
    {
        var match = Shape().Match(key);
        var (multiple, unit, per) = (match.Groups["multiple"], match.Groups["unit"], match.Groups["per"]);
        if (multiple.Captures.Count > 1 || !(multiple.Success || unit.Success))
        {
            return null;
        }

        var (top, bottom) = (BaseOf(unit.Value), BaseOf(per.Value));
        var times = multiple.Value switch
        {
            "" => 1,
            "billion" or "billions" => 1_000_000_000,
            "mm" or "million" or "millions" => 1_000_000,
            var digits when digits.Contains("000000", StringComparison.Ordinal) => 1_000_000,
            _ => 1_000,
        };
        if (!per.Success)
        {
            return new(text, top.Base, top.Factor * times);
        }

        return top.Base == "$" && times == 1 ? new(text, $"$/{bottom.Base}", top.Factor / bottom.Factor) : null;
    }

    /// <summary>The unit that some words of a longer text name, as in "Sales by class (MWh)".</summary>
    public static Measure? In(string text)
    {
        if (Doubtful().Match(text) is not { Success: true } doubtful)
        {
            return Named(text);
        }

        var rest = text.Remove(doubtful.Index, doubtful.Length);
        return new(doubtful.Value.Trim(), Unclear, 0)
        {
            IsAlone = Named(rest) is null && !Doubtful().IsMatch(rest) && !Qualifier().IsMatch(rest),
        };
    }

    private static Measure? Named(string text)
    {
        var words = Joints()
            .Replace(Mentions().Replace(text, " "), " ")
            .Split(
                [' ', '(', ')', '[', ']', '_', '\n', '\r', ':'],
                WordsSearched,
                StringSplitOptions.RemoveEmptyEntries
            );
        var found =
            from length in Enumerable.Range(1, WordsInUnit).Reverse()
            from start in Enumerable.Range(0, Math.Max(0, words.Length - length + 1))
            let phrase = string.Join(' ', words[start..(start + length)])
            where Words.Key(phrase) is not ("k" or "mm" or "days" or "customers" or "1000" or "1000000")
            select Read(phrase);
        return found.OfType<Measure>().OrderBy(measure => measure.Factor == 1).FirstOrDefault();
    }

    /// <summary>
    /// What to multiply by to reach <paramref name="unit"/>, if it can be reached. A field with no unit takes only base
    /// units.
    /// </summary>
    public decimal? To(Unit unit)
    {
        if (IsUnclear)
        {
            return IsAlone && Names.Same(Text, unit.Symbol) ? 1 : null;
        }

        if (Base.Length == 0)
        {
            return Factor;
        }

        if (Read(unit.Symbol) is { } target)
        {
            return target.Base == Base ? Factor / target.Factor : null;
        }

        // A rider's own unit, such as $/Mcf, takes only a header that names a part of it.
        var isPlain = unit.Symbol.Length == 0 || unit == Unit.PerCustomer || unit == Unit.Ratio;
        var isPart = unit.Symbol.Replace(" per ", "/").Split('/').Contains(Base, Names.Comparer);
        return Factor == 1 && Base != "%" && (isPlain || isPart) ? 1 : null;
    }

    /// <summary>"Thousands" under MWh may be thousands of MWh, or only say again what an MWh is.</summary>
    public bool MayMultiply(Measure? above) => Base.Length == 0 && above is { Factor: not 1, Base: not ("$" or "") };

    private static (string Base, decimal Factor) BaseOf(string unit) =>
        unit.TrimEnd('s', 'r')
            .Replace("watthou", "wh")
            .Replace("kilo", "k")
            .Replace("mega", "m")
            .Replace("giga", "g") switch
        {
            "wh" => ("kWh", 0.001m),
            "kwh" => ("kWh", 1),
            "mwh" => ("kWh", 1_000),
            "gwh" => ("kWh", 1_000_000),
            "kw" => ("kW", 1),
            "mw" => ("kW", 1_000),
            "btu" => ("MMBtu", 0.000001m),
            "therm" => ("MMBtu", 0.1m),
            "mmbtu" or "dth" or "dekatherm" => ("MMBtu", 1),
            "$" or "us$" or "usd" or "dolla" or "usdolla" => ("$", 1),
            "cent" or "¢" => ("$", 0.01m),
            "%" or "percent" or "pct" => ("%", 1),
            var other => (other, 1),
        };

    // An amount, as in "under 500 MWh", and a name, as in "Thousand Oaks", state no unit.
    [GeneratedRegex(
        @"(?<![0-9,.'$])(?!1,?000|000|(19|20)[0-9]{2}\b)[0-9][0-9,.]* (?i:[kmg]wh?|thousand|million)\b|\b(Thousand|Million) (?!(?i:[kmg]wh|kilo|mega|giga|watt|dollar|us|btu|mmbtu|therm|dth|deka|of\b))[A-Z][a-z]+"
    )]
    private static partial Regex Mentions();

    [GeneratedRegex(@"[0-9/]|\b(k|m|mm|per)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Qualifier();

    // A unit joined to a name, as in SalesMWh or Sales-MWh.
    [GeneratedRegex(
        @"(?<=[a-z])(?=[MG]W[hH]|MMB[tT][uU]|USD|Thousand|Million)|(?<=[A-Za-z]{3})(?=(?i:[mg]wh)\b)|(?<=[A-Za-z]{3})(?=\$)|(?<=[A-Za-z]{3})[-.,]|×"
    )]
    private static partial Regex Joints();

    [GeneratedRegex(
        @"\$ ?(m|mn|mil|b|bn)\b|\b(m|mn|mil|bn) ?(\$|usd\b|[km]wh\b)|\busd ?(m|mn|bn)\b|\((m|mn|bn|k|mm)\)|\bx ?10{1,2}\b(?![,.]0)|\b10 ?(\^|\*\*) ?[0-9]|10[³⁶]|[€£¥]|\b(hundreds|lakhs?|crores?|mbtu|mcf|ccf|bbls?|barrels|gallons|gj|twh|basis points|bps|eur|gbp|cad)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Doubtful();

    [GeneratedRegex(
        $@"\A(in)?(?<multiple>{Multiple})??(of)?(?<unit>{Units})?(in)?(?<multiple>{Multiple})?((/|per)(?<per>{Units}))?\z"
    )]
    private static partial Regex Shape();
}
