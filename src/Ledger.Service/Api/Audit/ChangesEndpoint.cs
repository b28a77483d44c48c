using Ledger.Documents.Export;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Audit;

public static class ChangesEndpoint
{
    [
        WolverineGet(
            "/api/books/{bookId}/changes",
            OperationId = "GetChanges",
            Summary = "What came after version 'from', or after a filing, through version 'to', "
                + "and its effect on every line, as json, csv or xlsx"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<ChangesView> Get(
        Book book,
        string? from,
        string? to,
        string? filing,
        string? format,
        BookReader reader
    ) =>
        reader
            .Span(book, from, to, filing)
            .JsonOrList(
                format,
                span => ChangesView.Between(span.Before, span.After),
                span => AuditLists.Changes(span.Before, span.After)
            );
}
