namespace Ledger.Domain.Filings;

/// <summary>Where filed rates, each right when it was set, no longer fit one another.</summary>
internal sealed class RateCautions(Book book)
{
    public TakenUpRates TakenUp { get; } = new(book);

    public CountedRates Counted { get; } = new(book);

    /// <summary>Of the filings that set some rates in force.</summary>
    public IEnumerable<Warning> On(IEnumerable<Line> rates) =>
        Trace
            .Beneath(rates, figure => figure is not Line { Term.Sheet.Kind: not SheetKind.InForce })
            .OfType<FilingFigure>()
            .Select(figure => figure.Filing)
            .DistinctBy(filing => filing.Id)
            .SelectMany(filing => TakenUp.OverturnedIn(filing).Concat(Of(filing)));

    /// <summary>Of the rates for some billing months.</summary>
    public IEnumerable<Warning> Over(YearMonth first, YearMonth last) =>
        book
            .Filings.All.Where(filing =>
                filing.FiledFrom <= last && filing.Sheet.BillingMonths(filing.Period).Last >= first
            )
            .SelectMany(Of)
            .Concat(book.Rider.ReviewRates(first, last));

    /// <summary>Of the months that are not billed yet, and so can still be mended.</summary>
    public IEnumerable<Warning> Ahead() =>
        Over(Months.Later(book.Progress.LatestActuals + 1 ?? book.Start, book.FirstOpenMonth), book.Horizon + 12);

    /// <summary>For whoever sets a rate: of the rates that are billed between its period's start and its own.</summary>
    public IEnumerable<Warning> Before(Sheet sheet, Period period, IReadOnlyList<Line> lines)
    {
        var (filed, first) = (sheet.Whole ?? sheet, period.First + sheet.BillingLag);
        return filed.FilingDue is null
            ? []
            : Over(period.First, first - 1).Concat(Counted.InDoubt(filed, lines, first));
    }

    private IEnumerable<Warning> Of(Filing filing) => TakenUp.ReplacedIn(filing).Concat(Counted.ChangedUnder(filing));
}
