using Ledger.Documents.Export;
using Ledger.Domain.Closing;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Closing;

public sealed record CloseMonth(string Month, string? Reason = null);

public static class CloseEndpoints
{
    [
        WolverinePost(
            "/api/books/{bookId}/closes",
            OperationId = "CloseMonth",
            Summary = "Close the first open month, which freezes its journal"
        ),
        Needs(Right.Approve),
        Creates,
        Takes(typeof(CloseMonth))
    ]
    public static async Task<Reply<CloseView>> Close(string bookId, HttpContext http, [NotBody] BookWrites writes) =>
        await http.Body<CloseMonth>()
            .ThenAwait(body =>
                writes.Send(http.WriteTo(bookId, body.Reason), write => new CloseMonthCommand(write, body.Month))
            );

    [
        WolverineGet(
            "/api/books/{bookId}/closes",
            OperationId = "ListCloses",
            Summary = "The closed months, each with its head hash and closing balances"
        ),
        Needs(Right.Read)
    ]
    public static Reply<List<CloseView>> List(Book book) => book.Closes.Select(CloseView.Of).ToList();

    [
        WolverineGet(
            "/api/books/{bookId}/checklist/{month}",
            OperationId = "GetChecklist",
            Summary = "What a month still lacks before it can be closed"
        ),
        Needs(Right.Read)
    ]
    public static Reply<ChecklistView> GetChecklist(Book book, string month) =>
        book.Month(month).Map(m => Checklist.Of(book, m)).Map(list => ChecklistView.Of(book, list));

    [
        WolverineGet(
            "/api/books/{bookId}/journal/{month}",
            OperationId = "GetJournal",
            Summary = "A month's journal, as json or as csv for the general ledger"
        ),
        Needs(Right.Read)
    ]
    public static Reply<JournalView> GetJournal(Book book, string month, string? format) =>
        book.Month(month)
            .Then(m => Journal.Of(book, m))
            .JsonOrCsv(
                format,
                journal => new JournalView(
                    journal.Closed?.Envelope.Version ?? book.Version,
                    journal.Month,
                    journal.Closed is { } closed ? CloseView.Of(closed) : null,
                    journal.Lines
                ),
                journal => Tables.Journal(book, journal)
            );
}
