namespace Ledger.Domain.Mechanisms.Ecrc;

/// <summary>The worksheet <c>reconciliation/{quarter}</c>. A formula's month is the quarter's first.</summary>
internal sealed class Reconciliation
{
    private readonly EcrcRider _rider;

    public Reconciliation(EcrcRider rider, Sheet sheet)
    {
        _rider = rider;
        var (system, lag) = (rider.System, sheet.BillingLag);
        var month = rider.Workings.Section("True-ups in rates", Clause.Reconciliation);
        var billed = month.Add(
            "true-up-billed",
            "True-up in the month's recorded sales",
            Unit.Dollars,
            m => InRates(m, system.Sales[m]),
            only: IsIncremental
        );
        var toBeBilled = month.Add(
            "true-up-forecast",
            "True-up in the month's forecast sales",
            Unit.Dollars,
            m => InRates(m, system.ForecastSales[m]),
            only: m => m.Month % 3 == 1
        );

        var year = sheet.Section("Year to date", Clause.Reconciliation);
        year.Add("eligible", "Eligible for recovery", Unit.Dollars, q => rider.Year.Eligible[q + 2]);
        year.Add("recorded", "Revenue recorded, net", Unit.Dollars, q => rider.Year.Recorded[q + 2]);
        var variance = year.Add("variance", "Under-recovery", Unit.Dollars, q => rider.Year.Variance[q + 2]);

        var lines = sheet.Section("True-up", Clause.Reconciliation);
        var balance = lines.Add("balance", "Balance at the quarter's end", Unit.Dollars, q =>
            rider.Energy.Closing[q + 2]
        );
        var unbilled = lines.Add(
            "unbilled",
            "Last true-up, still to be billed",
            Unit.Dollars,
            q => toBeBilled[q + 3],
            only: q => !IsIncremental(q)
        );
        var trueUps = lines.Add(
            "true-ups-billed",
            "True-ups billed in the year",
            Unit.Dollars,
            q => billed.YearToDate(q + 2),
            only: IsIncremental
        );
        var previous = lines.Add(
            "previously-set",
            "Set for the year's earlier quarters",
            Unit.Dollars,
            PreviouslySet,
            only: IsIncremental
        );
        var carried = lines.Add(
            "held-last-year",
            "Orders held over from last year",
            Unit.Dollars,
            q => Held(q.January - 3),
            only: IsIncremental
        );
        var held = lines.Add("held", "Orders held for later true-ups", Unit.Dollars, Held);
        ToRecover = lines.Add("to-recover", "To recover", Unit.Dollars, q =>
            IsIncremental(q)
                ? variance[q] + OrdersAndInterest(q + 2) + trueUps[q] - previous[q] + carried[q] - held[q]
                : balance[q] - unbilled[q] - held[q]
        );
        rider.InForce.File(ToRecover, FiledAs.Dollars);
        var kwh = lines.Add("forecast-kwh", "Forecast sales of the billing months", Unit.Kwh, q =>
            system.ForecastSales.Sum(q + lag, q + lag + 2)
        );
        Adjustment = lines.Add("adjustment", "Reconciliation adjustment", Unit.CentsPerKwh, q =>
            Round(
                100 * ToRecover[q] / kwh[q] / (1 - system.Tax[q + lag]),
                rider.Setting(CommonSettings.RateDecimals, q + lag)
            )
        );
        rider.InForce.File(Adjustment, FiledAs.AmendableRate);

        var energy = rider.Energy;
        Adjustment.Parts =
        [
            new("Carried from earlier quarters", q =>
                PerKwh(
                    ToRecover[q]
                        - UnderRecovery(q)
                        - Over(energy.Adjustments, q)
                        - Over(energy.Interest, q)
                        + Unbilled(q)
                        + held[q],
                    q
                )
            ),
            new("The quarter's under-recovery", q => PerKwh(UnderRecovery(q), q)),
            new("The quarter's ordered adjustments", q => PerKwh(Over(energy.Adjustments, q), q)),
            new("The quarter's interest", q => PerKwh(Over(energy.Interest, q), q)),
            new("Less the last true-up, still to be billed", q => PerKwh(-Unbilled(q), q)),
            .. rider.Balances.HasTerms ? [new(held.Label, q => PerKwh(-held[q], q))] : Array.Empty<Part>(),
        ];

        Figure PerKwh(Figure dollars, YearMonth q) => 100 * dollars / kwh[q] / (1 - system.Tax[q + lag]);

        Figure UnderRecovery(YearMonth q) => Over(energy.Allowed, q) - Over(energy.Billed, q);

        Figure Unbilled(YearMonth q) => IsIncremental(q) ? Zero : unbilled[q];

        static Figure Over(Term monthly, YearMonth q) => monthly.Sum(q, q + 2);
    }

    public Term Adjustment { get; }

    public Term ToRecover { get; }

    public bool IsIncremental(YearMonth month) => _rider.Book.Settings.Word("true-up.method", month) == "incremental";

    /// <summary>What a decision forgoes leaves the balance just as what is billed does.</summary>
    public Figure InRates(YearMonth m, Figure kwh)
    {
        var rate = _rider.Book.Timeline.Forgoing.Asked(Adjustment, m) ?? (Figure)Adjustment.InForce[m];
        return If(IsZero(rate), Zero, Cents(rate * kwh * (1 - _rider.System.Tax[m]) / 100));
    }

    private Figure Held(YearMonth quarter) =>
        _rider.Energy.Ordered.Held(quarter + 2, quarter + ToRecover.Sheet.BillingLag + 2);

    /// <summary>
    /// Of a year that began before the book, its early orders and the interest that the book opened with.
    /// </summary>
    private Figure OrdersAndInterest(YearMonth month)
    {
        var (energy, first) = (_rider.Energy, Months.Later(month.January, _rider.Book.Start));
        var booked = energy.Adjustments.Sum(first, month) + energy.Interest.Sum(first, month);
        return first == month.January
            ? booked
            : booked + energy.OrderedOver(month.January, first - 1) + energy.InterestThrough(first - 1);
    }

    private Figure PreviouslySet(YearMonth quarter) =>
        Sum(quarter.January.Through(quarter - 1).Where(m => m.Month % 3 == 1), q =>
            ToRecover.InForce[q + ToRecover.Sheet.BillingLag]
        );
}
