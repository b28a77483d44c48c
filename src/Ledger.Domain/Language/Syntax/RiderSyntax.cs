namespace Ledger.Domain.Language;

/// <summary>A file's statements, as written. A name that could not be read is empty.</summary>
internal sealed class RiderSyntax
{
    public const string Workings = "workings";

    public Word Id { get; set; } = new("", Place.Top);
    public string Title { get; set; } = "";
    public Word? Extends { get; set; }
    public List<ListSyntax> Lists { get; } = [];
    public List<SettingSyntax> Settings { get; } = [];
    public List<SetSyntax> Sets { get; } = [];
    public List<EntrySyntax> Entries { get; } = [];

    /// <summary>The workings, if there are any, are one of them.</summary>
    public List<SheetSyntax> Sheets { get; } = [];
    public List<BalanceSyntax> Balances { get; } = [];
    public List<BillSyntax> Bills { get; } = [];
    public List<Assignment> StandIns { get; } = [];
    public List<Assignment> Replacements { get; } = [];
}

internal sealed record ListSyntax(Word Name, string Label, IReadOnlyList<ItemSyntax> Items);

/// <summary>An item of a list, with its first and last month where it has them.</summary>
internal sealed record ItemSyntax(Word Name, YearMonth? From, YearMonth? Through);

/// <summary>A number, or with <paramref name="Choices"/> a word. A value without an item is for every item.</summary>
internal sealed record SettingSyntax(
    Word Name,
    string Label,
    IReadOnlyList<Word> Lists,
    string? Unit,
    IReadOnlyList<Word> Choices,
    IReadOnlyList<(Word? Item, Word Value)> Values
);

internal sealed record SetSyntax(Word Name, IReadOnlyList<string> Values);

internal sealed record EntrySyntax(
    Cadence Cadence,
    Word Name,
    string Label,
    IReadOnlyList<(Word Name, bool IsOptional)> Keys
)
{
    public List<FieldSyntax> Fields { get; } = [];
}

/// <summary>A number of an entry, or a quantity of a bill.</summary>
internal sealed record FieldSyntax(Word Name, string Label, string? Unit, decimal? Default);

internal sealed record SheetSyntax(Word Name, string Title, Periodicity Periodicity, int BillingLag)
{
    public List<SectionSyntax> Sections { get; } = [];

    public bool IsWorkings => Name.Text == RiderSyntax.Workings;
}

internal sealed record SectionSyntax(string Heading, IReadOnlyList<Word> Lists, string? Citation)
{
    public List<LineSyntax> Lines { get; } = [];
    public List<Labelled> Warnings { get; } = [];
}

internal enum LineRole
{
    Plain,
    Filed,
    Billed,
}

internal sealed record LineSyntax(LineRole Role, Word Name, string Label, string? Unit, Expression Formula);

/// <summary>A warning with its condition, or a charge with its amount.</summary>
internal sealed record Labelled(Place Place, string Label, Expression Formula);

/// <summary>
/// A formula for something that is already named: a balance's line, a stand-in, or a line to replace.
/// </summary>
internal sealed record Assignment(Word Target, IReadOnlyList<Word> Lists, Expression Formula);

internal sealed record BalanceSyntax(Word Name, string Title, IReadOnlyList<Word> Lists)
{
    public List<Assignment> Rows { get; } = [];
}

internal sealed record BillSyntax(Place Place, IReadOnlyList<Word> Lists)
{
    public List<FieldSyntax> Quantities { get; } = [];
    public List<Labelled> Charges { get; } = [];
}
