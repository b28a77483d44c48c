namespace Ledger.Domain.YearEnd;

/// <summary>
/// The year-end pack of one book, or of a utility's. <paramref name="Notes"/> are about the whole of it.
/// </summary>
internal sealed record Pack(
    string Id,
    string Name,
    MonthRange Range,
    IReadOnlyList<BookYear> Books,
    IReadOnlyList<Warning> Notes
)
{
    public string Title =>
        Range.Year is { } year ? $"Year-end pack, fiscal year {year}" : $"Year-end pack, {Range.Span}";

    public Instant RecordedAt => Books.Max(year => year.Book.RecordedAt);

    public IEnumerable<Warning> Warnings =>
        Notes.Concat(
            from year in Books
            from warning in year.Warnings
            select warning with
            {
                Message = $"{year.Book.Id}: {warning.Message}",
            }
        );

    public static Outcome<Pack> Of(Book book, string? from, string? to, string? year) =>
        BookYear
            .ReadRange(book, from, to, year)
            .Then(range => BookYear.Of(book, range).Map(own => new Pack(book.Id, book.Name, range, [own], [])));
}
