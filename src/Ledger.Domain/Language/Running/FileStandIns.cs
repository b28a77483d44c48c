using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>
/// A file's <c>outlook</c>. A stage ends where every entry type that it has begun is whole, so that later lines can
/// read it. An extension's stages come between the built-in volumes and the revenue on them.
/// </summary>
internal sealed class FileStandIns(CheckedRider file, RiderTerms terms, IStandIns? extended) : IStagedStandIns
{
    /// <summary>Stands for a required key that takes any text.</summary>
    private const string AnyKey = "projected";

    private readonly List<List<CheckedStandIn>> _stages = StagesOf(file.StandIns);

    public IReadOnlyList<string> Assumptions =>
        [
            .. extended?.Assumptions ?? [],
            .. file.StandIns.Select(standIn => $"{standIn.Field.Name} = {standIn.Source}"),
            .. file.StandIns.Count == 0
                ? ["The rider has no outlook section, so no month's actuals are supposed."]
                : Array.Empty<string>(),
        ];

    public int Stages => _stages.Count + 2;

    public IEnumerable<StandIn> Stage(int stage, YearMonth month)
    {
        if (stage == 0)
        {
            return extended?.Volumes(month) ?? [];
        }

        return stage > _stages.Count ? extended?.Revenue(month) ?? [] : Run(_stages[stage - 1], month);
    }

    public IEnumerable<StandIn> Volumes(YearMonth month) =>
        Stage(0, month).Concat(_stages.Where(stage => !IsRevenue(stage)).SelectMany(stage => Run(stage, month)));

    public IEnumerable<StandIn> Revenue(YearMonth month) =>
        _stages.Where(IsRevenue).SelectMany(stage => Run(stage, month)).Concat(Stage(Stages - 1, month));

    private static bool IsRevenue(List<CheckedStandIn> stage) =>
        stage.Exists(standIn => standIn.Formula.ReadsRateInForce);

    private static List<List<CheckedStandIn>> StagesOf(List<CheckedStandIn> all)
    {
        List<List<CheckedStandIn>> stages = [];
        var end = -1;
        foreach (var (index, standIn) in all.Index())
        {
            stages.AddRange(
                index > end
                    ?
                    [
                        [],
                    ]
                    : []
            );
            stages[^1].Add(standIn);
            end = Math.Max(end, all.FindLastIndex(other => other.Field.Type == standIn.Field.Type));
        }

        return stages;
    }

    public static List<(string, string)> KeyOf(EntryType type, Spread spread, int instance)
    {
        var items = spread.Lists.Select(list => list.Name).Zip(spread.ItemsOf(instance)).ToDictionary();
        return
        [
            .. type
                .Keys.Where(key => !key.IsOptional || items.ContainsKey(key.Name))
                .Select(key => (key.Name, items.GetValueOrDefault(key.Name, AnyKey))),
        ];
    }

    /// <summary>As the entry will hold it, so that later fields read what is posted.</summary>
    private static Figure AsPosted(Figure value, Field field) =>
        field.Kind == FieldKind.Money || value.Amount.Scale > Limits.Places
            ? Round(value, field.Kind == FieldKind.Money ? 2 : Limits.Places)
            : value;

    private IEnumerable<StandIn> Run(List<CheckedStandIn> stage, YearMonth month)
    {
        Dictionary<(EntryType, int), StandIn> made = [];
        foreach (var (field, formula, _) in stage)
        {
            List<StandIn> pending = [.. made.Values.Where(standIn => !IsPosted(standIn))];
            foreach (var instance in formula.Spread.Instances)
            {
                var value = file.Budget.Run(
                    formula,
                    new(terms, new(Periodicity.Monthly, month)) { Pending = pending },
                    formula.Spread.Chosen(instance)
                );
                var entry = made.GetValueOrDefault((field.Type, instance))
                    ?? new(field.Type, month, KeyOf(field.Type, formula.Spread, instance), []);
                made[(field.Type, instance)] = entry with
                {
                    Values = [.. entry.Values, (field.Field.Name, AsPosted(value, field.Field))],
                };
            }
        }

        return made.Values.Where(standIn => !IsPosted(standIn)).Select(Whole);
    }

    /// <summary>An entry that leaves a key out is a total, and so covers every item.</summary>
    private bool IsPosted(StandIn standIn) =>
        terms
            .Book.Entries.Of(standIn.Type, standIn.Month)
            .Any(entry =>
                standIn.Key.All(key =>
                    key.Name == AnyKey
                    || standIn.Type.Field(key.Field)!.Text(entry) is not { } name
                    || Names.Same(name, key.Name)
                )
            );

    /// <summary>
    /// A field with no stand-in is missing if any formula reads it. Otherwise its value decides nothing.
    /// </summary>
    private StandIn Whole(StandIn standIn)
    {
        var others =
            from field in standIn.Type.Values
            where !field.IsOptional && standIn.Values.All(value => value.Field != field.Name)
            let isRead = file.Symbols.FieldsRead.Any(read => read.Field == field)
            select (
                field.Name,
                isRead
                    ? new MissingFigure(
                        new(
                            standIn.Type.Name,
                            standIn.Month,
                            [.. standIn.Key.Select(key => KeyValuePair.Create(key.Field, key.Name))]
                        )
                    )
                    : Zero
            );
        return standIn with { Values = [.. standIn.Values, .. others] };
    }
}
