namespace Ledger.Domain.Mechanisms.Ecrc;

public abstract record Sales(YearMonth Month, string? Class, decimal Kwh) : Entry(Month)
{
    protected static EntryType Describe<T>(
        string name,
        string title,
        Cadence cadence,
        Func<YearMonth, string?, decimal, T> create
    )
        where T : Sales =>
        EntryType
            .Of(name, title, cadence, row => create(row.Month, row.OptionalText("class"), row.Number("kwh")))
            .OptionalKey("class", entry => entry.Class)
            .Number("kwh", entry => entry.Kwh, Unit.Kwh);
}

public sealed record SalesRecorded(YearMonth Month, string? Class, decimal Kwh) : Sales(Month, Class, Kwh)
{
    public static readonly EntryType Descriptor = Describe("sales-recorded", "Sales", Cadence.Actual, (m, c, kwh) =>
        new SalesRecorded(m, c, kwh)
    );
}

public sealed record SalesForecast(YearMonth Month, string? Class, decimal Kwh) : Sales(Month, Class, Kwh)
{
    public static readonly EntryType Descriptor = Describe(
        "sales-forecast",
        "Sales forecast",
        Cadence.Forecast,
        (m, c, kwh) => new SalesForecast(m, c, kwh)
    );
}

public sealed record RevenueBilled(YearMonth Month, string? Class, decimal Amount) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<RevenueBilled>("revenue-billed", "Revenue billed", Cadence.Actual, row =>
            new(row.Month, row.OptionalText("class"), row.Number("amount"))
        )
        .OptionalKey("class", entry => entry.Class)
        .Money("amount", entry => entry.Amount);
}

public abstract record FuelUse(
    YearMonth Month,
    string Fuel,
    string? Plant,
    decimal Mmbtu,
    decimal Cost,
    decimal GenerationKwh
) : Entry(Month)
{
    protected static EntryType Describe<T>(
        string name,
        string title,
        Cadence cadence,
        Func<YearMonth, string, string?, decimal, decimal, decimal, T> create
    )
        where T : FuelUse =>
        EntryType
            .Of(name, title, cadence, row =>
                create(
                    row.Month,
                    row.Text("fuel"),
                    row.OptionalText("plant"),
                    row.Number("mmbtu"),
                    row.Number("cost"),
                    row.Number("generationKwh")
                )
            )
            .Key("fuel", entry => entry.Fuel, (book, month) => book.Settings.List(EcrcMechanism.Fuels, month))
            .OptionalKey("plant", entry => entry.Plant)
            .Number("mmbtu", entry => entry.Mmbtu, Unit.Mmbtu)
            .Money("cost", entry => entry.Cost)
            .Number("generationKwh", entry => entry.GenerationKwh, Unit.Kwh, Behaviour.EitherSign)
            .Rule("mmbtu", (entry, book) =>
                entry.Mmbtu != 0 && !book.Settings.Flag($"fuel.{entry.Fuel}.burns", entry.Month)
                    ? $"It is {entry.Mmbtu}, and must be 0: "
                        + $"the setting fuel.{entry.Fuel}.burns says that this source burns nothing."
                    : null
            );
}

public sealed record FuelBurned(
    YearMonth Month,
    string Fuel,
    string? Plant,
    decimal Mmbtu,
    decimal Cost,
    decimal GenerationKwh
) : FuelUse(Month, Fuel, Plant, Mmbtu, Cost, GenerationKwh)
{
    public static readonly EntryType Descriptor = Describe(
        "fuel-burned",
        "Fuel burned",
        Cadence.Actual,
        (m, fuel, plant, mmbtu, cost, kwh) => new FuelBurned(m, fuel, plant, mmbtu, cost, kwh)
    );
}

public sealed record FuelForecast(
    YearMonth Month,
    string Fuel,
    string? Plant,
    decimal Mmbtu,
    decimal Cost,
    decimal GenerationKwh
) : FuelUse(Month, Fuel, Plant, Mmbtu, Cost, GenerationKwh)
{
    public static readonly EntryType Descriptor = Describe(
        "fuel-forecast",
        "Fuel forecast",
        Cadence.Forecast,
        (m, fuel, plant, mmbtu, cost, kwh) => new FuelForecast(m, fuel, plant, mmbtu, cost, kwh)
    );
}

public abstract record Purchase(YearMonth Month, string Source, string? Supplier, decimal Kwh, decimal Cost)
    : Entry(Month)
{
    public const string Fossil = "fossil",
        Renewable = "renewable",
        Dg = "dg";

    protected static EntryType Describe<T>(
        string name,
        string title,
        Cadence cadence,
        Func<YearMonth, string, string?, decimal, decimal, T> create
    )
        where T : Purchase =>
        EntryType
            .Of(name, title, cadence, row =>
                create(
                    row.Month,
                    row.Text("source"),
                    row.OptionalText("supplier"),
                    row.Number("kwh"),
                    row.Number("cost")
                )
            )
            .Key("source", entry => entry.Source, (_, _) => [Fossil, Renewable, Dg])
            .OptionalKey("supplier", entry => entry.Supplier)
            .Number("kwh", entry => entry.Kwh, Unit.Kwh)
            .Money("cost", entry => entry.Cost);
}

public sealed record EnergyPurchased(YearMonth Month, string Source, string? Supplier, decimal Kwh, decimal Cost)
    : Purchase(Month, Source, Supplier, Kwh, Cost)
{
    public static readonly EntryType Descriptor = Describe(
        "energy-purchased",
        "Energy purchased",
        Cadence.Actual,
        (m, source, supplier, kwh, cost) => new EnergyPurchased(m, source, supplier, kwh, cost)
    );
}

public sealed record PurchaseForecast(YearMonth Month, string Source, string? Supplier, decimal Kwh, decimal Cost)
    : Purchase(Month, Source, Supplier, Kwh, Cost)
{
    public static readonly EntryType Descriptor = Describe(
        "purchase-forecast",
        "Purchase forecast",
        Cadence.Forecast,
        (m, source, supplier, kwh, cost) => new PurchaseForecast(m, source, supplier, kwh, cost)
    );
}

public abstract record DaysOfMonth(YearMonth Month, decimal Days) : Entry(Month)
{
    protected static EntryType<T> Describe<T>(string name, string title, Func<YearMonth, decimal, T> create)
        where T : DaysOfMonth =>
        EntryType
            .Of(name, title, Cadence.Occasional, row => create(row.Month, row.Number("days")))
            .Number("days", entry => entry.Days, Unit.Days, minimum: 0)
            .Rule("days", (entry, _) =>
                entry.Days > entry.Month.Days
                    ? $"{entry.Days} is more than the {entry.Month.Days} days of {entry.Month.Iso}."
                    : null
            );
}

public sealed record BatteryOutageRecorded(YearMonth Month, decimal Days) : DaysOfMonth(Month, Days)
{
    public static readonly EntryType Descriptor = Describe("battery-outage-recorded", "Battery outage", (m, days) =>
            new BatteryOutageRecorded(m, days)
        )
        .Rule("type", (entry, book) =>
            book.Settings.Flag("battery-rule", entry.Month)
                ? null
                : "This book has no battery rule: its setting battery-rule is false."
        );
}

public sealed record HeatRateSuspended(YearMonth Month, decimal Days) : DaysOfMonth(Month, Days)
{
    public static readonly EntryType Descriptor = Describe(
        "heat-rate-suspended",
        "Heat-rate test suspended",
        (m, days) => new HeatRateSuspended(m, days)
    );
}

public sealed record BaselineSet(YearMonth Month, string Fuel, decimal CostPerMmbtu) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<BaselineSet>("baseline-set", "Baseline fuel price", Cadence.Occasional, row =>
            new(row.Month, row.Text("fuel"), row.Number("costPerMmbtu"))
        )
        .Key(
            "fuel",
            entry => entry.Fuel,
            (book, month) =>
                month.Through(month.December).SelectMany(m => book.Settings.List(EcrcMechanism.Fuels, m)).Distinct()
        )
        .Number("costPerMmbtu", entry => entry.CostPerMmbtu, Unit.DollarsPerMmbtu, minimum: 0)
        .Rule("month", (entry, book) =>
        {
            var first = new SharingYear(book).FirstMonth(entry.Month);
            return entry.Month == first
                ? null
                : $"A baseline is dated in a year's first sharing month, such as {first.Iso}.";
        });
}
