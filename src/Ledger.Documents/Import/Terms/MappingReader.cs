using System.Collections.Immutable;
using System.Text.Json;
using Ledger.Domain.Mechanisms;

namespace Ledger.Documents.Import;

/// <summary>
/// Checks a mapping. It may move between books, so every built-in mechanism's names count beside its own book's.
/// </summary>
internal sealed class MappingReader(IReadOnlyList<Field> fields)
{
    private const decimal LeastScale = 0.000000001m,
        MostScale = 1_000_000_000m;

    public static IEnumerable<EntryType> TypesFor(Book? book) =>
        (book?.Mechanism.EntryTypes ?? []).Union(Mechanism.All.SelectMany(mechanism => mechanism.EntryTypes));

    public static Outcome<Mapping> Read(JsonElement json, Book? book)
    {
        var types = TypesFor(book).ToList();
        List<Fault> faults = [];
        try
        {
            var member = new MappingNode(json, "", faults)
                .Required()
                .Members(
                    "description",
                    "type",
                    "month",
                    "sheet",
                    "headerRow",
                    "dateOrder",
                    "decimalMark",
                    "columns",
                    "across",
                    "rename",
                    "constants",
                    "scale",
                    "sign",
                    "net",
                    "rows",
                    "months",
                    "totals",
                    "combine",
                    "fiscalYearEnds",
                    "subheader",
                    "fillDown",
                    "otherColumns"
                );
            var type = member("type")
                .Text(text => Names.Choose("entry type", text, types.Select(known => known.Name).Distinct()));
            var mapping = new MappingReader([
                .. types.Where(known => type is null || known.Name == type).SelectMany(known => known.Fields),
            ]).Read(member, type);
            return faults.Count > 0 ? Refusal.Invalid(faults.Take(Limits.FaultsListed)) : mapping;
        }
        catch (InvalidOperationException)
        {
            return Refusal.Invalid("A text is not valid Unicode.", "mapping");
        }
    }

    private static RowChoice? Rows(MappingNode node)
    {
        var member = node.Members("from", "through", "after", "before", "where", "except");
        var rows = new RowChoice(
            member("from").Row(),
            member("through").Row(),
            member("after").Text(),
            member("before").Text(),
            Filter(member("where")),
            Filter(member("except"))
        );
        if (rows.From > rows.Through)
        {
            node.Fault($"Row {rows.From} is after row {rows.Through}.");
        }

        return node.IsGiven ? rows : null;
    }

    private static ImmutableSortedDictionary<string, IReadOnlyList<string>>? Filter(MappingNode node)
    {
        const int MostColumns = 10;
        var filter = node.Map(values => values.Required().Texts());
        if (filter?.Count > MostColumns)
        {
            node.Fault($"Name at most {MostColumns} columns.");
        }

        return filter;
    }

    private static MonthChoice? Months(MappingNode node)
    {
        var member = node.Members("from", "through");
        var months = new MonthChoice(member("from").Month(), member("through").Month());
        if (months is { From: { } from, Through: { } through } && from > through)
        {
            node.Fault($"{from.Iso} is after {through.Iso}.");
        }

        return node.IsGiven ? months : null;
    }

    private Mapping Read(Func<string, MappingNode> member, string? type)
    {
        var mapping = new Mapping
        {
            Description = member("description").Text(text => Names.Text(text, Limits.ReasonLength, manyLines: true)),
            Type = type,
            Month = member("month").Month(),
            Sheet = member("sheet").Text(),
            HeaderRow = member("headerRow").Row(),
            DateOrder = member("dateOrder").Choice(Stated.DateOrders),
            DecimalMark = member("decimalMark").Choice(Stated.DecimalMarks),
            Columns = member("columns").Map(node => node.Text(), name => Field(name, Role.All)),
            Across = member("across").Text(NumberField),
            Rename = member("rename")
                .Map(node => node.Map(name => name.Required().Text()), name => Field(name, Role.All)),
            Constants = member("constants").Map(node => node.Text(), name => Field(name, [])),
            Scale = Factors(
                member("scale"),
                factor => factor is >= LeastScale and <= MostScale,
                $"a factor from {LeastScale} to {MostScale}"
            ),
            Sign = Factors(member("sign"), factor => Math.Abs(factor) == 1, "1 or -1"),
            Net = Net(member("net")),
            Rows = Rows(member("rows")),
            Months = Months(member("months")),
            Totals = member("totals").Choice("check", "skip"),
            Combine = member("combine").Choice("sum", "average"),
            FiscalYearEnds = member("fiscalYearEnds").Whole(12),
            Subheader = member("subheader").Text(),
            FillDown = member("fillDown").Texts(),
            OtherColumns = member("otherColumns").Choice("read", "skip"),
        };
        foreach (var unknown in mapping.FillDown?.Select(name => Field(name, Role.All).Refusal).OfType<Refusal>() ?? [])
        {
            member("fillDown").Fault(unknown.Message);
        }

        IEnumerable<string?> filled =
        [
            .. mapping.Columns?.Keys ?? [],
            .. mapping.Constants?.Keys ?? [],
            mapping.Net?.Field,
            mapping.Across,
        ];
        foreach (var twice in filled.OfType<string>().CountBy(name => name).Where(count => count.Value > 1))
        {
            member(
                    twice.Key switch
                    {
                        var name when mapping.Columns?.ContainsKey(name) == true => "columns",
                        var name when mapping.Across == name => "across",
                        _ => "constants",
                    }
                )
                .Fault($"{twice.Key} is filled twice. Give it in only one of columns, constants, net and across.");
        }

        return mapping;
    }

    private Netting? Net(MappingNode node)
    {
        if (!node.IsGiven)
        {
            return null;
        }

        var member = node.Members("debit", "credit", "field", "by", "signs");
        var (debit, credit) = (member("debit").Required().Text(), member("credit").Required().Text());
        var (field, by) = (
            member("field").Text(NumberField) ?? "amount",
            member("by").Text(name => Field(name, [])) ?? "account"
        );
        var signs = member("signs").Required().Map(side => side.Required().Choice(Role.Debit, Role.Credit));
        if (debit is not null && Names.Same(debit, credit))
        {
            member("credit").Fault("It is the debit column too.");
        }

        (string Name, Outcome<string> Found)[] defaulted = [("field", NumberField(field)), ("by", Field(by, []))];
        foreach (var (name, unknown) in defaulted.Where(check => check.Found.IsRefused && !member(check.Name).IsGiven))
        {
            member(name).Fault($"It is required here: {unknown.Refusal!.Message}");
        }

        return debit is null || credit is null || signs is null ? null : new(debit, credit, field, by, signs);
    }

    private ImmutableSortedDictionary<string, decimal>? Factors(
        MappingNode node,
        Func<decimal, bool> isAllowed,
        string allowed
    )
    {
        return node.Map(factor => factor.Text(text => Decimals.Parse(text).Then(Checked)), NumberField)
            ?.ToImmutableSortedDictionary(pair => pair.Key, pair => decimal.Parse(pair.Value), Names.Comparer);

        Outcome<string> Checked(decimal number) =>
            isAllowed(number) ? Decimals.Text(number) : Refusal.Invalid($"{number} is not {allowed}.");
    }

    private Outcome<string> Field(string name, string[] roles) =>
        Names.Choose("field", name, fields.Select(field => field.Name).Concat(roles).Distinct());

    private Outcome<string> NumberField(string name) =>
        Names.Choose(
            "number field",
            name,
            fields.Where(field => field.Number is not null).Select(field => field.Name).Distinct()
        );
}
