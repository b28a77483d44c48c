using Marten;
using Npgsql;

namespace Ledger.Service.Store;

/// <summary>Replays books from their streams. Each read asks the database for the head, so it is right on any node.</summary>
public sealed class BookReader(IDocumentStore store, NpgsqlDataSource source, BookCache cache)
{
    public static Refusal NoSuchBook(string id) => Refusal.NotFound($"There is no book {Names.Quote(id)}.");

    public async Task<Outcome<Book>> Latest(string id)
    {
        await using var connection = await source.OpenConnectionAsync();
        return await Latest(connection, id);
    }

    /// <summary>The book as known at a version or an instant, each as a user typed it; with neither, as it is now.</summary>
    public async Task<Outcome<Book>> Read(string id, string? version, string? asOf) => (await Latest(id)).Then(book => At(book, version, asOf));

    public Outcome<Book> At(Book book, string? version, string? asOf) => (version, asOf) switch
    {
        (null, null) => book,
        (_, null) => AtVersion(book, version, "version"),
        (null, _) => Dates.ParseInstant(asOf, endOfDay: true) is var instant && instant.IsRefused
            ? instant.Refusal.At("asOf") with { Kind = RefusalKind.Unreadable }
            : book.VersionAsOf(instant.Value).Then(found => cache.At(book, found)),
        _ => Refusal.Invalid("Give version or asOf, not both.", "asOf"),
    };

    /// <summary>An earlier version of <paramref name="book"/>, named in <paramref name="field"/>.</summary>
    public Outcome<Book> AtVersion(Book book, string version, string field) => long.TryParse(version, out var number)
        ? cache.At(book, number).At(field)
        : Refusal.Unreadable($"{Names.Quote(version)} is not a version number.").At(field);

    /// <summary>On a connection that may hold the book's lock. Only events that this node has not seen are fetched.</summary>
    internal async Task<Outcome<Book>> Latest(NpgsqlConnection connection, string id, IQuerySession? locked = null)
    {
        const string Head = "select data #>> '{envelope,hash}' from ledger.mt_events where stream_id = $1 order by version desc limit 1";
        if (!Streams.CanBeBook(id) || await connection.Rows(row => row.GetString(0), Head, id) is not [var head])
        {
            return NoSuchBook(id);
        }

        var known = cache.Latest(id);
        if (known?.Head == head)
        {
            return known;
        }

        await using var own = locked is null ? store.QuerySession(Marten.Services.SessionOptions.ForConnection(connection)) : null;
        var events = await Fetch(locked ?? own!, id, known?.Version ?? 1);

        // A database put back from a backup may hold another history under the same id.
        return cache.KeepLatest(known is null ? Book.Fold(events)
            : events is [var first, ..] && first.Envelope.Hash == known.Head ? Book.Fold(known.Events.Concat(events.Skip(1)))
            : Book.Fold(await Fetch(locked ?? own!, id, 1)));
    }

    internal static async Task<List<BookEvent>> Fetch(IQuerySession session, string id, int fromVersion) =>
        [.. (await session.Events.FetchStreamAsync(id, fromVersion: fromVersion)).Select(stored => (BookEvent)stored.Data)];
}
