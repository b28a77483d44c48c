namespace Ledger.Domain.Language;

/// <summary>Before the book's start, a balance has no movements, and a line that builds on itself is 0.</summary>
internal static class LateStart
{
    /// <summary>
    /// A rider with actuals from before its book was already running, so what it had built up by then was hardly 0.
    /// </summary>
    public static void WarnOf(Book book, Term recursive)
    {
        var other = recursive.Caveat;
        recursive.Caveat = month => CutOff(book, recursive, recursive.Sheet.PeriodOf(month)) ?? other?.Invoke(month);
    }

    /// <summary>Stands for a balance's movement in an early month with actuals, so that its readers warn.</summary>
    public static Term Movement(Book book, Sheet workings)
    {
        var term = workings
            .Section("Before the start", Balances.BalanceSheet.Clause)
            .Add(
                "balance.early-movement",
                "A balance's movement",
                Unit.Dollars,
                _ => Zero,
                only: month => month < book.Start && book.Progress.HasActuals(month)
            );
        workings.HasEarlyLines = true;
        term.Caveat = month =>
            new(
                Caveat.Unfiled,
                "a balance's movement in",
                workings.PeriodOf(month),
                "which counts as 0 before the book's start although there are actuals"
            );
        return term;
    }

    private static Caveat? CutOff(Book book, Term term, Period period) =>
        term.Sheet.IsBeforeStart(period) && period.First.Through(period.Last).Any(book.Progress.HasActuals)
            ? new(
                Caveat.Unfiled,
                $"'{term.Title}' for",
                period,
                "which counts as 0 before the book's start although there are actuals, since it builds on its "
                    + "own earlier values"
            )
            : null;
}
