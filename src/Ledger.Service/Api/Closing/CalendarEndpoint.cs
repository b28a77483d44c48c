using Ledger.Domain.Closing;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Closing;

public static class CalendarEndpoint
{
    [
        WolverineGet(
            "/api/books/{bookId}/calendar",
            OperationId = "GetCalendar",
            Summary = "What is due and what is late; 'all' adds what is done"
        ),
        Needs(Right.Read)
    ]
    public static Reply<CalendarView> Get(Book book, string? today, bool? all, ZonedClock clock) =>
        Dates
            .Parse(today ?? clock.GetCurrentDate().Iso)
            .At("today")
            .Map(day =>
            {
                var duties = Calendar
                    .Of(book, day)
                    .Where(duty => all == true || duty.IsOpen(day))
                    .Select(duty => DutyView.Of(duty, day));
                return new CalendarView(book.Version, day, [.. duties]);
            });
}
