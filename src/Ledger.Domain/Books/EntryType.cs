namespace Ledger.Domain.Entries;

public enum Cadence
{
    /// <summary>Posted for every month once it has ended.</summary>
    Actual,

    /// <summary>Posted for every month ahead of time.</summary>
    Forecast,

    Occasional,

    /// <summary>Occasional, and may be dated before the book's start.</summary>
    Early,
}

/// <summary>
/// Describes one kind of entry: its keys, values, rules and constructor. It drives JSON, files, forms and templates.
/// </summary>
public abstract class EntryType(string name, string title, Cadence cadence, Type record)
{
    private readonly List<Field> _fields = [];
    private readonly List<Field> _keys = [];
    private readonly List<Field> _values = [];

    public string Name { get; } = name;

    public string Title { get; } = title;

    public Cadence Cadence { get; } = cadence;

    public Type Record { get; } = record;

    /// <summary>Such entries could bypass approval, so only an admin posts them.</summary>
    public bool IsAdminOnly { get; private protected set; }

    /// <summary>Whether it may be dated before the book's start.</summary>
    internal bool MayBeEarly { get; private protected set; } = cadence == Cadence.Early;

    /// <summary>Whether it is refused even in the months of the starting period that come before the start.</summary>
    internal bool IsNeverEarly { get; private protected set; }

    public bool IsMonthly => Cadence is Cadence.Actual or Cadence.Forecast;

    public IReadOnlyList<Field> Fields => _fields;

    public IReadOnlyList<Field> Keys => _keys;

    public IReadOnlyList<Field> Values => _values;

    /// <summary>The keys that recur from month to month. An invoice's reference is new each time.</summary>
    internal IReadOnlyList<Field> SeriesKeys => field ??= [.. _keys.Where(key => !key.IsOptional || key.IsDetail)];

    public static EntryType<T> Of<T>(string name, string title, Cadence cadence, Func<Cells, T> create)
        where T : Entry => new(name, title, cadence, create);

    public Field? Field(string field)
    {
        foreach (var candidate in _fields)
        {
            if (Names.Same(candidate.Name, field))
            {
                return candidate;
            }
        }

        return null;
    }

    public abstract Entry Create(Cells cells);

    /// <summary>Its fields, less the rare ones that none of these entries gives.</summary>
    internal IEnumerable<Field> FieldsFor(IEnumerable<Entry> entries) =>
        Fields.Where(field =>
            !field.IsRare || entries.Any(entry => entry.Type == this && field.Text(entry) is not null)
        );

    /// <summary>The rules that an entry breaks in a book that holds it.</summary>
    public abstract IEnumerable<Fault> Check(Entry entry, Book book);

    private protected void Add(Field field)
    {
        _fields.Add(field);
        (field.IsKey ? _keys : _values).Add(field);
    }
}

public sealed class EntryType<T>(string name, string title, Cadence cadence, Func<Cells, T> create)
    : EntryType(name, title, cadence, typeof(T))
    where T : Entry
{
    private readonly List<(string Field, Func<T, Book, string?> Broken)> _rules = [];

    public EntryType<T> Key(
        string field,
        Func<T, string> get,
        Func<Book, YearMonth, IEnumerable<string>>? choices = null,
        Func<Book, string, string>? spelling = null
    ) =>
        With(
            new(field, FieldKind.Text, entry => get((T)entry))
            {
                IsKey = true,
                Choices = choices,
                Spelling = spelling,
            }
        );

    public EntryType<T> OptionalKey(string field, Func<T, string?> get) =>
        With(new(field, FieldKind.Text, entry => get((T)entry)) { IsKey = true, IsOptional = true });

    public EntryType<T> YearKey(string field, Func<T, int> get) =>
        With(new(field, FieldKind.Year, entry => $"{get((T)entry)}") { IsKey = true });

    public EntryType<T> Month(string field, Func<T, YearMonth?> get, bool isKey = false, bool isOptional = false) =>
        With(
            new(field, FieldKind.Month, entry => get((T)entry)?.Iso)
            {
                IsKey = isKey,
                IsOptional = isOptional,
                IsRare = isOptional && !isKey,
            }
        );

    public EntryType<T> Number(
        string field,
        Func<T, decimal> get,
        Unit unit,
        Behaviour behaviour = Behaviour.Positive,
        decimal? minimum = null,
        bool isOptional = false
    ) =>
        With(
            Numeric(field, FieldKind.Number, get) with
            {
                Unit = unit,
                Behaviour = behaviour,
                Minimum = minimum,
                IsOptional = isOptional,
            }
        );

    public EntryType<T> Money(
        string field,
        Func<T, decimal> get,
        Behaviour behaviour = Behaviour.Positive,
        decimal? minimum = null
    ) =>
        With(
            Numeric(field, FieldKind.Money, get) with
            {
                Unit = Unit.Dollars,
                IsRevenue = Name.Contains("revenue", StringComparison.Ordinal),
                Behaviour = behaviour,
                Minimum = minimum,
            }
        );

    public EntryType<T> With(Field field)
    {
        Add(field);
        return this;
    }

    /// <summary><paramref name="broken"/> says what is wrong with <paramref name="field"/>, or gives null.</summary>
    public EntryType<T> Rule(string field, Func<T, Book, string?> broken)
    {
        _rules.Add((field, broken));
        return this;
    }

    public EntryType<T> AdminOnly()
    {
        IsAdminOnly = true;
        return this;
    }

    internal EntryType<T> NeverEarly()
    {
        IsNeverEarly = true;
        return this;
    }

    /// <summary>A value that an entry may lack, which is not the same as 0.</summary>
    internal EntryType<T> Optional(string field, FieldKind kind, Func<T, decimal?> get, Unit unit) =>
        With(
            new(field, kind, entry => Decimals.Text(get((T)entry)))
            {
                Number = entry => get((T)entry) ?? 0,
                Unit = unit,
                Behaviour = Behaviour.Erratic,
                IsOptional = true,
                IsRare = true,
            }
        );

    /// <summary>A count that shapes formulas, and is no operand in them.</summary>
    internal EntryType<T> OptionalCount(string field, Func<T, decimal?> get, int most) =>
        With(
                new(field, FieldKind.Number, entry => get((T)entry)?.ToString("0.#####"))
                {
                    IsOptional = true,
                    IsRare = true,
                }
            )
            .Rule(field, (entry, _) =>
                get(entry) is { } count && (count < 1 || count > most || !decimal.IsInteger(count))
                    ? $"{count} is not a whole number from 1 to {most}."
                    : null
            );

    internal EntryType<T> Early()
    {
        MayBeEarly = true;
        return this;
    }

    public override Entry Create(Cells cells) => create(cells);

    public override IEnumerable<Fault> Check(Entry entry, Book book) =>
        _rules
            .Select(rule => rule.Broken((T)entry, book) is { } cause ? new Fault(cause, Field: rule.Field) : null)
            .OfType<Fault>();

    private static Field Numeric(string field, FieldKind kind, Func<T, decimal> get) =>
        new(field, kind, entry => Decimals.Text(get((T)entry))) { Number = entry => get((T)entry) };
}
