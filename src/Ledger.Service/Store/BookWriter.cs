using System.Text.Json;
using JasperFx.Events;
using Ledger.Service.Hosting;
using Ledger.Service.Projections;
using Marten;

namespace Ledger.Service.Store;

/// <summary>The one way into a book: lock its stream, fold it, decide, and commit events, projections and receipt together.</summary>
public sealed class BookWriter(IDocumentStore store, BookReader reader, BookCache cache)
{
    public Task<Outcome<Written<T>>> Open<T>(Write write, Opening opening, Func<Book, T> answer) => Commit<T>(write, isOpening: true, (before, act) =>
        before is null
            ? Streams.Reserved(opening.Id) ?? opening.Decide(act).Map(book => (book, answer(book)))
            : Refusal.Conflict($"There is already a book '{before.Id}'.", "id"));

    public Task<Outcome<Written<T>>> Change<T>(Write write, Func<Book, Act, Outcome<Book>> decide, Func<Book, T> answer) =>
        Change(write, (before, act) => decide(before, act).Map(after => (after, answer(after))));

    public Task<Outcome<Written<T>>> Change<T>(Write write, Func<Book, Act, Outcome<(Book After, T Answer)>> decide) =>
        Commit(write, isOpening: false, (before, act) => before is null ? BookReader.NoSuchBook(write.BookId) : decide(before, act));

    /// <summary>Starts the session's transaction, and holds the book until it ends. A book that has no stream yet is held by its name.</summary>
    internal static async Task Lock(IDocumentSession session, string id, bool isOpening = false)
    {
        await session.BeginTransactionAsync(CancellationToken.None);
        var sql = isOpening ? "select pg_advisory_xact_lock(1, hashtext($1))" : "select from ledger.mt_streams where id = $1 for update";
        await session.Connection.Execute(sql, Streams.CanBeBook(id) ? id : "");
    }

    /// <summary>Queues the events that <paramref name="after"/> has beyond <paramref name="before"/>.</summary>
    internal static void Append(IDocumentSession session, Book? before, Book after)
    {
        var events = after.Events.Skip(before?.Version ?? 0).Select(recorded =>
        {
            var stored = session.Events.BuildEvent(recorded);
            stored.Timestamp = recorded.Envelope.RecordedAt.ToDateTimeOffset();
            return stored;
        }).ToArray<IEvent>();
        BookProjection.HandOver(before, after);
        if (before is null)
        {
            session.Events.StartStream(after.Id, events);
        }
        else
        {
            session.Events.Append(after.Id, after.Version, events);
        }
    }

    private async Task<Outcome<Written<T>>> Commit<T>(Write write, bool isOpening, Func<Book?, Act, Outcome<(Book After, T Answer)>> decide)
    {
        using var activity = Telemetry.Source.StartActivity("write")?.SetTag("ledger.book", write.BookId);
        await using var session = store.LightweightSession();
        await Lock(session, write.BookId, isOpening);
        var receiptId = write.IdempotencyKey is { } key && Streams.CanBeBook(write.BookId) ? $"{write.BookId}/{write.Caller.Name}/{key}" : null;
        if (receiptId is not null && await session.LoadAsync<Receipt>(receiptId) is { } receipt)
        {
            return receipt.Fingerprint == write.Fingerprint
                ? new Written<T>(JsonSerializer.Deserialize<T>(receipt.Answer, ApiJson.Options)!, receipt.Version)
                : Refusal.Invalid("This key was already used for another request. Give each request its own.", "Idempotency-Key");
        }

        var before = await reader.Latest(session.Connection, write.BookId, session) is { IsRefused: false } found ? found.Value : null;
        var decided = write.ActOn(before, await session.Connection.Now()).Then(act => decide(before, act));
        if (decided.IsRefused)
        {
            return decided.Refusal;
        }

        var (after, answer) = decided.Value;
        if (after != before)
        {
            Append(session, before, after);
            await KeptFiles.Keep(session, after.Id, write.File);
        }

        if (receiptId is not null)
        {
            session.Insert(new Receipt(receiptId, write.Fingerprint, JsonSerializer.Serialize(answer, ApiJson.Options), after.Version));
        }

        await session.SaveChangesAsync();
        Telemetry.EventsAppended.Add(after.Version - (before?.Version ?? 0));
        return new Written<T>(answer, cache.KeepLatest(after).Version);
    }
}
