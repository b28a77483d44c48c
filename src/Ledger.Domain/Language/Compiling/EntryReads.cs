namespace Ledger.Domain.Language;

/// <summary>An entry's field, and the functions that ask what has been posted.</summary>
internal sealed class EntryReads(Compiler compiler)
{
    private readonly References _references = new(compiler);

    /// <summary>The required keys of a type that are the file's lists, other than those that are fixed.</summary>
    public static Spread OpenLists(
        EntryType type,
        IReadOnlyDictionary<string, ItemList> lists,
        IEnumerable<string> fixedKeys
    ) =>
        new([
            .. from key in type.Keys
            where
                type.Record == typeof(RiderEntry)
                && !key.IsOptional
                && lists.ContainsKey(key.Name)
                && !fixedKeys.Contains(key.Name)
            select lists[key.Name],
        ]);

    public Meaning Field(Reference written, FieldSymbol field, Scope scope) =>
        Read(written, field, scope, needsMonth: true, (reading, frame, month) =>
            reading.Sum(frame, field.Field, month)
        );

    /// <summary>With no such entry it is the second argument or, without one, what an unposted month gives.</summary>
    public Meaning LastKnown(Call written, Scope scope)
    {
        var otherwise = written.Arguments is [_, var second] ? compiler.Number(second, scope) : null;
        return FieldOf(written, scope) is var (reference, field)
            ? Read(reference, field, scope, needsMonth: false, (reading, frame, month) =>
                reading.Latest(frame, month) is var latest && latest is null && otherwise is not null
                    ? otherwise.Value(frame)
                    : reading.Sum(frame, field.Field, latest ?? month)
            )
            : Faulty.Reported;
    }

    public Meaning OrZero(Call written, Scope scope) =>
        FieldOf(written, scope) is var (reference, field)
            ? Read(reference, field, scope, needsMonth: true, (reading, frame, month) =>
                reading.IsPosted(frame, month) ? reading.Sum(frame, field.Field, month) : Zero
            )
            : Faulty.Reported;

    public Meaning Posted(Call written, Scope scope)
    {
        if (written.Arguments[0] is not Reference reference)
        {
            return compiler.Fault(written.Place, "posted takes an entry type, as in: posted(sales[month - 1]).");
        }

        var type = compiler.Symbols.EntryTypes.GetValueOrDefault(reference.Name)
            ?? compiler.Symbols.Named(reference.Name).OfType<FieldSymbol>().FirstOrDefault()?.Type;
        if (type is null)
        {
            compiler.Findings.Unknown(
                new(reference.Name, reference.Place),
                "entry type",
                compiler.Symbols.EntryTypes.Keys
            );
            return Faulty.Reported;
        }

        var (reading, month) = (
            Reading(reference, type, scope),
            _references.MonthOf(reference, Periodicity.Monthly, scope, needsMonth: true)
        );
        return reading is null || month is null
            ? Faulty.Reported
            : new Test(
                frame =>
                    month.Value(frame) is var when && when.Gap is { } gap
                        ? gap
                        : Test.Of(reading.IsPosted(frame, when.Month)),
                IsStatic: true
            );
    }

    private static IEnumerable<Expression> Alternatives(Expression written) =>
        written is Binary { Sign: "or" } either ? Alternatives(either.Left).Append(either.Right) : [written];

    private (Reference, FieldSymbol)? FieldOf(Call written, Scope scope)
    {
        var reference = written.Arguments[0] as Reference;
        var found = reference is null ? null : _references.Find(reference, scope);
        if (found?.Symbol is FieldSymbol field)
        {
            return (reference!, field);
        }

        if (reference is null || found is not null)
        {
            compiler.Fault(
                written.Place,
                $"{written.Name} takes an entry's field, as in: {written.Name}(index.price)."
            );
        }

        return null;
    }

    private Meaning Read(
        Reference written,
        FieldSymbol field,
        Scope scope,
        bool needsMonth,
        Func<EntryReading, Frame, YearMonth, Figure> read
    )
    {
        compiler.Symbols.FieldsRead.Add(field);
        var (reading, month) = (
            Reading(written, field.Type, scope),
            _references.MonthOf(written, Periodicity.Monthly, scope, needsMonth)
        );
        if (reading is null || month is null)
        {
            return Faulty.Reported;
        }

        var at = month.Value;
        return new Amount(
            frame => at(frame) is var when && when.Gap is { } gap ? gap : read(reading, frame, when.Month),
            field.Dimension
        )
        {
            IsMonthly = true,
            Label = field.Label,
        };
    }

    private EntryReading? Reading(Reference written, EntryType type, Scope scope)
    {
        var given = written.Keys.Select(key => Given(key, type, scope)).ToList();
        if (given.Contains(null))
        {
            return null;
        }

        List<FixedKey> keys =
        [
            .. given.OfType<FixedKey>(),
            .. from key in type.Keys
            where given.TrueForAll(other => other!.Key != key)
            from list in scope.Chosen
            where Names.Same(list.Name, key.Name)
            let each = list.Items.Select(item => new[] { item }).ToArray()
            select new FixedKey(key, frame => each[frame.Items[list.Number]], list),
        ];
        var open = OpenLists(type, compiler.Symbols.Lists, keys.Select(key => key.Key.Name));
        if (open.Count > RiderLimits.Lines)
        {
            compiler.Fault(
                written.Place,
                $"This needs more than {RiderLimits.Lines:N0} entries a month, one for each combination of its lists."
            );
            return null;
        }

        var reading = new EntryReading(type, keys, open);
        scope.Spend(reading.Cost);
        return reading;
    }

    private FixedKey? Given(KeyChoice choice, EntryType type, Scope scope)
    {
        if (type.Field(choice.Key.Text) is not { IsKey: true } key)
        {
            compiler.Findings.Unknown(choice.Key, $"key of {type.Name}", type.Keys.Select(known => known.Name));
            return null;
        }

        var list = type.Record == typeof(RiderEntry) ? compiler.Symbols.Lists.GetValueOrDefault(key.Name) : null;
        var words = Alternatives(choice.Value)
            .Select(value => _references.Word(value, scope, key.Name, list?.Items ?? []))
            .ToArray();
        return words.Contains(null)
            ? null
            : new(key, frame => Array.ConvertAll(words, word => key.Spelled(frame.Book, word!(frame))), list);
    }
}
