using System.Text.Json;
using Ledger.Domain.Evidence;
using Ledger.Domain.Utilities;
using Ledger.Service.Store.Projections;
using Marten;

namespace Ledger.Service.Store;

/// <summary>One version of a utility. None is ever changed, so that any past one can be read.</summary>
public sealed record StoredUtility(string Id, string Utility, int Version, string Json, string SavedBy, Instant SavedAt)
{
    internal Utility Definition => JsonSerializer.Deserialize<Utility>(Json, EventJson.Options)!;
}

/// <summary>The utilities, each with its history.</summary>
public sealed class UtilityShelf(IDocumentStore store, Overview overview)
{
    private const string Newest =
        "where id in (select distinct on (data ->> 'utility') id from ledger.mt_doc_utility "
        + "order by data ->> 'utility', (data ->> 'version')::int desc) order by id";

    public static Refusal NoSuch(string id) => Refusal.NotFound($"There is no utility {Names.Quote(id)}.");

    /// <summary>The latest version of each that a person has any part in.</summary>
    public async Task<List<StoredUtility>> All(Caller caller)
    {
        await using var session = store.QuerySession();
        return [.. (await session.QueryAsync<StoredUtility>(Newest)).Where(stored => HasPart(caller, stored))];
    }

    /// <summary>Oldest first. A utility that a person has no part in is unknown to them.</summary>
    public async Task<Outcome<List<StoredUtility>>> History(Caller caller, string id) =>
        await Versions(id) is [.., var latest] versions && HasPart(caller, latest) ? versions : NoSuch(id);

    /// <summary>A person who is limited to a utility sees the books that it has now.</summary>
    public async Task<Caller> WithBooks(Caller caller) =>
        caller.Utility is null
            ? caller
            : caller with
            {
                Books = (await Versions(caller.Utility)).LastOrDefault()?.Definition.Books ?? [],
            };

    /// <summary>
    /// Saving it as it stands changes nothing. <paramref name="seen"/> holds the versions that its editor may have
    /// seen.
    /// </summary>
    internal async Task<Outcome<StoredUtility>> Save(
        Utility given,
        string actor,
        IReadOnlyList<long>? seen,
        Instant? at = null
    )
    {
        var known = await overview.Existing(given.Books);
        await using var session = store.LightweightSession();
        await session.HoldName("utilities");
        var (id, all) = (given.Id.ToLowerInvariant(), await session.QueryAsync<StoredUtility>(Newest));
        var latest = all.FirstOrDefault(stored => stored.Utility == id);
        var valid = (given with { Id = id }).Checked(
            known,
            [.. all.Where(stored => stored != latest).Select(stored => stored.Definition)]
        );
        if (valid.IsRefused)
        {
            return valid.Refusal;
        }

        var (json, version) = (JsonSerializer.Serialize(valid.Value, EventJson.Options), latest?.Version ?? 0);
        if (latest?.Json == json)
        {
            return latest;
        }

        if (seen?.Contains(version) == false)
        {
            return new Refusal(
                RefusalKind.Stale,
                [
                    new(
                        $"Utility '{id}' is at version {version}. Nothing was stored. Read it again, and repeat "
                            + "the change."
                    ),
                ]
            );
        }

        var saved = new StoredUtility(
            $"{id}/{version + 1}",
            id,
            version + 1,
            json,
            actor,
            at ?? await session.Connection.Now()
        );
        session.Insert(saved);
        await session.SaveChangesAsync();
        return saved;
    }

    private static bool HasPart(Caller caller, StoredUtility stored) =>
        caller.Books is null || Names.Same(caller.Utility, stored.Utility) || stored.Definition.Books.Any(caller.Sees);

    private async Task<List<StoredUtility>> Versions(string id)
    {
        await using var session = store.QuerySession();
        var key = Names.Id(id).IsRefused ? "" : id.ToLowerInvariant();
        return
        [
            .. await session
                .Query<StoredUtility>()
                .Where(stored => stored.Utility == key)
                .OrderBy(stored => stored.Version)
                .ToListAsync(),
        ];
    }
}
