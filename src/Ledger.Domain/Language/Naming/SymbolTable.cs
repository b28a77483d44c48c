using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>A symbol, with any items that its name gave, as in <c>homes.factor</c>.</summary>
internal sealed record Found(Symbol Symbol, IReadOnlyList<string> Items);

/// <summary>Every name of a file, and of the mechanism that it extends.</summary>
internal sealed class SymbolTable(Findings findings, Mechanism? core)
{
    public const string BalanceSheet = "balance";

    private const int MostItemsInName = 3;

    private readonly Dictionary<string, List<Symbol>> _byName = [];

    public Findings Findings { get; } = findings;
    public Mechanism? Core { get; } = core;
    public Specimen? Specimen { get; } = core is null ? null : new(core);
    public Dictionary<string, ItemList> Lists { get; } = [];
    public Dictionary<string, EntryType> EntryTypes { get; } = [];
    public Dictionary<Symbol, Formula> Formulas { get; } = [];

    /// <summary>The names that only a book's settings can confirm, and where each is first used.</summary>
    public Dictionary<Symbol, Place> Unconfirmed { get; } = [];

    public HashSet<FieldSymbol> FieldsRead { get; } = [];

    /// <summary>The file's own balances that some formula reads <c>held</c> of, by number.</summary>
    public HashSet<int> BalancesHeld { get; } = [];

    public void Add(Symbol symbol)
    {
        _byName.TryAdd(symbol.Name, []);
        _byName[symbol.Name].Add(symbol);
    }

    public IReadOnlyList<Symbol> Named(string name) => _byName.GetValueOrDefault(name) ?? [];

    public Spread SpreadOf(IReadOnlyList<Word> names)
    {
        List<ItemList> lists = [];
        foreach (var name in names.Where(name => name.Text.Length > 0))
        {
            if (!Lists.TryGetValue(name.Text, out var list))
            {
                Findings.Unknown(name, "list", Lists.Keys);
            }
            else if (lists.Contains(list))
            {
                Findings.Fault(name.Place, $"'{name.Text}' is named twice here.");
            }
            else
            {
                lists.Add(list);
            }
        }

        return new(lists);
    }

    /// <summary>
    /// Every symbol that a name could mean in the nearest place that has it. More than one is ambiguous.
    /// </summary>
    public IReadOnlyList<Found> Find(string name, Scope scope)
    {
        if (scope.Own.FirstOrDefault(symbol => symbol.Name == name) is { } own)
        {
            return [new(own, [])];
        }

        var levels = FullNames(name, scope)
            .Select(full => Best(Declared(full), scope) is [_, ..] found ? found : BuiltIn(full, exactly: true));
        return levels.FirstOrDefault(found => found.Count > 0)
            ?? FullNames(name, scope)
                .Select(full => BuiltIn(full, exactly: false))
                .FirstOrDefault(found => found.Count > 0)
            ?? PatternSetting(name);
    }

    /// <summary>Says that a name is unknown, and what may have been meant.</summary>
    public void Fault(Reference reference, Scope scope)
    {
        var name = reference.Name;
        var meant = Findings.Suggests ? Suggestion(name, scope) : "";
        Findings.Fault(reference.Place, $"{Names.Quote(name)} is not a known name.{meant}");
    }

    /// <summary>Each name as it could be written in a scope.</summary>
    public IEnumerable<string> Written(Scope? scope) =>
        _byName
            .Keys.Select(name => Shortened(name, scope))
            .Concat(scope?.Own.Select(symbol => symbol.Name) ?? [])
            .Distinct();

    private static string Shortened(string name, Scope? scope)
    {
        string?[] implied = [scope?.Sheet, RiderSyntax.Workings, BalanceSheet];
        return name.Split('.', 2) is [var sheet, var id] && implied.Contains(sheet) ? id : name;
    }

    private static IEnumerable<string> FullNames(string name, Scope scope)
    {
        string?[] prefixes = [scope.Sheet, RiderSyntax.Workings, "", BalanceSheet, scope.Balance];
        return prefixes.OfType<string>().Select(prefix => prefix.Length == 0 ? name : $"{prefix}.{name}");
    }

    /// <summary>
    /// Of a line for each class and a total with the same name, the one that has all the items it needs here.
    /// </summary>
    private static List<Found> Best(List<Found> all, Scope scope)
    {
        var fitting = all.FindAll(found =>
            found.Items.Count > 0 || found.Symbol.Spread.Lists.All(scope.Chosen.Contains)
        );
        var most = fitting.Select(found => found.Symbol.Spread.Lists.Count).DefaultIfEmpty().Max();
        return fitting.Count == 0 ? all : fitting.FindAll(found => found.Symbol.Spread.Lists.Count == most);
    }

    private List<Found> Declared(string name)
    {
        if (_byName.TryGetValue(name, out var exact))
        {
            return exact.ConvertAll(symbol => new Found(symbol, []));
        }

        // Items stand first in a setting's id, and after the sheet in a line's.
        var parts = name.Split('.');
        return
        [
            .. from start in Enumerable.Range(0, 2)
            from count in Enumerable.Range(1, MostItemsInName)
            where start + count < parts.Length
            let items = parts[start..(start + count)]
            from symbol in Named(string.Join('.', [.. parts[..start], .. parts[(start + count)..]]))
            where symbol.Spread.Lists.Count == count && (symbol is SettingSymbol) == (start == 0)
            where symbol.Spread.Lists.Zip(items).All(pair => pair.First.IndexOf(pair.Second) >= 0)
            select new Found(symbol, items),
        ];
    }

    /// <summary>A name that fits only through a <c>*</c> is the last resort, since so many do.</summary>
    private List<Found> BuiltIn(string name, bool exactly) =>
        name.Split('.', 2) is [var sheet, var id]
        && Specimen?.Find(sheet, id) is { } line
        && !(exactly && line.Like.Id.Contains('*'))
            ? [new(line, [])]
            : [];

    private List<Found> PatternSetting(string name) =>
        Core?.FindSetting(name) is { IsPattern: true } definition && SettingOf(name, definition) is { } setting
            ? [new(setting, [])]
            : [];

    /// <summary>Null for a setting that is neither a number nor a word.</summary>
    public static SettingSymbol? SettingOf(string name, SettingDefinition definition) =>
        definition.Kind.Name is "number" or "integer" or "monthly" or "word" or "boolean"
            ? new(name.ToLowerInvariant(), name, [name])
            {
                Dimension = Dimension.Parse(definition.Unit.Symbol),
                Choices = definition.Kind.Choices,
            }
            : null;

    private string Suggestion(string name, Scope scope)
    {
        var pieces = name.Split('-');
        var cuts = Enumerable
            .Range(1, Math.Min(pieces.Length - 1, 12))
            .Select(at => new[] { string.Join('-', pieces[..at]), string.Join('-', pieces[at..]) });
        if (
            cuts.Append(pieces).FirstOrDefault(cut => cut.Length > 1 && cut.All(piece => IsKnown(piece, scope))) is
            { } subtraction
        )
        {
            return $" For a subtraction, put spaces around the minus: {string.Join(" - ", subtraction)}.";
        }

        if (EntryTypes.GetValueOrDefault(name) is { Values: [var first, ..] })
        {
            return $" It is an entry type: name one of its fields, as in {name}.{first.Name}.";
        }

        var known = Written(scope).Concat(BuiltInLike(name, scope)).ToList();
        var longer = known.Find(other =>
            other.EndsWith($".{name}", StringComparison.Ordinal)
            || other.StartsWith($"{name}.", StringComparison.Ordinal)
        );
        return (longer ?? Names.Nearest(name, [.. known, .. MonthWords])) is { } nearest
            ? $" The nearest is '{nearest}'."
            : "";
    }

    public static IReadOnlyList<string> MonthWords { get; } = ["month", "first", "last", "start"];

    public bool IsKnown(string name, Scope scope) => MonthWords.Contains(name) || Find(name, scope).Count > 0;

    private IEnumerable<string> BuiltInLike(string name, Scope scope) =>
        from sheet in Specimen?.Sheets ?? []
        let isNamed = name.StartsWith($"{sheet.Name}.", StringComparison.Ordinal)
        from id in Specimen!.IdsLike(sheet.Name, isNamed ? name[(sheet.Name.Length + 1)..] : name)
        select isNamed ? $"{sheet.Name}.{id}" : Shortened($"{sheet.Name}.{id}", scope);
}
