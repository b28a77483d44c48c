using Ledger.Documents.Export;
using Ledger.Domain.Closing;

namespace Ledger.Service.Api.Closing;

public sealed record CloseMonth(string Month, string? Reason = null);

/// <summary><paramref name="Version"/> and <paramref name="Head"/> are those of the book that was closed.</summary>
public sealed record CloseView(YearMonth Month, int Version, string Head, string Release, string ClosedBy, Instant ClosedAt, IReadOnlyDictionary<string, decimal> Closing)
{
    // Sorted, since the database does not keep the order of members and the answer must never change.
    public static CloseView Of(MonthClosed closed) => new(
        closed.Month, closed.Version, closed.Head, closed.Release, closed.Envelope.Actor, closed.Envelope.RecordedAt, closed.Closing.OrderBy(balance => balance.Key, StringComparer.Ordinal).ToDictionary());
}

/// <summary><paramref name="WaitsFor"/> is an earlier month that is still open.</summary>
public sealed record ChecklistView(
    int Version, YearMonth Month, MonthStatus Status, bool CanClose, YearMonth? WaitsFor, IReadOnlyList<string> Lacks, IReadOnlyList<IReadOnlyDictionary<string, string>> Missing, IReadOnlyList<Warning> Warnings);

/// <summary>Of a closed month, nothing in it ever changes, its version included.</summary>
public sealed record JournalView(int Version, YearMonth Month, CloseView? Closed, IReadOnlyList<JournalLine> Lines);

public static class CloseEndpoints
{
    [WolverinePost("/api/books/{bookId}/closes", OperationId = "CloseMonth", Summary = "Close the first open month, which freezes its journal"), Needs(Right.Approve), Creates]
    public static async Task<Reply<CloseView>> Close(CloseMonth request, string bookId, HttpContext http, BookWriter writer) =>
        await http.WriteTo(bookId, request.Reason).ThenAwait(write => writer.Change(
            write, (book, act) => book.Month(request.Month).Then(month => Journal.Close(book, month, act)), book => CloseView.Of(book.Closes[^1])));

    [WolverineGet("/api/books/{bookId}/closes", OperationId = "ListCloses", Summary = "The closed months, each with its head hash and closing balances"), Needs(Right.Read)]
    public static Reply<List<CloseView>> List(Book book) => book.Closes.Select(CloseView.Of).ToList();

    [WolverineGet("/api/books/{bookId}/checklist/{month}", OperationId = "GetChecklist", Summary = "What a month still lacks before it can be closed"), Needs(Right.Read)]
    public static Reply<ChecklistView> GetChecklist(Book book, string month) => book.Month(month).Map(m => Checklist.Of(book, m)).Map(list =>
        new ChecklistView(book.Version, list.Month, list.Status, list.CanClose, list.WaitsFor, [.. list.Gaps.Select(gap => gap.Message)], Problem.Cells(list.Gaps), list.Warnings));

    [WolverineGet("/api/books/{bookId}/journal/{month}", OperationId = "GetJournal", Summary = "A month's journal, as json or as csv for the general ledger"), Needs(Right.Read)]
    public static Reply<JournalView> GetJournal(Book book, string month, string? format) => book.Month(month).Then(m => Journal.Of(book, m)).JsonOrCsv(
        format,
        journal => new JournalView(journal.Closed?.Envelope.Version ?? book.Version, journal.Month, journal.Closed is { } closed ? CloseView.Of(closed) : null, journal.Lines),
        journal => Tables.Journal(book, journal));
}
