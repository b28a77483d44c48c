using System.Collections.Concurrent;

namespace Ledger.Domain.Filings;

/// <summary>
/// A rate allows for what its worksheet's earlier rates will bill after its cut-off. Where they then bill something
/// else, it bills the difference a second time or leaves it out, until a later true-up sees that in the balance.
/// </summary>
internal sealed class CountedRates(Book book)
{
    // No cut-off or billing lag reaches further back.
    private const int MonthsBack = 24;

    private readonly ConcurrentDictionary<int, List<Warning>> _changed = [];

    /// <summary>Of an approved filing: that something it counted on has been changed since.</summary>
    public List<Warning> ChangedUnder(Filing filing) => _changed.GetOrAdd(filing.Id, _ => [.. FindChanged(filing)]);

    /// <summary>Of a worksheet that is yet to be filed: what it counts on that is in doubt already.</summary>
    public IEnumerable<Warning> InDoubt(Sheet sheet, IEnumerable<Line> lines, YearMonth firstBilled)
    {
        var hasDoubt = Earlier(sheet, firstBilled).Any(other => other.SetsNothing || other.Decision is { Forgo: true });
        return hasDoubt
            ? ReadBy(sheet, lines).Select(read => DoubtOn(read.Term, read.Month)).OfType<Warning>().Distinct()
            : [];
    }

    /// <summary>The figures in force that some lines read, other than through a balance, which is history.</summary>
    private IEnumerable<(Term Term, YearMonth Month)> ReadBy(Sheet sheet, IEnumerable<Line> lines)
    {
        var filed = sheet.FiledTerms.ToDictionary(term => term.InForce);
        var beneath = Trace.Beneath(lines, figure =>
            figure is not Line line || line.Term.Sheet != book.Rider.Balances.Sheet
        );
        return from line in beneath.OfType<Line>()
            where filed.ContainsKey(line.Term)
            select (filed[line.Term], line.Month);
    }

    private IEnumerable<Filing> Earlier(Sheet sheet, YearMonth firstBilled) =>
        book.Filings.All.Where(other =>
            other.Sheet == sheet && other.FiledFrom < firstBilled && other.FiledFrom >= firstBilled - MonthsBack
        );

    private Warning? DoubtOn(Term term, YearMonth month)
    {
        var standing = book.Timeline.At(term, month);
        if (standing.InPlaceOf is { IsWaiting: true } waiting)
        {
            return new(
                "awaits-decision",
                $"This counts on the rates before filing {waiting.Id} continuing, since that is {waiting.StatusName}. "
                    + "If it takes effect, file this again, or the same dollars are billed twice."
            );
        }

        if (!book.Rider.AllowsForForgone && book.Timeline.Forgoing.Asked(term, month) is { } asked)
        {
            return new(
                "forgone",
                $"This reads the rate in force under filing {asked.Filing.Id}, whose decision forgoes revenue. An "
                    + "estimate on that rate leaves out the write-offs to come, so this bills them until a later "
                    + "true-up."
            );
        }

        var isUncounted = standing is { Basis: Basis.Zeroed, Term.FiledAs: FiledAs.Dollars } && BillsAnything(standing);
        return isUncounted && !(month <= book.Progress.LatestActuals)
            ? new(
                "counted-on",
                $"This counts on nothing being billed for {standing.Period}, where an earlier rate continues. "
                    + "What that bills comes back through a later rate."
            )
            : null;

        bool BillsAnything(Standing dollars) =>
            dollars.Term.Sheet.FiledTerms.Any(rate =>
                rate.FiledAs != FiledAs.Dollars && rate.InForce.Applies(month) && rate.InForce[month].Amount != 0
            );
    }

    private IEnumerable<Warning> FindChanged(Filing filing)
    {
        if (
            filing.Status is not (FilingStatus.Filed or FilingStatus.Submitted)
            || !MayHaveChanged(filing, byApproval: true)
        )
        {
            yield break;
        }

        var moved = filing.Rates.FirstOrDefault(rate =>
            filing.LineOf(rate.Id)?.Value is { } now && now != filing.Frozen(rate)
        );
        var then = new Lazy<Book>(() => book.At(filing.Version).Value);
        var changed =
            from read in moved is null ? [] : ReadBy(filing.Sheet, filing.Lines)
            where read.Month < filing.FiledFrom
            // A filing's dollars are counted while it waits, so approving it as filed changes only its rates.
            where read.Term.FiledAs != FiledAs.Dollars || MayHaveChanged(filing, byApproval: false)
            let earlier = read.Term.In(then.Value)
            let counted = earlier is null ? null : CountedAs(earlier, read.Month)
            where counted is not null && CountedAs(read.Term, read.Month) is { } now && now != counted
            orderby read.Month
            select (read.Term, read.Month, Counted: counted.Value);
        foreach (var (term, month, counted) in changed.Take(1))
        {
            yield return new(
                "counted-on",
                $"Filing {filing.Id} ({filing.Title}) counted on {term.Title} being {term.Unit.WithSymbol(counted)} in "
                    + $"{month.Iso}. It is now {term.Unit.WithSymbol(term.InForce[month].Amount)}, set by "
                    + $"{book.Timeline.At(term, month).SetBy}, so {moved!.Title} would be "
                    + $"{moved.Unit.WithSymbol(filing.LineOf(moved.Id)!.Amount)}. Unless it is filed again, it bills "
                    + "the difference twice or leaves it out, until a later true-up."
            );
        }
    }

    /// <summary>Null where it is an unfiled rate, and the reader may not see one.</summary>
    private decimal? CountedAs(Term term, YearMonth month)
    {
        var timeline = term.Book.Timeline;
        if (book.IsDisclosed && timeline.At(term, month).Basis == Basis.Calculated)
        {
            return null;
        }

        var asked = book.Rider.AllowsForForgone ? timeline.Forgoing.Asked(term, month) : null;
        return (asked ?? (Figure)term.InForce[month]).Value;
    }

    // Cheap, since the book's summary asks it of each coming filing after every posting.
    private bool MayHaveChanged(Filing filing, bool byApproval) =>
        Earlier(filing.Sheet, filing.FiledFrom)
            .Any(other =>
                other.Rejected?.Envelope.Version > filing.Version
                || other.Approved?.Envelope.Version > filing.Version
                || (
                    other.Decision?.Envelope.Version > filing.Version
                    && (byApproval || other.Decisions is not [{ Outcome: FilingDecided.Approved }])
                )
            )
        || book.All<FigureFiled>()
            .Any(entry =>
                entry.Envelope.Version > filing.Version
                && entry.Worksheet == filing.Sheet.Name
                && entry.Month >= filing.Period.First - MonthsBack
                && entry.Month < filing.Period.First
            );
}
