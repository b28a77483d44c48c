using System.Text.Json;
using Ledger.Domain.Evidence;
using Ledger.Domain.Tariffs;
using Ledger.Service.Store.Projections;
using Marten;

namespace Ledger.Service.Store;

public sealed record StoredTariff(string Id, Tariff Tariff, string AddedBy, Instant AddedAt);

/// <summary>
/// The shipped tariffs and a utility's own. One that a utility added wins over a later release's of the same id.
/// </summary>
public sealed class TariffShelf(IDocumentStore store, ZonedClock clock)
{
    private const string InUse = "where lower(data ->> 'tariff') = ? limit 1";

    public async Task<IReadOnlyList<Tariff>> All()
    {
        await using var session = store.QuerySession();
        var added = (await session.Query<StoredTariff>().ToListAsync()).Select(stored => stored.Tariff);
        return [.. added.UnionBy(TariffFile.Shipped, tariff => tariff.Id, Names.Comparer).OrderBy(tariff => tariff.Id)];
    }

    public async Task<Outcome<Tariff>> Find(string id) =>
        Names.Find("tariff", id, await All(), tariff => tariff.Id).At("tariff");

    public Task<Outcome<Tariff>> Remove(string id) => ChangeUnused(id, (session, stored) =>
        {
            session.Delete(stored);
            return stored.Tariff;
        });

    public async Task<Outcome<Tariff>> Replace(string id, Tariff tariff, Caller caller) =>
        Names.Same(id, tariff.Id) ? await ChangeUnused(id, (session, stored) =>
            {
                session.Store(new StoredTariff(stored.Id, tariff, caller.Name, clock.GetCurrentInstant()));
                return tariff;
            }) : Refusal.Invalid($"The file's id is '{tariff.Id}', not {Names.Quote(id)}.", "id");

    /// <summary>The ids of those that were added and that no book is open on.</summary>
    public async Task<List<string>> Unused()
    {
        const string NoBook = "where id not in (select lower(b.data ->> 'tariff') from ledger.mt_doc_book_summary b)";
        await using var session = store.QuerySession();
        return [.. (await session.QueryAsync<StoredTariff>(NoBook)).Select(stored => stored.Tariff.Id)];
    }

    /// <summary>
    /// Adding the same file again is harmless; a changed one needs a new id, so that an id always means one thing.
    /// </summary>
    public async Task<Outcome<Tariff>> Add(Tariff tariff, Caller caller)
    {
        await using var session = store.LightweightSession();
        var id = tariff.Id.ToLowerInvariant();
        await session.HoldName(id);
        if (
            (
                (await session.LoadAsync<StoredTariff>(id))?.Tariff
                ?? TariffFile.Shipped.FirstOrDefault(shipped => shipped.Id == id)
            ) is
            { } known
        )
        {
            return JsonElement.DeepEquals(Json(known), Json(tariff))
                ? known
                : Refusal.Conflict(
                    $"There is already a different tariff '{known.Id}'. Replace it, if no book uses it, or give "
                        + "this one another id. "
                        + "To change the rider of a book that is open, revise the book.",
                    "id"
                );
        }

        session.Insert(new StoredTariff(id, tariff, caller.Name, clock.GetCurrentInstant()));
        await session.SaveChangesAsync();
        return tariff;

        static JsonElement Json(Tariff tariff) => JsonSerializer.SerializeToElement(tariff, EventJson.Options);
    }

    private async Task<Outcome<Tariff>> ChangeUnused(string id, Func<IDocumentSession, StoredTariff, Tariff> change)
    {
        await using var session = store.LightweightSession();
        var key = Names.Id(id).IsRefused ? "" : id.ToLowerInvariant();
        await session.HoldName(key);
        if (await session.LoadAsync<StoredTariff>(key) is not { } stored)
        {
            return Refusal.NotFound(
                $"No tariff {Names.Quote(id)} was added. One that ships with the ledger stays as it is."
            );
        }

        if (await session.QueryAsync<BookSummary>(InUse, key) is [var book])
        {
            return Refusal.Conflict(
                $"Book '{book.Id}' is open on tariff '{key}', so its id must go on meaning the same."
            );
        }

        var tariff = change(session, stored);
        await session.SaveChangesAsync();
        return tariff;
    }
}
