using Ledger.Domain.Utilities;

namespace Ledger.Service.Store;

/// <summary>Gathers a utility's books, as far as a person may see them.</summary>
public sealed class UtilityReader(UtilityShelf shelf, BookReader reader, BookCache cache, ZonedClock clock)
{
    /// <summary>Today, or the day that it is read as of.</summary>
    internal LocalDate DayOf(UtilityBooks utility) => utility.AsOf?.InUtc().Date ?? clock.GetCurrentDate();

    /// <summary>
    /// As of a time before it was first saved, it is as first saved, with the books that were then open.
    /// </summary>
    internal async Task<Outcome<(StoredUtility Stored, UtilityBooks Books)>> Read(
        Caller caller,
        string id,
        string? asOf
    )
    {
        var parsed = asOf is null ? (Outcome<Instant>?)null : Dates.ParseInstant(asOf, endOfDay: true).At("asOf");
        var history = parsed?.Refusal ?? await shelf.History(caller, id);
        if (history.IsRefused)
        {
            return history.Refusal;
        }

        var at = parsed?.Value;
        var stored = history.Value.LastOrDefault(version => !(version.SavedAt > at)) ?? history.Value[0];
        var (utility, books) = (stored.Definition, new List<Book>());
        foreach (var book in utility.Books.Where(caller.Sees))
        {
            var latest = (await reader.Latest(book)).Value;
            if (latest.VersionAsOf(at ?? Instant.MaxValue) is { IsRefused: false } version)
            {
                books.Add(cache.At(latest, version.Value).Value);
            }
        }

        var seen = utility with { Books = [.. utility.Books.Where(caller.Sees)] };
        return (stored, new UtilityBooks(seen, books, IsPartial: seen.Books.Count < utility.Books.Count) { AsOf = at });
    }
}
