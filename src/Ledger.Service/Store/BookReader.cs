using Ledger.Service.Store.Projections;
using Marten;
using Npgsql;

namespace Ledger.Service.Store;

/// <summary>
/// Replays books from their streams. Each read asks the database for the head, so it is right on any node.
/// </summary>
public sealed class BookReader(NpgsqlDataSource source, BookCache cache)
{
    /// <summary>Past this, merely listing or indexing a book's events is heavy work.</summary>
    private const int LargeBookEvents = 50_000;

    public static Refusal NoSuchBook(string id) => Refusal.NotFound($"There is no book {Names.Quote(id)}.");

    public async Task<Outcome<Book>> Latest(string id)
    {
        if (await HeadOf(id) is not { } head)
        {
            return NoSuchBook(id);
        }

        // No connection is held while it waits.
        await Turn.Need(head.Version > LargeBookEvents ? Work.Heavy : Work.Light);
        if (cache.Latest(id) is { } known && known.Head == head.Hash)
        {
            return known;
        }

        await using var connection = await source.OpenConnectionAsync();
        return await Load(connection, id, head);
    }

    /// <summary>The hash and version of a book's latest event; null if there is no such book.</summary>
    public async Task<(string Hash, int Version)?> HeadOf(string id)
    {
        await using var connection = await source.OpenConnectionAsync();
        return await HeadOf(connection, id);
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

    /// <summary>A large book is read, and its turn is waited for, before its lock is taken.</summary>
    internal async Task ReadyToWrite(string id)
    {
        var known = cache.Latest(id);
        if (known?.CalculatedBytes > BookCache.LargeCalculation)
        {
            await Turn.Need(Work.Heavy);
        }

        if ((known?.Version ?? (await HeadOf(id))?.Version) > LargeBookEvents)
        {
            await Latest(id);
        }
    }

    /// <summary>On a connection that holds the book's lock.</summary>
    internal async Task<Outcome<Book>> Latest(NpgsqlConnection connection, string id) =>
        await HeadOf(connection, id) is { } head ? await Load(connection, id, head) : NoSuchBook(id);

    private static async Task<(string Hash, int Version)?> HeadOf(NpgsqlConnection connection, string id)
    {
        // The bare name would mean the cast, which no index holds.
        const string Head =
            "select data #>> '{envelope,hash}', version::int from ledger.mt_events as events where stream_id = $1 "
            + "order by events.version desc limit 1";
        return
            Streams.CanBeBook(id)
            && await connection.Rows(row => (row.GetString(0), row.GetInt32(1)), Head, id) is [var head]
            ? head
            : null;
    }

    /// <summary>Only events that this node has not seen are fetched.</summary>
    private async Task<Book> Load(NpgsqlConnection connection, string id, (string Hash, int Version) head)
    {
        var known = cache.Latest(id);
        if (known?.Head == head.Hash)
        {
            return known;
        }

        cache.MakeRoomFor(head.Version - (known?.Version ?? 0));

        // A database put back from a backup may hold another history under the same id.
        var since = known is null ? [] : await connection.EventsOf(id, known.Version);
        var continues = since is [var first, ..] && first.Envelope.Hash == known!.Head;
        var book = continues ? known!.With(since[1..]) : Book.Fold(await connection.EventsOf(id));
        return cache.KeepLatest(book);
    }
}
