using System.Collections.Concurrent;
using Ledger.Domain.Analysis;
using Ledger.Domain.Language;
using Ledger.Domain.Revisions;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Examples;

/// <summary>A figure that a try-out asks for: a setting, or a field that is posted alike in every month.</summary>
internal sealed record Sample(string Name, string Label, Unit Unit, string Suggested)
{
    public Row? Entry { get; init; }
    public string Field { get; init; } = "";
    public IReadOnlyList<string> Choices { get; init; } = [];
}

/// <summary>
/// A rider file on sample figures, or on a book's own. An extension that has no book is tried on an example of its
/// mechanism. Nothing is stored.
/// </summary>
internal sealed class TryOut(RiderFile file, Book? book, LocalDate today)
{
    private const int MostSamples = 120,
        MonthsBefore = 24,
        MonthsAfter = 47;

    // Not lazily: a Lazy would keep the cancellation of the first request that asked.
    private static readonly ConcurrentDictionary<string, Book> Examples = [];

    private readonly Book? _history = book ?? ExampleOf(file.Mechanism.Name);
    private readonly Example? _example = RiderLibrary.All.FirstOrDefault(rider => rider.Id == file.Tariff.Id)?.Example;

    /// <summary>The book whose figures it is tried on, if there is one.</summary>
    public Book? History => _history;

    public YearMonth Start => _history?.Start ?? new(today.Year - 1, 1);

    /// <summary>The settings that have no value, and then the fields of each entry type that has no entry.</summary>
    public IReadOnlyList<Sample> Samples => field ??= [.. Settings().Concat(Fields()).Take(MostSamples)];

    /// <summary>
    /// <paramref name="typed"/> gives a sample's figure; an empty one is not posted, and several with semicolons
    /// between are the months from the start on.
    /// </summary>
    public Outcome<Book> On(Func<Sample, string> typed)
    {
        var settings = Samples
            .Where(sample => sample.Entry is null && typed(sample).Length > 0)
            .ToDictionary(sample => sample.Field, typed);
        var opened = _history is null
            ? new Opening("sample", null, file.Tariff, Start.Iso, settings).Decide(
                new("try-out", today.AtMidnight().InUtc().ToInstant())
            )
            : RevisionActs.Suppose(_history, file.Tariff.Rider!.Text, settings);
        var entries = Samples
            .Where(sample => sample.Entry is not null && typed(sample).Length > 0)
            .ToLookup(sample => sample.Entry!, sample => (sample.Field, Figures: typed(sample).Split(';')));

        // The months that differ go first, so that a mistyped figure is not a fault in every month.
        var differing = Start.Through(
            Start + (entries.SelectMany(fields => fields).Select(field => field.Figures.Length).Append(1).Max() - 1)
        );
        var months = (Start - MonthsBefore).Through(Months.Later(Start + MonthsAfter, _history?.LastMonth ?? Start));
        return opened.Then(empty =>
            Scenario
                .Suppose(empty, RowsOf(differing.Take(MonthsAfter)))
                .Then(_ => Scenario.Suppose(empty, RowsOf(months)))
        );

        List<Row> RowsOf(IEnumerable<YearMonth> span) =>
            [
                .. from month in span
                from fields in entries
                select fields.Aggregate(fields.Key.With("month", month.Iso), (row, field) =>
                    row.With(
                        field.Field,
                        field.Figures[Math.Clamp(month.Ordinal - Start.Ordinal, 0, field.Figures.Length - 1)]
                    )
                ),
            ];
    }

    private static Book? ExampleOf(string mechanism) =>
        Example.Shipped.FirstOrDefault(example =>
            TariffFile.Shipped.Any(tariff => tariff.Id == example.Tariff && tariff.Mechanism == mechanism)
        )
            is { } found
            ? Examples.GetOrAdd(found.Id, _ => found.Build())
            : null;

    private static string Plausible(Unit unit, bool isUsage) => isUsage || unit == Unit.Percent ? "100" : "1";

    private static string Plausible(Field field) =>
        field switch
        {
            { Behaviour: Behaviour.Erratic } => "0",
            { Kind: FieldKind.Money } => "100000",
            _ when field.Unit == Unit.Kwh => "2000000",
            _ when field.Unit == Unit.Percent => "5",
            _ => field.Unit.Symbol.Contains('/') ? "1" : "1000",
        };

    private IEnumerable<Sample> Settings() =>
        from setting in file.Mechanism.Settings
        let isUsage = _history is null && setting.Name.StartsWith("typical-bill.", StringComparison.Ordinal)
        where
            setting is { IsPattern: false, Default: null }
            && (!setting.IsOptional || isUsage)
            && !file.Tariff.Settings.ContainsKey(setting.Name)
        where _history is null || RevisionActs.Lacks(_history, file.Mechanism, setting.Name)
        let stated = _example is null ? null : JsonRows.Cells(_example.Settings).Value.GetValueOrDefault(setting.Name)
        let suggested = stated ?? (setting.Kind.Choices is [var first, ..] ? first : Plausible(setting.Unit, isUsage))
        select new Sample(
            $"setting:{setting.Name}",
            setting.Description.Split(", for showing")[0].TrimEnd('.'),
            setting.Unit,
            book is null ? suggested : ""
        )
        {
            Field = setting.Name,
            Choices = setting.Kind.Choices,
        };

    private IEnumerable<Sample> Fields()
    {
        var blank = Book.Blank(file.Tariff);
        var types = file.Mechanism.EntryTypes.Where(type =>
            type.Record == typeof(RiderEntry)
            || (type == InterestRateSet.Descriptor && _history is null && blank.Rider.NeedsInterestRate(blank.Start))
        );
        return from type in types
            where _history?.Mechanism.EntryTypeNamed(type.Name) is null
            from key in type.EveryKey(key => key.Choices?.Invoke(blank, blank.Start) ?? ["sample"]).Take(MostSamples)
            let row = new Row(type.Title, new Dictionary<string, string>([new("type", type.Name), .. key]))
            let items = key.Where(cell => type.Field(cell.Key)!.Choices is not null).Select(cell => cell.Value)
            from field in type.Values
            select new Sample(
                $"sample:{type.Name}:{string.Join('.', items)}:{field.Name}",
                $"{string.Join(", ", [type.Title, .. items])}: {field.Label ?? "yearly rate"}",
                field.Unit,
                Suggested(type, row, field)
            )
            {
                Entry = row,
                Field = field.Name,
            };
    }

    private string Suggested(EntryType type, Row row, Field field)
    {
        var stated = _example
            ?.Series.Select(series => JsonRows.Cells(series.Entry).Value)
            .FirstOrDefault(cells => row.Cells.All(cell => cells.GetValueOrDefault(cell.Key) == cell.Value));
        return book is not null || !type.IsMonthly
            ? ""
            : stated?.GetValueOrDefault(field.Name) ?? (field.IsOptional ? "" : Plausible(field));
    }
}
