using Ledger.Domain.Filings;

namespace Ledger.Domain.Mechanisms.Ecrc;

/// <summary>
/// What the <c>incremental</c> method leaves in the balance. It counts each true-up as billed in full, whatever became
/// of its rate, and never goes back to an earlier year.
/// </summary>
internal sealed class IncrementalChecks(EcrcRider rider)
{
    // Rounding a rate, or revising a forecast, moves what it bills by a little.
    private const decimal Tolerance = 0.02m;

    private Reconciliation TrueUp => rider.TrueUp;

    private Sheet Sheet => TrueUp.Adjustment.Sheet;

    private Timeline Timeline => rider.Book.Timeline;

    public bool LooksBackAt(YearMonth month) =>
        !TrueUp.IsIncremental(rider.Book.LastMonth) || !Timeline.HasAnyFiling(Sheet, Sheet.PeriodOf(month.December));

    public IEnumerable<Warning> NotMadeUp(YearMonth firstBilled, YearMonth lastBilled) =>
        firstBilled
            .Through(lastBilled)
            .Select(Sheet.PeriodBilledIn)
            .Distinct()
            .Where(quarter => TrueUp.IsIncremental(quarter.First))
            .SelectMany(NotMadeUp);

    private static string Remedy(Period quarter) =>
        quarter.Last.Month == 12
            ? "Only the method 'balance' would bill it."
            : $"For a later true-up of {quarter.First.Year} to make it up, post the second amount as a "
                + "figure-filed for to-recover.";

    private IEnumerable<Warning> NotMadeUp(Period quarter)
    {
        var (first, last) = Sheet.BillingMonths(quarter);
        var dollars = Timeline.At(TrueUp.ToRecover, first);
        if (
            dollars is not { Basis: Basis.Filed or Basis.Zeroed, IsPending: false }
            || first.Through(last).All(month => IsBilledAsSet(dollars, month))
        )
        {
            yield break;
        }

        var billed = Sum(first.Through(last), month => TrueUp.InRates(month, rider.System.ForecastSales[month]));
        var (set, isWithheld) = (dollars.Figure, rider.Book.IsDisclosed && billed.IsProvisional);
        if (
            !isWithheld
            && (billed - set).Value is { } apart
            && Math.Abs(apart) > Math.Max(1, Math.Abs(set.Amount) * Tolerance)
        )
        {
            yield return new(
                "not-made-up",
                $"The true-up for {quarter} counts as {Unit.Dollars.WithSymbol(set.Amount)}, and its rates in force "
                    + $"bill {Unit.Dollars.WithSymbol(billed.Amount)} on forecast sales. The method 'incremental' "
                    + $"leaves the difference in the balance for good. {Remedy(quarter)}"
            );
        }
    }

    private bool IsBilledAsSet(Standing dollars, YearMonth month) =>
        Timeline.At(TrueUp.Adjustment, month) is { Basis: Basis.Filed, InPlaceOf: null } rate
        && rate.Origin == dollars.Origin
        && rate.Decision?.ValueOf(TrueUp.Adjustment.Id) is null;
}
