using Ledger.Documents.Export;
using Ledger.Domain.Audit;
using Ledger.Domain.Postings;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Audit;

public static class BalanceEndpoints
{
    [
        WolverineGet(
            "/api/books/{bookId}/roll-forward",
            OperationId = "GetRollForward",
            Summary = "One balance or all, over a range of months, as json or csv; by=cycle splits each by plan cycle"
        ),
        Needs(Right.Read)
    ]
    public static Reply<RollForwardView> Roll(
        Book book,
        string? balance,
        string? from,
        string? to,
        string? format,
        string? by
    ) =>
        RollForward
            .Of(book, balance, from, to, by)
            .JsonOrCsv(
                format,
                rolls => new RollForwardView(book.Version, [.. rolls.Select(BalanceRoll.Of)]),
                rolls => Tables.RollForward(book, rolls)
            );

    [
        WolverineGet(
            "/api/books/{bookId}/adjustments",
            OperationId = "ListAdjustments",
            Summary = "Each ordered adjustment, with the rate that first carried it"
        ),
        Needs(Right.Read)
    ]
    public static Reply<OrderList> Orders(Book book) =>
        new OrderList(
            book.Version,
            [.. OrderTrail.Of(book).Select(trail => OrderView.Of(book, trail))],
            [.. PostingReview.OfOrders(book)]
        );

    [
        WolverineGet(
            "/api/books/{bookId}/adjustments/{id}",
            OperationId = "GetAdjustment",
            Summary = "An order's back interest, what each rate carried and what is left, as json or csv"
        ),
        Needs(Right.Read)
    ]
    public static Reply<OrderScheduleView> Schedule(Book book, string id, string? format) =>
        OrderSchedule
            .Find(book, id)
            .JsonOrCsv(
                format,
                schedule => OrderScheduleView.Of(book, schedule),
                schedule => Tables.Schedule(book, schedule)
            );
}
