namespace Ledger.Domain.Books;

/// <summary>Clause references that a book has changed from a month.</summary>
internal static class Citations
{
    public static string? Changed(Book book, string key, YearMonth month) =>
        book.Settings.Find(NameOf(book, key), month)?.Value.Text is { Length: > 0 } text ? text : null;

    /// <summary>A rider file has no keys, so its setting is named by the citation that it replaces.</summary>
    public static IEnumerable<string> SettingNames(Book book) =>
        book
            .Rider.Sheets.SelectMany(sheet => sheet.Sections)
            .Where(section => section.ClauseKey.Length > 0)
            .Select(section => NameOf(book, section.ClauseKey))
            .Distinct();

    private static string NameOf(Book book, string key) =>
        CommonSettings.Clause.For(book.Mechanism.Citation(key) ?? key);
}
