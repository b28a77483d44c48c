using System.Text.RegularExpressions;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>What a header's text names. One that is not exact yields to one that is.</summary>
internal sealed record Heading(string Name, Measure? Unit, bool IsExact);

/// <summary>
/// Knows a set of fields by their names, by a few everyday words for them, and with a unit before or after.
/// </summary>
internal sealed partial class Vocabulary(IEnumerable<Field> fields, IEnumerable<string> roles)
{
    private const int Longest = 60;

    private static readonly Dictionary<string, string[]> Synonyms = new()
    {
        [Role.Month] =
        [
            "period",
            "date",
            "billingmonth",
            "billmonth",
            "revenuemonth",
            "accountingperiod",
            "monthending",
            "monthended",
            "periodending",
            "yearmonth",
            "month/year",
        ],
        [Role.Type] = ["entrytype"],
        [Role.Unit] = ["units", "uom"],
        [Role.Year] = ["fiscalyear", "fy", "calendaryear"],
        [Role.Side] = ["dr/cr", "cr/dr", "drcr", "d/c", "debit/credit", "debitcredit"],
        [Role.Field] = ["item", "measure", "metric"],
        [Role.Note] =
        [
            "notes",
            "comment",
            "comments",
            "description",
            "memo",
            "remark",
            "remarks",
            "accountname",
            "accountdescription",
            "accounttitle",
        ],
        ["class"] = ["rateclass", "customerclass", "serviceclass"],
        ["account"] = ["acct", "accountno", "accountnumber", "glaccount"],
        ["fuel"] = ["fueltype"],
        ["reference"] = ["ref"],
        ["annualPercent"] = ["interestrate", "annualrate"],
        ["cost"] = ["fuelcost", "totalcost"],
        ["period"] = ["month"],
    };

    // These name a field only beside a unit of its kind, as in "Sales (MWh)".
    private static readonly Dictionary<string, string[]> WithUnit = new()
    {
        ["kwh"] = ["sales", "sold", "energy", "purchased", "billed"],
        ["generationKwh"] = ["netgeneration", "generated"],
        ["mmbtu"] = ["burned", "fuelburned", "heatinput"],
        ["amount"] = ["", "revenue"],
        ["cost"] = [""],
        ["annualPercent"] = ["rate", "interestrate", "annualrate"],
    };

    private readonly Field[] _numbers =
    [
        .. fields.Where(field => field.Number is not null).DistinctBy(field => field.Name),
    ];
    private readonly Dictionary<string, Heading> _known = Known(
        [.. fields.Select(field => field.Name), .. roles],
        fields
    );

    public IEnumerable<string> Names =>
        _known.Values.Where(heading => heading.IsExact && heading.Name != Role.Note).Select(heading => heading.Name);

    public Heading? Match(string text)
    {
        if (text.Length > Longest || Words.Key(text) is not { Length: > 0 } key)
        {
            return null;
        }

        if (_known.TryGetValue(key, out var known))
        {
            return known;
        }

        var found =
            from field in _numbers
            from stem in Stems(field)
            where key.StartsWith(stem.Key, StringComparison.Ordinal) || key.EndsWith(stem.Key, StringComparison.Ordinal)
            let rest = key.StartsWith(stem.Key, StringComparison.Ordinal)
                ? key[stem.Key.Length..]
                : key[..^stem.Key.Length]
            let unit = Measure.OfKey(rest, rest)
            where unit is not null
            let fits = unit.To(field.Unit) is not null
            where !stem.NeedsUnit || (fits && unit.Base.Length > 0)
            orderby !fits, stem.NeedsUnit
            select new Heading(field.Name, unit with { Text = Measure.In(text)?.Text ?? rest }, IsExact: true);
        return found.FirstOrDefault();
    }

    private static IEnumerable<(string Key, bool NeedsUnit)> Stems(Field field) =>
        [
            (Words.Key(field.Name), false),
            .. field.Label is { } label && Words.Key(label) is { Length: > 0 } key
                ? [(key, false)]
                : Array.Empty<(string, bool)>(),
            .. Synonyms.GetValueOrDefault(field.Name, []).Select(word => (word, false)),
            (Words.Key(UnitEnding().Replace(field.Name, "")), true),
            .. WithUnit.GetValueOrDefault(field.Name, []).Select(word => (word, true)),
        ];

    private static Dictionary<string, Heading> Known(string[] names, IEnumerable<Field> fields) =>
        names
            .Select(name => (Key: Words.Key(name), Heading: new Heading(name, null, IsExact: true)))
            .Concat(
                from field in fields
                where field.Label is not null
                group field.Name by Words.Key(field.Label!) into labelled
                where labelled.Distinct().Count() == 1
                select (labelled.Key, Heading: new Heading(labelled.First(), null, IsExact: false))
            )
            .Concat(
                names
                    .Where(name => !Role.Shareable.Contains(name) || fields.All(field => field.Name != name))
                    .SelectMany(name =>
                        Synonyms
                            .GetValueOrDefault(name, [])
                            .Select(word => (Key: word, Heading: new Heading(name, null, IsExact: false)))
                    )
            )
            .DistinctBy(pair => pair.Key)
            .ToDictionary();

    [GeneratedRegex("(PerMmbtu|Kwh|Mmbtu|Percent)$", RegexOptions.IgnoreCase)]
    private static partial Regex UnitEnding();
}
