using System.Text.Json;

namespace Ledger.Domain.Settings;

/// <summary>What a setting can hold, and how its text is read.</summary>
public sealed record SettingKind(string Name, Func<string, Outcome<SettingValue>> Parse)
{
    public static readonly SettingKind Flag = Word("true", "false") with { Name = "boolean" };

    public static readonly SettingKind Date = new("date", text =>
        Dates.Parse(text).Map(date => new SettingValue(date.Iso))
    );

    public static readonly SettingKind Text = new("text", text =>
        text.Length == 0
            ? new SettingValue("")
            : Names
                .Text(text)
                .Then<SettingValue>(word =>
                    word.StartsWith('[') ? Refusal.Invalid("Give one text, not a list.") : new SettingValue(word)
                )
    );

    /// <summary>Names that become parts of line ids.</summary>
    public static readonly SettingKind NameList = ListOf(Id, least: 1);

    public static readonly SettingKind TextList = ListOf(item => Names.Text(item), least: 0);

    /// <summary>A month's name, which may be given as its number.</summary>
    internal static readonly SettingKind MonthOfYear = Word([.. Enumerable.Range(1, 12).Select(Months.NameOf)]) with
    {
        Parse = text =>
            (int.TryParse(text, out var number) ? number : Months.Named(text)) is >= 1 and <= 12 and { } month
                ? new SettingValue(Months.NameOf(month))
                : Refusal.Invalid($"{Names.Quote(text)} is not a month of the year, such as June or 6."),
    };

    public IReadOnlyList<string> Choices { get; init; } = [];

    public static SettingKind Word(params string[] choices) =>
        new("word", text => Names.Choose("value", text, choices).Map(word => new SettingValue(word)))
        {
            Choices = choices,
        };

    public static SettingKind WordList(params string[] choices) =>
        ListOf(item => Names.Choose("value", item, choices), least: 1) with
        {
            Choices = choices,
        };

    public static SettingKind Number(decimal least, decimal most = Limits.Magnitude) =>
        new("number", text => Within(text, least, most).Map(number => new SettingValue(number)));

    public static SettingKind Whole(int least, int most) =>
        new("integer", text =>
            Within(text, least, most)
                .Then<SettingValue>(number =>
                    decimal.IsInteger(decimal.Parse(number))
                        ? new SettingValue($"{(int)decimal.Parse(number)}")
                        : Refusal.Invalid($"{number} is not a whole number.")
                )
        );

    /// <summary>Twelve numbers from January or, with <paramref name="orOne"/>, one for all months.</summary>
    public static SettingKind Monthly(decimal least, decimal most, bool orOne) =>
        new("monthly", text =>
            orOne && !text.StartsWith('[')
                ? Number(least, most).Parse(text)
                : Items(text, item => Within(item, least, most))
                    .Then<SettingValue>(items =>
                        items.Count == 12
                            ? SettingValue.List(items)
                            : Refusal.Invalid($"Give twelve numbers from January, not {items.Count}.")
                    )
        );

    private static SettingKind ListOf(Func<string, Outcome<string>> read, int least) =>
        new("list", text => Items(text, read)
                .Then<SettingValue>(items =>
                {
                    if (items.Count < least)
                    {
                        return Refusal.Invalid("The list is empty.");
                    }

                    return
                        items.CountBy(item => item, Names.Comparer).FirstOrDefault(count => count.Value > 1).Key
                            is { } twice
                        ? Refusal.Invalid($"'{twice}' is listed twice.")
                        : SettingValue.List(items);
                }));

    private static Outcome<string> Id(string item) =>
        Names
            .Text(item, limit: 60)
            .Then<string>(name =>
                name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or ' ')
                    ? name
                    : Refusal.Invalid(
                        $"'{name}' becomes part of a line's id, so it may hold only letters, digits, spaces, "
                            + "hyphens and underscores."
                    )
            );

    private static Outcome<string> Within(string text, decimal least, decimal most) =>
        Decimals
            .Parse(text)
            .Then<string>(number =>
            {
                if (number < least)
                {
                    return Refusal.Invalid($"{number} is below the least allowed, {least}.");
                }

                return number > most
                    ? Refusal.Invalid($"{number} is above the most allowed, {most}.")
                    : Decimals.Text(number);
            });

    private static Outcome<List<string>> Items(string text, Func<string, Outcome<string>> read)
    {
        try
        {
            if (
                JsonElement.Parse(text) is { ValueKind: JsonValueKind.Array } list
                && list.GetArrayLength() <= Limits.ListLength
                && list.EnumerateArray().All(item => item.ValueKind is JsonValueKind.String or JsonValueKind.Number)
            )
            {
                var items = list.EnumerateArray().Select(item => read(JsonText.Of(item))).ToList();
                return items.Find(item => item.IsRefused).Refusal is { } refusal
                    ? refusal
                    : items.ConvertAll(item => item.Value);
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            // Refused below, with everything else that is not a list.
        }

        return Refusal.Invalid(
            $"{Names.Quote(text)} is not a list of up to {Limits.ListLength} items, written as [\"a\", \"b\"]."
        );
    }
}
