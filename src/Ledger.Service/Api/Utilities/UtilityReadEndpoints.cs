using Ledger.Documents.Export;
using Ledger.Domain.Utilities;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Utilities;

public static class UtilityReadEndpoints
{
    [
        WolverineGet(
            "/api/utilities/{id}/rates",
            OperationId = "GetUtilityRates",
            Summary = "For the billing system: every rider's rates by schedule, beside last month's, as json, "
                + "csv or xlsx"
        ),
        Needs(Right.Read)
    ]
    public static Task<Reply<UtilityRatesView>> Rates(
        string id,
        string? month,
        string? asOf,
        string? format,
        HttpContext http,
        UtilityReader reader
    ) =>
        With(reader, http, id, asOf, utility =>
            Months
                .Parse(month ?? reader.DayOf(utility).ToYearMonth().Iso)
                .At("month")
                .Then(billed => UtilityRates.Of(utility, billed))
                .JsonOrList(format, UtilityRatesView.Of, rates => UtilityFiles.Rates(utility, rates))
        );

    [
        WolverineGet(
            "/api/utilities/{id}/journal/{month}",
            OperationId = "GetUtilityJournal",
            Summary = "For the general ledger: every book's journal, as json, csv or xlsx; 'since' leaves out what was "
                + "closed at that time"
        ),
        Needs(Right.Read)
    ]
    public static Task<Reply<UtilityJournalView>> Journal(
        string id,
        string month,
        string? since,
        string? asOf,
        string? format,
        HttpContext http,
        UtilityReader reader
    ) =>
        With(reader, http, id, asOf, utility =>
            UtilityJournal
                .Of(utility, month, since)
                .JsonOrList(format, UtilityJournalView.Of, journal => UtilityFiles.Journal(utility, journal))
        );

    [
        WolverineGet(
            "/api/utilities/{id}/bill",
            OperationId = "GetUtilityBill",
            Summary = "A typical bill on each schedule, in a month and the one before; 'drafts' takes drafts as "
                + "approved"
        ),
        Needs(Right.Read)
    ]
    public static Task<Reply<UtilityBillView>> Bill(
        string id,
        string? month,
        string? before,
        string? schedule,
        string? kwh,
        string? kw,
        bool? drafts,
        string? asOf,
        string? format,
        HttpContext http,
        UtilityReader reader
    ) =>
        With(reader, http, id, asOf, utility =>
            UtilityBill
                .Of(utility, new(month, before, schedule, kwh, kw, drafts == true), reader.DayOf(utility))
                .JsonOrList(format, UtilityBillView.Of, bill => UtilityFiles.Bill(utility, bill))
        );

    [
        WolverineGet(
            "/api/utilities/{id}/calendar",
            OperationId = "GetUtilityCalendar",
            Summary = "Every book's duties and all that waits for an approver, as json; or the duties as ics"
        ),
        Needs(Right.Read)
    ]
    public static Task<Reply<UtilityCalendarView>> Calendar(
        string id,
        string? today,
        bool? all,
        string? asOf,
        string? format,
        HttpContext http,
        UtilityReader reader
    ) => With<UtilityCalendarView>(reader, http, id, asOf, utility =>
        {
            var day = Names
                .Choose("format", format ?? "json", ["json", "ics"])
                .At("format")
                .Then(_ => Dates.Parse(today ?? reader.DayOf(utility).Iso).At("today"));
            return Formats.IsJson(format)
                ? day.Map(date => UtilityCalendarView.Of(utility, date, all == true, http.Caller))
                : (Reply<UtilityCalendarView>)
                    day.Map(date => UtilityFiles.Calendar(utility, utility.Duties(date, all == true)));
        });

    [
        WolverineGet(
            "/api/utilities/{id}/year-end",
            OperationId = "GetUtilityYearEnd",
            Summary = "The year-end pack of all its books, as json, zip, xlsx or pdf"
        ),
        Needs(Right.Read)
    ]
    public static Task<Reply<PackView>> YearEnd(
        string id,
        string? year,
        string? from,
        string? to,
        string? asOf,
        string? format,
        HttpContext http,
        UtilityReader reader
    ) => With(reader, http, id, asOf, utility => utility.YearEnd(from, to, year).JsonOrFiles(format));

    private static async Task<Reply<T>> With<T>(
        UtilityReader reader,
        HttpContext http,
        string id,
        string? asOf,
        Func<UtilityBooks, Reply<T>> answer
    )
        where T : notnull
    {
        var found = await reader.Read(http.Caller, id, asOf);
        return found.IsRefused ? found.Refusal : answer(found.Value.Books);
    }
}
