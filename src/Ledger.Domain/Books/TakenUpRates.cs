namespace Ledger.Domain.Filings;

/// <summary>
/// One filing's formula can take up another's rate, as a factor holds a true-up. It then goes on billing that rate,
/// whatever becomes of the other, until it is filed again.
/// </summary>
internal sealed class TakenUpRates(Book book)
{
    private IReadOnlyList<Filing> Filings => book.Filings.All;

    /// <summary>Of a filing that was rejected or changed by a decision: the filings that still hold its rates.</summary>
    public IEnumerable<Warning> StillCarrying(Filing rejected) =>
        from filing in Overturn(rejected) is null ? [] : Filings
        where Carries(filing, rejected)
        select StillCarries(filing, rejected);

    /// <summary>The filings for some billing months that hold a rate which a later filing or entry has replaced.</summary>
    public IEnumerable<Warning> Replaced(YearMonth first, YearMonth last) =>
        from filing in book.Rider.FiledSheets.Count > 1 ? Filings : []
        where filing.FiledFrom <= last && filing.Sheet.BillingMonths(filing.Period).Last >= first
        from warning in ReplacedIn(filing)
        select warning;

    /// <summary>Both kinds, of the filings that set some rates in force.</summary>
    public IEnumerable<Warning> In(IEnumerable<Line> rates) =>
        Trace
            .Beneath(rates, figure => figure is not Line { Term.Sheet.Kind: not SheetKind.InForce })
            .OfType<FilingFigure>()
            .Select(figure => figure.Filing)
            .DistinctBy(filing => filing.Id)
            .SelectMany(filing => OverturnedIn(filing).Concat(ReplacedIn(filing)));

    /// <summary>The rejection or decision that may have changed a filing's rates after others took them up.</summary>
    private static BookEvent? Overturn(Filing filing) => filing.Rejected ?? (BookEvent?)filing.Decision;

    private static Warning StillCarries(Filing filing, Filing rejected)
    {
        var whose = rejected.Rejected is null
            ? $"filing {rejected.Id} from before it was {rejected.Decision!.Outcome}"
            : $"rejected filing {rejected.Id}";
        return new(
            "rejected-rate",
            $"Filing {filing.Id} ({filing.Title}) still carries the rate of {whose}. File it again."
        );
    }

    /// <summary>
    /// The rates in force that a filing's own lines name. What it reads through a balance is an estimate, and no part
    /// of its rate.
    /// </summary>
    private static IEnumerable<(Term Rate, YearMonth Month)> TakenUpBy(Filing filing, Sheet of)
    {
        var rates = RatesOf(of).ToDictionary(term => term.InForce);
        var own = filing
            .Terms.Where(term => term.FiledAs != FiledAs.Dollars)
            .Select(term => filing.LineOf(term.Id))
            .OfType<Line>();
        return from line in Trace.Beneath(own, IsOwnOrInForce).OfType<Line>()
            where rates.ContainsKey(line.Term)
            select (rates[line.Term], line.Month);

        bool IsOwnOrInForce(Figure figure) =>
            figure is not Line line
            || line.Term.Sheet.Kind == SheetKind.InForce
            || (line.Term.Sheet, line.Period) == filing.Page;
    }

    private static IEnumerable<Term> RatesOf(Sheet sheet) =>
        sheet.FiledTerms.Where(term => term.FiledAs != FiledAs.Dollars);

    private IEnumerable<Warning> OverturnedIn(Filing filing) =>
        from rejected in Filings
        where Overturn(rejected) is not null && Carries(filing, rejected)
        select StillCarries(filing, rejected);

    private IEnumerable<Warning> ReplacedIn(Filing filing)
    {
        if (filing.Status != FilingStatus.Filed)
        {
            return [];
        }

        // The timeline says cheaply what was set since. Only that is worth a replay.
        var months = filing.FiledFrom.Through(filing.Sheet.BillingMonths(filing.Period).Last).ToList();
        var then = new Lazy<Book>(() => book.At(filing.Version).Value);
        return from sheet in book.Rider.FiledSheets
            where sheet != filing.Sheet
            where RatesOf(sheet).Any(rate => months.Exists(month => IsSetSince(filing, rate, month)))
            from taken in TakenUpBy(filing, sheet).Distinct()
            where months.Contains(taken.Month) && IsSetSince(filing, taken.Rate, taken.Month)
            where filing.Terms.Any(term => book.Timeline.At(term, taken.Month).Filing?.Id == filing.Id)
            let held = taken.Rate.In(then.Value)?.InForce[taken.Month].Value
            let now = taken.Rate.InForce[taken.Month].Amount
            where held is not null && held != now
            select new Warning(
                "replaced-rate",
                $"Filing {filing.Id} ({filing.Title}) still carries {taken.Rate.Label} at "
                    + $"{taken.Rate.Unit.WithSymbol(held.Value)}, and {book.Timeline.At(taken.Rate, taken.Month).SetBy} "
                    + $"has since made it {taken.Rate.Unit.WithSymbol(now)}. File it again: until then customers pay "
                    + "the old figure, while later rates count on the new one."
            );
    }

    private bool IsSetSince(Filing filing, Term rate, YearMonth month) =>
        book.Timeline.At(rate, month) is { Basis: Basis.Filed, InPlaceOf: null } standing
        && standing.Origin!.Envelope.Version > filing.Version;

    private bool Carries(Filing filing, Filing rejected)
    {
        var wasApprovedBetween =
            filing.Status == FilingStatus.Filed
            && filing.Version > rejected.Version
            && filing.Version < Overturn(rejected)!.Envelope.Version;
        var read = wasApprovedBetween ? TakenUpBy(filing, rejected.Sheet).ToList() : [];
        if (read.Count == 0)
        {
            return false;
        }

        var then = book.At(filing.Version).Value;
        return read.Exists(taken =>
            taken.Rate.In(then) is { } rate
            && then.Timeline.At(rate, taken.Month) is var standing
            && (
                rejected.Rejected is null
                    ? taken.Rate.Sheet.PeriodBilledIn(taken.Month) == rejected.Period
                        && standing.Figure.Value != taken.Rate.InForce[taken.Month].Value
                    : standing.Filing?.Id == rejected.Id
            )
        );
    }
}
