using Marten;

namespace Ledger.Service.Store.Projections;

/// <summary>A book's summary, with its headline rates in force in one month.</summary>
public sealed record OverviewRow(BookSummary Summary, IReadOnlyList<RateFigures> InForce);

/// <summary>Reads the projections. It never replays a book.</summary>
public sealed class Overview(IDocumentStore store)
{
    /// <summary>
    /// The books that <paramref name="caller"/> may see, by id, from the one after <paramref name="after"/>.
    /// </summary>
    public async Task<IReadOnlyList<BookSummary>> Books(Caller caller, string? after, int limit, bool archived = false)
    {
        const string Page =
            "where id > ? and (? or id = any(?)) and coalesce((data ->> 'archived')::bool, false) = ? order by "
            + "id limit ?";
        await using var session = store.QuerySession();
        var start = after is null || Names.Id(after).IsRefused ? "" : after;
        var books = await session.QueryAsync<BookSummary>(
            Page,
            start,
            caller.Books is null,
            caller.Books?.ToArray() ?? [],
            archived,
            limit
        );
        return caller.May(Right.Read) ? books : [.. books.Select(book => book.Disclosed())];
    }

    /// <summary>Those of some ids that name a book.</summary>
    public async Task<List<string>> Existing(IEnumerable<string> ids)
    {
        await using var session = store.QuerySession();
        return
        [
            .. (await session.LoadManyAsync<BookSummary>(ids.Where(Streams.CanBeBook).Distinct())).Select(book =>
                book.Id
            ),
        ];
    }

    /// <summary>Another book whose id differs from this one only in letter case.</summary>
    public async Task<Warning?> Namesake(string id)
    {
        await using var session = store.QuerySession();
        var found = Streams.CanBeBook(id)
            ? await session.QueryAsync<BookSummary>("where lower(id) = lower(?) and id <> ? limit 1", id, id)
            : [];
        return found is [var other]
            ? new("same-id", $"There is already a book '{other.Id}', which differs only in letter case.")
            : null;
    }

    public async Task<IReadOnlyList<OverviewRow>> Rows(
        Caller caller,
        YearMonth month,
        string? after,
        int limit,
        bool archived
    )
    {
        var books = await Books(caller, after, limit, archived);
        await using var session = store.QuerySession();
        var months = (
            await session.LoadManyAsync<MonthFigures>(
                books.Where(_ => caller.May(Right.Read)).Select(book => MonthFigures.IdOf(book.Id, month))
            )
        ).ToDictionary(figures => figures.Book);
        return
        [
            .. books.Select(book => new OverviewRow(
                book,
                [.. months.GetValueOrDefault(book.Id)?.Rates.Where(rate => rate.IsHeadline) ?? []]
            )),
        ];
    }

    /// <summary>A book's stored documents, all of one version; null if there are none.</summary>
    public async Task<Projected?> Stored(string book)
    {
        await using var session = store.LightweightSession(System.Data.IsolationLevel.RepeatableRead);
        await session.BeginTransactionAsync(CancellationToken.None);
        var summary = Streams.CanBeBook(book) ? await session.LoadAsync<BookSummary>(book) : null;
        return summary is null ? null : new(summary, await MonthsOf(session, book));
    }

    private static Task<IReadOnlyList<MonthFigures>> MonthsOf(IQuerySession session, string book) =>
        session.Query<MonthFigures>().Where(month => month.Book == book).OrderBy(month => month.Id).ToListAsync();
}
