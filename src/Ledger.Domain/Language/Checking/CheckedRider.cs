using Ledger.Domain.Billing;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>All that a file states, checked and ready to be laid over any book.</summary>
internal sealed class CheckedRider(RiderSyntax syntax, SymbolTable symbols)
{
    public RiderSyntax Syntax { get; } = syntax;
    public SymbolTable Symbols { get; } = symbols;
    public Mechanism? Core => Symbols.Core;
    public List<SettingDefinition> Settings { get; } = [];
    public List<EntryType> EntryTypes { get; } = [];
    public List<CheckedSheet> Sheets { get; } = [];
    public List<CheckedBalance> Balances { get; } = [];
    public List<CheckedStandIn> StandIns { get; } = [];
    public List<(BuiltInSymbol Line, Formula Formula, string Written)> Replacements { get; } = [];

    /// <summary>The list of which a request for a bill names an item.</summary>
    public ItemList? BillList { get; set; }
    public List<Usage> Usages { get; } = [];
    public List<CheckedCharge> Charges { get; } = [];
    public int LineCount { get; set; }
    public Budget Budget { get; set; } = null!;
}

internal sealed record CheckedSheet(SheetSyntax Syntax, IReadOnlyList<CheckedSection> Sections)
{
    public bool IsFiled => Sections.Any(section => section.Lines.Any(line => line.Symbol.IsFiled));
}

internal sealed record CheckedSection(SectionSyntax Syntax, Spread Spread, IReadOnlyList<CheckedLine> Lines)
{
    public List<(string Text, Formula Condition)> Warnings { get; } = [];
}

internal sealed record CheckedLine(LineSyntax Syntax, LineSymbol Symbol, Unit Unit, Formula Formula)
{
    private const int MostParts = 16,
        DeepestSplit = 3;

    /// <summary>What it adds up before rounding, through as many lines as keeps that readable.</summary>
    public IReadOnlyList<(string Label, Formula Formula)> Parts => field ??= Split();

    private List<(string, Formula)> Split()
    {
        var addends = Formula.Split(0);
        for (var depth = 1; depth <= DeepestSplit && addends.Count <= MostParts; depth++)
        {
            if (Formula.Split(depth) is not { Count: <= MostParts } finer)
            {
                break;
            }

            addends = finer;
        }

        return
        [
            .. addends.Select(addend =>
                (addend.Label, new Formula(Formula.Place, Formula.Name) { Value = addend.Value })
            ),
        ];
    }
}

internal sealed record CheckedBalance(BalanceSyntax Syntax, Spread Spread)
{
    /// <summary>By the name of the line: allowed, billed and perhaps interest.</summary>
    public Dictionary<string, Formula> Formulas { get; } = [];

    public string OffsetAccount { get; set; } = Closing.JournalAccounts.Expense;
}

internal sealed record CheckedCharge(string Label, Formula Formula, IReadOnlyList<Usage> Usages);

internal sealed record CheckedStandIn(FieldSymbol Field, Formula Formula, string Source);
