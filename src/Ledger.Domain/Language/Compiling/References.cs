namespace Ledger.Domain.Language;

/// <summary>A symbol as one place in a formula reads it.</summary>
internal sealed record Located(Symbol Symbol, Func<Frame, int> Instance, Func<Frame, When> Month);

/// <summary>Names, with the month and the items in their brackets.</summary>
internal sealed class References(Compiler compiler)
{
    private SymbolTable Symbols => compiler.Symbols;

    public Meaning Compile(Reference written, Scope scope)
    {
        if (SymbolTable.MonthWords.Contains(written.Name))
        {
            return written.IsBare
                ? MonthWord(written.Name)
                : compiler.Fault(written.Place, $"'{written.Name}' is a month, and takes no brackets.");
        }

        if (Months.Named(written.Name) is { } month && Symbols.Find(written.Name, scope).Count == 0)
        {
            return new MonthOfYear(month);
        }

        return Find(written, scope) switch
        {
            null => Faulty.Reported,
            { Symbol: ListSymbol list } => Item(written, list.List, scope),
            { Symbol: FieldSymbol field } => new EntryReads(compiler).Field(written, field, scope),
            var found => Locate(written, found, scope, needsMonth: true) is { } located
                ? Read(written, located, scope)
                : Faulty.Reported,
        };
    }

    /// <summary>Null once it is reported to be unknown or ambiguous.</summary>
    public Found? Find(Reference written, Scope scope)
    {
        var all = Symbols.Find(written.Name, scope);
        var keyed = all.Where(found =>
                written.Keys.All(key =>
                    found.Symbol is FieldSymbol || found.Symbol.Spread.Lists.Any(list => list.Name == key.Key.Text)
                )
            )
            .ToList();
        switch (keyed.Count > 0 || written.Keys.Count == 0 ? all : WithKeys(written, scope) ?? all)
        {
            case []:
                Symbols.Fault(written, scope);
                return null;
            case [var only]:
                if (
                    only.Symbol is BuiltInSymbol
                    || (only.Symbol is SettingSymbol && Symbols.Named(only.Symbol.Name).Count == 0)
                )
                {
                    Symbols.Unconfirmed.TryAdd(only.Symbol, written.Place);
                }

                return only;
            default:
                compiler.Fault(
                    written.Place,
                    $"'{written.Name}' could mean more than one thing here. Rename one of them."
                );
                return null;
        }
    }

    /// <summary>Which instance and month of a symbol is meant; null once a fault in that is reported.</summary>
    public Located? Locate(Reference written, Found found, Scope scope, bool needsMonth)
    {
        var (symbol, month) = (found.Symbol, MonthOf(written, found.Symbol.Periodicity, scope, needsMonth));
        var picks = symbol
            .Spread.Lists.Select((list, i) => Pick(written, list, found.Items.ElementAtOrDefault(i), scope))
            .ToArray();
        var stray = written.Keys.FirstOrDefault(key => symbol.Spread.Lists.All(list => list.Name != key.Key.Text));
        if (stray is not null)
        {
            var lists =
                symbol.Spread.Lists.Count == 0
                    ? "no list"
                    : string.Join(" and ", symbol.Spread.Lists.Select(list => list.Name));
            compiler.Fault(stray.Key.Place, $"'{written.Name}' is for {lists}, so it has no '{stray.Key.Text}'.");
        }

        if (month is null || stray is not null || picks.Contains(null))
        {
            return null;
        }

        if (needsMonth)
        {
            var isSameItem = written.Keys.Count == 0 && found.Items.Count == 0;
            var shift = scope.ShiftOf(month.Offset);
            scope.Formula.Reads.Add(
                new(symbol, written.Place, shift, isSameItem && !scope.IsOptional, scope.IsInRange)
            );
        }

        return new(symbol, InstanceOf(symbol.Spread, picks!), month.Value);
    }

    /// <summary>The month in its brackets, or else the one being worked on.</summary>
    public Moment? MonthOf(Reference written, Periodicity? periodicity, Scope scope, bool needsMonth)
    {
        if (written.Month is not null)
        {
            return compiler.Month(written.Month, scope);
        }

        if (!needsMonth || scope.HasOneMonth || periodicity is not { } own || scope.Periodicity.FitsIn(own))
        {
            return MonthWord("month");
        }

        var remedy = $"Give a month, as in {written.Name}[last], or add it up: sum({written.Name} over first .. last).";
        if (own.Longest == 1)
        {
            compiler.Fault(
                written.Place,
                $"'{written.Name}' is monthly, and this line is for several months. {remedy}"
            );
            return null;
        }

        compiler.Findings.Warn(
            "period",
            written.Place,
            $"This line's months lie in more than one period of '{written.Name}', and only the first is read. "
                + $"Give a month, as in {written.Name}[first]."
        );
        return MonthWord("month");
    }

    /// <summary>
    /// What a key is fixed to. A month stands for its name, so that a list of months can hold a shape.
    /// </summary>
    public Func<Frame, string>? Word(Expression written, Scope scope, string key, IReadOnlyList<string> choices)
    {
        var meaning = compiler.Among(written, scope, key, choices);
        if (meaning is Moment moment && choices.Any(choice => Months.Named(choice) is not null))
        {
            return frame => moment.Value(frame) is { Gap: null } when ? Months.NameOf(when.Month.Month) : "";
        }

        var word = compiler.As<Wording>(meaning, written, $"a {key} in quotes");
        if (
            word is not null
            && choices.Count > 0
            && word.Choices.Except(choices, Names.Comparer).FirstOrDefault() is { } stray
        )
        {
            compiler.Findings.Warn("item", written.Place, $"'{written.Source}' can be '{stray}', which is no {key}.");
        }

        return word?.Value;
    }

    private static Moment MonthWord(string word) =>
        new(
            word switch
            {
                "month" => frame => new(frame.Month),
                "first" => frame => new(frame.Reckoning.Period.First),
                "last" => frame => new(frame.Reckoning.Period.Last),
                _ => frame => new(frame.Book.Start),
            },
            new(word, 0)
        );

    /// <summary>−1 where an item that is worked out as it runs is not on the list.</summary>
    private static Func<Frame, int> InstanceOf(Spread spread, Func<Frame, int>[] picks) =>
        picks switch
        {
            [] => _ => 0,
            [var only] => only,
            _ => frame =>
                spread
                    .Lists.Zip(picks, (list, pick) => (list.Items.Count, Item: pick(frame)))
                    .Aggregate(0, (instance, next) =>
                        instance < 0 || next.Item < 0 ? -1 : (instance * next.Count) + next.Item
                    ),
        };

    public static Figure NoSuchItem(Reference written) =>
        new Abandoned($"{written.Source} names an item that its list does not have.");

    /// <summary>
    /// A total and its lines for each item may share a name, and then the brackets tell which is meant.
    /// </summary>
    private IReadOnlyList<Found>? WithKeys(Reference written, Scope scope)
    {
        var lists = written.Keys.Select(key => Symbols.Lists.GetValueOrDefault(key.Key.Text)).OfType<ItemList>();
        return Symbols.Find(written.Name, scope with { Chosen = scope.Chosen.Union(lists) }) is [var only]
            ? [only]
            : null;
    }

    private Func<Frame, int>? Pick(Reference written, ItemList list, string? named, Scope scope)
    {
        if (written.Keys.Count(key => key.Key.Text == list.Name) + (named is null ? 0 : 1) > 1)
        {
            compiler.Fault(written.Place, $"This names its {list.Name} twice. For two items, add two references.");
            return null;
        }

        if (named is not null)
        {
            return _ => list.IndexOf(named);
        }

        if (written.Keys.FirstOrDefault(key => key.Key.Text == list.Name) is { } given)
        {
            return Word(given.Value, scope, list.Name, list.Items) is { } word
                ? frame => list.IndexOf(word(frame))
                : null;
        }

        if (scope.Chosen.Contains(list))
        {
            return frame => frame.Items[list.Number];
        }

        compiler.Fault(
            written.Place,
            $"'{written.Name}' exists once for each {list.Name}, so it needs an item here. Write "
                + $"{written.Name}[{list.Name}: \"{list.Items[0]}\"], or sum({written.Name} over {list.Name})."
        );
        return null;
    }

    private Meaning Item(Reference written, ItemList list, Scope scope) =>
        scope.Chosen.Contains(list) && written.IsBare
            ? new Wording(frame => list.Items[frame.Items[list.Number]], list.Name, list.Items)
            : compiler.Fault(
                written.Place,
                $"'{list.Name}' is a list. Its name stands for the current item, "
                    + $"and so only under 'for {list.Name}' or 'over {list.Name}'."
            );

    private Meaning Read(Reference written, Located located, Scope scope)
    {
        var (symbol, instance, month) = ((FigureSymbol)located.Symbol, located.Instance, located.Month);
        if (symbol is SettingSymbol { Choices.Count: > 0 } word)
        {
            return new Wording(
                frame =>
                    (instance(frame), month(frame)) is (>= 0 and var item, { Gap: null } when)
                        ? frame.Book.Settings.Word(word.Ids[item], when.Month)
                        : "",
                $"value of {word.Name}",
                word.Choices
            )
            {
                Gap = frame => instance(frame) < 0 ? NoSuchItem(written) : month(frame).Gap,
            };
        }

        if (scope.IsBill && symbol.IsFiled)
        {
            compiler.Findings.Warn(
                "not-in-force",
                written.Place,
                $"This bills '{written.Name}' as it is calculated for the bill's own month, "
                    + $"and not the rate that was filed. Write in-force({written.Name})."
            );
        }

        // A built-in formula is not a line, so each use of it is worked out afresh.
        scope.Spend(symbol is OriginalSymbol ? 20 * Tally.Operation : Tally.Reading);
        var isLonger =
            symbol.Periodicity?.Longest > 1 && (written.Month?.References.Any(name => name.Name == "month") ?? true);
        return new Amount(Value, symbol.Dimension)
        {
            IsFixed = symbol is SettingSymbol,
            IsMonthly = symbol.Periodicity?.Longest == 1,
            LongerLine = isLonger ? new(written.Name, written.Place) : null,
            Label = symbol.Label,
            Split =
                written.IsBare
                && symbol is LineSymbol
                && symbol.Periodicity == scope.Periodicity
                && symbol.Spread.Lists.All(scope.Chosen.Contains)
                && Symbols.Find(written.Name, scope)[0].Items.Count == 0
                    ? depth => depth > 0 ? Symbols.Formulas[symbol].Split(depth - 1) : []
                    : null,
        };

        Figure Value(Frame frame) =>
            (instance(frame), month(frame)) switch
            {
                (_, { Gap: { } gap }) => gap,
                (< 0, _) => NoSuchItem(written),
                var (item, when) => symbol.Read(frame, item, when.Month),
            };
    }
}
