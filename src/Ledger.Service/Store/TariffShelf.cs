using System.Text.Json;
using Ledger.Domain.Evidence;
using Ledger.Domain.Tariffs;
using Marten;

namespace Ledger.Service.Store;

public sealed record StoredTariff(string Id, Tariff Tariff, string AddedBy, Instant AddedAt);

/// <summary>
/// The shipped tariffs and a utility's own. One that a utility added wins over a later release's of the same id.
/// </summary>
public sealed class TariffShelf(IDocumentStore store, ZonedClock clock)
{
    public async Task<IReadOnlyList<Tariff>> All()
    {
        await using var session = store.QuerySession();
        var added = (await session.Query<StoredTariff>().ToListAsync()).Select(stored => stored.Tariff);
        return [.. added.UnionBy(TariffFile.Shipped, tariff => tariff.Id, Names.Comparer).OrderBy(tariff => tariff.Id)];
    }

    public async Task<Outcome<Tariff>> Find(string id) =>
        Names.Find("tariff", id, await All(), tariff => tariff.Id).At("tariff");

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
                    $"There is already a different tariff '{known.Id}'. Give this one another id. "
                        + "To change the rider of a book that is open, revise the book.",
                    "id"
                );
        }

        session.Insert(new StoredTariff(id, tariff, caller.Name, clock.GetCurrentInstant()));
        await session.SaveChangesAsync();
        return tariff;

        static JsonElement Json(Tariff tariff) => JsonSerializer.SerializeToElement(tariff, EventJson.Options);
    }
}
