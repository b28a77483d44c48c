namespace Ledger.Domain.Filings;

/// <summary>What a reader must be told of a filing's start and of the decisions on it.</summary>
internal static class DecisionReview
{
    public static IEnumerable<Warning> Of(Book book, Filing filing) =>
        filing.Status is FilingStatus.Withdrawn or FilingStatus.Superseded or FilingStatus.Rejected
            ? []
            :
            [
                .. Waiting(filing),
                .. IgnoredSettings(book, filing),
                .. ReplacesEarlierDays(book, filing),
                .. Modified(filing),
                .. DollarsLeft(filing),
                .. Lifted(filing),
                .. Backdated(filing),
            ];

    private static IEnumerable<Warning> Waiting(Filing filing) =>
        filing.IsWaiting
            ? [new("awaits-decision", $"Filing {filing.Id} is {filing.StatusName}, so the rates before it continue.")]
            : [];

    /// <summary>
    /// An amendment is the whole period's worksheet, which reads each setting as it stood when that began.
    /// </summary>
    private static IEnumerable<Warning> IgnoredSettings(Book book, Filing filing)
    {
        if (filing.Effective is null || filing.Drafted.Interim == true)
        {
            return [];
        }

        var read = Trace.Inputs(filing.Lines).OfType<SettingFigure>().Select(figure => figure.Setting).ToHashSet();
        var remedy = filing.Sheet.Interim is null ? "Check that this is meant." : "An interim filing would use it.";
        return from change in book.All<SettingChanged>()
            where change.Month > filing.Period.First && change.Month <= filing.Period.Last
            where
                read.All(setting => setting.Origin != change)
                && (change.Value.IsList || read.Any(setting => Names.Same(setting.Name, change.Name)))
            select new Warning(
                "setting-inside-period",
                $"{change.Name} changed from {change.Month.Iso}, "
                    + $"and this amendment uses the value of {filing.Period.First.Iso}. {remedy}"
            );
    }

    private static IEnumerable<Warning> ReplacesEarlierDays(Book book, Filing filing)
    {
        var day = filing.Decision is { From: not null } decision ? decision.Day : filing.Drafted.Day;
        var hadRate =
            book.Filings.Of(filing.Sheet, filing.Period)
                .Any(other => other.Id != filing.Id && other.Approved is not null && !other.SetsNothing)
            || (filing.Submitted is null && day != filing.Drafted.Day)
            || book.In<FigureFiled>(filing.Period.First).Entries.Any(entry => entry.Worksheet == filing.Sheet.Name);
        return day is not null && hadRate
            ?
            [
                new(
                    "earlier-days",
                    $"Before day {day}, {filing.FiledFrom.Iso} is billed at the rate of the month before, "
                        + "and not at any rate that was set for it earlier."
                ),
            ]
            : [];
    }

    private static IEnumerable<Warning> Lifted(Filing filing) =>
        from pair in filing.Decisions.Count > 1 && Claim.Of(filing) is var claims ? claims.Zip(claims.Skip(1)) : []
        from term in filing.Terms
        where pair.First.Decision?.ValueOf(term.Id) is not null && pair.Second.Decision?.ValueOf(term.Id) is null
        select new Warning(
            "not-modified",
            $"From {pair.Second.From.Iso}, {term.Title} is as filed again, since the later decision leaves it out. "
                + "To keep the earlier change, record the later decision again with both lines."
        );

    private static IEnumerable<Warning> Backdated(Filing filing) =>
        filing.Decision is { } decision && decision.DecidedOn < filing.Period.First.FirstDay.PlusYears(-1)
            ?
            [
                new(
                    "early-decision",
                    $"The decision is dated {decision.DecidedOn.Iso}, over a year before {filing.Period}. "
                        + "Check the date."
                ),
            ]
            : [];

    /// <summary>
    /// Later rates can count on the dollars that a filing was set to bill, whatever became of its rates.
    /// </summary>
    private static IEnumerable<Warning> DollarsLeft(Filing filing)
    {
        var decided = filing.Terms.ToLookup(term => filing.Decision?.ValueOf(term.Id) is not null);
        var changed = decided[true]
            .Where(term => term.FiledAs != FiledAs.Dollars)
            .Select(term => filing.LineOf(term.Id))
            .OfType<Line>();
        var beneath = Trace
            .Beneath(changed, figure => figure is not Line line || line.Term.Sheet == filing.Sheet)
            .OfType<Line>();
        return from term in decided[false].Intersect(beneath.Select(line => line.Term))
            where term.FiledAs == FiledAs.Dollars && filing.Decision is not { Forgo: true }
            select new Warning(
                "not-modified",
                $"{term.Title} stays as filed, although the decision changed a rate that bills it. A later rate "
                    + "that counts on those dollars makes up the difference only once it shows in the balance."
            );
    }

    private static IEnumerable<Warning> Modified(Filing filing)
    {
        foreach (
            var term in filing.Decision is { Lines.Count: > 0 }
                ? filing.Terms.Where(term => term.FiledAs != FiledAs.Dollars)
                : []
        )
        {
            var (filed, decided) = (filing.Frozen(term), filing.Decision!.ValueOf(term.Id));
            if (decided is { } value && ScaleChecks.AreFarApart(value, filed))
            {
                yield return new(
                    "magnitude",
                    $"{term.Title} was filed at {term.Unit.WithSymbol(filed)}, and decided at {value}. Check its unit."
                );
            }

            var source =
                decided is null && filing.LineOf(term.Id) is { } line
                    ? Trace
                        .Named(line.Formula)
                        .OfType<Line>()
                        .FirstOrDefault(named =>
                            named.Term.Sheet == line.Term.Sheet && filing.Decision.ValueOf(named.Term.Id) is not null
                        )
                    : null;
            if (source is not null)
            {
                yield return new(
                    "not-modified",
                    $"{term.Title} is worked out from {source.Term.Title}, which the decision changed, "
                        + "and stays as filed."
                );
            }
        }
    }
}
