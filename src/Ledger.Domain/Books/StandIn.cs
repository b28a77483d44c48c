namespace Ledger.Domain.Mechanisms;

/// <summary>What a mechanism would post for a month that has only forecasts.</summary>
public interface IStandIns
{
    /// <summary>What is assumed where there is no forecast.</summary>
    IReadOnlyList<string> Assumptions { get; }

    /// <summary>Every actual but the rider's revenue.</summary>
    IEnumerable<StandIn> Volumes(YearMonth month);

    /// <summary>The rider's revenue at the rates in force, in a book that holds the month's volumes.</summary>
    IEnumerable<StandIn> Revenue(YearMonth month);
}

/// <summary>
/// Stand-ins that may read those before them, so that each stage is posted before the next is worked out.
/// </summary>
internal interface IStagedStandIns : IStandIns
{
    int Stages { get; }

    IEnumerable<StandIn> Stage(int stage, YearMonth month);
}

/// <summary>An entry whose values are figures, so that it can say which forecast it lacks.</summary>
public sealed record StandIn(
    EntryType Type,
    YearMonth Month,
    IReadOnlyList<(string Field, string Name)> Key,
    IReadOnlyList<(string Field, Figure Figure)> Values
)
{
    public IEnumerable<Figure> Figures => Values.Select(value => value.Figure);

    /// <summary>One actual for each forecast, with the same key and values.</summary>
    public static IEnumerable<StandIn> Copies<T>(EntryType actual, YearMonth month, Selection<T> forecasts)
        where T : Entry =>
        forecasts.IsEmpty
            ? [new(actual, month, [], [("", forecasts.Missing)])]
            : forecasts.Entries.Select(forecast => new StandIn(
                actual,
                month,
                [
                    .. forecast
                        .KeyCells.Where(cell => actual.Field(cell.Key) is not null)
                        .Select(cell => (cell.Key, cell.Value)),
                ],
                [.. actual.Values.Select(field => (field.Name, forecast.Input(field.Name)))]
            ));

    /// <summary>The row that posts it, once every figure has a value.</summary>
    public Row ToRow() =>
        new(
            "projected",
            new Dictionary<string, string>([
                new("type", Type.Name),
                new("month", Month.Iso),
                .. Key.Select(key => KeyValuePair.Create(key.Field, key.Name)),
                .. Values.Select(value => KeyValuePair.Create(value.Field, Decimals.Text(value.Figure.Value!.Value))),
            ])
        );
}
