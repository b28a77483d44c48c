using JasperFx.Events;
using Ledger.Service.Store.Projections;
using Marten;
using Npgsql;

namespace Ledger.Service.Store;

/// <summary>
/// The one way into a book. Whoever begins a transaction holds the book until it is committed or disposed of.
/// </summary>
public sealed class BookWriter(
    IDocumentStore store,
    NpgsqlDataSource source,
    BookReader reader,
    BookCache cache,
    PreparedBooks prepared
)
{
    // Marten holds all of one save in memory, several times over.
    private const int EventsAtOnce = 2_000;

    public Task<BookTransaction> Begin(string id) => Begin(id, Locks.HoldBook);

    public Task<BookTransaction> BeginOpening(string id) => Begin(id, Locks.HoldName);

    internal Task<Receipt?> FindReceipt(HeldTransaction held, string id) =>
        held.InSession(store, session => session.LoadAsync<Receipt>(id));

    /// <summary>
    /// Commits the events that <paramref name="after"/> has beyond <paramref name="before"/>, with its projections.
    /// </summary>
    internal async Task Commit(HeldTransaction held, Book? before, Book after, Receipt? receipt)
    {
        var known = before?.Version ?? 0;

        // Worked out here, while the transaction can still be kept alive.
        _ = after == before ? null : Projected.After(before, after);
        do
        {
            var part = after.Events[known..Math.Min(known + EventsAtOnce, after.Version)];
            var isLast = known + part.Length == after.Version;
            using var offer = part.IsEmpty
                ? null
                : prepared.Offer(part[^1].Envelope.Hash, before, isLast ? after : null);
            await held.Save(store, session => Append(session, after.Id, known, part, isLast ? receipt : null));
            known += part.Length;
        } while (known < after.Version);

        await held.Commit();
        Instruments.EventsAppended.Add(after.Version - (before?.Version ?? 0));
        cache.KeepLatest(after);
    }

    private static void Append(
        IDocumentSession session,
        string id,
        int known,
        IReadOnlyList<BookEvent> part,
        Receipt? receipt
    )
    {
        IEvent[] events = [.. part.Select(recorded => Stored(session, recorded))];
        if (known == 0)
        {
            session.Events.StartStream(id, events);
        }
        else if (events.Length > 0)
        {
            session.Events.Append(id, known + events.Length, events);
        }

        if (receipt is not null)
        {
            session.Insert(receipt);
        }
    }

    private static IEvent Stored(IDocumentSession session, BookEvent recorded)
    {
        var stored = session.Events.BuildEvent(recorded);
        stored.Timestamp = recorded.Envelope.RecordedAt.ToDateTimeOffset();
        return stored;
    }

    private async Task<BookTransaction> Begin(string id, Func<NpgsqlConnection, string, Task> hold)
    {
        await reader.ReadyToWrite(id);
        Turn.Commit();
        var held = await HeldTransaction.Begin(source);
        try
        {
            return await held.Use<BookTransaction>(async connection =>
            {
                await hold(connection, id);
                var (found, stamp) = (await reader.Latest(connection, id), await Stamp.Of(connection));
                return new(this, held, found.IsRefused ? null : found.Value, await connection.Now(), stamp?.TooNew);
            });
        }
        catch
        {
            await held.DisposeAsync();
            throw;
        }
    }
}
