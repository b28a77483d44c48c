using Ledger.Documents.Export;
using Ledger.Domain.Closing;
using Ledger.Domain.YearEnd;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Closing;

public sealed record CloseMonth(string Month, string? Reason = null);

public sealed record LockAudited(string Through, string Reason);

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
        WolverinePost(
            "/api/books/{bookId}/closes/{month}/reopening",
            OperationId = "ReopenMonth",
            Summary = "Reopen the latest closed month; its journal stays in the history"
        ),
        Needs(Right.Approve),
        Takes(typeof(Explained))
    ]
    public static async Task<Reply<BookView>> Reopen(
        string bookId,
        string month,
        HttpContext http,
        [NotBody] BookWrites writes
    ) =>
        await http.Body<Explained>()
            .ThenAwait(body =>
                writes.Send(http.WriteTo(bookId, body.Reason), write => new ReopenMonthCommand(write, month))
            );

    [
        WolverinePost(
            "/api/books/{bookId}/audits",
            OperationId = "LockAudited",
            Summary = "Lock every month through one as audited, for good"
        ),
        Needs(Right.Approve),
        Creates,
        Takes(typeof(LockAudited))
    ]
    public static async Task<Reply<BookView>> Lock(string bookId, HttpContext http, [NotBody] BookWrites writes) =>
        await http.Body<LockAudited>()
            .ThenAwait(body =>
                writes.Send(http.WriteTo(bookId, body.Reason), write => new LockAuditedCommand(write, body.Through))
            );

    [
        WolverineGet(
            "/api/books/{bookId}/closes",
            OperationId = "ListCloses",
            Summary = "The closed months, each with its head hash and closing balances"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<List<CloseView>> List(Book book) =>
        book.Closes.Select(closed => CloseView.Of(book, closed)).ToList();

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
        Needs(Right.ReadFiled)
    ]
    public static Reply<JournalView> GetJournal(Book book, string month, string? format) =>
        book.Month(month)
            .Then(m => Journal.Of(book, m))
            .JsonOrCsv(format, journal => JournalView.Of(book, journal), journal => Tables.Journal(book, journal));

    [
        WolverineGet(
            "/api/books/{bookId}/journal",
            OperationId = "ListJournals",
            Summary = "The journals of some months or a fiscal year, as json, csv or xlsx"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<JournalList> Journals(Book book, string? from, string? to, string? year, string? format) =>
        MonthRange
            .Read(book, from, to, year)
            .Then(range => Journal.Over(book, range).Map(journals => (Range: range, Journals: journals)))
            .JsonOrList(
                format,
                found => new JournalList(
                    book.Version,
                    found.Range.First,
                    found.Range.Last,
                    found.Journals.ConvertAll(journal => JournalView.InWhole(book, journal))
                ),
                found => AuditLists.Journals(book, found.Range, found.Journals)
            );

    [
        WolverineGet(
            "/api/books/{bookId}/year-end",
            OperationId = "GetYearEnd",
            Summary = "The year-end pack, by default of the last closed fiscal year, as json, zip, xlsx or pdf"
        ),
        Needs(Right.Read)
    ]
    public static Reply<PackView> YearEnd(Book book, string? year, string? from, string? to, string? format) =>
        Pack.Of(book, from, to, year).JsonOrFiles(format);
}
