namespace Ledger.Domain.Mechanisms.Ecrc;

/// <summary>The totals of <c>year-to-date/{month}</c>, below each fuel's own lines.</summary>
internal sealed class YearToDate
{
    public YearToDate(EcrcRider rider, Sheet sheet)
    {
        var sharing = sheet.Section("Risk sharing", Clause.RiskSharing, "risk-sharing.");
        var uncapped = sharing.Add("uncapped", "Share of the fuel price change", Unit.Dollars, m =>
            Cents(AtEachPercent(rider, m) / 100)
        );
        Cap = sharing.Add("cap", "The year's cap", Unit.Dollars, rider.Sharing.Cap);
        RiskShare = sharing.Add("amount", "Borne by the company", Unit.Dollars, m =>
            Clamp(uncapped[m], -Cap[m], Cap[m])
        );

        var totals = sheet.Section("Eligible cost and revenue", Clause.Reconciliation);
        var purchased = totals.Add(
            "purchased.eligible",
            "Purchased energy",
            Unit.Dollars,
            rider.System.PurchasedCost.YearToDate
        );
        var dg = totals.Add("dg.eligible", "Distributed generation", Unit.Dollars, rider.System.DgCost.YearToDate);
        Eligible = totals.Add("eligible", "Eligible for recovery", Unit.Dollars, m =>
            Sum(rider.FuelsThrough(m), fuel => fuel.Eligible[m]) + purchased[m] + dg[m] - RiskShare[m]
        );
        Recorded = totals.Add("recorded", "Revenue recorded, net", Unit.Dollars, rider.System.NetRevenue.YearToDate);
        Variance = totals.Add("variance", "Under-recovery", Unit.Dollars, m => Eligible[m] - Recorded[m]);
    }

    public Term Cap { get; }

    public Term RiskShare { get; }

    public Term Eligible { get; }

    public Term Recorded { get; }

    public Term Variance { get; }

    /// <summary>What the year's price change grew by while each percent stood, times that percent.</summary>
    private static Figure AtEachPercent(EcrcRider rider, YearMonth month)
    {
        var first = Months.Earlier(rider.Sharing.FirstMonth(month), month);
        var runs = first.Through(month).GroupBy(Percent).Select(run => (First: run.First(), Last: run.Last())).ToList();
        return runs.Count == 1
            ? Percent(month) * Through(month)
            : Sum(runs, run =>
                Percent(run.Last)
                * (run.First == first ? Through(run.Last) : Through(run.Last) - Through(run.First - 1))
            );

        Figure Percent(YearMonth m) => rider.Setting("risk-sharing.percent", m);
        Figure Through(YearMonth m) => Sum(rider.FuelsSharedIn(m), fuel => fuel.PriceChange[m]);
    }
}
