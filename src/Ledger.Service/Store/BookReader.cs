using Ledger.Service.Store.Projections;
using Marten;
using Npgsql;

namespace Ledger.Service.Store;

/// <summary>
/// Replays books from their streams. Each read asks the database for the head, so it is right on any node.
/// </summary>
public sealed class BookReader(IDocumentStore store, NpgsqlDataSource source, BookCache cache)
{
    public static Refusal NoSuchBook(string id) => Refusal.NotFound($"There is no book {Names.Quote(id)}.");

    public async Task<Outcome<Book>> Latest(string id)
    {
        await using var connection = await source.OpenConnectionAsync();
        return await Latest(connection, id);
    }

    /// <summary>As much of the book as a person may see.</summary>
    public async Task<Outcome<Book>> SeenBy(Caller caller, string id) =>
        (await Latest(id)).Map(book => caller.May(Right.Read) ? book : cache.Disclosed(book));

    /// <summary>
    /// The same, as known at a version or an instant, each as a user typed it; with neither, as it is now.
    /// </summary>
    public async Task<Outcome<Book>> SeenBy(Caller caller, string id, string? version, string? asOf) =>
        (await SeenBy(caller, id)).Then(book => At(book, version, asOf));

    public Outcome<Book> At(Book book, string? version, string? asOf) =>
        (version, asOf) switch
        {
            (null, null) => book,
            (_, null) => AtVersion(book, version, "version"),
            (null, _) => Dates.ParseInstant(asOf, endOfDay: true) is var instant && instant.IsRefused
                ? instant.Refusal.At("asOf") with
                {
                    Kind = RefusalKind.Unreadable,
                }
                : book.VersionAsOf(instant.Value).Then(found => cache.At(book, found)),
            _ => Refusal.Invalid("Give version or asOf, not both.", "asOf"),
        };

    /// <summary>An earlier version of <paramref name="book"/>, named in <paramref name="field"/>.</summary>
    public Outcome<Book> AtVersion(Book book, string version, string field) =>
        long.TryParse(version, out var number)
            ? cache.At(book, number).At(field)
            : Refusal.Unreadable($"{Names.Quote(version)} is not a version number.").At(field);

    /// <summary>
    /// The two versions that a comparison names. Version 0, before the book was opened, reads as its opening.
    /// </summary>
    public Outcome<(Book Before, Book After)> Span(Book book, string? from, string? to, string? filing)
    {
        var earlier = (from, filing) switch
        {
            (not null, null) => AtVersion(book, from == "0" ? "1" : from, "from"),
            (null, not null) => book.Filings.Find(filing).Then(found => AtVersion(book, $"{found.Version}", "filing")),
            _ => Refusal.Invalid("Give either from, a version, or filing.", "from"),
        };
        var later = to is null ? book : AtVersion(book, to, "to");
        return earlier.Then(before =>
            later.Then<(Book, Book)>(after =>
                after.Version < before.Version
                    ? Refusal.Invalid($"Version {after.Version} is before version {before.Version}.", "to")
                    : (before, after)
            )
        );
    }

    /// <summary>
    /// On a connection that may hold the book's lock. Only events that this node has not seen are fetched.
    /// </summary>
    internal async Task<Outcome<Book>> Latest(NpgsqlConnection connection, string id, IQuerySession? locked = null)
    {
        const string Head =
            "select data #>> '{envelope,hash}' from ledger.mt_events where stream_id = $1 order by "
            + "version desc limit 1";
        if (!Streams.CanBeBook(id) || await connection.Rows(row => row.GetString(0), Head, id) is not [var head])
        {
            return NoSuchBook(id);
        }

        var known = cache.Latest(id);
        if (known?.Head == head)
        {
            return known;
        }

        await using var own = locked is null
            ? store.QuerySession(Marten.Services.SessionOptions.ForConnection(connection))
            : null;
        var session = locked ?? own!;

        // A database put back from a backup may hold another history under the same id.
        var since = known is null ? [] : await session.EventsOf(id, known.Version);
        var continues = since is [var first, ..] && first.Envelope.Hash == known!.Head;
        return cache.KeepLatest(continues ? known!.With(since[1..]) : Book.Fold(await session.EventsOf(id)));
    }
}
