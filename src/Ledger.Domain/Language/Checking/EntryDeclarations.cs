using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>
/// Makes a descriptor of each entry type that a file declares. Forms, templates and imports follow from those.
/// </summary>
internal sealed class EntryDeclarations(CheckedRider rider, Declarations names)
{
    private static readonly string[] OfEveryEntry = ["type", "void"];

    /// <summary>
    /// What a balance counts as billed, or an outlook bills, follows a rate, which swings through zero.
    /// </summary>
    private readonly HashSet<string> _revenue =
    [
        .. from balance in rider.Syntax.Balances
        from row in balance.Rows
        where row.Target.Text == "billed"
        from reference in row.Formula.References
        select reference.Name,
        .. from standIn in rider.Syntax.StandIns where ReadsRate(standIn.Formula) select standIn.Target.Text,
    ];

    private SymbolTable Symbols => rider.Symbols;

    public void Declare()
    {
        foreach (var type in rider.Core?.EntryTypes ?? Mechanism.CommonEntryTypes)
        {
            names.Reserve("type", type.Name);
            Add(type);
        }

        foreach (var entry in rider.Syntax.Entries.Where(entry => names.Claim("type", entry.Name)))
        {
            if (entry.Fields.Count == 0 && entry.Cadence != Cadence.Occasional)
            {
                Symbols.Findings.Fault(
                    entry.Name.Place,
                    $"'{entry.Name.Text}' has no fields. List them under it, as in: kwh \"Energy\" in kWh."
                );
            }

            List<Word> all = [.. entry.Keys.Select(key => key.Name), .. entry.Fields.Select(field => field.Name)];
            if (names.Within(all, RiderLimits.Fields, "keys and fields of an entry type", name => name))
            {
                rider.EntryTypes.Add(Describe(entry));
                Add(rider.EntryTypes[^1]);
            }
        }
    }

    private static bool ReadsRate(Expression formula) =>
        formula is Call { Name: "in-force" or "as-filed" } || formula.Inner.Any(ReadsRate);

    private void Add(EntryType type)
    {
        Symbols.EntryTypes[type.Name] = type;
        foreach (var field in type.Values.Where(field => field.Number is not null))
        {
            var isUnstated = type.Record != typeof(RiderEntry) && field.Unit == Unit.None;
            Symbols.Add(
                new FieldSymbol(type, field)
                {
                    Dimension = isUnstated ? Dimension.Unknown : Dimension.Parse(field.Unit.Symbol),
                }
            );
        }
    }

    private EntryType<RiderEntry> Describe(EntrySyntax entry)
    {
        var kind = $"field of {entry.Name.Text}";
        Array.ForEach(OfEveryEntry, name => names.Reserve(kind, name));
        List<Field> fields =
        [
            .. entry.Keys.Where(key => names.Claim(kind, key.Name)).Select(key => Key(key.Name.Text, key.IsOptional)),
            .. entry.Fields.Where(field => names.Claim(kind, field.Name)).Select(field => Number(entry, field)),
        ];
        var type = EntryType
            .Of(entry.Name.Text, entry.Label, entry.Cadence, row => Create(entry.Name.Text, fields, row))
            .Early();
        fields.ForEach(field => type.With(field));
        return type;
    }

    private RiderEntry Create(string type, List<Field> fields, Cells row)
    {
        var given = fields.FindAll(field => row.OptionalText(field.Name) is not null);
        return new(
            row.Month,
            type,
            given.Where(field => field.IsKey).ToDictionary(field => field.Name, field => row.Text(field.Name)),
            given.Where(field => !field.IsKey).ToDictionary(field => field.Name, field => row.Number(field.Name))
        )
        {
            BoundTo = Symbols.EntryTypes[type],
        };
    }

    private Field Key(string name, bool isOptional) =>
        new(name, FieldKind.Text, entry => ((RiderEntry)entry).Keys.GetValueOrDefault(name))
        {
            IsKey = true,
            IsOptional = isOptional,
            Choices = Symbols.Lists.TryGetValue(name, out var list) ? (_, month) => list.In(month) : null,
        };

    private Field Number(EntrySyntax entry, FieldSyntax field)
    {
        var (name, unit) = (field.Name.Text, field.Unit is null ? Unit.None : DeclaredUnits.Of(field.Unit));
        var isRevenue = unit == Unit.Dollars && _revenue.Contains($"{entry.Name.Text}.{name}");
        return new(name, unit == Unit.Dollars ? FieldKind.Money : FieldKind.Number, posted =>
            Decimals.Text(ValueIn(posted))
        )
        {
            Number = ValueIn,
            Unit = unit,
            Label = field.Label,
            IsOptional = field.Default is not null,
            IsRevenue =
                isRevenue
                || $"{entry.Name.Text} {name} {field.Label}".Contains("revenue", StringComparison.OrdinalIgnoreCase),
            Behaviour = isRevenue ? Behaviour.Erratic : Behaviour.EitherSign,
        };

        decimal ValueIn(Entry posted) =>
            ((RiderEntry)posted).Numbers.TryGetValue(name, out var value) ? value : field.Default!.Value;
    }
}
