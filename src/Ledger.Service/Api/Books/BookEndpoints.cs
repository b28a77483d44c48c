using Ledger.Service.Api.Tariffs;
using Ledger.Service.Projections;

namespace Ledger.Service.Api.Books;

public sealed record BookLayout(
    int Version, YearMonth Month, IReadOnlyList<SettingView> Settings, IReadOnlyList<EntryTypeView> EntryTypes, IReadOnlyList<SheetView> Worksheets);

public static class BookEndpoints
{
    [WolverineGet("/api/books", OperationId = "ListBooks",
        Summary = "The books by id, each with its balance, latest rates and next duty; a page starts after the id in 'after'"), Needs(Right.Read)]
    public static async Task<Reply<IReadOnlyList<BookSummary>>> List(string? after, int? limit, HttpContext http, Overview overview) =>
        await Page.Size(limit).ThenAwait<int, IReadOnlyList<BookSummary>>(async size => new(await overview.Books(http.Caller, after, size)));

    [WolverineGet("/api/books/{bookId}", OperationId = "GetBook", Summary = "A book's version and head hash"), Needs(Right.Read)]
    public static Reply<BookView> Get(Book book) => BookView.Of(book);

    [WolverineGet("/api/books/{bookId}/settings", OperationId = "GetSettings",
        Summary = "The settings in force in a month, by default the latest, with the book's entry types and worksheets"), Needs(Right.Read)]
    public static Reply<BookLayout> Settings(Book book, string? month) =>
        book.Month(month ?? book.LastMonth.Iso).Map(m => new BookLayout(book.Version, m, SettingView.In(book, m), EntryTypeView.Of(book), SheetView.Of(book)));

    [WolverineGet("/api/books/{bookId}/months", OperationId = "ListMonths",
        Summary = "Each month's balances, rates in force, heat-rate bands and caps"), Needs(Right.Read)]
    public static Reply<List<MonthFigures>> Months(Book book) => Projected.Of(book).Months.ToList();
}
