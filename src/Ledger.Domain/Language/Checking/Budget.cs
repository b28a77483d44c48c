namespace Ledger.Domain.Language;

/// <summary>
/// Bounds the work of a whole book by giving each line a share that depends only on the file and on the line's
/// distance from the book's start. So whether a line passes the limit never depends on what was asked before.
/// </summary>
internal sealed class Budget
{
    // A month before the start counts as several, since no book needs as many of them.
    private const int EarlyMonth = 4;

    private readonly long _stepsAYear,
        _openLinesAYear;

    public Budget(IReadOnlyList<Formula> formulas, Findings findings)
    {
        _stepsAYear = formulas.Sum(StepsAYear);
        _openLinesAYear = formulas.Where(formula => formula.HasOpenRange).Sum(LinesAYear);
        if (Months < RiderLimits.ShortestBook && formulas.MaxBy(StepsAYear) is { } costliest)
        {
            findings.Fault(
                costliest.Place,
                $"This rider takes too much work: {_stepsAYear / 12:N0} steps a month, "
                    + $"and the limit is {RiderLimits.Work / RiderLimits.ShortestBook:N0}. "
                    + $"The costliest line is '{costliest.Name}'. Give each sum inside another sum a line of its own."
            );
        }
    }

    /// <summary>How many months from a book's start can be calculated.</summary>
    public long Months => RiderLimits.Work * 12 / Math.Max(1, _stepsAYear);

    /// <summary>Works a formula out, or says that it is past the limit.</summary>
    public Figure Run(Formula formula, Reckoning reckoning, int[] items)
    {
        var distance = reckoning.Period.First.Ordinal - reckoning.Terms.Book.Start.Ordinal;
        var age = Math.Max(RiderLimits.ShortestBook, Math.Max(distance, -distance * EarlyMonth));
        if (age > Months)
        {
            return TooLong;
        }

        reckoning.Allowance = RiderLimits.Work * 12 / (Math.Max(12, _openLinesAYear) * age);
        var figure = formula.Value(new(reckoning, reckoning.Period.First, items));
        return reckoning.Allowance >= 0
            ? figure
            : new Abandoned(
                $"'{formula.Name}' is past the limit on a calculation's work. Revise the rider: shorten its ranges, "
                    + "or keep a running total."
            );
    }

    private Figure TooLong =>
        field ??= new Abandoned(
            $"A rider of this size is within the limit on work only for {Months:N0} months from a book's start. "
                + "Revise it to have fewer lines or shorter ranges."
        );

    private static long LinesAYear(Formula formula) => (long)formula.Spread.Count * formula.Periodicity.PerYear;

    private static long StepsAYear(Formula formula) =>
        Math.Min(formula.Tally.Steps, RiderLimits.Work * 100) * LinesAYear(formula);
}
