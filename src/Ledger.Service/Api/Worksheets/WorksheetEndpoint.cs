using Ledger.Documents.Export;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Worksheets;

public static class WorksheetEndpoint
{
    [
        WolverineGet(
            "/api/books/{bookId}/worksheets/{name}/{period}",
            OperationId = "GetWorksheet",
            Summary = "A worksheet as json, csv, xlsx or pdf; 'from' extends a workbook's live range, "
                + "and 'effective' gives the interim rate from a month"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<WorksheetView> Get(
        Book book,
        string name,
        string period,
        string? format,
        string? from,
        string? effective
    )
    {
        var found = Worksheet
            .Locate(book, name, period, effective)
            .Then(place => Worksheet.Of(book, place.Sheet, place.Period));
        return Formats.IsJson(format)
            ? found.Map(WorksheetView.Of)
            : (Reply<WorksheetView>)
                found.Then(page =>
                    from is null
                        ? Workpapers.Of(page, format!)
                        : book.Month(from, "from").Then(first => Workpapers.Of(page, format!, first))
                );
    }
}
