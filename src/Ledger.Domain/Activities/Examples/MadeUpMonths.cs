using Ledger.Domain.Analysis;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Examples;

/// <summary>The rows of an example's months. The same example and month always give the same rows.</summary>
public sealed class MadeUpMonths(Example example)
{
    public IReadOnlyList<Row> Forecasts(Book book, IEnumerable<YearMonth> months) =>
        [.. months.SelectMany(month => SeriesRows(book, month, forecasts: true))];

    /// <summary>The month's volumes, and the revenue that the rates in force give on them.</summary>
    public Outcome<IReadOnlyList<Row>> Actuals(Book book, YearMonth month)
    {
        if (book.Rider.StandIns is IStagedStandIns)
        {
            return Completed(book, month, [.. Strayed(book, month)]);
        }

        var random = RandomFor(month);
        var (weather, stated) = (Stray(random, example.Noise), SeriesRows(book, month, forecasts: false).ToList());
        return Rows(
                Outlook
                    .Volumes(book, month)
                    .FindAll(standIn => stated.TrueForAll(row => row["type"] != standIn.Type.Name))
            )
            .Map(rows => rows.ConvertAll(row => Times(book, row, field => weather * Stray(random, NoiseOf(field)))))
            .Then(volumes =>
                Scenario
                    .Suppose(book, [.. volumes, .. stated])
                    .Then(supposed => Rows(Outlook.Revenue(supposed, month)))
                    .Map<IReadOnlyList<Row>>(revenue => [.. volumes, .. stated, .. revenue])
            );
    }

    /// <summary>Before the start no rate is in force, so whatever a series leaves to the outlook is 0.</summary>
    internal IEnumerable<Row> Early(Book book) =>
        from month in (book.Start - example.EarlyMonths).Through(book.Start - 1)
        from row in Strayed(book, month)
        select TypeOf(book, row)
            .Values.Where(field => !field.IsOptional)
            .Aggregate(row, (whole, field) => whole.With(field.Name, whole[field.Name] ?? "0"));

    /// <summary>
    /// The stated rows, with every entry and field that they leave out taken from the rider's own outlook.
    /// </summary>
    private static Outcome<IReadOnlyList<Row>> Completed(Book book, YearMonth month, List<Row> stated)
    {
        var open = stated.FindAll(row =>
            TypeOf(book, row).Values.Any(field => !field.IsOptional && row[field.Name] is null)
        );
        List<Row> rows = [.. stated.Except(open)];
        for (var stage = 0; stage < ((IStagedStandIns)book.Rider.StandIns).Stages; stage++)
        {
            var supposed = Scenario
                .Suppose(book, rows)
                .Then(posted =>
                    Rows(NeededStandIns.Stage(posted, stage, month).ConvertAll(standIn => Overlaid(standIn, open)))
                );
            if (supposed.IsRefused)
            {
                return supposed.Refusal;
            }

            rows.AddRange(supposed.Value);
        }

        return rows;
    }

    private static StandIn Overlaid(StandIn standIn, List<Row> stated) =>
        stated.Find(row => row["type"] == standIn.Type.Name && standIn.Key.All(key => row[key.Field] == key.Name))
            is { } given
            ? standIn with
            {
                Values =
                [
                    .. standIn.Values.Select(value =>
                        given[value.Field] is { } text ? (value.Field, decimal.Parse(text)) : value
                    ),
                ],
            }
            : standIn;

    private static Outcome<List<Row>> Rows(List<StandIn> standIns) =>
        Trace.Gaps(standIns.SelectMany(standIn => standIn.Figures)) is [_, ..] gaps
            ? Refusal.Of(gaps)
            : standIns.ConvertAll(standIn => standIn.ToRow());

    private static decimal Stray(Random random, decimal most) => 1 + (most * random.Next(-1000, 1001) / 1000);

    private static EntryType TypeOf(Book book, Row row) =>
        book.Mechanism.EntryTypes.First(type => type.Name == row["type"]);

    private static Row Times(Book book, Row row, Func<Field, decimal> factor)
    {
        foreach (var field in TypeOf(book, row).Values)
        {
            if (field.Number is not null && row[field.Name] is { } number)
            {
                var places = field.Kind == FieldKind.Money || field.Unit == Unit.Percent ? 2 : 0;
                places = field.Unit.Symbol.Contains('/') ? Math.Max(places, decimal.Parse(number).Scale) : places;
                row = row.With(
                    field.Name,
                    Decimals.Text(Decimals.Round(decimal.Parse(number) * factor(field), places))
                );
            }
        }

        return row;
    }

    private static decimal Growth(Series series, Field field, int months) =>
        Math.Max(0.25m, 1 + ((series.Growth?.GetValueOrDefault(field.Name) ?? 0) * months / 1200));

    private decimal NoiseOf(Field field) => field.Kind == FieldKind.Money ? example.Noise : example.Noise / 5;

    private Random RandomFor(YearMonth month) => new((example.Seed * 100_000) + month.Ordinal);

    private IEnumerable<Row> Strayed(Book book, YearMonth month)
    {
        var random = RandomFor(month);
        var weather = Stray(random, example.Noise);
        return SeriesRows(book, month, forecasts: false, field => weather * Stray(random, NoiseOf(field)));
    }

    private IEnumerable<Row> SeriesRows(
        Book book,
        YearMonth month,
        bool forecasts,
        Func<Field, decimal>? stray = null
    ) =>
        from series in example.Series
        let row = new Row("example", JsonRows.Cells(series.Entry).Value).With("month", month.Iso)
        where (TypeOf(book, row).Cadence == Cadence.Forecast) == forecasts
        where month >= book.Start || row["type"] != InterestRateSet.Descriptor.Name
        let season = series.Season is null ? 1 : example.Seasons[series.Season][month.Month - 1]
        select Times(book, row, field =>
            (series.Steady.Contains(field.Name) ? 1 : season * (stray?.Invoke(field) ?? 1))
            * Growth(series, field, month.Ordinal - book.Start.Ordinal)
        );
}
