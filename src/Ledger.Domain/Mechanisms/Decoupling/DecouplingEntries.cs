namespace Ledger.Domain.Mechanisms.Decoupling;

public sealed record CustomersCounted(YearMonth Month, string Class, decimal Customers) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<CustomersCounted>("customers-counted", "Customers", Cadence.Actual, row =>
            new(row.Month, row.Text("class"), row.Number("customers"))
        )
        .Key("class", entry => entry.Class, (book, month) => book.Mechanism.ClassesIn(book.Settings, month))
        .Number("customers", entry => entry.Customers, Unit.Customers, minimum: 0);
}

/// <summary>A fact about one component of one class.</summary>
public abstract record ChargeEntry(YearMonth Month, string Class, string Component) : Entry(Month)
{
    protected static EntryType<T> Describe<T>(
        string name,
        string title,
        Cadence cadence,
        Func<Cells, string, string, T> create
    )
        where T : ChargeEntry =>
        EntryType
            .Of(name, title, cadence, row => create(row, row.Text("class"), row.Text("component")))
            .Key(
                "class",
                entry => entry.Class,
                (book, month) => Listed(book, cadence, month, m => book.Mechanism.ClassesIn(book.Settings, m))
            )
            .Key("component", entry => entry.Component, (_, _) => ["demand", "energy"])
            .Rule("component", (entry, book) =>
            {
                var known = Listed(book, cadence, entry.Month, m =>
                        DecouplingMechanism.Components(book.Settings, entry.Class, m)
                    )
                    .ToList();
                return known.Contains(entry.Component)
                    ? null
                    : Names.Unknown($"component of {entry.Class}", entry.Component, known);
            });

    /// <summary>A test year or a tariff rate may be dated before its class begins.</summary>
    private static IEnumerable<string> Listed(
        Book book,
        Cadence cadence,
        YearMonth month,
        Func<YearMonth, IEnumerable<string>> listed
    ) => cadence == Cadence.Early ? book.Settings.Ever(listed, from: month) : listed(month);
}

public sealed record BaseRevenueBilled(YearMonth Month, string Class, string Component, decimal Amount)
    : ChargeEntry(Month, Class, Component)
{
    public static readonly EntryType Descriptor = Describe<BaseRevenueBilled>(
            "base-revenue-billed",
            "Base revenue billed",
            Cadence.Actual,
            (row, rateClass, component) => new(row.Month, rateClass, component, row.Number("amount"))
        )
        .Money("amount", entry => entry.Amount);
}

public sealed record RevenueBilled(YearMonth Month, string Class, string Component, decimal Amount)
    : ChargeEntry(Month, Class, Component)
{
    public static readonly EntryType Descriptor = Describe<RevenueBilled>(
            "revenue-billed",
            "Rider revenue billed",
            Cadence.Actual,
            (row, rateClass, component) => new(row.Month, rateClass, component, row.Number("amount"))
        )
        .Money("amount", entry => entry.Amount, Behaviour.Erratic);
}

public sealed record UnitsForecast(YearMonth Month, string Class, string Component, decimal Units)
    : ChargeEntry(Month, Class, Component)
{
    public static readonly EntryType Descriptor = Describe<UnitsForecast>(
            "units-forecast",
            "Billing units forecast",
            Cadence.Forecast,
            (row, rateClass, component) => new(row.Month, rateClass, component, row.Number("units"))
        )
        .Number("units", entry => entry.Units, Unit.None);
}

public sealed record TestYearSet(
    YearMonth Month,
    string Class,
    string Component,
    YearMonth TestMonth,
    decimal Revenue,
    decimal Customers,
    decimal Rate
) : ChargeEntry(Month, Class, Component)
{
    public static readonly EntryType Descriptor = Describe<TestYearSet>(
            "test-year-set",
            "Test-year month",
            Cadence.Early,
            (row, rateClass, component) =>
                new(
                    row.Month,
                    rateClass,
                    component,
                    row.MonthOf("testMonth"),
                    row.Number("revenue"),
                    row.Number("customers"),
                    row.Number("rate")
                )
        )
        .Month("testMonth", entry => entry.TestMonth, isKey: true)
        .Money("revenue", entry => entry.Revenue)
        .Number("customers", entry => entry.Customers, Unit.Customers, minimum: 0)
        .Number("rate", entry => entry.Rate, Unit.None);
}

public sealed record TariffRateSet(YearMonth Month, string Class, string Component, decimal Rate)
    : ChargeEntry(Month, Class, Component)
{
    public static readonly EntryType Descriptor = Describe<TariffRateSet>(
            "tariff-rate-set",
            "Base tariff rate",
            Cadence.Early,
            (row, rateClass, component) => new(row.Month, rateClass, component, row.Number("rate"))
        )
        .Number("rate", entry => entry.Rate, Unit.None);
}

public sealed record TrendSet(
    YearMonth Month,
    string Class,
    string Component,
    decimal PriorAmount,
    decimal PriorCustomers,
    decimal TestAmount,
    decimal TestCustomers
) : ChargeEntry(Month, Class, Component)
{
    public static readonly EntryType Descriptor = Describe<TrendSet>(
            "trend-set",
            "Trend for the K factor",
            Cadence.Early,
            (row, rateClass, component) =>
                new(
                    row.Month,
                    rateClass,
                    component,
                    row.Number("priorAmount"),
                    row.Number("priorCustomers"),
                    row.Number("testAmount"),
                    row.Number("testCustomers")
                )
        )
        .Number("priorAmount", entry => entry.PriorAmount, Unit.None)
        .Number("priorCustomers", entry => entry.PriorCustomers, Unit.Customers, minimum: 0)
        .Number("testAmount", entry => entry.TestAmount, Unit.None)
        .Number("testCustomers", entry => entry.TestCustomers, Unit.Customers, minimum: 0);
}
