using Ledger.Domain.Billing;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Analysis;

public sealed record OutlookMonth(
    YearMonth Month,
    IReadOnlyList<(BilledRate Rate, decimal? Value)> Rates,
    IReadOnlyList<Line> Balances,
    decimal Closing,
    decimal? TypicalBill
);

/// <summary>A book rolled forward on its forecasts, each month billed at the rate that the ledger would set.</summary>
public sealed record Outlook(
    Book Projected,
    IReadOnlyList<YearMonth> Span,
    IReadOnlyList<Gap> Lacks,
    IReadOnlyList<Warning> Warnings
)
{
    public IReadOnlyList<string> Assumptions =>
        [
            .. Projected.Rider.StandIns.Assumptions,
            .. Span.Any(Projected.Rider.NeedsInterestRate)
                ? ["Interest stays at the last rate posted."]
                : Array.Empty<string>(),
            .. HasSeveralScales ? [ScaledStandIns.Assumption] : Array.Empty<string>(),
        ];

    private bool HasSeveralScales { get; init; }

    public IEnumerable<OutlookMonth> Rows =>
        Span.Select(month => new OutlookMonth(
            month,
            [.. Projected.Rider.Headlines.Select(rate => (rate, rate.InForce[month].Value))],
            [.. Projected.Rider.Balances.All.Select(balance => balance.Closing[month])],
            Projected.Rider.Balances.Closing[month].Amount,
            Bills.TypicalCharge(Projected, month)
        ));

    /// <summary>For each cap and year, the first projected month that is at it.</summary>
    public IEnumerable<(Cap Cap, Line Used)> CapsReached =>
        (
            from cap in Projected.Rider.Caps
            from month in Span
            where
                cap.Limit[month].Value is > 0 and var limit
                && cap.Used[month].Value is { } used
                && Math.Abs(used) >= limit
            select (cap, Used: cap.Used[month])
        ).DistinctBy(reached => (reached.cap, reached.Used.Month.Year));

    /// <summary>Each band's target for the year after each projected year.</summary>
    public IEnumerable<(Band Band, int Year, Line Target)> NextTargets =>
        from month in Span.Where(month => month.Month == 12 || month == Span[^1])
        from band in Projected.Rider.Bands
        where band.NextTarget.Applies(month)
        select (band, month.Year + 1, band.NextTarget[month]);

    public static Outcome<Outlook> Of(Book book, Scenario scenario, int months = Limits.OutlookMonths) =>
        months is < 1 or > Limits.OutlookMonths
            ? Refusal.Invalid($"{months} is not from 1 to {Limits.OutlookMonths}.", "months")
            : scenario
                .Unscaled(book)
                .Then(unscaled =>
                    scenario.Scale(unscaled).Then(changed => Roll(book, unscaled, changed, scenario, months))
                );

    /// <summary>The stand-ins that a month needs: those whose place no posted entry takes.</summary>
    public static List<StandIn> Volumes(Book book, YearMonth month) => NeededStandIns.Volumes(book, month);

    public static List<StandIn> Revenue(Book book, YearMonth month) => NeededStandIns.Revenue(book, month);

    // No volume depends on a rate, so all are posted first. Revenue follows in runs, as far as the rates then known
    // reach: the book is recalculated once for each true-up, not for each month.
    private static Outcome<StagedRoll> InRuns(Book book, YearMonth first, YearMonth last, ScaledStandIns scaled)
    {
        var (volumes, lacks) = Known(book, first, last, Volumes);
        var (projected, next) = (Scenario.Suppose(book, [.. volumes.SelectMany(scaled.Volumes)]), first);
        while (!projected.IsRefused && next < first + volumes.Count)
        {
            var (revenue, gaps) = Known(projected.Value, next, first + (volumes.Count - 1), Revenue);
            if (revenue.Count == 0)
            {
                lacks = gaps;
                break;
            }

            projected = Scenario.Suppose(
                projected.Value,
                [.. revenue.SelectMany(month => month).Select(scaled.Revenue)]
            );
            next += revenue.Count;
        }

        return projected.Map(rolled => new StagedRoll(rolled, next, lacks));
    }

    private static Outcome<Outlook> Roll(Book real, Book unscaled, Book book, Scenario scenario, int months)
    {
        var (scalings, first) = (scenario.Scalings(book).Value, book.Progress.NextMonth);
        var last = Months.Earlier(first + (months - 1), book.End ?? first + months);
        var projected = (book.Rider.StandIns, scalings.Count) switch
        {
            (IStagedStandIns, 0) => StagedRoll.Of(book, first, last, [], null),
            (IStagedStandIns, _) => StagedRoll
                .Of(unscaled, first, last, [], null)
                .Then(plain => StagedRoll.Of(book, first, last, scalings, plain.Book)),
            _ => InRuns(book, first, last, new(unscaled, scalings)),
        };
        return projected.Map(roll =>
        {
            var (rolled, next, lacks) = roll;
            var span = first.Through(last).TakeWhile(rolled.Progress.IsComplete).ToList();
            var stop = first + span.Count;
            var stoppedBy = stop switch
            {
                _ when stop > last => [],
                _ when lacks.Count > 0 && stop >= next => lacks,
                _ => rolled.Progress.Lacks(stop),
            };
            return new Outlook(
                rolled,
                span,
                stoppedBy,
                [
                    .. Filings.Restatements.OfBrokenClose(book),
                    .. scenario.Review(real, rolled),
                    .. Undecided(book, first),
                    .. span.SelectMany(rolled.Rider.Alerts.In).Distinct(),
                ]
            )
            {
                HasSeveralScales = scenario.Scales.Count > 1,
            };
        });
    }

    private static IEnumerable<Warning> Undecided(Book book, YearMonth first) =>
        from filing in book.Filings.All
        where filing.Status is Filings.FilingStatus.Submitted or Filings.FilingStatus.Suspended
        where filing.Sheet.BillingMonths(filing.Period).Last >= first
        select new Warning(
            "awaits-decision",
            $"Filing {filing.Id} ({filing.Title}) is {filing.StatusName}, so the outlook bills the rates before it."
        );

    /// <summary>Each month's stand-ins, up to the first month that lacks something, and what that is.</summary>
    private static (List<List<StandIn>> ByMonth, IReadOnlyList<Gap> Lacks) Known(
        Book book,
        YearMonth first,
        YearMonth last,
        Func<Book, YearMonth, List<StandIn>> standIns
    )
    {
        List<List<StandIn>> known = [];
        foreach (var month in first.Through(last).Select(month => standIns(book, month)))
        {
            if (Trace.Gaps(month.SelectMany(standIn => standIn.Figures)) is [_, ..] gaps)
            {
                return (known, gaps);
            }

            known.Add(month);
        }

        return (known, []);
    }
}
