namespace Ledger.Domain.Postings;

/// <summary>A row that could be read. A withdrawal has no <paramref name="Entry"/>.</summary>
internal sealed record ReadRow(Row Row, EntryKey Key, Entry? Entry, bool IsEstimate)
{
    public bool Repeats(Entry? standing) =>
        Entry is null ? standing is null : standing is not null && standing.IsRepeatedBy(Entry, IsEstimate);

    public Fault Fault(string? field, string message) => Row.Fault(RowReader.Describe(Row, Key.Type), field, message);
}

/// <summary>Turns rows of text into typed entries, and gathers every fault on the way.</summary>
internal sealed class RowReader(Book book)
{
    private static readonly string[] Common = ["type", "month", "void", Estimates.Cell];

    public List<Fault> Faults { get; } = [];

    public List<Warning> Warnings { get; } = [];

    public static string Describe(Row row, EntryType type)
    {
        var key = type
            .Keys.Where(field => row[field.Name] is not null)
            .Select(field => KeyValuePair.Create(field.Name, Shorten(row[field.Name]!)))
            .ToList();
        return $"{type.Name} {Shorten(row["month"] ?? "")}".TrimEnd()
            + (key.Count > 0 ? $" ({EntryKey.Describe(key)})" : "");

        static string Shorten(string text) => Names.Shorten(text.Trim());
    }

    /// <summary>Settings are read first, since a posting can add a fuel and burn it too.</summary>
    public List<ReadRow> Read(IReadOnlyList<Row> rows, Act act)
    {
        var isSetting = rows.Select(row => Names.Same(row["type"]?.Trim(), SettingChanged.Descriptor.Name)).ToList();
        var read = rows.Select((row, i) => isSetting[i] ? Read(row, book) : null).ToList();
        var staged = book.Record(
            [.. Posting.Compare(book, read.OfType<ReadRow>(), []).Select(change => change.Event)],
            act
        );
        return [.. rows.Select((row, i) => isSetting[i] ? read[i] : Read(row, staged)).OfType<ReadRow>()];
    }

    private static Outcome<bool> ReadMark(Row row, EntryType type)
    {
        if (type.Field(Estimates.Cell) is not null || row[Estimates.Cell] is not { } text)
        {
            return false;
        }

        return SettingKind
            .Flag.Parse(text)
            .Then<bool>(flag =>
                flag.IsTrue && !Estimates.CanMark(type)
                    ? Refusal.Invalid($"Only a month's actuals can be estimates, and {type.Name} is not one.")
                    : flag.IsTrue
            );
    }

    private ReadRow? Read(Row row, Book staged)
    {
        Cancellation.Check();
        var found = row["type"] is { } name
            ? book.Mechanism.FindEntryType(name)
            : Refusal.Invalid("It is required. In a file, add a type column or state the type.");
        if (found.IsRefused)
        {
            Faults.Add(row.Fault(null, "type", found.Refusal.Message));
            return null;
        }

        var (type, faultsBefore) = (found.Value, Faults.Count);
        bool IsKnown(string cell) => type.Field(cell) is not null || Common.Contains(cell, Names.Comparer);
        foreach (var unknown in row.Cells.Keys.Where(cell => !IsKnown(cell.Trim()) && row[cell] is not null))
        {
            Fault(
                unknown,
                Names.Unknown($"field of {type.Name}", unknown, ["month", .. type.Fields.Select(field => field.Name)])
            );
        }

        var parsed = row["month"] is { } text ? book.MonthFor(type, text) : Refusal.Invalid("It is required.");
        YearMonth? month = Take("month", parsed) ? parsed.Value : null;
        var flag = SettingKind.Flag.Parse(row["void"] ?? "false");
        var isVoid = Take("void", flag) && flag.Value.IsTrue;
        var mark = ReadMark(row, type);
        var isEstimate = Take(Estimates.Cell, mark) && mark.Value && !isVoid;

        // A withdrawal names only the key, and must work even for a name that the settings have since dropped.
        var cells = new Dictionary<string, string>();
        foreach (var field in isVoid ? type.Keys : type.Fields)
        {
            if (row[field.Name] is not { } given)
            {
                if (!field.IsOptional)
                {
                    Fault(
                        field.Name,
                        field.Number is null ? "It is required." : "It is required: a blank is not zero."
                    );
                }

                continue;
            }

            var cell = field.Read(given, staged, isVoid ? null : month);
            if (Take(field.Name, cell))
            {
                cells[field.Name] = cell.Value;
                if (field.Kind == FieldKind.Money && Decimals.Parse(given).Value != decimal.Parse(cell.Value))
                {
                    Warnings.Add(
                        new(
                            "rounded",
                            $"{Describe(row, type)}: {field.Name} {given.Trim()} was rounded to the cent, {cell.Value}."
                        )
                    );
                }
            }
        }

        if (
            type == SettingChanged.Descriptor
            && cells.TryGetValue("name", out var setting)
            && cells.TryGetValue("value", out var value)
        )
        {
            var typed = SettingRules.Read(book.Mechanism, setting, value, book.Settings.Names);
            if (Take(book.Mechanism.FindSetting(setting) is null ? "name" : "value", typed))
            {
                (cells["name"], cells["value"]) = (typed.Value.Name, typed.Value.Value.Text);
            }
        }

        if (Faults.Count > faultsBefore)
        {
            return null;
        }

        var key = new EntryKey(
            type,
            month!.Value,
            EntryKey.Join(type.Keys, field => cells.GetValueOrDefault(field.Name))
        );
        return new(row, key, isVoid ? null : type.Create(new(month.Value, cells)), isEstimate);

        void Fault(string field, string message) => Faults.Add(row.Fault(Describe(row, type), field, message));

        bool Take<T>(string field, Outcome<T> outcome)
            where T : notnull
        {
            if (outcome.IsRefused)
            {
                Fault(field, outcome.Refusal.Faults[0].Message);
            }

            return !outcome.IsRefused;
        }
    }
}
