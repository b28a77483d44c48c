using Ledger.Documents.Export;
using Ledger.Domain.Audit;

namespace Ledger.Service.Api.Entries;

/// <summary>Each entry is flat, as it would be posted, with the <c>version</c>, <c>actor</c> and <c>recordedAt</c> of its event.</summary>
public sealed record EntryList(int Version, IReadOnlyList<IReadOnlyDictionary<string, string>> Entries, int Total, string? Next);

public sealed record EventList(int Version, IReadOnlyList<EventView> Events, int Total, string? Next);

public static class EntryEndpoints
{
    [WolverineGet("/api/books/{bookId}/entries", OperationId = "ListEntries",
        Summary = "The facts as they stand; any key field is a filter too. The CSV is not paged"), Needs(Right.Read)]
    [AlsoTakes("type", "month", "from", "to", "actor", "since", "until", "posting")]
    public static Reply<EntryList> Entries(Book book, int? offset, int? limit, string? format, HttpContext http) => EventFilter
        .Read(book, RouteQuery.Rest(http))
        .Map(filter => book.Entries.All.Where(filter.Matches).ToList())
        .Then(entries => Page.Of(http, book, entries.Count, offset, limit).Map(page => (entries, page)))
        .JsonOrCsv(
            format,
            found => new EntryList(book.Version, [.. found.page.Cut(found.entries).Select(Flat)], found.page.Total, found.page.Next),
            found => Tables.Entries(book, found.entries));

    [WolverineGet("/api/books/{bookId}/events", OperationId = "ListEvents",
        Summary = "Who recorded what, when and why; type, month and key fields give one entry's history"), Needs(Right.Read)]
    [AlsoTakes("type", "month", "from", "to", "actor", "since", "until", "posting")]
    public static Reply<EventList> Events(Book book, int? offset, int? limit, HttpContext http) => EventFilter.Read(book, RouteQuery.Rest(http))
        .Map(filter => book.Events.Where(filter.Matches).ToList())
        .Then(events => Page.Of(http, book, events.Count, offset, limit)
            .Map(page => new EventList(book.Version, [.. page.Cut(events).Select(recorded => EventView.Of(book, recorded))], page.Total, page.Next)));

    [WolverineGet("/api/books/{bookId}/events/{number}", OperationId = "GetEvent", Summary = "One event, by its version"), Needs(Right.Read)]
    public static Reply<EventView> Event(Book book, string number) => int.TryParse(number, out var version) && version >= 1 && version <= book.Version
        ? EventView.Of(book, book.Events[version - 1])
        : Refusal.NotFound($"Book '{book.Id}' has no event {Names.Quote(number)}: its events run from 1 to {book.Version}.");

    private static Dictionary<string, string> Flat(Entry entry) => new(entry.ToRow().Cells)
    {
        ["version"] = $"{entry.Envelope.Version}",
        ["actor"] = entry.Envelope.Actor,
        ["recordedAt"] = NodaTime.Text.InstantPattern.ExtendedIso.Format(entry.Envelope.RecordedAt),
    };
}
