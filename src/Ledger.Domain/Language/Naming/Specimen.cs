using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>
/// The lines of a built-in mechanism, known without a book. Their ids depend on each book's fuels, classes or
/// components, so they are read from a book in which each such list has the one item <c>*</c>.
/// </summary>
internal sealed class Specimen
{
    private const string Any = "*";

    private readonly List<Term> _terms;
    private readonly Dictionary<string, BuiltInSymbol> _found = [];

    public Specimen(Mechanism mechanism)
    {
        Dictionary<string, SettingValue> settings = [];
        var none = new Dictionary<string, string>();
        var tariff = new Tariffs.Tariff(mechanism.Name, mechanism.Name, mechanism.Name, settings, none, [], none);
        while (
            SettingRules
                .Unset(Book.Blank(tariff), new(2000, 1))
                .Where(unset => ValueOf(unset.Definition) is not null)
                .ToList()
                is [_, ..] unset
        )
        {
            unset.ForEach(setting => settings[setting.Name] = ValueOf(setting.Definition)!);
        }

        Sheets =
        [
            .. Book.Blank(tariff)
                .Rider.Sheets.Where(sheet => sheet.Kind is not (SheetKind.InForce or SheetKind.Interim)),
        ];
        _terms = [.. Sheets.SelectMany(sheet => sheet.Terms)];
    }

    public IReadOnlyList<Sheet> Sheets { get; }

    public IEnumerable<string> FullNames => _terms.Select(term => $"{term.Sheet.Name}.{term.Id}");

    /// <summary>The ids on a sheet, with each <c>*</c> filled in from a name that was tried.</summary>
    public IEnumerable<string> IdsLike(string sheet, string name) =>
        from term in _terms
        where term.Sheet.Name == sheet
        let given = name.Split('.')
        select string.Join(
            '.',
            term.Id.Split('.').Select((part, i) => part == Any && i < given.Length ? given[i] : part)
        );

    public BuiltInSymbol? Find(string sheet, string id)
    {
        if (_found.TryGetValue($"{sheet}.{id}", out var known))
        {
            return known;
        }

        var parts = id.Split('.');
        var like = _terms
            .Where(term => term.Sheet.Name == sheet && Matches(term.Id.Split('.'), parts))
            .MinBy(term => term.Id.Count('*'));
        return like is null
            ? null
            : _found[$"{sheet}.{id}"] = new(sheet, id, like)
            {
                Periodicity = like.Sheet.Periodicity,
                Dimension = like.Unit == Unit.None ? Dimension.Unknown : Dimension.Parse(like.Unit.Symbol),
                IsFiled = like.FiledParts.Count > 0,
                IsFiledAmount = like.FiledAs == FiledAs.Dollars,
            };
    }

    private static bool Matches(string[] pattern, string[] parts) =>
        pattern.Length == parts.Length
        && pattern.Zip(parts).All(pair => pair.First == Any || Names.Same(pair.First, pair.Second));

    private static SettingValue? ValueOf(SettingDefinition setting)
    {
        if (setting.Kind == SettingKind.NameList)
        {
            return SettingValue.List([Any]);
        }

        return setting.Default is { } text ? setting.Parse(text).Value : null;
    }
}
