namespace Ledger.Domain.Postings;

/// <summary>What a change to a list of classes, components or fuels brings with it.</summary>
internal static class NewItems
{
    /// <summary>
    /// The settings that a book has after some rows of <c>setting-changed</c>, and had no name for before.
    /// </summary>
    public static IEnumerable<(string Name, SettingDefinition Definition)> SettingsOf(
        Book book,
        IReadOnlyList<Row> changes
    )
    {
        var act = Act.Supposed(book);
        var read = new RowReader(book).Read(changes, act);
        var after = book.Record([.. Posting.Compare(book, read, []).Select(change => change.Event)], act);
        return from month in read.Select(row => row.Key.Month).Distinct()
            from definition in book.Mechanism.Settings.Where(definition => definition.Over is not null)
            from name in definition
                .NamesIn(after.Settings, month)
                .Except(definition.NamesIn(book.Settings, month), Names.Comparer)
            where book.Settings.Find(name, month) is null
            select (name, definition);
    }
}
