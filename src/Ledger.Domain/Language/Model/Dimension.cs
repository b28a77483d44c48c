using System.Collections.Immutable;

namespace Ledger.Domain.Language;

/// <summary>What a number measures: powers of base units, times ten to the power <see cref="Scale"/>.</summary>
internal sealed record Dimension
{
    /// <summary>A number with no unit, which fits any in a sum and changes none in a product.</summary>
    public static readonly Dimension Bare = new() { IsBare = true };

    /// <summary>Nothing can be told of it, nor of any product that holds it.</summary>
    public static readonly Dimension Unknown = new() { IsUnknown = true };

    public static readonly Dimension Dollars = Base("$", 0);

    private static readonly Dictionary<string, Dimension> Known = new(Names.Comparer)
    {
        ["$"] = Dollars,
        ["¢"] = Base("$", -2),
        ["%"] = new() { Scale = -2 },
        ["kWh"] = Base("Wh", 3),
        ["MWh"] = Base("Wh", 6),
        ["GWh"] = Base("Wh", 9),
        ["TWh"] = Base("Wh", 12),
        ["Wh"] = Base("Wh", 0),
        ["kW"] = Base("W", 3),
        ["MW"] = Base("W", 6),
        ["GW"] = Base("W", 9),
        ["W"] = Base("W", 0),
        ["MMBtu"] = Base("Btu", 6),
        ["Btu"] = Base("Btu", 0),
        ["mill"] = Base("$", -3),
    };

    private static readonly Dictionary<string, string> Synonyms = new(Names.Comparer)
    {
        ["dollar"] = "$",
        ["cent"] = "¢",
        ["percent"] = "%",
    };

    // Every line is for a period, so "a month" or "a year" in a unit measures nothing that a formula could cancel.
    private static readonly string[] Unitless = ["ratio", "month", "mo", "year", "yr", "1"];

    public bool IsBare { get; private init; }
    public bool IsUnknown { get; private init; }

    public bool IsPercent => Scale == -2 && Powers.IsEmpty && !HasBareFactor;

    /// <summary>
    /// Whether a bare number is among its factors, and so may be the percent that a division by 100 converts.
    /// </summary>
    private bool HasBareFactor { get; init; }

    private int Scale { get; init; }
    private ImmutableSortedDictionary<string, int> Powers { get; init; } = ImmutableSortedDictionary<string, int>.Empty;

    /// <summary>As it was declared, where it was.</summary>
    private string? Written { get; init; }

    public static Dimension Parse(string? unit)
    {
        if (string.IsNullOrWhiteSpace(unit))
        {
            return Bare;
        }

        var parts = $" {unit}".Replace(" per ", "/", StringComparison.OrdinalIgnoreCase).Split('/');
        var whole = parts.Skip(1).Aggregate(Product(parts[0]), (above, part) => above.Times(Product(part), -1));
        return whole with { Written = unit };
    }

    /// <summary>The usual spelling of a known unit, as kWh for KWH.</summary>
    public static string Spelled(string unit) =>
        string.Join(
            '/',
            unit.Split('/', StringSplitOptions.TrimEntries)
                .Select(part => Known.Keys.FirstOrDefault(known => Names.Same(known, part)) ?? part)
        );

    public bool Fits(Dimension other) =>
        IsBare || IsUnknown || other.IsBare || other.IsUnknown || (Scale == other.Scale && HasBasesOf(other));

    /// <summary>The unit of a sum of the two.</summary>
    public Dimension Or(Dimension other) => IsBare || (IsUnknown && !other.IsBare) ? other : this;

    /// <summary><paramref name="power"/> is 1 to multiply and −1 to divide.</summary>
    public Dimension Times(Dimension other, int power)
    {
        if (IsUnknown || other.IsUnknown)
        {
            return Unknown;
        }

        var powers = Powers;
        foreach (var (name, exponent) in other.Powers)
        {
            var sum = powers.GetValueOrDefault(name) + (power * exponent);
            powers = sum == 0 ? powers.Remove(name) : powers.SetItem(name, sum);
        }

        return new()
        {
            Powers = powers,
            Scale = Scale + (power * other.Scale),
            IsBare = IsBare && other.IsBare,
            HasBareFactor = IsBare || other.IsBare || HasBareFactor || other.HasBareFactor,
        };
    }

    /// <summary>After multiplying by a literal, or dividing by it; null if that converts no scale.</summary>
    public Dimension? Converted(decimal literal, int power)
    {
        var holdsHundredths = Scale % 3 != 0;
        int? digits = Math.Abs(literal) switch
        {
            100 when power < 0 && HasBareFactor && !holdsHundredths => 0,
            100 => 2,
            1_000 => 3,
            1_000_000 => 6,
            // A yearly percent, for a month or a day.
            1_200 or 36_000 or 36_500 when power < 0 && holdsHundredths => 2,
            _ => null,
        };
        return digits is { } shift ? this with { Scale = Scale - (power * shift), Written = null } : null;
    }

    /// <summary>
    /// What would turn a number in this unit into one in <paramref name="wanted"/>, if only their scales differ.
    /// </summary>
    public string Remedy(Dimension wanted) =>
        HasBasesOf(wanted) && Math.Abs(Scale - wanted.Scale) is > 0 and <= 12 and var digits
            ? $" {(Scale > wanted.Scale ? "Multiply" : "Divide")} it by 1{new string('0', digits)}."
            : "";

    public override string ToString()
    {
        if (Written is not null)
        {
            return Written;
        }

        var (above, below) = (Side(1), Side(-1));
        var left =
            Scale
            - above.Sum(unit => Known.GetValueOrDefault(unit)?.Scale ?? 0)
            + below.Sum(unit => Known.GetValueOrDefault(unit)?.Scale ?? 0);
        var text = string.Join('/', [above.Count == 0 && below.Count > 0 ? "1" : string.Join('·', above), .. below]);
        return (left, text) switch
        {
            (0, "") => "no unit",
            (0, _) => text,
            (-2, "") => "%",
            (-2, ['$', '/', ..]) => $"¢{text[1..]}",
            (-2, _) => $"{text} times %",
            _ => $"{(left < 0 ? "1/" : "")}1{new string('0', Math.Min(Math.Abs(left), 24))} "
                + $"{(text.Length == 0 ? "of a whole" : text)}",
        };
    }

    private static Dimension Base(string name, int scale) =>
        new() { Scale = scale, Powers = ImmutableSortedDictionary<string, int>.Empty.Add(name, 1) };

    private static Dimension Product(string text) =>
        text.Trim(' ', '(', ')')
            .Split('*', '·', '-')
            .Aggregate(new Dimension(), (product, word) => product.Times(OfWord(word.Trim()), 1));

    private static Dimension OfWord(string word)
    {
        var singular = (word is [_, .., 's' or 'S'] ? word[..^1] : word).ToLowerInvariant();
        return word.Length == 0 || Unitless.Contains(singular)
            ? new()
            : Known.GetValueOrDefault(Synonyms.GetValueOrDefault(singular, singular)) ?? Base(singular, 0);
    }

    private bool HasBasesOf(Dimension other) => Powers.SequenceEqual(other.Powers);

    private List<string> Side(int sign) =>
        [
            .. from power in Powers
            let usual = power.Key switch
            {
                "Wh" => "kWh",
                "W" => "kW",
                "Btu" => "MMBtu",
                var name => name,
            }
            from unit in Enumerable.Repeat(usual, Math.Clamp(power.Value * sign, 0, 4))
            select unit,
        ];
}
