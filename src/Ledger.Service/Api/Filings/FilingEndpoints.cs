using Ledger.Documents.Export;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Filings;

/// <summary><paramref name="Effective"/> amends the period's rates from one of its billing months on.</summary>
public sealed record DraftFiling(
    string Worksheet,
    string Period,
    string? Effective = null,
    string? Reason = null,
    bool? Interim = null
);

/// <summary>
/// <paramref name="Outcome"/> is approved, modified, suspended or rejected. <paramref name="Lines"/> holds the values
/// that a modification sets, by id, and <paramref name="Document"/> the SHA-256 of a kept file.
/// </summary>
public sealed record DecideFiling(
    string Outcome,
    string? Docket = null,
    string? DecidedOn = null,
    string? Effective = null,
    IReadOnlyDictionary<string, string>? Lines = null,
    bool? Forgo = null,
    string? Document = null,
    string? Reason = null
);

public sealed record RejectFiling(string Reason, bool? KeepPrevious = null);

public sealed record ReturnFiling(string Reason);

public static class FilingEndpoints
{
    [
        WolverineGet(
            "/api/books/{bookId}/filings",
            OperationId = "ListFilings",
            Summary = "The book's filings, oldest first, without their lines"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<List<FilingView>> List(Book book) =>
        book.Filings.All.Select(filing => FilingView.Brief(book, filing)).ToList();

    [
        WolverineGet(
            "/api/books/{bookId}/filings/{id}",
            OperationId = "GetFiling",
            Summary = "A filing as frozen, beside today's figures; or as csv, xlsx, pdf or a zip package"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<FilingView> Get(Book book, string id, string? format, string? from, BookCache cache) =>
        Formats.IsJson(format)
            ? book.Filings.Find(id).Map(filing => FilingView.Of(book, filing, cache.At(book, filing.Version).Value))
            : (Reply<FilingView>)
                book
                    .Filings.Find(id)
                    .Then(filing =>
                        from is null
                            ? Workpapers.Of(book, filing, format!)
                            : book.Month(from, "from").Then(first => Workpapers.Of(book, filing, format!, first))
                    );

    [
        WolverinePost("/api/books/{bookId}/filings", OperationId = "DraftFiling", Summary = "Draft a filing"),
        Needs(Right.Prepare),
        Creates,
        Takes(typeof(DraftFiling))
    ]
    public static async Task<Reply<FilingView>> Draft(string bookId, HttpContext http, [NotBody] BookWrites writes) =>
        await http.Body<DraftFiling>()
            .ThenAwait(body =>
                writes.Send(http.WriteTo(bookId, body.Reason), write => new DraftFilingCommand(
                    write,
                    body.Worksheet,
                    body.Period,
                    body.Effective,
                    body.Interim ?? false
                ))
            );

    [
        WolverinePost(
            "/api/books/{bookId}/filings/{id}/approval",
            OperationId = "ApproveFiling",
            Summary = "Approve another person's draft, which puts its rates in force; "
                + "'supersede' also replaces the period's later amendments"
        ),
        Needs(Right.Approve)
    ]
    public static async Task<Reply<FilingView>> Approve(
        string bookId,
        string id,
        string? reason,
        bool? supersede,
        HttpContext http,
        [NotBody] BookWrites writes
    ) => await writes.Send(http.WriteTo(bookId, reason), write => new ApproveFilingCommand(write, id, supersede));

    [
        WolverinePost(
            "/api/books/{bookId}/filings/{id}/return",
            OperationId = "ReturnFiling",
            Summary = "Send a draft back to its preparer, with a reason"
        ),
        Needs(Right.Approve),
        Takes(typeof(ReturnFiling))
    ]
    public static async Task<Reply<FilingView>> Return(
        string bookId,
        string id,
        HttpContext http,
        [NotBody] BookWrites writes
    ) =>
        await http.Body<ReturnFiling>()
            .ThenAwait(body =>
                writes.Send(http.WriteTo(bookId, body.Reason), write => new ReturnFilingCommand(write, id))
            );

    [
        WolverinePost(
            "/api/books/{bookId}/filings/{id}/withdrawal",
            OperationId = "WithdrawFiling",
            Summary = "Withdraw a draft"
        ),
        Needs(Right.Prepare)
    ]
    public static async Task<Reply<FilingView>> Withdraw(
        string bookId,
        string id,
        string? reason,
        HttpContext http,
        [NotBody] BookWrites writes
    ) => await writes.Send(http.WriteTo(bookId, reason), write => new WithdrawFilingCommand(write, id));

    [
        WolverinePost(
            "/api/books/{bookId}/filings/{id}/rejection",
            OperationId = "RejectFiling",
            Summary = "Record that the regulator turned a filing down"
        ),
        Needs(Right.Approve),
        Takes(typeof(RejectFiling))
    ]
    public static async Task<Reply<FilingView>> Reject(
        string bookId,
        string id,
        HttpContext http,
        [NotBody] BookWrites writes
    ) =>
        await http.Body<RejectFiling>()
            .ThenAwait(body =>
                writes.Send(http.WriteTo(bookId, body.Reason), write => new RejectFilingCommand(
                    write,
                    id,
                    body.KeepPrevious ?? true
                ))
            );

    [
        WolverinePost(
            "/api/books/{bookId}/filings/{id}/decision",
            OperationId = "DecideFiling",
            Summary = "Record the regulator's decision: approved, modified, suspended or rejected"
        ),
        Needs(Right.Approve),
        Takes(typeof(DecideFiling))
    ]
    public static async Task<Reply<FilingView>> Decide(
        string bookId,
        string id,
        HttpContext http,
        [NotBody] BookWrites writes
    ) =>
        await http.Body<DecideFiling>()
            .ThenAwait(body => writes.Send(http.WriteTo(bookId, body.Reason), write => new DecideFilingCommand(
                    write,
                    id
                )
                {
                    Ruling = new(body.Outcome)
                    {
                        Docket = body.Docket,
                        DecidedOn = body.DecidedOn,
                        Effective = body.Effective,
                        Lines = body.Lines?.ToDictionary(line => line.Key, line => line.Value ?? "") ?? [],
                        Forgo = body.Forgo ?? false,
                        Document = body.Document,
                    },
                }));
}
