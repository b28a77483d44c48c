namespace Ledger.Domain.Settings;

/// <summary>Checks settings against their definitions, alone and together.</summary>
public static class SettingRules
{
    /// <summary>Reads one setting into its known spelling and its value.</summary>
    public static Outcome<(string Name, SettingValue Value)> Read(
        Mechanisms.Mechanism mechanism,
        string name,
        string text,
        IEnumerable<string> inUse
    ) =>
        Names
            .Text(name)
            .Then(given =>
                mechanism.FindSetting(given) is { } definition
                    ? definition
                        .Parse(text)
                        .Map(value =>
                            (definition.IsPattern ? definition.For(definition.Subject(given)!) : definition.Name, value)
                        )
                    : Refusal.Invalid(
                        Names.Unknown(
                            "setting",
                            given,
                            [.. inUse.Union(mechanism.Settings.Select(setting => setting.Name))]
                        )
                    )
            );

    /// <summary>Faults a name whose fuel, class or component the book does not have in that month.</summary>
    public static string? UnknownName(Book book, string name, YearMonth month)
    {
        if (CommonSettings.Clause.Subject(name) is not null)
        {
            return Names.Choose("citation", name, Citations.SettingNames(book)).Refusal?.Message;
        }

        if (Closing.JournalAccounts.BalanceNamedBy(name) is { } balance)
        {
            return Names.Choose("balance", balance, book.Rider.Balances.Ids).Refusal?.Message;
        }

        if (book.Mechanism.FindSetting(name) is not { Over: not null } definition)
        {
            return Schedules.Fault(book, name, month);
        }

        var known = definition.NamesIn(book.Settings, month).ToList();
        return known.Contains(name, Names.Comparer) ? null : Names.Unknown($"setting in {month.Iso}", name, known);
    }

    /// <summary>What is absent or inconsistent, in the start month and in each month that changes something.</summary>
    public static IEnumerable<Fault> Check(Book book) =>
        book
            .Settings.ChangeMonths.SelectMany(month =>
                Absent(book, month)
                    .Concat(book.Mechanism.CheckSettings(book.Settings, month))
                    .Select(fault => fault with { Place = $"settings from {month.Iso}" })
            )
            .Concat(book.Mechanism.CheckNames(book))
            .DistinctBy(fault => (fault.Field, fault.Message));

    /// <summary>The names that a book must have a value for in a month, with their definitions.</summary>
    public static IEnumerable<(string Name, SettingDefinition Definition)> Unset(Book book, YearMonth month) =>
        from definition in book.Mechanism.Settings
        where !definition.IsOptional
        from name in definition.NamesIn(book.Settings, month)
        where book.Settings.Find(name, month) is null
        select (name, definition);

    /// <summary>
    /// A book keeps its own copy of each default that it takes, so that no later release or revision changes it.
    /// </summary>
    internal static BookOpened WithDefaults(BookOpened opened)
    {
        var defaults = Unset(Book.Fold([opened]), opened.Start)
            .Where(unset => unset.Definition.Default is not null)
            .Select(unset => KeyValuePair.Create(unset.Name, unset.Definition.Parse(unset.Definition.Default!).Value));
        return opened with { Settings = new Dictionary<string, SettingValue>(opened.Settings.Concat(defaults)) };
    }

    /// <summary>A new fuel or class takes all of its settings in the month that brings it in.</summary>
    internal static string? WrongMonth(Book book, string name, YearMonth month)
    {
        var definition = book.Mechanism.FindSetting(name);
        var isNew =
            definition?.Over is not null
            && !definition.NamesIn(book.Settings, month - 1).Contains(name, Names.Comparer);
        return isNew || month == book.PeriodStart ? null : definition?.WrongMonth(name, month, book.Start);
    }

    private static IEnumerable<Fault> Absent(Book book, YearMonth month) =>
        Unset(book, month)
            .Select(unset => new Fault($"It is required. {unset.Definition.Description}", Field: unset.Name));
}
