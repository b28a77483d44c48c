namespace Ledger.Domain.Audit;

/// <summary>
/// Picks events or entries by what they are, whose they are, the months that they are about and when they were
/// recorded.
/// </summary>
public sealed record EventFilter(
    string? Type,
    string? Actor,
    YearMonth? From,
    YearMonth? To,
    Instant? Since,
    Instant? Until,
    int? Posting,
    IReadOnlyDictionary<string, string> Key
)
{
    private static readonly string[] Fixed = ["type", "actor", "month", "from", "to", "since", "until", "posting"];

    /// <summary>
    /// Any name beside the fixed ones is a key field, so that type, month and key give one entry's history.
    /// </summary>
    public static Outcome<EventFilter> Read(Book book, IReadOnlyDictionary<string, string> query)
    {
        var (given, faults) = (new Row("", query), new List<Fault>());
        var keys = book.Mechanism.EntryTypes.SelectMany(type => type.Keys).DistinctBy(key => key.Name).ToList();
        string[] known = [.. Fixed, .. keys.Select(key => key.Name)];
        var unknown = query.Keys.Where(name => !known.Contains(name, Names.Comparer));
        faults.AddRange(unknown.Select(name => new Fault(Names.Unknown("filter", name, known), Field: name)));
        var types = EventTypes
            .All.Where(type => !type.Record.IsAssignableTo(typeof(Entry)) && type.Record != typeof(Withheld))
            .Select(type => type.Name)
            .Concat(book.Mechanism.EntryTypes.Select(type => type.Name))
            .Union(book.Revisions.Count == 0 ? [] : book.Events.Select(EventTypes.NameOf));
        var type = given["type"] is { } name ? Names.Choose("type", name, types).At("type") : default;
        faults.AddRange(type.Refusal?.Faults ?? []);
        var month = Take("month", Months.Parse);
        var filter = new EventFilter(
            type.IsRefused ? null : type.Value,
            given["actor"]?.Trim(),
            Take("from", Months.Parse) ?? month,
            Take("to", Months.Parse) ?? month,
            Take("since", text => Dates.ParseInstant(text, endOfDay: false)),
            Take("until", text => Dates.ParseInstant(text, endOfDay: true)),
            Take<int>("posting", text =>
                int.TryParse(text, out var number)
                    ? number
                    : Refusal.Invalid($"{Names.Quote(text)} is not a posting's number.")
            ),
            keys.Where(key => given[key.Name] is not null)
                .ToDictionary(key => key.Name, key => key.Spelled(book, given[key.Name]!.Trim()))
        );
        return faults.Count > 0 ? Refusal.Invalid(faults) : filter;

        T? Take<T>(string field, Func<string, Outcome<T>> parse)
            where T : struct
        {
            var parsed = given[field] is { } text ? parse(text).At(field) : (Outcome<T>?)null;
            faults.AddRange(parsed?.Refusal?.Faults ?? []);
            return parsed is { IsRefused: false } value ? value.Value : null;
        }
    }

    public bool Matches(BookEvent recorded)
    {
        var (envelope, month, withdrawn) = (recorded.Envelope, EventText.MonthOf(recorded), recorded as EntryWithdrawn);
        return recorded is not Withheld
            && (Type is null || Type == EventTypes.NameOf(recorded) || Type == withdrawn?.EntryType)
            && (Actor is null || Names.Same(Actor, envelope.Actor))
            && (From is null || month >= From)
            && (To is null || month <= To)
            && !(envelope.RecordedAt < Since)
            && !(envelope.RecordedAt > Until)
            && (Posting is null || Posting == envelope.Posting)
            && Key.All(cell => Names.Same(cell.Value, KeyCell(cell.Key)));

        string? KeyCell(string field) =>
            recorded is Entry entry ? entry.Type.Field(field)?.Text(entry) : withdrawn?.Key.GetValueOrDefault(field);
    }
}
