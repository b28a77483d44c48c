namespace Ledger.Domain.Books;

/// <summary>What a new book may need from before its start.</summary>
internal static class StartingFigures
{
    /// <summary>
    /// The filed lines of the period billed in the first month, and of any later one that began before the book.
    /// </summary>
    public static IEnumerable<(Term Term, Period Period)> Filed(Book book) =>
        from sheet in book.Rider.FiledSheets
        let first = sheet.PeriodBilledIn(book.Start).First
        from period in first.Through(Months.Later(first, sheet.FirstPeriod.First - 1)).Select(sheet.PeriodOf).Distinct()
        from term in sheet.FiledTerms.Where(term => term.Applies(period.First))
        select (term, period);
}
