using System.Text.RegularExpressions;
using Ledger.Documents.Import.Notations;

namespace Ledger.Service.Pages.Base.Forms;

/// <summary>
/// Takes numbers and lists as the pages print them. Anything else passes unchanged, for the ledger to judge.
/// </summary>
public static partial class Typing
{
    private static readonly NodaTime.Text.YearMonthPattern[] MonthPatterns = Array.ConvertAll(
        ["MMMM uuuu", "MMM uuuu", "M/uuuu"],
        NodaTime.Text.YearMonthPattern.CreateWithInvariantCulture
    );

    /// <summary>
    /// 1,234.50, $1,234.50 and (1,234.50). A comma that does not group thousands may be a decimal mark, and is not
    /// guessed at.
    /// </summary>
    public static string Number(string typed) =>
        NumberText.Read(typed.Trim()) is { WithPoint: { } number, Unit: null, Side: null }
        && !NumberText.MeansNoData(typed.Trim())
            ? Decimals.Text(number)
            : typed;

    /// <summary>A percent may be typed with its sign.</summary>
    public static string Number(string typed, Unit unit) =>
        Number(unit == Unit.Percent ? typed.TrimEnd().TrimEnd('%') : typed);

    /// <summary>October 2026, Oct 2026 and 10/2026.</summary>
    public static string? Month(string? typed) =>
        MonthPatterns.Select(pattern => pattern.Parse(typed ?? "")).FirstOrDefault(read => read.Success)?.Value.Iso
        ?? typed;

    /// <summary>A list may be typed with commas between its items.</summary>
    public static string Setting(SettingDefinition? definition, string typed) =>
        definition?.Kind.Name switch
        {
            "number" or "integer" => Number(typed, definition.Unit),
            "list" when Numbers().IsMatch(typed) => SettingValue
                .List(typed.Split([' ', ',', ';', '\t'], StringSplitOptions.RemoveEmptyEntries))
                .Text,
            "list" when !typed.StartsWith('[') => SettingValue
                .List(typed.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
                .Text,
            "monthly" when !typed.StartsWith('[') && typed.Contains(',') => SettingValue
                .List(typed.Split(',', StringSplitOptions.TrimEntries))
                .Text,
            _ => typed,
        };

    /// <summary>A setting's value as <see cref="Setting"/> reads it back.</summary>
    public static string Shown(string? value) =>
        new SettingValue(value ?? "") is var setting && setting.Items.Any(item => item.Contains(','))
            ? setting.Text
            : setting.ToString();

    // A name may hold a space. A list of account numbers may be separated by them.
    [GeneratedRegex(@"\A([A-Za-z]{0,3}-?[0-9][0-9.-]*[ ,;\t]*)+\z", RegexOptions.NonBacktracking)]
    private static partial Regex Numbers();
}
