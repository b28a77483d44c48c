using Ledger.Domain.Closing;

namespace Ledger.Documents.Export;

/// <summary>A setting that decides which formulas a book has, and so is no operand in them.</summary>
internal sealed record ReadingUsed(string Name, string Value, string Meaning)
{
    /// <summary>
    /// The words, lists, dates and fixed counts in force over some months. Open readings of the tariff come first.
    /// </summary>
    public static IEnumerable<ReadingUsed> In(Book book, YearMonth first, YearMonth last) =>
        from definition in book.Mechanism.Settings.OrderBy(definition => definition.Readings.Count == 0)
        where
            Shapes(definition)
            && definition.Name != CommonSettings.NeedsDecision
            && !JournalAccounts.Settings.Any(account => account.Name == definition.Name)
        from name in first
            .Through(last)
            .SelectMany(month => definition.NamesIn(book.Settings, month))
            .Distinct(Names.Comparer)
        let dated = first
            .Through(last)
            .Select(month => book.Settings.Find(name, month))
            .OfType<DatedSetting>()
            .Distinct()
            .ToList()
        where dated.Count > 0
        let values = dated.Select(
            (setting, i) => i == 0 ? Shown(setting) : $"from {setting.From.Iso}, {Shown(setting)}"
        )
        select new ReadingUsed(name, string.Join("; ", values), definition.Description);

    public static bool Shapes(SettingDefinition definition) =>
        definition.Kind.Name switch
        {
            "number" or "monthly" => false,
            "integer" => definition.Changes == Changes.Fixed,
            _ => true,
        };

    private static string Shown(DatedSetting setting) =>
        setting.Value.ToString() is { Length: > 0 } text ? text : "none";
}
