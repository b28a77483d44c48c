using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>Turns a file's settings into symbols, and into the definitions that a book holds its values to.</summary>
internal sealed class SettingDeclarations(CheckedRider rider, Declarations names)
{
    private SymbolTable Symbols => rider.Symbols;
    private Findings Findings => Symbols.Findings;

    public bool Declare(SettingSyntax setting)
    {
        var spread = Symbols.SpreadOf(setting.Lists);
        if (
            !names.Count(spread.Count, setting.Name.Place)
            || !names.Within(setting.Choices, Limits.ListLength, "words", word => word)
        )
        {
            return false;
        }

        var ids = spread.Instances.Select(instance => spread.Prefix(instance) + setting.Name.Text).ToList();
        ids.FindAll(id =>
                (rider.Core?.FindSetting(id) is not null) || CommonSettings.AccountName.Subject(id) is not null
            )
            .ForEach(id => names.Reserve("name", id));
        if (
            !names.ClaimEach("name", setting.Name, spread)
            || (spread.Lists.Count > 0 && !names.Claim("name", setting.Name))
        )
        {
            return true;
        }

        var choices = names.Distinct(setting.Choices);
        var defaults = Defaults(setting, spread, choices);
        Symbols.Add(
            new SettingSymbol(setting.Name.Text, setting.Label, ids)
            {
                Spread = spread,
                Choices = choices,
                Dimension = Dimension.Parse(setting.Unit),
            }
        );
        var kind = choices.Count > 0 ? SettingKind.Word([.. choices]) : SettingKind.Number(-Limits.Magnitude);
        rider.Settings.AddRange(
            ids.Select(
                (id, instance) =>
                    new SettingDefinition(id, kind, $"{spread.Titled(setting.Label, instance).TrimEnd('.')}.")
                    {
                        Unit = setting.Unit is null ? Unit.None : DeclaredUnits.Of(setting.Unit),
                        Default = defaults.GetValueOrDefault(spread.ItemsOf(instance).FirstOrDefault() ?? "")
                            ?? defaults.GetValueOrDefault(""),
                        Readings = choices,
                    }
            )
        );
        return true;
    }

    /// <summary>By item of the first list; the value for every item is under an empty name.</summary>
    private Dictionary<string, string> Defaults(SettingSyntax setting, Spread spread, List<string> choices)
    {
        names.Distinct([.. setting.Values.Select(value => value.Item).OfType<Word>()]);
        foreach (var (item, value) in setting.Values)
        {
            if (item is { Text.Length: > 0 } && spread.Lists is [var list, ..] && list.IndexOf(item.Text) < 0)
            {
                Findings.Unknown(item, list.Name, list.Items);
            }

            if (choices.Count > 0 && value.Text.Length > 0 && !choices.Contains(value.Text))
            {
                Findings.Unknown(value, $"value of {setting.Name.Text}", choices);
            }
        }

        return setting
            .Values.DistinctBy(value => value.Item?.Text ?? "")
            .ToDictionary(value => value.Item?.Text ?? "", value => value.Value.Text);
    }
}
