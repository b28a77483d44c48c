using Ledger.Domain.Filings;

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

    /// <summary>
    /// Every entry from before the start that the first year's worksheets read and the book lacks, and every figure in
    /// force from then that counts as 0 for want of a <c>figure-filed</c>.
    /// </summary>
    public static IReadOnlyList<Gap> Lacking(Book book)
    {
        var lines = book
            .Rider.Worksheets.SelectMany(sheet => sheet.Periods(book.Start + 11).SelectMany(sheet.Lines))
            .Concat(
                from rate in book.Rider.BilledRates
                from month in book.Start.Through(book.Start + rate.Calculated.Sheet.BillingLag)
                select rate.InForce[month]
            )
            .ToList();
        var filed = book.Rider.FiledSheets.SelectMany(sheet => sheet.FiledTerms).ToDictionary(term => term.InForce);
        var unfiled =
            from line in Trace.Beneath(lines, _ => true).OfType<Line>()
            where filed.ContainsKey(line.Term)
            let standing = book.Timeline.At(filed[line.Term], line.Month)
            where standing is { Basis: Basis.BeforeStart, Term.Tenure: null or { IsLate: false } }
            select new MissingInput(
                FigureFiled.Descriptor.Name,
                standing.Period.First,
                [new("worksheet", standing.Term.Sheet.Name), new("line", standing.Term.Id)]
            );
        // A rider that was running before the book has balances to bring forward, if only of 0.
        var unopened =
            from id in book.Start > book.PeriodStart ? book.Rider.Balances.IdsIn(book.Start) : []
            let opened = book.In<BalanceOpened>(book.Start).Where("balance", id)
            where opened.IsEmpty
            select opened.Missing.Gap!;
        return
        [
            .. unopened,
            .. Trace
                .Gaps(lines)
                .OfType<MissingInput>()
                .Where(gap => gap.Month < book.Start)
                .Concat(unfiled)
                .DistinctBy(gap => gap.Message)
                .OrderBy(gap => gap.Month),
        ];
    }
}
