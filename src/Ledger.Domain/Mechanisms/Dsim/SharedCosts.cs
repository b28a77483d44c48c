namespace Ledger.Domain.Mechanisms.Dsim;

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
