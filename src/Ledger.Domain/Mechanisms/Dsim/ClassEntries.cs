using System.Text.Json.Serialization;

namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>A monthly figure of a rate class, or of one of its members.</summary>
public abstract record ClassEntry(YearMonth Month, string Class) : Entry(Month)
{
    protected static EntryType<T> Describe<T>(
        string name,
        string title,
        Cadence cadence,
        Func<Cells, T> create,
        Func<T, T, bool>? alike = null
    )
        where T : ClassEntry =>
        EntryType
            .Of(name, title, cadence, create)
            .Key("class", entry => entry.Class, (book, month) => book.Mechanism.ClassesIn(book.Settings, month))
            .Rule("class", (entry, book) =>
            {
                var beside = ((DsimRider)book.Rider.Core)
                    .Tallies.OnePerClass<T>(entry.Month)
                    .FirstOrDefault(other =>
                        alike?.Invoke(entry, other) != false
                        && DsimMechanism.AreTotalAndDetail(book.Settings, entry.Class, other.Class, entry.Month)
                    );
                return beside is null
                    ? null
                    : $"This stands beside {beside.Description}, "
                        + "so a rate class's total and its own detail would count twice. Withdraw one.";
            });
}

public abstract record Sales(YearMonth Month, string Class, decimal Kwh, decimal ExemptKwh) : ClassEntry(Month, Class)
{
    protected static EntryType Describe<T>(
        string name,
        string title,
        Cadence cadence,
        Func<YearMonth, string, decimal, decimal, T> create
    )
        where T : Sales =>
        Describe(name, title, cadence, row =>
                create(row.Month, row.Text("class"), row.Number("kwh"), row.OptionalNumber("exemptKwh") ?? 0)
            )
            .Number("kwh", entry => entry.Kwh, Unit.Kwh)
            .Number("exemptKwh", entry => entry.ExemptKwh, Unit.Kwh, isOptional: true)
            .Rule("exemptKwh", (entry, _) =>
                entry.ExemptKwh > Math.Max(0, entry.Kwh)
                    ? $"{entry.ExemptKwh} is more than all the kWh sold, {entry.Kwh}."
                    : null
            );
}

public sealed record SalesRecorded(YearMonth Month, string Class, decimal Kwh, decimal ExemptKwh)
    : Sales(Month, Class, Kwh, ExemptKwh)
{
    public static readonly EntryType Descriptor = Describe(
        "sales-recorded",
        "Sales",
        Cadence.Actual,
        (m, c, kwh, exempt) => new SalesRecorded(m, c, kwh, exempt)
    );
}

public sealed record SalesForecast(YearMonth Month, string Class, decimal Kwh, decimal ExemptKwh)
    : Sales(Month, Class, Kwh, ExemptKwh)
{
    public static readonly EntryType Descriptor = Describe(
        "sales-forecast",
        "Sales forecast",
        Cadence.Forecast,
        (m, c, kwh, exempt) => new SalesForecast(m, c, kwh, exempt)
    );
}

public sealed record RevenueBilled(YearMonth Month, string Class, decimal Amount) : ClassEntry(Month, Class)
{
    public static readonly EntryType Descriptor = Describe<RevenueBilled>(
            "revenue-billed",
            "Revenue billed",
            Cadence.Actual,
            row => new(row.Month, row.Text("class"), row.Number("amount"))
        )
        .Money("amount", entry => entry.Amount, Behaviour.Erratic);
}

public sealed record CostIncurred(YearMonth Month, string Class, string? Program, string? Reference, decimal Amount)
    : ClassEntry(Month, Class)
{
    public static readonly EntryType Descriptor = Describe<CostIncurred>(
            "cost-incurred",
            "Program cost",
            Cadence.Actual,
            row =>
                new(
                    row.Month,
                    row.Text("class"),
                    row.OptionalText("program"),
                    row.OptionalText("reference"),
                    row.Number("amount")
                )
                {
                    Cycle = row.OptionalText(PlanCycle.Key),
                }
        )
        .OptionalKey("program", entry => entry.Program)
        .OptionalKey("reference", entry => entry.Reference)
        .InCycle(entry => entry.Cycle)
        .Money("amount", entry => entry.Amount);

    [JsonInclude]
    internal string? Cycle { get; init; }
}

public sealed record CostForecast(YearMonth Month, string Class, string Component, string? Program, decimal Amount)
    : ClassEntry(Month, Class)
{
    public static readonly EntryType Descriptor = Describe<CostForecast>(
            "cost-forecast",
            "Cost forecast",
            Cadence.Forecast,
            row =>
                new(
                    row.Month,
                    row.Text("class"),
                    row.Text("component"),
                    row.OptionalText("program"),
                    row.Number("amount")
                ),
            alike: (a, b) => a.Component == b.Component
        )
        .Key("component", entry => entry.Component, (_, _) => [Dsim.Component.Costs.Id, Dsim.Component.Disincentive.Id])
        .OptionalKey("program", entry => entry.Program)
        .Money("amount", entry => entry.Amount);
}
