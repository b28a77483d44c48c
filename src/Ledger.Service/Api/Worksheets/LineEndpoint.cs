using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Worksheets;

public static class LineEndpoint
{
    [
        WolverineGet(
            "/api/books/{bookId}/worksheets/{name}/{period}/lines/{id}",
            OperationId = "GetLine",
            Summary = "A line with its formula and operands, each a link"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<LineDetail> Get(
        Book book,
        string name,
        string period,
        string id,
        string? through,
        string? effective
    ) =>
        Worksheet
            .FindLine(
                book,
                name,
                period,
                id.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase),
                through,
                effective
            )
            .Then<LineDetail>(line => line.Gap is null ? LineDetail.Of(line) : Refusal.Of(Trace.Gaps([line])));
}
