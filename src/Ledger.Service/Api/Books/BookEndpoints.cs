using Ledger.Service.Api.Plumbing;
using Ledger.Service.Store.Projections;

namespace Ledger.Service.Api.Books;

public static class BookEndpoints
{
    [
        WolverineGet(
            "/api/books",
            OperationId = "ListBooks",
            Summary = "The books by id, each with its balance, latest rates and next duty; "
                + "a page starts after the id in 'after', and 'archived' lists the archived ones instead"
        ),
        Needs(Right.ReadFiled)
    ]
    public static async Task<Reply<IReadOnlyList<BookSummary>>> List(
        string? after,
        int? limit,
        bool? archived,
        HttpContext http,
        Overview overview
    ) =>
        await Page.Size(limit)
            .ThenAwait<int, IReadOnlyList<BookSummary>>(async size =>
                new(await overview.Books(http.Caller, after, size, archived == true))
            );

    [
        WolverineGet("/api/books/{bookId}", OperationId = "GetBook", Summary = "A book's version and head hash"),
        Needs(Right.ReadFiled)
    ]
    public static Reply<BookView> Get(Book book) => BookView.Of(book);

    [
        WolverineGet(
            "/api/books/{bookId}/settings",
            OperationId = "GetSettings",
            Summary = "The settings in force in a month, by default the latest, "
                + "with the book's entry types and worksheets"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<BookLayout> Settings(Book book, string? month) =>
        book.Month(month ?? book.LastMonth.Iso)
            .Map(m => new BookLayout(
                book.Version,
                m,
                SettingView.In(book, m),
                EntryTypeView.Of(book),
                SheetView.Of(book)
            ));

    [
        WolverineGet(
            "/api/books/{bookId}/months",
            OperationId = "ListMonths",
            Summary = "Each month's balances, rates in force, heat-rate bands and caps"
        ),
        Needs(Right.Read)
    ]
    public static Reply<List<MonthFigures>> Months(Book book) => Projected.Of(book).Months.ToList();

    [
        WolverineGet(
            "/api/books/{bookId}/figures",
            OperationId = "ListFigures",
            Summary = "The projected lines under their worksheets' ids: heat rates, caps, balances, "
                + "reconciliations and factors"
        ),
        Needs(Right.Read)
    ]
    public static async Task<Reply<FiguresView>> Figures(
        string bookId,
        string? from,
        string? to,
        string? version,
        string? asOf,
        HttpContext http,
        Overview overview,
        BookReader reader
    )
    {
        // Only the present is stored. The past comes from a replay, through the same code.
        var stored = version is null && asOf is null ? await overview.Stored(bookId) : null;
        var projected = stored ?? (await reader.SeenBy(http.Caller, bookId, version, asOf)).Map(Projected.Of);
        return projected
            .Then(found => FiguresView.Of(found, from, to))
            .Map(view => new Written<FiguresView>(view, view.Version));
    }
}
