namespace Ledger.Domain.Entries;

public enum FieldKind
{
    Text,
    Month,
    Year,
    Number,

    /// <summary>Rounded to the cent when posted.</summary>
    Money,

    /// <summary>A setting's value, read by that setting's own rules.</summary>
    Setting,
}

/// <summary>How a number behaves from month to month, which decides the warnings that it can get.</summary>
public enum Behaviour
{
    Positive,
    EitherSign,

    /// <summary>Follows a rate that swings through zero, so its history says nothing.</summary>
    Erratic,
}

/// <summary>One key or value of an entry type.</summary>
public sealed record Field(string Name, FieldKind Kind, Func<Entry, string?> Text)
{
    public bool IsKey { get; init; }

    public bool IsOptional { get; init; }

    public Func<Entry, decimal>? Number { get; init; }

    public Unit Unit { get; init; } = Unit.None;

    public Behaviour Behaviour { get; init; }

    public decimal? Minimum { get; init; }

    /// <summary>What its rider calls it, where that is more than its name.</summary>
    internal string? Label { get; init; }

    /// <summary>
    /// Whether files have a column for it only once an entry uses it, so that their usual layout stays.
    /// </summary>
    internal bool IsRare { get; init; }

    /// <summary>Whether it is money billed to customers, which a general ledger shows as a credit.</summary>
    internal bool IsRevenue { get; init; }

    /// <summary>The names that it takes in a month; null for free text.</summary>
    public Func<Book, YearMonth, IEnumerable<string>>? Choices { get; init; }

    /// <summary>Brings two spellings of one name together before it is looked up.</summary>
    public Func<Book, string, string>? Spelling { get; init; }

    /// <summary>An optional key that splits an amount, so that an entry without it is a total.</summary>
    public bool IsDetail => IsKey && IsOptional && Name is not ("reference" or "effective");

    /// <summary>What a mechanism's own field holds, as the ledger will store it, or why it cannot.</summary>
    public Outcome<string> Read(string given, Book book, YearMonth? month) =>
        Kind switch
        {
            FieldKind.Month => Months.Parse(given).Map(parsed => parsed.Iso),
            FieldKind.Year => Period.Parse(PeriodLength.Year, given).Map(year => year.ToString()),
            FieldKind.Number or FieldKind.Money => Decimals.Parse(given).Then(number => ReadNumber(number, given)),
            FieldKind.Setting => given.Trim(),
            _ => Names
                .Text(given)
                .Map(name => Spelled(book, name))
                .Then(name => Choices is null || month is null ? name : Chosen(book, name, month.Value)),
        };

    internal string Spelled(Book book, string name) => Spelling?.Invoke(book, name) ?? name;

    /// <summary>Null where an entry leaves an optional number out.</summary>
    internal decimal? NumberIn(Entry entry) => Text(entry) is null ? null : Number?.Invoke(entry);

    private Outcome<string> Chosen(Book book, string name, YearMonth month)
    {
        var chosen = Names.Choose(Name, name, Choices!(book, month));
        var others = chosen.IsRefused ? book.Settings.ChangeMonths.Append(new(Limits.LastYear, 12)) : [];
        foreach (var other in others.Where(other => Choices(book, other).Contains(name, Names.Comparer)))
        {
            var cause = other < month ? "was retired before" : "begins after";
            return Refusal.Invalid(
                $"The {Name} {Names.Quote(name)} {cause} {month.Iso}, so it takes no entry for that month."
            );
        }

        return chosen;
    }

    // Money is read again once rounded, since rounding can carry it past the limit.
    private Outcome<string> ReadNumber(decimal number, string given)
    {
        if (number < Minimum)
        {
            return Refusal.Invalid($"{given.Trim()} is below the least allowed, {Minimum}.");
        }

        return Kind == FieldKind.Money
            ? Decimals.Parse(Decimals.Text(Decimals.Cents(number))).Map(cents => Decimals.Text(cents))
            : Decimals.Text(number);
    }
}
