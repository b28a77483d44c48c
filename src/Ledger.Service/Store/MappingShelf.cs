using System.Text.Json;
using Ledger.Documents.Import;
using Ledger.Domain.Controls;
using Marten;

namespace Ledger.Service.Store;

/// <summary><paramref name="Json"/> is text, since jsonb would reorder its members.</summary>
public sealed record StoredMapping(string Id, string Book, string Name, string Json, string SavedBy, Instant SavedAt);

/// <summary>A mapping as it once was, or with no <paramref name="Json"/>, its deletion.</summary>
public sealed record MappingChange(Guid Id, string Book, string Name, string? Json, string By, Instant At);

/// <summary>Each book's saved mappings, by name.</summary>
public sealed class MappingShelf(IDocumentStore store, ZonedClock clock)
{
    public async Task<IReadOnlyList<StoredMapping>> All(string book)
    {
        await using var session = store.QuerySession();
        return await session
            .Query<StoredMapping>()
            .Where(mapping => mapping.Book == book)
            .OrderBy(mapping => mapping.Id)
            .ToListAsync();
    }

    /// <summary>Every version of every mapping, the latest first.</summary>
    public async Task<IReadOnlyList<MappingChange>> History(string book)
    {
        await using var session = store.QuerySession();
        var past = await session.Query<MappingChange>().Where(change => change.Book == book).ToListAsync();
        return [.. (await All(book)).Select(VersionOf).Concat(past).OrderByDescending(change => change.At)];
    }

    public async Task<Outcome<Mapping>> Find(Book book, string name) =>
        Names
            .Find("mapping of this book", name, await All(book.Id), mapping => mapping.Name)
            .At("mapping")
            .Then(stored => Mapping.Read(JsonElement.Parse(stored.Json), book));

    public async Task<Outcome<StoredMapping>> Save(Book book, string name, Mapping mapping, Caller caller)
    {
        if ((Housekeeping.Bar(book) ?? Names.Id(name).At("name").Refusal) is { } refusal)
        {
            return refusal;
        }

        var stored = new StoredMapping(
            $"{book.Id}/{name.ToLowerInvariant()}",
            book.Id,
            name,
            mapping.ToJson().GetRawText(),
            caller.Name,
            clock.GetCurrentInstant()
        );
        await using var session = store.LightweightSession();
        await Retire(session, stored.Id);
        session.Store(stored);
        await session.SaveChangesAsync();
        return stored;
    }

    public async Task<Outcome<StoredMapping>> Delete(Book book, string name, Caller caller)
    {
        if (Housekeeping.Bar(book) is { } barred)
        {
            return barred;
        }

        var found = Names.Find(
            "mapping of this book",
            name,
            await All(book.Id),
            mapping => mapping.Name,
            RefusalKind.NotFound
        );
        if (!found.IsRefused)
        {
            await using var session = store.LightweightSession();
            await Retire(session, found.Value.Id);
            session.Store(
                VersionOf(found.Value) with
                {
                    Json = null,
                    By = caller.Name,
                    At = clock.GetCurrentInstant(),
                }
            );
            session.Delete(found.Value);
            await session.SaveChangesAsync();
        }

        return found;
    }

    private static MappingChange VersionOf(StoredMapping stored) =>
        new(Guid.CreateVersion7(), stored.Book, stored.Name, stored.Json, stored.SavedBy, stored.SavedAt);

    /// <summary>
    /// Moves what is stored into the history, under a lock, so that two people saving at once lose nothing.
    /// </summary>
    private static async Task Retire(IDocumentSession session, string id)
    {
        await session.HoldName("mappings");
        if (await session.LoadAsync<StoredMapping>(id) is { } earlier)
        {
            session.Store(VersionOf(earlier));
        }
    }
}
