using Ledger.Domain.Closing;

namespace Ledger.Domain.Utilities;

internal sealed record BookJournal(Book Book, Journal Journal, IReadOnlyList<JournalLine> Lines);

/// <summary>Every book's journal for one month. Each balances, and so the whole does.</summary>
internal sealed record UtilityJournal(
    YearMonth Month,
    Instant? Since,
    IReadOnlyList<BookJournal> Books,
    IReadOnlyList<Warning> Warnings
)
{
    public static Outcome<UtilityJournal> Of(UtilityBooks utility, string month, string? since) =>
        Months
            .Parse(month)
            .At("month")
            .Then(booked =>
                since is null
                    ? Of(utility, booked, null)
                    : ReadHandover(utility, booked, since).At("since").Then(at => Of(utility, booked, at))
            );

    /// <summary>
    /// With <paramref name="since"/>, less whatever was closed at that time, and so was handed over then.
    /// </summary>
    public static Outcome<UtilityJournal> Of(UtilityBooks utility, YearMonth month, Instant? since) =>
        utility
            .JournalledIn(month)
            .Select(book =>
                UtilityBooks
                    .About(book, Journal.Of(book, month))
                    .Map(journal => new BookJournal(book, journal, journal.Since(ClosedAt(book, month, since))))
            )
            .AllOrFirstRefusal()
            .Map(books => new UtilityJournal(
                month,
                since,
                books,
                [.. utility.Warnings, .. utility.UnsettledBy(month), .. books.SelectMany(own => WarningsOn(own, since))]
            ));

    // A day alone does not say whether that day's close was in the file that was handed over.
    private static Outcome<Instant> ReadHandover(UtilityBooks utility, YearMonth month, string since)
    {
        var day = Dates.Parse(since);
        var times =
            from book in day.IsRefused ? [] : utility.Books
            from closed in book.Events.OfType<MonthClosed>()
            where closed.Month == month && closed.Envelope.RecordedAt.InUtc().Date == day.Value
            select $"{book.Id} at {closed.Envelope.RecordedAt}";
        return times.ToList() is [_, ..] closes
            ? Refusal.Conflict(
                $"{month.Iso} was closed on that day ({string.Join("; ", closes)}). Give the time of the handover too."
            )
            : Dates.ParseInstant(since, endOfDay: true);
    }

    private static MonthClosed? ClosedAt(Book book, YearMonth month, Instant? since) =>
        since is { } at && book.VersionAsOf(at) is { IsRefused: false } version
            ? book.At(version.Value).Value.CloseOf(month)
            : null;

    private static IEnumerable<Warning> WarningsOn(BookJournal own, Instant? since)
    {
        var (id, month) = (own.Book.Id, own.Journal.Month);
        if (own.Journal.Closed is null)
        {
            yield return new("not-closed", $"{id}: {month.Iso} is not closed, so its journal can still change.");
        }

        if (since is null && own.Book.Closings.Undone(month) is [.., var (_, reopened)])
        {
            yield return new(
                "reopened",
                $"{id}: {month.Iso} was reopened at {reopened.Envelope.RecordedAt}, and this is the whole month. "
                    + "If a file was handed over before, ask for the difference since then."
            );
        }
    }
}
