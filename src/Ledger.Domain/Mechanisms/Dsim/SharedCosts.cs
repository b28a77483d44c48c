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

/// <summary>
/// Allocates shared costs. Running totals are rounded, so that the classes' parts add up to the cent.
/// </summary>
internal static class SharedCosts
{
    public static Figure Of(DsimRider rider, RateClass rateClass, YearMonth month, PlanCycle? cycle = null)
    {
        var classes = rider.Classes.Where(other => other.Tenure.IsIn(month)).ToList();
        var place = classes.IndexOf(rateClass);
        return Sum(rider.Book.In<SharedCostIncurred>(month).Entries.Where(cost => cycle?.Holds(cost) != false), cost =>
            place == 0 ? Through(cost, 1) : Through(cost, place + 1) - Through(cost, place)
        );

        Figure Through(SharedCostIncurred cost, int count) =>
            Cents(cost.Input("amount") * Weight(cost, count) / Weight(cost, classes.Count));
        Figure Weight(SharedCostIncurred cost, int count) => Sum(classes.Take(count), other => cost.Basis switch
                {
                    SharedCostIncurred.BySales => other.Kwh[month],
                    SharedCostIncurred.ByCosts => other.DirectCost[month],
                    _ => rider.Book.Settings.Number(PercentOf(other.Name), month),
                });
    }

    public static IEnumerable<Fault> PercentFaults(BookSettings settings, YearMonth month)
    {
        var names = settings.List(DsimMechanism.RateClasses, month).Select(PercentOf).ToList();
        return names.Count > 0 && Sum(names, name => settings.Number(name, month)).Value is { } total and not 100
            ? [new($"The classes' cost shares add up to {total}, and must add up to 100.", Field: names[0])]
            : [];
    }

    public static string? UnsetPercent(BookSettings settings, YearMonth month) =>
        settings
            .List(DsimMechanism.RateClasses, month)
            .Select(PercentOf)
            .FirstOrDefault(name => settings.Find(name, month) is null);

    private static string PercentOf(string rateClass) => $"class.{rateClass}.cost-share";
}
