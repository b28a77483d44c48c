namespace Ledger.Domain.Language;

/// <summary>One of a file's lists. <paramref name="Number"/> is its place among them.</summary>
internal sealed record ItemList(int Number, string Name, string Label, IReadOnlyList<string> Items)
{
    private readonly Dictionary<string, int> _places = Items
        .Index()
        .ToDictionary(item => item.Item, item => item.Index, Names.Comparer);

    /// <summary>−1 where it has no such item.</summary>
    public int IndexOf(string item) => _places.GetValueOrDefault(item, -1);

    /// <summary>The items that have a first or a last month.</summary>
    public IReadOnlyList<ItemSyntax> Dated { get; init; } = [];

    public bool Has(string item, YearMonth month) =>
        Dated.Count == 0
        || !Dated.Any(dated => Names.Same(dated.Name.Text, item) && (month < dated.From || month > dated.Through));

    public IEnumerable<string> In(YearMonth month) => Items.Where(item => Has(item, month));
}

/// <summary>
/// The lists after a <c>for</c>. What it heads exists once for each combination of their items, numbered from 0.
/// </summary>
internal sealed record Spread(IReadOnlyList<ItemList> Lists)
{
    public static readonly Spread None = new([]);

    public int Count { get; } =
        Lists.Aggregate(1, (count, list) => Math.Min(count * list.Items.Count, RiderLimits.Lines + 1));

    public IEnumerable<int> Instances => Enumerable.Range(0, Count);

    /// <summary>For each list of the file, the item that an instance stands for.</summary>
    public int[] Chosen(int instance)
    {
        var chosen = Lists.Count == 0 ? Frame.NoItems : new int[RiderLimits.Lists];
        foreach (var list in Lists.Reverse())
        {
            (instance, chosen[list.Number]) = Math.DivRem(instance, list.Items.Count);
        }

        return chosen;
    }

    public bool Has(int instance, YearMonth month) =>
        Lists.All(list => list.Dated.Count == 0)
        || Lists.Zip(ItemsOf(instance)).All(pair => pair.First.Has(pair.Second, month));

    public Tenure TenureOf(int instance, YearMonth start)
    {
        var changes =
            from list in Lists
            from item in list.Dated
            from month in new[] { item.From - 1, item.From, item.Through + 1 }.OfType<YearMonth>()
            select month;
        return new(start, changes.Append(start).Distinct().Order(), month => Has(instance, month));
    }

    public List<string> ItemsOf(int instance)
    {
        var chosen = Chosen(instance);
        return [.. Lists.Select(list => list.Items[chosen[list.Number]])];
    }

    /// <summary>As in "homes.", to put before a name.</summary>
    public string Prefix(int instance) => string.Concat(ItemsOf(instance).Select(item => $"{item}."));

    /// <summary>As in "Rates, homes".</summary>
    public string Titled(string title, int instance) => string.Join(", ", [title, .. ItemsOf(instance)]);
}
