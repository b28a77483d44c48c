using Ledger.Documents.Export;
using Ledger.Domain.Audit;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Entries;

public static class EntryEndpoints
{
    [
        WolverineGet(
            "/api/books/{bookId}/entries",
            OperationId = "ListEntries",
            Summary = "The facts as they stand; any key field is a filter too. As csv or xlsx, it is not paged"
        ),
        Needs(Right.ReadFiled)
    ]
    [AlsoTakes("type", "month", "from", "to", "actor", "since", "until", "posting")]
    public static Reply<EntryList> Entries(Book book, int? offset, int? limit, string? format, HttpContext http) =>
        EventFilter
            .Read(book, RouteQuery.Rest(http))
            .Map(filter => book.Entries.All.Where(filter.Matches).ToList())
            .Then(entries => Page.Of(http, book, entries.Count, offset, limit).Map(page => (entries, page)))
            .JsonOrList(
                format,
                found => new EntryList(
                    book.Version,
                    [.. found.page.Cut(found.entries).Select(Flat)],
                    found.page.Total,
                    found.page.Next
                ),
                found => AuditLists.Entries(book, found.entries)
            );

    [
        WolverineGet(
            "/api/books/{bookId}/events",
            OperationId = "ListEvents",
            Summary = "Who recorded what, when and why; type, month and key fields give one entry's history. "
                + "As csv or xlsx, it is not paged"
        ),
        Needs(Right.ReadFiled)
    ]
    [AlsoTakes("type", "month", "from", "to", "actor", "since", "until", "posting")]
    public static Reply<EventList> Events(Book book, int? offset, int? limit, string? format, HttpContext http) =>
        EventFilter
            .Read(book, RouteQuery.Rest(http))
            .Map(filter => book.Events.Where(filter.Matches).ToList())
            .Then(events => Page.Of(http, book, events.Count, offset, limit).Map(page => (events, page)))
            .JsonOrList(
                format,
                found => new EventList(
                    book.Version,
                    [.. found.page.Cut(found.events).Select(recorded => EventView.Of(book, recorded))],
                    found.page.Total,
                    found.page.Next
                ),
                found => AuditLists.Events(book, found.events)
            );

    [
        WolverineGet(
            "/api/books/{bookId}/events/{number}",
            OperationId = "GetEvent",
            Summary = "One event, by its version"
        ),
        Needs(Right.ReadFiled)
    ]
    public static Reply<EventView> Event(Book book, string number) =>
        book.FindEvent(number).Map(recorded => EventView.Of(book, recorded));

    // A rider's own field of the same name comes first.
    private static Dictionary<string, string> Flat(Entry entry)
    {
        var flat = new Dictionary<string, string>(entry.ToRow().Cells);
        flat.TryAdd("version", $"{entry.Envelope.Version}");
        flat.TryAdd("actor", entry.Envelope.Actor);
        flat.TryAdd("recordedAt", NodaTime.Text.InstantPattern.ExtendedIso.Format(entry.Envelope.RecordedAt));
        return flat;
    }
}
