using Ledger.Domain.Billing;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Billing;

public static class BillEndpoint
{
    [
        WolverineGet(
            "/api/books/{bookId}/bill",
            OperationId = "GetBill",
            Summary = "The rider's charge in dollars between two meter reads, at the rates in force"
        ),
        Needs(Right.Read)
    ]
    [AlsoTakes("from", "to", "class", "schedule", "kwh", "kw", "daytimeKwh", "overnightKwh", "peakKwh")]
    public static Reply<BillView> Get(Book book, HttpContext http) =>
        Bills
            .Calculate(book, RouteQuery.Rest(http))
            .Map(bill => new BillView(
                book.Version,
                Decimals.Cents(bill.Charge.Value!.Value),
                [
                    .. bill.Parts.Select(part => new BillPartView(
                        part.Label,
                        part.Quantity,
                        part.QuantityUnit.Symbol,
                        part.Rate.Value!.Value,
                        part.Rate.Term.Unit.Symbol,
                        part.Amount.Value!.Value,
                        part.PricedAt is [var first, ..] ? Links.To(first) : Links.To(book, "rider")
                    )),
                ],
                bill.Warnings
            ));
}
