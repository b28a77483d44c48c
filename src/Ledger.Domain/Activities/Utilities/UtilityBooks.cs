using Ledger.Domain.Closing;
using Ledger.Domain.YearEnd;

namespace Ledger.Domain.Utilities;

/// <summary>
/// A utility with its books at one moment. Where <paramref name="IsPartial"/>, its reader may not see them all.
/// </summary>
internal sealed record UtilityBooks(Utility Utility, IReadOnlyList<Book> Books, bool IsPartial = false)
{
    /// <summary>Where it is read as of an earlier time.</summary>
    public Instant? AsOf { get; init; }

    public IEnumerable<Book> Active => Books.Where(book => !book.IsArchived);

    public IEnumerable<Warning> Warnings =>
        IsPartial
            ?
            [
                new(
                    "partial",
                    "Your access does not reach all of this utility's books, so this is not the whole of it."
                ),
            ]
            : [];

    /// <summary>The start of a file's name, which must say what the file's own rows cannot.</summary>
    public string FileName =>
        Utility.Id + (IsPartial ? "-partial" : "") + (AsOf is { } at ? $"-as-of-{at.InUtc().Date.Iso}" : "");

    public static Warning About(Book book, Warning warning) =>
        warning with
        {
            Message = $"{book.Id}: {warning.Message}",
        };

    public static Outcome<T> About<T>(Book book, Outcome<T> outcome, string? part = null)
        where T : notnull =>
        outcome.IsRefused
            ? outcome.Refusal with
            {
                Faults =
                [
                    .. outcome.Refusal.Faults.Select(fault =>
                        fault with
                        {
                            Place = $"book {book.Id}{(part is null ? "" : $", {part}")}",
                        }
                    ),
                ],
            }
            : outcome;

    /// <summary>The books whose rates customers pay in a month.</summary>
    public IEnumerable<Book> BilledIn(YearMonth month) =>
        Active.Where(book => !book.Holds(month).IsRefused && !(month > book.End + 1));

    /// <summary>For a report of what customers pay: each archived book that would have had rates in it.</summary>
    public IEnumerable<Warning> ArchivedIn(YearMonth month) =>
        from book in Books
        where book.IsArchived && month >= book.Start && !(month > book.End)
        select new Warning("left-out", $"{book.Id} is archived and has not ended, and its rates are left out.");

    /// <summary>For a report of what is booked: what each archived book leaves open by a month.</summary>
    public IEnumerable<Warning> UnsettledBy(YearMonth month) =>
        from book in Books
        where book.IsArchived && month >= book.FirstOpenMonth
        from warning in Controls.Housekeeping.Unsettled(book)
        select new Warning("left-out", $"{book.Id} is archived. {warning.Message}");

    /// <summary>The books that have a journal for a month. An archived one has only those that it closed.</summary>
    public IEnumerable<Book> JournalledIn(YearMonth month) =>
        Books.Where(book => book.CloseOf(month) is not null || (!book.IsArchived && !book.Holds(month).IsRefused));

    /// <summary>Every book's duties by date: those that are open or, if asked, all.</summary>
    public List<(Book Book, Duty Duty)> Duties(LocalDate today, bool all) =>
        [
            .. from book in Books
            from duty in Closing.Calendar.Of(book, today)
            where all || duty.IsOpen(today)
            orderby duty.Due
            select (book, duty),
        ];

    public Outcome<Pack> YearEnd(string? from, string? to, string? year) =>
        RangeOf(from, to, year)
            .Then(range =>
            {
                var books = Books
                    .Where(book =>
                        book.Start <= range.Last
                        && (!book.IsArchived || book.FirstOpenMonth > Months.Later(range.First, book.Start))
                    )
                    .ToList();
                var (begun, idle) = (
                    books.FindAll(book => !range.Within(book).IsRefused),
                    books.FindAll(book => range.Within(book).IsRefused)
                );
                var left = idle.Select(book => new Warning(
                    "left-out",
                    $"{book.Id} is left out: it has no complete month in {range.Span}."
                ));
                return begun.Count == 0
                    ? Refusal.Invalid($"No book has a complete month in {range.Span}.", "year")
                    : begun
                        .Select(book => About(book, BookYear.Of(book, range)))
                        .AllOrFirstRefusal()
                        .Map(years => new Pack(
                            FileName,
                            Utility.Name,
                            range,
                            years,
                            [.. Warnings, .. left, .. UnsettledBy(range.Last)]
                        ));
            });

    private Outcome<MonthRange> RangeOf(string? from, string? to, string? year)
    {
        if (Books.MinBy(book => (book.IsArchived, book.Start)) is not { } oldest)
        {
            return Refusal.Invalid("The utility has no books.");
        }

        var ends = Active
            .Select(book => (book.Id, Month: Months.NameOf(MonthRange.FiscalYear(book, book.Start.Year).Last.Month)))
            .ToList();
        return (from ?? to) is null && ends.DistinctBy(end => end.Month).Count() > 1
            ? Refusal.Conflict(
                "The books' fiscal years end in different months "
                    + $"({string.Join(", ", ends.Select(end => $"{end.Id} {end.Month}"))}). "
                    + "Set fiscal-year-ends alike, or give from and to.",
                "year"
            )
            : BookYear.ReadRange(oldest, from, to, year);
    }
}
