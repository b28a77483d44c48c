namespace Ledger.Domain.Postings;

/// <summary>The rules that hold between entries, checked on the book as the posting would leave it.</summary>
internal static class PostingRules
{
    public static IEnumerable<Fault> Broken(Book before, Book after, IReadOnlyList<RowChange> changes)
    {
        var posted = changes.Select(change => change.Row).Where(row => row.Entry is not null).ToList();
        var broken = posted.SelectMany(row =>
            row.Key.Type.Check(row.Entry!, after).Select(fault => row.Fault(fault.Field, fault.Message))
        );
        var countedTwice = posted
            .GroupBy(row => (row.Key.Type, row.Key.Month))
            .SelectMany(rows => TotalsBesideDetail(after, rows.Key.Type, rows.Key.Month, rows));
        if (changes.All(change => change.Row.Key.Type != SettingChanged.Descriptor))
        {
            return [.. broken, .. countedTwice];
        }

        var stranded = Stranded(before, after)
            .Where(item => item.Entry.Type.Cadence != Cadence.Forecast)
            .Select(item => item.Fault);
        return [.. broken, .. countedTwice, .. SettingRules.Check(after), .. stranded];
    }

    /// <summary>Earlier entries that the new settings no longer allow, and so would drop out of the figures.</summary>
    public static IEnumerable<(Entry Entry, Fault Fault)> Stranded(
        Book before,
        Book after,
        string culprit = "The new settings do"
    ) =>
        from entry in after.Entries.All
        where entry.Envelope.Version <= before.Version && entry is not SettingChanged
        let fault = FirstFault(entry, after)
        where fault is not null && FirstFault((Entry)before.Events[entry.Envelope.Version - 1], before) is null
        select (
            entry,
            new Fault(
                $"{culprit} not fit this entry: {fault.Message} Correct or withdraw it.",
                entry.Description,
                fault.Field
            )
        );

    private static Fault? FirstFault(Entry entry, Book book) =>
        entry
            .Type.Fields.Where(field => field.Choices is not null && field.Text(entry) is not null)
            .Select(field => field.Read(field.Text(entry)!, book, entry.Month).At(field.Name).Refusal?.Faults[0])
            .OfType<Fault>()
            .Concat(entry.Type.Check(entry, book))
            .FirstOrDefault();

    private static IEnumerable<Fault> TotalsBesideDetail(
        Book after,
        EntryType type,
        YearMonth month,
        IEnumerable<ReadRow> posted
    )
    {
        var required = type.Keys.Where(field => !field.IsOptional).ToList();
        foreach (var detail in type.Keys.Where(field => field.IsDetail))
        {
            var alike = after.Entries.Of(type, month).ToLookup(entry => (Required(entry), detail.Text(entry) is null));
            foreach (var row in posted)
            {
                if (alike[(Required(row.Entry!), detail.Text(row.Entry!) is not null)].FirstOrDefault() is { } other)
                {
                    yield return row.Fault(
                        detail.Name,
                        $"This stands beside {other.Description}, and only one of them gives a {detail.Name}, "
                            + "so a total and its own detail would count twice. Withdraw one."
                    );
                }
            }
        }

        string Required(Entry entry) => EntryKey.Join(required, field => field.Text(entry));
    }
}
