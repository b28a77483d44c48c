namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>A program cost that all the rate classes share, on a stated basis.</summary>
internal sealed record SharedCostIncurred(
    YearMonth Month,
    string Program,
    string? Reference,
    string? Cycle,
    decimal Amount,
    string Basis
) : Entry(Month)
{
    public const string BySales = "sales",
        ByCosts = "direct-costs",
        ByPercent = "percent";

    public static readonly EntryType Descriptor = EntryType
        .Of<SharedCostIncurred>("shared-cost-incurred", "Shared program cost", Cadence.Occasional, row =>
            new(
                row.Month,
                row.Text("program"),
                row.OptionalText("reference"),
                row.OptionalText(PlanCycle.Key),
                row.Number("amount"),
                row.Text("basis")
            )
        )
        .Key("program", entry => entry.Program)
        .OptionalKey("reference", entry => entry.Reference)
        .InCycle(entry => entry.Cycle)
        .Money("amount", entry => entry.Amount)
        .With(
            new("basis", FieldKind.Text, entry => ((SharedCostIncurred)entry).Basis)
            {
                Choices = (_, _) => [BySales, ByCosts, ByPercent],
            }
        )
        .Rule("basis", (entry, book) =>
            entry.Basis == ByPercent && SharedCosts.UnsetPercent(book.Settings, entry.Month) is { } name
                ? $"The book has no {name} in {entry.Month.Iso}. Set each class's share first."
                : null
        );
}
