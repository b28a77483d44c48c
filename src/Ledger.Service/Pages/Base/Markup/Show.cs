using System.Text.RegularExpressions;
using Ledger.Domain.Balances;
using NodaTime.Text;

namespace Ledger.Service.Pages.Base.Markup;

/// <summary>Figures, dates and names as a statement prints them.</summary>
public static partial class Show
{
    public const string Nothing = "–";

    private static readonly InstantPattern Minute = InstantPattern.CreateWithInvariantCulture("uuuu-MM-dd HH:mm 'UTC'");

    public static string Number(decimal? value, Unit unit) => value is { } known ? unit.Format(known) : Nothing;

    public static string Amount(decimal? value, Unit unit) => value is { } known ? unit.WithSymbol(known) : Nothing;

    public static string Exactly(decimal? value) =>
        value switch
        {
            null => Nothing,
            < 0 => $"({Exactly(-value)})",
            { } known => known.ToString($"N{known.Scale}"),
        };

    public static string Owed(decimal balance) => $"${Math.Abs(balance):N2} {Balance.Direction(balance)}";

    /// <summary>For a figure that was stored with only its unit's symbol.</summary>
    public static Unit UnitOf(string symbol) => Domain.Language.DeclaredUnits.Of(symbol);

    public static string Time(Instant instant) => Minute.Format(instant);

    public static string Month(YearMonth month) => month.ToString("MMMM uuuu", null);

    public static string Count(int count, string one, string? many = null) =>
        $"{count:N0} {(count == 1 ? one : many ?? one + "s")}";

    /// <summary>A field's name in words: generationKwh is "Generation kWh".</summary>
    public static string Name(string field) =>
        Names
            .Title(Capital().Replace(field, " $0").ToLowerInvariant())
            .Replace("kwh", "kWh", StringComparison.OrdinalIgnoreCase)
            .Replace("mmbtu", "MMBtu", StringComparison.OrdinalIgnoreCase);

    public static string Heading(Field field)
    {
        var (name, symbol) = (field.Label ?? Name(field.Name), field.Unit.Symbol);
        return symbol.Length > 0 && !name.Contains(symbol, StringComparison.OrdinalIgnoreCase)
            ? $"{name} ({symbol})"
            : name;
    }

    public static string Key(IEnumerable<KeyValuePair<string, string>> cells) =>
        string.Join(", ", cells.Select(cell => cell.Value));

    /// <summary>With an account's name beside its number, where the book gives it one.</summary>
    public static string Key(Book book, IEnumerable<KeyValuePair<string, string>> cells) =>
        string.Join(", ", cells.Select(cell => Named(book, cell.Key, cell.Value)));

    public static string Named(Book book, string field, string value) =>
        field == "account"
        && book.Settings.Find(
            CommonSettings.AccountName.For(value),
            Months.Later(book.LastMonth, book.Settings.ChangeMonths.Last())
        )
            is { } name
            ? $"{value} {name.Value}"
            : value;

    public static string Value(Entry entry, Field field)
    {
        if (field.Text(entry) is not { } text)
        {
            return "";
        }

        if (field.Number is { } number)
        {
            return field.Unit.Format(number(entry));
        }

        return field.Kind == FieldKind.Setting ? new SettingValue(text).ToString() : text;
    }

    public static string Values(Entry? entry)
    {
        if (entry is null)
        {
            return "";
        }

        var values = entry.Type.Values is [{ Number: { } number } only]
            ? Amount(number(entry), only.Unit)
            : string.Join("\n", entry.Type.Values.Select(field => $"{Heading(field)} {Value(entry, field)}"));
        return entry.IsEstimate ? $"{values} (estimate)" : values;
    }

    /// <summary>The cell, such as C12, that a fault's place names.</summary>
    public static string? CellIn(string? place) =>
        Cell().Match(place ?? "") is { Success: true } cell ? cell.Groups[1].Value : null;

    [GeneratedRegex("(?<=[a-z])[A-Z]")]
    private static partial Regex Capital();

    [GeneratedRegex(@"\bcell ([A-Z]{1,3}[0-9]+)\b")]
    private static partial Regex Cell();
}
