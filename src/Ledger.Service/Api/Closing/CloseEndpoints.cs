using Ledger.Documents.Export;
using Ledger.Domain.Closing;

namespace Ledger.Service.Api.Closing;

public sealed record CloseMonth(string Month, string? Reason = null);

public static class CloseEndpoints
{
    [WolverinePost("/api/books/{bookId}/closes", OperationId = "CloseMonth",
        Summary = "Close the first open month, which freezes its journal"), Needs(Right.Approve), Creates]
    public static async Task<Reply<CloseView>> Close(CloseMonth request, string bookId, HttpContext http, BookWriter writer) =>
        await http.WriteTo(bookId, request.Reason).ThenAwait(write => writer.Change(
            write, (book, act) => book.Month(request.Month).Then(month => Journal.Close(book, month, act)), book => CloseView.Of(book.Closes[^1])));

    [WolverineGet("/api/books/{bookId}/closes", OperationId = "ListCloses",
        Summary = "The closed months, each with its head hash and closing balances"), Needs(Right.Read)]
    public static Reply<List<CloseView>> List(Book book) => book.Closes.Select(CloseView.Of).ToList();

    [WolverineGet("/api/books/{bookId}/checklist/{month}", OperationId = "GetChecklist",
        Summary = "What a month still lacks before it can be closed"), Needs(Right.Read)]
    public static Reply<ChecklistView> GetChecklist(Book book, string month) => book.Month(month).Map(m => Checklist.Of(book, m)).Map(list =>
        new ChecklistView(
            book.Version, list.Month, list.Status, list.CanClose, list.WaitsFor,
            [.. list.Gaps.Select(gap => gap.Message)], Problem.Cells(list.Gaps), list.Warnings));

    [WolverineGet("/api/books/{bookId}/journal/{month}", OperationId = "GetJournal",
        Summary = "A month's journal, as json or as csv for the general ledger"), Needs(Right.Read)]
    public static Reply<JournalView> GetJournal(Book book, string month, string? format) => book.Month(month).Then(m => Journal.Of(book, m)).JsonOrCsv(
        format,
        journal => new JournalView(
            journal.Closed?.Envelope.Version ?? book.Version, journal.Month,
            journal.Closed is { } closed ? CloseView.Of(closed) : null, journal.Lines),
        journal => Tables.Journal(book, journal));
}
