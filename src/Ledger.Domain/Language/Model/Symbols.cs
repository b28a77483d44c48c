using Ledger.Domain.Balances;

namespace Ledger.Domain.Language;

/// <summary>Something that a formula can name.</summary>
internal abstract class Symbol(string name, string label)
{
    /// <summary>In full, without any item.</summary>
    public string Name { get; } = name;
    public string Label { get; } = label;
    public Spread Spread { get; init; } = Spread.None;
    public Dimension Dimension { get; set; } = Dimension.Unknown;

    /// <summary>Null for what has a value in any period, as a setting does.</summary>
    public Periodicity? Periodicity { get; init; }
}

/// <summary>A symbol that has a figure for each instance and month.</summary>
internal abstract class FigureSymbol(string name, string label) : Symbol(name, label)
{
    public bool IsFiled { get; init; }

    /// <summary>Whether what is filed is an amount to recover, and no rate that customers pay.</summary>
    public bool IsFiledAmount { get; init; }

    public abstract Figure Read(in Frame frame, int instance, YearMonth month);

    /// <summary>Null unless it is a line that the book has.</summary>
    public virtual Term? TermIn(RiderTerms terms, int instance) => null;
}

/// <summary>A line that the file defines.</summary>
internal sealed class LineSymbol(string name, string label, int number) : FigureSymbol(name, label)
{
    public int Number { get; } = number;

    public override Figure Read(in Frame frame, int instance, YearMonth month) =>
        frame.Reckoning.Afresh?.Invoke(this, instance, month) ?? frame.Terms.Lines[Number][instance][month];

    public override Term TermIn(RiderTerms terms, int instance) => terms.Lines[Number][instance];
}

/// <summary>One of the six lines of a balance that the file defines.</summary>
internal sealed class BalanceSymbol(string name, string label, int number, string part) : FigureSymbol(name, label)
{
    public static readonly string[] Parts = ["opening", "allowed", "billed", "adjustments", "interest", "closing"];

    public int Number { get; } = number;

    public static Figure Read(Balance balance, string part, YearMonth month) =>
        part switch
        {
            _ when !balance.Tenure.HasBegun(month + 1) => Zero,
            "closing" or "booked" => balance.ClosingAt(month),
            "opening" => balance.Opening[Months.Later(month, balance.Start)],
            _ when month < balance.Start => Zero,
            "allowed" => balance.Allowed[month],
            "billed" => balance.Billed[month],
            "adjustments" => balance.Adjustments[month],
            _ => balance.Interest[month],
        };

    public override Figure Read(in Frame frame, int instance, YearMonth month) =>
        month < frame.Book.Start
        && part is ("allowed" or "billed" or "interest")
        && frame.Terms.EarlyMovement.Applies(month)
            ? frame.Terms.EarlyMovement[month]
            : Read(frame.Terms.Balances[Number][instance], part, month);
}

/// <summary>
/// A line of the mechanism that the file extends. Whether a book has it depends on the book's settings.
/// </summary>
internal sealed class BuiltInSymbol(string sheet, string id, Term like) : FigureSymbol($"{sheet}.{id}", like.Label)
{
    public string Sheet { get; } = sheet;
    public string Id { get; } = id;

    /// <summary>The same line of another fuel, class or component, or this very one.</summary>
    public Term Like { get; } = like;

    public bool IsOfBalance => Sheet == "balance";

    public override Term? TermIn(RiderTerms terms, int instance) => terms.Book.FindSheet(Sheet)?.Find(Id);

    public override Figure Read(in Frame frame, int instance, YearMonth month)
    {
        var (book, term) = (frame.Book, TermIn(frame.Terms, instance));
        if (
            frame.Reckoning is { Interim: { } interim, Period: var rest }
            && term?.Sheet == interim.Whole
            && interim.LastOf(month) == rest.Last
        )
        {
            return interim.Find(Id)![rest.First];
        }

        if (term is null || !term.Applies(term.Sheet.PeriodOf(month).First))
        {
            return new Abandoned($"The rider reads {Name}, which this book does not have in {month.Iso}.");
        }

        if (!IsOfBalance || month >= book.Start)
        {
            return term[month];
        }

        var balances = book.Rider.Balances.All.Where(balance =>
            term == book.Rider.Balances.Closing || term.Section == balance.Closing.Section
        );
        return Sum(balances, balance => BalanceSymbol.Read(balance, term.Name, month));
    }
}

/// <summary>In <c>replace</c>: the built-in formula.</summary>
internal sealed class OriginalSymbol(string label) : FigureSymbol(Word, label)
{
    public const string Word = "original";

    public override Figure Read(in Frame frame, int instance, YearMonth month) => frame.Reckoning.Original!(month);
}

/// <summary>A quantity that the request for a bill gives.</summary>
internal sealed class QuantitySymbol(string name, string label) : FigureSymbol(name, label)
{
    public override Figure Read(in Frame frame, int instance, YearMonth month) =>
        frame.Reckoning.Read!.Quantities.TryGetValue(Name, out var quantity) ? quantity : new NotGiven(Name);
}

/// <summary>Stands for a quantity that a bill needs and was not given.</summary>
internal sealed class NotGiven(string name) : Figure(0, new Unworkable($"The bill needs {name}."))
{
    public string Name { get; } = name;
}

/// <summary>
/// A number or, if it has choices, a word. <paramref name="ids"/> are its instances' names in a book.
/// </summary>
internal sealed class SettingSymbol(string name, string label, IReadOnlyList<string> ids) : FigureSymbol(name, label)
{
    public IReadOnlyList<string> Ids { get; } = ids;
    public IReadOnlyList<string> Choices { get; init; } = [];

    public override Figure Read(in Frame frame, int instance, YearMonth month) =>
        frame.Book.Settings.Number(Ids[instance], month);
}

internal sealed class ListSymbol(ItemList list) : Symbol(list.Name, list.Label)
{
    public ItemList List { get; } = list;
}

/// <summary>A number of an entry type.</summary>
internal sealed class FieldSymbol(EntryType type, Field field)
    : Symbol($"{type.Name}.{field.Name}".ToLowerInvariant(), field.Label ?? $"{type.Title}, {field.Name}")
{
    public EntryType Type { get; } = type;
    public Field Field { get; } = field;
}
