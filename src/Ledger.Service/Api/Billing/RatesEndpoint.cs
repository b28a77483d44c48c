using Ledger.Documents.Export;
using Ledger.Domain.Billing;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Billing;

public static class RatesEndpoint
{
    [
        WolverineGet(
            "/api/books/{bookId}/rates",
            OperationId = "ListRates",
            Summary = "For the billing system: each rate in force in a month, by default this one, as json or csv"
        ),
        Needs(Right.Read)
    ]
    public static Reply<RateList> Get(Book book, string? month, string? format, HttpContext http, ZonedClock clock) =>
        book.Month(month ?? clock.GetCurrentDate().ToYearMonth().Iso)
            .Then(m => RateInForce.In(book, m).Map(rates => (Month: m, Rates: rates)))
            .JsonOrCsv(
                format,
                found => new RateList(
                    book.Version,
                    found.Month,
                    [.. found.Rates.Select(RateView.Of)],
                    RateInForce.WarningsOn(book, found.Rates)
                ),
                found =>
                {
                    WarningHeader.Set(http.Response, RateInForce.WarningsOn(book, found.Rates));
                    return Tables.Rates(book, found.Month, found.Rates);
                }
            );
}
