namespace Ledger.Domain.Filings;

/// <summary>The decisions under which the utility gives up what a lower or later rate leaves uncollected.</summary>
internal sealed class Forgoing(Book book)
{
    private readonly List<Filing> _filings = [.. book.Filings.All.Where(filing => filing.Decision is { Forgo: true })];

    public bool Covers(YearMonth month) => _filings.Exists(filing => Covers(filing, month));

    /// <summary>
    /// The rate as it was filed, in a billing month in which a decision forgoes its difference; else null.
    /// </summary>
    public Figure? Asked(Term rate, YearMonth month) =>
        rate.FiledAs != FiledAs.Dollars
        && _filings.FindLast(filing => filing.Sheet == rate.Sheet && Covers(filing, month) && filing.Files(rate))
            is { } asked
        && !IsReplaced(asked, book.Timeline.At(rate, month))
            ? new FilingFigure(asked, rate.Id, asked.Frozen(rate))
            : null;

    /// <summary>The filed rate less the one in force, on some units; null where nothing is forgone.</summary>
    public Figure? On(Term rate, YearMonth month, Func<Figure> units) =>
        Asked(rate, month) is { } asked ? Cents((asked - rate.InForce[month]) * units()) : null;

    private static bool Covers(Filing filing, YearMonth month) =>
        month >= filing.FiledFrom && month <= filing.Sheet.BillingMonths(filing.Period).Last;

    /// <summary>A later filing or entry sets the month anew, and owes nothing to the decision.</summary>
    private static bool IsReplaced(Filing asked, Standing standing) =>
        standing.Basis == Basis.Ended
        || (standing.InPlaceOf is null && standing.Origin?.Envelope.Version > asked.Approved!.Envelope.Version);
}
