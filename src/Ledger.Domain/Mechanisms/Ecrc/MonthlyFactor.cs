namespace Ledger.Domain.Mechanisms.Ecrc;

/// <summary>The worksheet <c>factor/{month}</c>, from the month's forecasts.</summary>
internal sealed class MonthlyFactor
{
    public const string TrueUpLine = "component.reconciliation";

    private readonly EcrcRider _rider;
    private readonly Sheet _sheet;

    public MonthlyFactor(EcrcRider rider, Sheet sheet)
    {
        (_rider, _sheet) = (rider, sheet);
        sheet
            .Section("Revenue taxes", Clause.Factor)
            .Add("tax-multiplier", "Revenue tax multiplier", Unit.Ratio, m => 1 / (1 - rider.System.Tax[m]));
        Term[] components = [Generation(), Purchased(), Dg(), NonAdjustable(), RiskSharing(), TrueUp()];
        Factor = Rate(sheet.Section("Factor", Clause.Factor), "factor", "Energy cost recovery factor", m =>
            Rounded(Sum(components, component => component[m]), m)
        );
        Factor.Parts = [.. components.Select(component => new Part(component.Label, m => component[m]))];

        var lines = sheet.Section("Time of use", Clause.TimeOfUse, when: m =>
            rider.Book.Settings.Find(EcrcMechanism.TouBaseline, m) is not null
        );
        var daytime = Rate(lines, "tou.daytime", "Daytime factor", m =>
            Rounded(
                100
                    * (Factor[m] - rider.Setting(EcrcMechanism.TouBaseline, m))
                    / (Share("daytime", m) + (2 * Share("overnight", m)) + (3 * Share("peak", m))),
                m
            )
        );
        var overnight = Rate(lines, "tou.overnight", "Overnight factor", m => 2 * daytime[m]);
        var peak = Rate(lines, "tou.peak", "Peak factor", m => 3 * daytime[m]);
        TimeOfUse = [daytime, overnight, peak];
    }

    public Term Factor { get; }

    /// <summary>In the order of <see cref="EcrcMechanism.Times"/>.</summary>
    public IReadOnlyList<Term> TimeOfUse { get; }

    private PowerSystem System => _rider.System;

    private Term Generation()
    {
        var lines = _sheet.Section("Company generation", Clause.Generation);
        var cost = lines.Add("generation.composite-cost", "Composite cost of generation", Unit.CentsPerMmbtu, m =>
            DivideOrZero(100 * OverFuels(m, fuel => fuel.Cost), OverFuels(m, fuel => fuel.CountedMmbtu))
        );
        var share = lines.Add("generation.share", "Generation's share of system energy", Unit.Ratio, m =>
            System.ForecastGeneration[m] / System.ForecastEnergy[m]
        );
        var efficiency = lines.Add("generation.efficiency", "Weighted efficiency factor", Unit.BtuPerKwh, m =>
            DivideOrZero(OverFuels(m, fuel => fuel.AtTarget), System.ForecastGeneration[m])
        );
        return Component(lines, "generation", "Generation", m => cost[m] * share[m] * efficiency[m] / Million);
    }

    private Term Purchased()
    {
        var (lines, fossil, renewable) = (
            _sheet.Section("Purchased energy", Clause.Purchased),
            System.ForecastFossil,
            System.ForecastRenewable
        );
        lines.Add("purchased.fossil.composite-cost", "Composite cost of fossil purchases", Unit.CentsPerKwh, m =>
            DivideOrZero(100 * fossil.Cost[m], fossil.Kwh[m])
        );
        lines.Add("purchased.renewable.composite-cost", "Composite cost of renewable purchases", Unit.CentsPerKwh, m =>
            DivideOrZero(100 * renewable.Cost[m], renewable.Kwh[m])
        );
        return Bought(
            lines,
            "purchased",
            "Purchased energy",
            m => fossil.Cost[m] + renewable.Cost[m],
            m => fossil.Kwh[m] + renewable.Kwh[m]
        );
    }

    private Term Dg() =>
        Bought(
            _sheet.Section("Distributed generation", Clause.Dg),
            "dg",
            "Distributed generation",
            m => System.ForecastDg.Cost[m],
            m => System.ForecastDg.Kwh[m]
        );

    private Term Bought(
        Section lines,
        string name,
        string label,
        Func<YearMonth, Figure> cost,
        Func<YearMonth, Figure> kwh
    )
    {
        var composite = lines.Add(
            $"{name}.composite-cost",
            $"Composite cost of {label.ToLowerInvariant()}",
            Unit.CentsPerKwh,
            m => DivideOrZero(100 * cost(m), kwh(m))
        );
        var share = lines.Add($"{name}.share", $"{label}'s share of system energy", Unit.Ratio, m =>
            kwh(m) / System.ForecastEnergy[m]
        );
        return Component(lines, name, label, m => composite[m] * share[m] * _rider.Setting("loss-factor", m));
    }

    private Term NonAdjustable() =>
        Component(_sheet.Section("Non-adjustable costs", Clause.NonAdjustable), "non-adjustable", "Non-adjustable", m =>
            _rider.Setting("non-adjustable-cents", m)
        );

    private Term RiskSharing()
    {
        var lines = _sheet.Section("Risk sharing", Clause.MonthlyRiskSharing);
        var uncapped = lines.Add("risk-sharing.uncapped", "Share of the month's fuel price change", Unit.Dollars, m =>
            Cents(
                _rider.Setting("risk-sharing.percent", m)
                    * Sum(_rider.FuelsSharedIn(m).Where(fuel => fuel.IsIn(m)), fuel => fuel.Forecast.PriceChange[m])
                    / 100
            )
        );
        Term? amount = null;
        var earlier = lines.Add("risk-sharing.earlier", "Shared in the year's earlier months", Unit.Dollars, m =>
            amount!.InForce.Sum(_rider.Sharing.FirstMonth(m), m - 1)
        );
        amount = lines.Add("risk-sharing.amount", "Borne by the company this month", Unit.Dollars, m =>
            Clamp(earlier[m] + uncapped[m], -_rider.Year.Cap[m], _rider.Year.Cap[m]) - earlier[m]
        );
        _rider.InForce.File(amount, FiledAs.Dollars);
        return Component(lines, "risk-sharing", "Risk sharing", m => -(100 * amount[m]) / System.ForecastSales[m]);
    }

    private Term TrueUp() =>
        _sheet
            .Section("Reconciliation", Clause.Reconciliation)
            .Add(TrueUpLine, "Reconciliation component", Unit.CentsPerKwh, m => _rider.TrueUp.Adjustment.InForce[m]);

    // A component is grossed up for revenue taxes, then rounded.
    private Term Component(Section lines, string name, string label, Func<YearMonth, Figure> beforeTax) =>
        lines.Add($"component.{name}", $"{label} component", Unit.CentsPerKwh, m =>
            Round(beforeTax(m) / (1 - System.Tax[m]), _rider.Setting("component.decimals", m))
        );

    private Term Rate(Section lines, string name, string label, Func<YearMonth, Figure> formula)
    {
        var rate = lines.Add(name, label, Unit.CentsPerKwh, formula);
        _rider.InForce.File(rate, FiledAs.Rate);
        return rate;
    }

    private Figure Rounded(Figure rate, YearMonth m) => Round(rate, _rider.Setting(CommonSettings.RateDecimals, m));

    private Figure Share(string time, YearMonth m) => _rider.Setting(EcrcMechanism.ShareOf(time), m);

    private Figure OverFuels(YearMonth m, Func<FuelOutlook, Term> term) =>
        Sum(_rider.FuelsIn(m), fuel => term(fuel.Forecast)[m]);
}
