using Ledger.Domain.Filings;

namespace Ledger.Domain.Audit;

/// <summary>Where rates bill something other than the parts of an order that they are shown to carry.</summary>
internal sealed class OrderReview(OrderSchedule schedule)
{
    // A yearly rate can take up the end of a term this late.
    private const int MonthsAfterTerm = 24;

    public IEnumerable<Warning> Warnings =>
        [
            .. from note in HasNotes ? Notes() : [] select new Warning("not-billed-as-set", $"{Order.Title}: {note}"),
            .. Order.Outlasting(Book),
            .. CorrectedTooLate(),
        ];

    private Book Book => schedule.Book;

    private AdjustmentOrdered Order => schedule.Order;

    // The amounts can take a replay for each rate, so the timeline is asked first.
    private bool HasNotes =>
        Book.Timeline.Forgoing.After(Order).Any()
        || schedule
            .Rates()
            .TakeWhile(part => part.BilledFrom <= Order.AfterTerm + MonthsAfterTerm)
            .Any(part => FallsShort(part) || CountedOn(part).Count > 0);

    /// <summary>A part is worked out for all of its worksheet's billing months, at the rate as filed.</summary>
    public string? NoteOn(OrderPart part)
    {
        if (part.Carried is null or 0 || !FallsShort(part))
        {
            return null;
        }

        var months = BilledAsSet(part).ToList();
        return $"{part.Standing.Term.Sheet.Title}, {part.Standing.Period}, was set to carry "
            + $"{Unit.Dollars.WithSymbol(part.Carried.Value)}, but is billed as set in "
            + $"{months.Count(billed => billed)} of its {months.Count} months. The difference is not counted in what "
            + "is left: it stays in the balance, unless a decision forgoes it.";
    }

    private IEnumerable<string> Notes()
    {
        var parts = schedule.Parts;
        var forgone =
            from filing in Book.Timeline.Forgoing.After(Order)
            where parts is [.., var last] && filing.FiledFrom <= last.BilledFrom
            select $"The decision on filing {filing.Id} forgoes revenue. What of this order it writes off is "
                + "still shown as carried by a rate.";

        // The rate after the last may have been filed first, and so bill the order again.
        var changed = schedule.Rates().Take(parts.Count + 1).SelectMany(CountedOn).Select(warning => warning.Message);
        return [.. parts.Select(NoteOn).OfType<string>(), .. changed, .. forgone];
    }

    private IEnumerable<Warning> CorrectedTooLate()
    {
        if (
            Order.Envelope.Replaces is not null
            && Book.Rider.TruesUp(Order.Month) == false
            && schedule.Rates().Any(IsYearsLastAndOlder)
        )
        {
            yield return new(
                "not-made-up",
                $"{Order.Title} was corrected after its year's last true-up was filed. The book's true-up method "
                    + "leaves the difference in the balance, although a later rate is shown to carry it."
            );
        }

        bool IsYearsLastAndOlder(OrderPart part) =>
            part.Line.Period.Last == Order.Month.December
            && part.Standing.Origin?.Envelope.Version < Order.Envelope.Version;
    }

    private List<Warning> CountedOn(OrderPart part) =>
        part.Standing.Filing is { } filing ? Book.Filings.Cautions.Counted.ChangedUnder(filing) : [];

    private bool FallsShort(OrderPart part) => !part.Standing.IsUndecided && BilledAsSet(part).Contains(false);

    private IEnumerable<bool> BilledAsSet(OrderPart part)
    {
        var (term, filing) = (part.Standing.Term, part.Standing.Filing);
        var (first, last) = term.Sheet.BillingMonths(part.Standing.Period);
        return from month in (filing?.Drafted.Interim == true ? filing.FiledFrom : first).Through(last)
            let standing = Book.Timeline.At(term, month)
            select schedule.IsFiledSince(standing) && standing.Decision?.ValueOf(term.Id) is null;
    }
}
