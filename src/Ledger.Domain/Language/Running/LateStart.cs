namespace Ledger.Domain.Language;

/// <summary>A line that builds on its own earlier values is 0 before the book's start.</summary>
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
