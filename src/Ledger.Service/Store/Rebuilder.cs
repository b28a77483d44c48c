using System.Text;
using System.Text.Json;
using Ledger.Domain.Evidence;
using Ledger.Service.Store.Projections;
using Marten;
using Npgsql;

namespace Ledger.Service.Store;

/// <summary>
/// Drops and rebuilds projections, and compares them with a replay. Each book is done under its lock, so the service
/// can keep running.
/// </summary>
public sealed class Rebuilder(IDocumentStore store, NpgsqlDataSource source, BookArchive archive)
{
    public Task<List<string>> Books() => Books("true");

    public async Task Rebuild(string id)
    {
        await using var held = await HeldTransaction.Begin(source);
        var book = await Locked(held, id);
        _ = Projected.Of(book);
        await held.Save(store, session => BookProjection.Replace(session, book));
        await held.Commit();
    }

    public async Task RebuildStale()
    {
        var isStale =
            "not exists (select from ledger.mt_doc_book_summary b where b.id = s.id and b.data ->> 'release' = "
            + $"'{Release.Version}' and b.data -> 'lastFiled' is not null)";
        foreach (var id in await Books(isStale))
        {
            await Rebuild(id);
        }
    }

    /// <summary>
    /// Where the stored chain is broken or, if it is whole, each projected document that a replay does not give.
    /// </summary>
    public async Task<IReadOnlyList<string>> Check(string id)
    {
        if (await Verify(id) is { } broken)
        {
            return [broken.Message];
        }

        await using var held = await HeldTransaction.Begin(source);
        var replay = Projected.Of(await Locked(held, id));
        var summary = await held.InSession(store, session => session.LoadAsync<BookSummary>(id));
        var stored = (
            await held.InSession(store, session =>
                session.Query<MonthFigures>().Where(month => month.Book == id).ToListAsync()
            )
        ).ToDictionary(month => month.Id);
        return
        [
            .. Json(summary) == Json(replay.Summary) ? [] : new[] { "The summary differs from a replay." },
            .. replay
                .Months.Where(month => !month.HasFiguresOf(stored.GetValueOrDefault(month.Id)))
                .Select(month => $"{month.Month.Iso} differs from a replay."),
            .. stored
                .Keys.Except(replay.Months.Select(month => month.Id))
                .Select(extra => $"{extra} is not in a replay."),
        ];

        static string Json(BookSummary? summary) => JsonSerializer.Serialize(summary, EventJson.Options);
    }

    private static Task<Book> Locked(HeldTransaction held, string id) =>
        held.Use(async connection =>
        {
            await connection.HoldBook(id);
            return Book.Fold(await connection.EventsOf(id));
        });

    private async Task<Refusal?> Verify(string id)
    {
        var (chain, version) = (new ChainReader(), (await archive.Version(id)).Value);
        await foreach (var line in archive.Export(id, version))
        {
            if (chain.Read(await line.Bytes()) is { IsRefused: true } read)
            {
                return read.Refusal;
            }
        }

        return chain.Count < version
            ? Refusal.Invalid($"The stream has reached version {version}, and its events stop at {chain.Count}.")
            : chain.Finish().Refusal;
    }

    private async Task<List<string>> Books(string condition)
    {
        await using var connection = await source.OpenConnectionAsync();
        var query = $"select id from ledger.mt_streams s where id not in ($1, $2) and {condition} order by id";
        return await connection.Rows(row => row.GetString(0), query, Streams.Keys, Streams.Tombstones);
    }
}
