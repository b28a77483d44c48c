namespace Ledger.Domain.Books;

/// <summary>
/// The actuals that were posted as estimates. One is open until a later event replaces, confirms or withdraws it.
/// </summary>
internal sealed class Estimates
{
    /// <summary>The cell of a row that marks it as one.</summary>
    public const string Cell = "estimate";

    private readonly List<Entry> _posted = [];
    private readonly Dictionary<int, int> _settledAt = [];

    public Estimates(IReadOnlyList<BookEvent> events)
    {
        foreach (var recorded in events)
        {
            if (recorded.Envelope.Replaces is { } replaced && events[replaced - 1] is Entry { IsEstimate: true })
            {
                _settledAt[replaced] = recorded.Envelope.Version;
            }

            if (recorded is Entry { IsEstimate: true } estimate)
            {
                _posted.Add(estimate);
            }
        }

        Open = OpenAt(events.Count);
    }

    /// <summary>By month.</summary>
    public IReadOnlyList<Entry> Open { get; }

    /// <summary>Whether rows of a type can carry the mark. A rider's own field of that name comes first.</summary>
    public static bool CanMark(EntryType type) =>
        (type.Cadence == Cadence.Actual || type == RevenueUnbilled.Descriptor) && type.Field(Cell) is null;

    public static IEnumerable<Warning> Warnings(IEnumerable<Entry> estimates) =>
        estimates.Select(estimate => new Warning(
            "estimate",
            $"{estimate.Description} is an estimate ({estimate.ValueText})."
        ));

    /// <summary>Those that a month's balance rests on, as they stood at a version or stand now.</summary>
    public List<Entry> Through(YearMonth month, int? version = null) =>
        [.. (version is { } then ? OpenAt(then) : Open).Where(estimate => estimate.Month <= month)];

    public List<Entry> Beneath(IEnumerable<Line> lines)
    {
        var inputs = Open.Count == 0 ? [] : Trace.Inputs(lines).OfType<EntryFigure>();
        var read = inputs.Select(input => input.Entry.Envelope.Version).ToHashSet();
        return [.. Open.Where(estimate => read.Contains(estimate.Envelope.Version))];
    }

    private List<Entry> OpenAt(int version) =>
        [
            .. _posted
                .Where(estimate => estimate.Envelope.Version <= version)
                .Where(estimate => _settledAt.GetValueOrDefault(estimate.Envelope.Version, int.MaxValue) > version)
                .OrderBy(estimate => estimate.Month),
        ];
}
