namespace Ledger.Domain.Language;

/// <summary>The language's own words, for an editor and for the manual's test.</summary>
internal static class Glossary
{
    private static readonly string[] OfClauses =
    [
        "extends",
        "for",
        "by",
        "per",
        "when",
        "one",
        "of",
        "monthly",
        "quarterly",
        "yearly",
        "starting",
        "later",
        "allowed",
        "offset",
        OriginalSymbol.Word,
    ];

    public static IReadOnlyList<string> Keywords { get; } =
    [.. Parser.Keywords, .. OfClauses, .. FormulaParser.Reserved, .. SymbolTable.MonthWords];

    /// <summary>Each with how it is written.</summary>
    public static IReadOnlyDictionary<string, string> Functions { get; } =
        Language.Functions.All.ToDictionary(function => function.Name, function => function.Usage);
}
