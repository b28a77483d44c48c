using System.Collections.Concurrent;

namespace Ledger.Domain.Filings;

/// <summary>
/// One filing's formula can take up another's rate, as a factor holds a true-up. It then goes on billing that rate,
/// whatever becomes of the other, until it is filed again.
/// </summary>
internal sealed class TakenUpRates(Book book)
{
    // A file of rates asks for each of its rows, and an answer can take a replay.
    private readonly ConcurrentDictionary<int, List<Warning>> _replaced = [];

    private IReadOnlyList<Filing> Filings => book.Filings.All;

    /// <summary>Of a filing that was rejected or changed by a decision: those that still hold its rates.</summary>
    public IEnumerable<Warning> StillCarrying(Filing rejected) =>
        from filing in Overturn(rejected) is null ? [] : Filings
        where Carries(filing, rejected)
        select StillCarries(filing, rejected);

    /// <summary>Of a filing: that it holds a rate which a later filing or entry has replaced.</summary>
    public List<Warning> ReplacedIn(Filing filing) =>
        _replaced.GetOrAdd(filing.Id, _ => [.. FindReplaced(filing).Distinct()]);

    /// <summary>Of a filing: that it holds a rate which was rejected, or changed by a decision.</summary>
    public IEnumerable<Warning> OverturnedIn(Filing filing) =>
        from rejected in Filings
        where Overturn(rejected) is not null && Carries(filing, rejected)
        select StillCarries(filing, rejected);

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

    private IEnumerable<Warning> FindReplaced(Filing filing)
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
            where IsBilledAsFiled(filing, taken.Month)
            let earlier = taken.Rate.In(then.Value)
            where earlier is not null && !WasRejected(then.Value.Timeline.At(earlier, taken.Month).Filing)
            let held = earlier.InForce[taken.Month].Value
            where held is not null && held != taken.Rate.InForce[taken.Month].Value
            select StillHolds(filing, taken.Rate, taken.Month, held.Value);
    }

    private Warning StillHolds(Filing filing, Term rate, YearMonth month, decimal held) =>
        new(
            "replaced-rate",
            $"Filing {filing.Id} ({filing.Title}) still carries {rate.Label} at {rate.Unit.WithSymbol(held)}, and "
                + $"{book.Timeline.At(rate, month).SetBy} has since made it "
                + $"{rate.Unit.WithSymbol(rate.InForce[month].Amount)}. Customers pay the old figure, while later "
                + $"rates count on the new one.{(book.IsClosed(month) ? "" : " File it again.")}"
        );

    private bool IsBilledAsFiled(Filing filing, YearMonth month) =>
        filing.Terms.Any(term =>
            book.Timeline.At(term, month) is var standing
            && standing.Filing?.Id == filing.Id
            && standing.Decision?.ValueOf(term.Id) is null
        );

    // That has a warning of its own.
    private bool WasRejected(Filing? then) => then is { Rejected: null } && book.Filings[then.Id].Rejected is not null;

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
