using Ledger.Domain.Billing;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Postings;

/// <summary>Warns where a posting reaches other months than its sender is likely to mean.</summary>
internal static class ReachChecks
{
    public static IEnumerable<Warning> Of(Posted posted) =>
        Future(posted)
            .Concat(Restating(posted))
            .Concat(LeftIncomplete(posted))
            .Concat(WithoutRate(posted))
            .Concat(FiledWithout(posted));

    /// <summary>A new setting from a month whose rate is already filed.</summary>
    public static IEnumerable<Warning> Restating(Posted posted)
    {
        var settings = posted
            .Changes.Select(change => change.After)
            .OfType<SettingChanged>()
            .Where(setting => !CommonSettings.IsHousekeeping(setting.Name))
            .ToList();
        if (settings.Count == 0 || LastFiled(posted.Before) is not { } filed)
        {
            return [];
        }

        return settings
            .Where(setting => setting.Month <= filed)
            .Select(setting => new Warning(
                "setting-restates",
                $"{setting.Name} changes from {setting.Month.Iso}, and rates are filed through {filed.Iso}. "
                    + "Those months are recalculated; what was filed stays in force."
            ));
    }

    /// <summary>
    /// The first month from which a setting can change without restating one that is closed, posted or filed.
    /// </summary>
    public static YearMonth FirstUntouched(Book book) =>
        Months.Later(Months.Later(book.FirstOpenMonth, book.Progress.NextMonth), LastFiled(book) + 1 ?? book.Start);

    /// <summary>An item that begins inside a period has no rate of that period.</summary>
    private static IEnumerable<Warning> WithoutRate(Posted posted) =>
        from rate in NewRates(posted)
        let term = rate.Calculated
        let run = posted.After.Timeline.RunAt(term, term.Tenure!.First)
        where run.Status == Run.BeforeStart
        let remedy = term.Sheet.Interim is null ? "a figure-filed" : "an interim filing"
        select new Warning(
            "before-start",
            $"{rate.Label} is billed at 0 in {Months.Span(term.Tenure!.First, run.Through)}, unless {remedy} sets it."
        );

    private static IEnumerable<Warning> FiledWithout(Posted posted) =>
        from rate in NewRates(posted)
        from filing in posted.After.Filings.All
        where
            filing.Status == FilingStatus.Filed
            && filing.Sheet == rate.Calculated.Sheet
            && rate.Calculated.Applies(filing.Period.First)
        select new Warning(
            "filed-period",
            $"Filing {filing.Id} ({filing.Title}) does not hold {rate.Label}. Post its forecasts and file the "
                + "period again: until then its rates are provisional, or cannot be read."
        );

    private static IEnumerable<BilledRate> NewRates(Posted posted) =>
        from rate in posted.Changes.Any(change => change.After is SettingChanged) ? posted.After.Rider.BilledRates : []
        where rate.Calculated.Tenure is { IsLate: true } && rate.Calculated.In(posted.Before) is null
        where rate.IsHeadline || rate.Class is null
        select rate;

    private static YearMonth? LastFiled(Book book) =>
        book
            .Rider.FiledSheets.SelectMany(sheet =>
                sheet.Periods(book.LastMonth).Where(period => book.Filings.IsFiled(sheet, period))
            )
            .Max(period => (YearMonth?)period.Last);

    private static IEnumerable<Warning> Future(Posted posted)
    {
        // A day's margin covers every time zone.
        var today = posted.After.RecordedAt.InUtc().Date.PlusDays(1).ToYearMonth();
        var latest = posted
            .Changes.Select(change => change.After)
            .Where(entry => entry?.Type.Cadence == Cadence.Actual && entry is not InterestRateSet)
            .Max(entry => (YearMonth?)entry!.Month);
        return latest > today
            ? [new("future-month", $"This posts actuals for {latest.Value.Iso}, which has not begun. Check the month.")]
            : [];
    }

    private static IEnumerable<Warning> LeftIncomplete(Posted posted)
    {
        var changesSettings = posted.Changes.Any(change => change.Subject is SettingChanged);
        if (
            changesSettings
            && posted.After.Progress.NextMonth is var first
            && first < posted.Before.Progress.NextMonth
            && posted.After.Progress.Lacks(first) is [var gap, ..]
        )
        {
            yield return new(
                "left-incomplete",
                $"After this change, no balance from {first.Iso} can be calculated: {gap.Message}"
            );
        }
    }
}
