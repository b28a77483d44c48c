using JasperFx.Events;
using Ledger.Service.Store.Projections;
using Marten;

namespace Ledger.Service.Store;

/// <summary>
/// The one way into a book. Whoever begins a transaction holds the book until it is committed or disposed of.
/// </summary>
public sealed class BookWriter(IDocumentStore store, BookReader reader, BookCache cache, PreparedBooks prepared)
{
    public Task<BookTransaction> Begin(string id) => Begin(id, Locks.HoldBook);

    public Task<BookTransaction> BeginOpening(string id) => Begin(id, Locks.HoldName);

    /// <summary>
    /// Commits the events that <paramref name="after"/> has beyond <paramref name="before"/>, with all else that the
    /// session holds.
    /// </summary>
    internal async Task Commit(IDocumentSession session, Book? before, Book after)
    {
        IEvent[] events = [.. after.Events.Skip(before?.Version ?? 0).Select(recorded => Stored(session, recorded))];
        if (before is null)
        {
            session.Events.StartStream(after.Id, events);
        }
        else if (events.Length > 0)
        {
            session.Events.Append(after.Id, after.Version, events);
        }

        using (prepared.Offer(before, after))
        {
            await session.SaveChangesAsync();
        }

        Instruments.EventsAppended.Add(events.Length);
        cache.KeepLatest(after);
    }

    private static IEvent Stored(IDocumentSession session, BookEvent recorded)
    {
        var stored = session.Events.BuildEvent(recorded);
        stored.Timestamp = recorded.Envelope.RecordedAt.ToDateTimeOffset();
        return stored;
    }

    private async Task<BookTransaction> Begin(string id, Func<IDocumentSession, string, Task> hold)
    {
        var session = store.LightweightSession();
        try
        {
            await hold(session, id);
            var (found, stamp) = (
                await reader.Latest(session.Connection, id, session),
                await Stamp.Of(session.Connection)
            );
            return new(
                this,
                session,
                found.IsRefused ? null : found.Value,
                await session.Connection.Now(),
                stamp?.TooNew
            );
        }
        catch
        {
            await session.DisposeAsync();
            throw;
        }
    }
}

/// <summary>
/// A book under its lock; null if there is none yet. <paramref name="now"/> is the database's time.
/// <paramref name="obstacle"/> is why this node may not write at all: a later release has taken the database over since
/// it started.
/// </summary>
public sealed class BookTransaction(
    BookWriter writer,
    IDocumentSession session,
    Book? book,
    Instant now,
    Refusal? obstacle
) : IAsyncDisposable
{
    public Book? Book { get; } = book;

    public Instant Now { get; } = now;

    public Refusal? Obstacle { get; } = obstacle;

    public Task<Receipt?> FindReceipt(string id) => session.LoadAsync<Receipt>(id);

    /// <summary>Events, projections, files and the receipt are stored together, or not at all.</summary>
    public async Task Commit(Book after, IEnumerable<KeyValuePair<string, byte[]>> files, Receipt? receipt = null)
    {
        foreach (
            var (sha256, content) in after == Book
                ? []
                : files.Where(file => after.Files.WithdrawalOf(file.Key) is null)
        )
        {
            await KeptFiles.Keep(session, new(KeptFile.IdOf(after.Id, sha256), content));
        }

        foreach (var withdrawal in Book is null ? [] : after.Events.Skip(Book.Version).OfType<DocumentWithdrawn>())
        {
            session.Delete<KeptFile>(KeptFile.IdOf(after.Id, withdrawal.Withdrawn));
        }

        if (receipt is not null)
        {
            session.Insert(receipt);
        }

        await writer.Commit(session, Book, after);
    }

    public ValueTask DisposeAsync() => session.DisposeAsync();
}

/// <summary>The first answer to a write that had an idempotency key.</summary>
public sealed record Receipt(string Id, string Fingerprint, string Answer, int Version);
