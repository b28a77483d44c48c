namespace Ledger.Domain.Mechanisms.Ecrc;

/// <summary>One kind of generation: what it burned, and what that earns.</summary>
internal sealed class Fuel
{
    private readonly EcrcRider _rider;
    private readonly Tenure _tenure;

    public Fuel(EcrcRider rider, string name, Sheet yearToDate)
    {
        (_rider, Name, _tenure) = (rider, name, rider.Book.Settings.TenureOf(name, EcrcMechanism.Fuels));
        var system = rider.System;
        var month = rider.Workings.Section(Names.Title(name), Clause.HeatRates, $"fuel.{name}.", IsInYear);
        Mmbtu = month.Add("month-mmbtu", "Fuel burned", Unit.Mmbtu, m => Burned(m, "mmbtu"));
        Cost = month.Add("month-cost", "Cost of fuel burned", Unit.Dollars, m => Burned(m, "cost"));
        Generation = month.Add("generation-kwh", "Net generation", Unit.Kwh, m => Burned(m, "generationKwh"));
        Sales = month.Add("month-sales-kwh", "Share of sales", Unit.Kwh, m =>
            system.Sales[m] * Generation[m] / system.Energy[m]
        );
        var price = month.Add("price", "Price", Unit.DollarsPerMmbtu, m => DivideOrZero(Cost[m], Mmbtu[m]));

        var year = yearToDate.Section(Names.Title(name), Clause.HeatRates, $"fuel.{name}.", IsInYear);
        year.Add("sales-kwh", "Sales", Unit.Kwh, Sales.YearToDate);
        var yearMmbtu = year.Add("mmbtu", "Fuel burned", Unit.Mmbtu, Mmbtu.YearToDate);
        var yearCost = year.Add("cost", "Cost of fuel burned", Unit.Dollars, Cost.YearToDate);
        HeatRate = new(rider, this, month, year);

        var averagePrice = month.Add(
            "average-price",
            "Year-to-date average price",
            Unit.DollarsPerMmbtu,
            m => DivideOrZero(yearCost[m], yearMmbtu[m]),
            only: m => Method(m) == "average-price"
        );
        var earned = month.AddRestated("earned", "Fuel cost earned", Unit.Dollars, (m, through) =>
            !IsIn(m)
                ? Zero
                : (system.Tested[m] * Sales[m] * HeatRate.Adjusted(m, through) * Price(m, through) / Million)
                    + ((1 - system.Tested[m]) * Cost[m])
        );
        Eligible = year.Add("eligible", "Eligible fuel cost", Unit.Dollars, m => Cents(Earned(m.January, m)));

        Baseline = month.Add(
            "baseline",
            "Baseline price",
            Unit.DollarsPerMmbtu,
            m => BaselineIn(m, Stated(m).Needed("costPerMmbtu")),
            only: IsBaselineMonth
        );
        var atTarget = month.Add(
            "target-btu",
            "Sales at the target heat rate",
            Unit.Btu,
            m => IsIn(m) ? Sales[m] * HeatRate.Target[m] : Zero,
            only: IsShared
        );
        var sharing = yearToDate.Section(Names.Title(name), Clause.RiskSharing, $"fuel.{name}.", IsShared);
        Shared = sharing.Add("shared", "Eligible cost in the sharing months", Unit.Dollars, m =>
            Cents(Earned(First(m), m))
        );
        BaseTarget = sharing.Add("base-target", "Cost at the target and the baseline price", Unit.Dollars, m =>
            If(IsZero(atTarget.Sum(First(m), m)), Zero, Cents(atTarget.Sum(First(m), m) * Baseline[First(m)] / Million))
        );
        PriceChange = month.Add(
            "price-change",
            "Year-to-date cost above the baseline",
            Unit.Dollars,
            m => Shared[m] - BaseTarget[m],
            only: IsShared
        );
        Forecast = new(rider, this);

        Figure Price(YearMonth m, YearMonth through) => Method(m) == "average-price" ? averagePrice[through] : price[m];

        // Under the monthly method no later month restates an earlier one.
        Figure Earned(YearMonth first, YearMonth last) =>
            Method(last) == "monthly" ? earned.Sum(first, last) : Sum(first.Through(last), m => earned[m, last]);
    }

    public string Name { get; }

    public Term Mmbtu { get; }

    public Term Cost { get; }

    public Term Generation { get; }

    public Term Sales { get; }

    public HeatRate HeatRate { get; }

    public Term Eligible { get; }

    public Term Baseline { get; }

    public Term Shared { get; }

    public Term BaseTarget { get; }

    public Term PriceChange { get; }

    public FuelOutlook Forecast { get; }

    public bool IsIn(YearMonth month) => _tenure.IsIn(month);

    /// <summary>A fuel that is retired stays in its year's totals.</summary>
    public bool IsInYear(YearMonth month) => _tenure.IsInAny(month.January, month);

    public bool IsShared(YearMonth month) =>
        IsInYear(month) && _rider.Sharing.HasStarted(month) && _rider.Book.Settings.Flag(Setting("fossil"), month);

    public bool IsBaselineMonth(YearMonth month) => IsShared(month) && month == First(month);

    public string Method(YearMonth month) => _rider.Book.Settings.Word("deadband.method", month);

    public string Setting(string name) => $"fuel.{Name}.{name}";

    public Selection<T> Use<T>(YearMonth month)
        where T : FuelUse => _rider.Book.In<T>(month).Where("fuel", Name, use => Names.Same(use.Fuel, Name));

    public Selection<BaselineSet> Stated(YearMonth month) => _rider.Book.In<BaselineSet>(month).Where("fuel", Name);

    /// <summary>The price burned in the first sharing month, while there is one.</summary>
    public Figure BaselineIn(YearMonth first, Figure otherwise) =>
        Use<FuelBurned>(first).IsEmpty ? otherwise : If(IsZero(Mmbtu[first]), otherwise, Cost[first] / Mmbtu[first]);

    private Figure Burned(YearMonth month, string field) => IsIn(month) ? Use<FuelBurned>(month).Needed(field) : Zero;

    private YearMonth First(YearMonth month) => _rider.Sharing.FirstMonth(month);
}
