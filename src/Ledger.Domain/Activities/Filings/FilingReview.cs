namespace Ledger.Domain.Filings;

/// <summary>What a reader of a filing must be told beside its frozen lines.</summary>
internal static class FilingReview
{
    public static IEnumerable<Warning> Of(Book book, Filing filing) =>
        ByStatus(book, filing).Concat(DecisionReview.Of(book, filing)).Concat(Aftermath(book, filing)).Distinct();

    /// <summary>What no longer fits, among its own months and the year of rates that may count on them.</summary>
    private static IEnumerable<Warning> Aftermath(Book book, Filing filing)
    {
        var last = filing.Sheet.BillingMonths(filing.Period).Last;
        var isOverturned = filing.Rejected is not null || filing.Decision is not null;
        var later =
            from other in book.Filings.All
            where other.Sheet == filing.Sheet && other.FiledFrom > last && other.FiledFrom <= last + 12
            where isOverturned || other.Version < filing.Version
            from warning in book.Filings.Cautions.Counted.ChangedUnder(other)
            select warning;
        return filing.Approved is null
            ? []
            : book
                .Filings.Cautions.Over(filing.FiledFrom, last)
                .Concat(later)
                .Concat(
                    isOverturned && !book.IsDisclosed
                        ? filing.FiledFrom.Through(last).SelectMany(book.Rider.RevenueMismatches)
                        : []
                );
    }

    private static IEnumerable<Warning> ByStatus(Book book, Filing filing) =>
        filing.Status switch
        {
            FilingStatus.Draft =>
            [
                .. Stale(book, filing),
                .. ScaleChecks.OfDraft(book, filing),
                .. Displaces(book, filing),
                .. Outlasted(book, filing),
                .. Caveat.Warnings(Trace.Caveats(filing.Lines)),
                .. book.Filings.Cautions.Before(filing.Page.Sheet, filing.Page.Period, filing.Lines),
                .. book.Rider.Alerts.On(filing.Sheet, filing.Period),
            ],
            FilingStatus.Filed =>
            [
                .. Outlasted(book, filing),
                .. Overridden(book, filing),
                .. AlertsAsFiled(book, filing),
                .. book.Filings.StillCarrying(filing),
            ],
            _ => book.Filings.StillCarrying(filing),
        };

    /// <summary>The rates in force in the months for which a filing was made, whatever set them.</summary>
    public static IEnumerable<Run> Billed(Book book, Filing filing) =>
        from rate in filing.Rates
        from run in book.Timeline.Runs(rate, filing.Period)
        where run.Through >= filing.FiledFrom
        select run with
        {
            From = Months.Later(run.From, filing.FiledFrom),
        };

    /// <summary>
    /// What customers were paying just before a filing was approved or, if it has not been, are paying now.
    /// </summary>
    public static IEnumerable<Run> Previous(Book book, Filing filing)
    {
        var before = filing.Approved is null ? book : book.At(filing.Version).Value;
        var draft = before.Filings[filing.Id];
        return draft.Rates.Select(rate => before.Timeline.Without(draft, rate));
    }

    /// <summary>
    /// How far its own figures are in force: in-force, partly-in-force or not-in-force; null for one never approved.
    /// </summary>
    public static string? Reach(Book book, Filing filing)
    {
        if (filing.Approved is null)
        {
            return null;
        }

        var own = Standings(book, filing)
            .Select(standing =>
                standing is { Basis: Basis.Filed, IsAssumed: false }
                && standing.Filing?.Id == filing.Id
                && standing.Decision?.ValueOf(standing.Term.Id) is null
            )
            .ToList();
        if (!own.Contains(true))
        {
            return "not-in-force";
        }

        return own.Contains(false) ? "partly-in-force" : "in-force";
    }

    /// <summary>Drafts that an approver sent back, until their period is drafted again.</summary>
    public static IEnumerable<Warning> SentBack(Book book) =>
        from filing in book.Filings.All
        where filing.Returned is not null && book.Filings.Of(filing.Sheet, filing.Period).Last().Id == filing.Id
        where filing.Sheet.BillingMonths(filing.Period).Last >= book.FirstOpenMonth
        let envelope = filing.Returned!.Envelope
        select new Warning(
            "sent-back",
            $"{envelope.Actor} sent back draft {filing.Id} ({filing.Title}): {envelope.Reason}"
        );

    public static string InWords(this Run run) =>
        $"{(run.Value is { } value ? run.Term.Unit.WithSymbol(value) : "not yet calculable")} for {run.Span}, "
        + $"set by {run.SetBy}";

    /// <summary>The rider's own warnings, on the figures that the filing froze.</summary>
    private static IEnumerable<Warning> AlertsAsFiled(Book book, Filing filing) =>
        book.Rider.Alerts.AnyOn(filing.Sheet)
        && book.At(filing.Version).Value is var then
        && then.FindSheet(filing.Sheet.Name) is { } sheet
            ? then.Rider.Alerts.On(sheet, filing.Period)
            : [];

    private static IEnumerable<Standing> Standings(Book book, Filing filing) =>
        from term in filing.Terms
        from month in filing.FiledFrom.Through(filing.Sheet.BillingMonths(filing.Period).Last)
        select book.Timeline.At(term, month);

    private static IEnumerable<Warning> Stale(Book book, Filing draft) =>
        FilingActs.Stale(book, draft) is { } stale
            ? [new("stale-draft", $"It cannot be approved. {stale.Faults[0].Message}")]
            : [];

    /// <summary>
    /// Of a figure filed elsewhere that is posted again: an equal entry stores nothing, so it would not come back into
    /// force.
    /// </summary>
    public static IEnumerable<Warning> OfRepeated(Book book, FigureFiled entry) =>
        from sheet in book.Rider.FiledSheets
        where sheet.Name == entry.Worksheet && sheet.Find(entry.Line) is not null
        let run = book.Timeline.RunAt(sheet.Find(entry.Line)!, entry.Effective ?? entry.Month + sheet.BillingLag)
        where run.Filing is not null && run.Value != entry.Value
        select new Warning(
            "overridden",
            $"{entry.Description} is already posted, but is not in force: {run.Term.Title} is {run.InWords()}. "
                + "To bring it back, withdraw it and post it again."
        );

    private static IEnumerable<Warning> Displaces(Book book, Filing draft) =>
        from term in draft.Terms
        let standing = book.Timeline.At(term, draft.FirstBillingMonth)
        where standing is { Entry: not null, InPlaceOf: null } && standing.Entry.Value != draft.Frozen(term)
        select new Warning(
            "displaces-entry",
            $"Approving it displaces {standing.SetBy}, "
                + $"which has {term.Title} at {term.Unit.WithSymbol(standing.Entry!.Value)}."
        );

    private static IEnumerable<Warning> Outlasted(Book book, Filing filing) =>
        from claim in book.Timeline.Outlasting(filing)
        let consequence = filing.Approved is null
            ? "would outlast this filing, unless its approver supersedes it"
            : "outlasts this filing. To replace it too, file the period again and supersede it on approval"
        select new Warning("amendment-outlasts", $"{claim.Description} {consequence}.");

    private static IEnumerable<Warning> Overridden(Book book, Filing filing) =>
        from term in filing.Terms
        from run in book.Timeline.Runs(term, filing.Period)
        where run.Through >= filing.FirstBillingMonth && run.Filing?.Id != filing.Id
        where !book.Timeline.Outlasting(filing).Any(claim => claim.Entry == run.Entry && claim.Filing == run.Filing)
        select new Warning("overridden", $"Filing {filing.Id} is overridden. {term.Title} is {run.InWords()}.");
}
