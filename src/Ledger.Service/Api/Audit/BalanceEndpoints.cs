using Ledger.Documents.Export;
using Ledger.Domain.Audit;
using Ledger.Domain.Postings;
using Ledger.Domain.YearEnd;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Audit;

public static class BalanceEndpoints
{
    [
        WolverineGet(
            "/api/books/{bookId}/roll-forward",
            OperationId = "GetRollForward",
            Summary = "One balance or all, over some months or a fiscal year, as json, csv or xlsx; by=cycle "
                + "splits each by "
                + "plan cycle, and basis=booked answers as roll-forward/booked does"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<RollForwardView> Roll(
        Book book,
        string? balance,
        string? from,
        string? to,
        string? format,
        string? by,
        string? year,
        string? basis
    )
    {
        var isBooked = BookedReport.IsAsked(basis, by);
        return isBooked is { IsRefused: false, Value: true }
            ? Booked(book, balance, from, to, year, format).As<RollForwardView>()
            : isBooked
                .Then(_ => MonthRange.Read(book, from, to, year))
                .Then(range => RollForward.Over(book, balance, range, by).Map(rolls => (range.Warnings, Rolls: rolls)))
                .JsonOrList(
                    format,
                    found => new RollForwardView(book.Version, [.. found.Rolls.Select(BalanceRoll.Of)], found.Warnings),
                    found => AuditLists.RollForward(book, found.Rolls)
                );
    }

    [
        WolverineGet(
            "/api/books/{bookId}/roll-forward/booked",
            OperationId = "GetBookedRollForward",
            Summary = "The balances as the journals booked them, with a bridge to the restated ones; as json, "
                + "csv or xlsx"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<BookedView> Booked(
        Book book,
        string? balance,
        string? from,
        string? to,
        string? year,
        string? format
    ) =>
        MonthRange
            .Read(book, from, to, year)
            .Then(range => BookedReport.Of(book, range, balance))
            .JsonOrList(format, BookedView.Of, AuditLists.Booked);

    [
        WolverineGet(
            "/api/books/{bookId}/adjustments",
            OperationId = "ListAdjustments",
            Summary = "Each ordered adjustment, with the rate that first carried it, as json, csv or xlsx"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<OrderList> Orders(Book book, string? format) =>
        new Outcome<Book>(book).JsonOrList(
            format,
            _ => new OrderList(
                book.Version,
                [.. OrderTrail.Of(book).Select(trail => OrderView.Of(book, trail))],
                [.. PostingReview.OfOrders(book)]
            ),
            AuditLists.Orders
        );

    [
        WolverineGet(
            "/api/books/{bookId}/adjustments/{id}",
            OperationId = "GetAdjustment",
            Summary = "An order's back interest, what each rate carried and what is left, as json, csv or xlsx"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<OrderScheduleView> Schedule(Book book, string id, string? format) =>
        OrderSchedule
            .Find(book, id)
            .JsonOrList(
                format,
                schedule => OrderScheduleView.Of(book, schedule),
                schedule => AuditLists.Schedule(book, schedule)
            );
}
