namespace Ledger.Domain.Filings;

/// <summary>The decisions under which the utility gives up what a lower or later rate leaves uncollected.</summary>
internal sealed class Forgoing(Book book)
{
    // A yearly rate takes up an order within this long.
    private const int MonthsToCarry = 12;

    private readonly List<Filing> _filings =
    [
        .. book.Filings.All.Where(filing => Governing(filing).Any(decision => decision.Forgo)),
    ];

    public bool Covers(YearMonth month) => _filings.Exists(filing => Covers(filing, month));

    /// <summary>
    /// The rate as it was filed, in a billing month in which a decision forgoes its difference; else null.
    /// </summary>
    public FilingFigure? Asked(Term rate, YearMonth month) =>
        rate.FiledAs != FiledAs.Dollars
        && _filings.FindLast(filing => filing.Sheet == rate.Sheet && Covers(filing, month) && filing.Files(rate))
            is { } asked
        && DecisionOn(asked, month) is { Forgo: true }
        && !IsReplaced(asked, book.Timeline.At(rate, month))
            ? new FilingFigure(asked, rate.Id, asked.Frozen(rate))
            : null;

    public bool Forgoes(Filing filing) => _filings.Exists(other => other.Id == filing.Id);

    /// <summary>Those that may have carried an order: approved since it was posted, for its term.</summary>
    public IEnumerable<Filing> After(AdjustmentOrdered order) =>
        _filings.Where(filing =>
            filing.FiledFrom > order.Month
            && filing.FiledFrom <= order.AfterTerm + MonthsToCarry
            && filing.Version >= book.FirstPosted(order)
        );

    /// <summary>The filed rate less the one in force, on some units; null where nothing is forgone.</summary>
    public Figure? On(Term rate, YearMonth month, Func<Figure> units) =>
        Asked(rate, month) is { } asked ? Cents((asked - rate.InForce[month]) * units()) : null;

    private static IEnumerable<FilingDecided> Governing(Filing filing) =>
        filing.Decisions.Count == 0
            ? []
            : filing
                .FiledFrom.Through(filing.Sheet.BillingMonths(filing.Period).Last)
                .Select(month => DecisionOn(filing, month))
                .OfType<FilingDecided>();

    /// <summary>
    /// The decision that sets a month or, for a month of delay, the one that first puts the filing in force.
    /// </summary>
    private static FilingDecided? DecisionOn(Filing filing, YearMonth month)
    {
        if (filing.Rejected is not null)
        {
            // A rejection undoes every earlier decision.
            return filing.Decision is { Outcome: FilingDecided.Rejected } rejection ? rejection : null;
        }

        return Claim.Of(filing).FindLast(claim => claim.From <= month) is { } inForce
            ? inForce.Decision
            : Claim.Starting(filing) ?? filing.Decision;
    }

    private static bool Covers(Filing filing, YearMonth month) =>
        month >= filing.FiledFrom && month <= filing.Sheet.BillingMonths(filing.Period).Last;

    /// <summary>
    /// A later filing or entry, or an amendment that outlasts this one, owes nothing to the decision.
    /// </summary>
    private static bool IsReplaced(Filing asked, Standing standing)
    {
        var isLater = standing.Origin?.Envelope.Version > asked.Approved!.Envelope.Version;
        var outlasts = (standing.Entry?.Effective ?? standing.Filing?.Effective) > asked.FiledFrom;
        return standing.Basis == Basis.Ended || (standing.InPlaceOf is null && (isLater || outlasts));
    }
}
