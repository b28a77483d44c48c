using Ledger.Domain.Closing;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Postings;

/// <summary>The warnings that a careful colleague would give on a posting, or on a book as it stands.</summary>
public static class PostingReview
{
    public static IEnumerable<Warning> Of(Posted posted)
    {
        var book = posted.After;
        var entries = posted.Changes.Select(change => change.After).OfType<Entry>().ToList();
        var stranded = posted.Changes.Any(change => change.Subject is SettingChanged)
            ? PostingRules
                .Stranded(posted.Before, book)
                .GroupBy(item => (item.Entry.Type, item.Entry.Key.Fields), item => item.Fault)
                .Select(alike => Stranded([.. alike]))
            : [];
        return posted
            .Restored.Select(Restored)
            .Concat(EstimateChecks.Of(posted))
            .Concat(ReachChecks.Of(posted))
            .Concat(Restatements.OfBrokenClose(book))
            .Concat(
                book.Rider.Alerts.All().ToList() is [_, ..] raised
                    ? raised.Except(posted.Before.Rider.Alerts.All())
                    : []
            )
            .Concat(Review(book, entries, posted.Changes.Select(change => change.Subject)))
            .Concat(entries.Exists(entry => entry is FigureFiled) ? book.Filings.Cautions.Ahead() : [])
            .Concat(HistoryChecks.LeftOut(book, entries))
            .Concat(posted.Changes.SelectMany(change => CorrectionChecks.Of(book, change)))
            .Concat(stranded);
    }

    /// <summary>
    /// What still deserves a look: the latest month with actuals, unless it is closed, and the rates ahead.
    /// </summary>
    public static IReadOnlyList<Warning> Open(Book book) =>
        [
            .. Restatements.OfBrokenClose(book),
            .. FilingReview.SentBack(book),
            .. Waiting(book),
            .. book
                .Revisions.Where(revision => revision.Status == Revision.Draft)
                .Select(revision => new Warning(
                    "revision-waiting",
                    $"Revision {revision.Id} of the rider is a draft, and waits for an approver."
                )),
            .. (
                book.Progress.LatestActuals is { } latest && latest >= book.FirstOpenMonth
                    ? OfMonth(book, latest)
                    : Review(book, [], [])
            )
                .Union(book.Rider.Balances.LatestMonth is { } complete ? Caps(book, complete) : [])
                .Union(
                    book.Filings.All.Where(filing =>
                            filing.Sheet.BillingMonths(filing.Period).Last >= book.FirstOpenMonth
                        )
                        .SelectMany(book.Filings.StillCarrying)
                ),
            .. book.Filings.Cautions.Ahead(),
        ];

    internal static IEnumerable<Warning> Waiting(Book book) =>
        from proposal in book.Proposals
        where proposal.IsWaiting
        select new Warning(
            "proposal-waiting",
            $"Proposal {proposal.Id}, by {proposal.Proposed.Envelope.Actor}, counts for nothing until a second "
                + "person approves it."
        );

    /// <summary>What posting the month's standing entries afresh would warn of.</summary>
    public static IReadOnlyList<Warning> OfMonth(Book book, YearMonth month)
    {
        var entries = book.Mechanism.EntryTypes.SelectMany(type => book.Entries.Of(type, month)).ToList();
        var opening = month == book.Start ? SlipChecks.OfOpening(book) : [];
        return [.. Review(book, entries, entries).Concat(book.Rider.Alerts.In(month)).Concat(opening).Distinct()];
    }

    public static IEnumerable<Warning> OfOrders(Book book) =>
        book.All<AdjustmentOrdered>()
            .SelectMany(order =>
                SlipChecks.Of(book, order).Union(new Audit.OrderSchedule(book, order).Review.Warnings)
            );

    private static IEnumerable<Warning> Review(Book book, List<Entry> entries, IEnumerable<Entry> touched)
    {
        var actuals = entries
            .Where(entry => entry.Type.Cadence == Cadence.Actual)
            .Select(entry => entry.Month)
            .Distinct()
            .Order()
            .ToList();
        var forecasts = entries.Where(entry => entry.Type.Cadence == Cadence.Forecast).Select(entry => entry.Month);
        return HistoryChecks
            .Unusual(book, entries)
            .Concat(HistoryChecks.Absent(book, touched))
            .Concat(
                ScaleChecks.OfForecasts(
                    book,
                    [.. forecasts.Union(actuals.TakeLast(1).Select(month => month + 1)).Order()]
                )
            )
            .Concat(entries.SelectMany(entry => SlipChecks.Of(book, entry).Concat(book.Rider.Review(entry))))
            .Concat(actuals.SelectMany(month => book.Rider.RevenueMismatches(month)))
            .Concat(actuals.TakeLast(1).SelectMany(month => Caps(book, month)))
            .Concat(Provisional(book, entries))
            .Concat(
                entries
                    .Where(entry => entry.Type.Cadence == Cadence.Actual && entry.Month > book.End)
                    .Select(entry => new Warning(
                        "after-end",
                        $"{entry.Description} is after the rider's last month, {book.End!.Value.Iso}, "
                            + "and does not count."
                    ))
            )
            .Concat(book.Rider.Balances.LeftOpen(book.LastMonth));
    }

    private static Warning Stranded(List<Fault> alike) =>
        new(
            "stranded",
            $"{alike[0]}"
                + (alike.Count > 1 ? $" It and {alike.Count - 1} more like it count for nothing meanwhile." : "")
        );

    private static Warning Restored((Entry Entry, EntryWithdrawn Withdrawal) restored)
    {
        var envelope = restored.Withdrawal.Envelope;
        return new(
            "withdrawn-before",
            $"{restored.Entry.Description} comes back with this posting. "
                + $"{envelope.Actor} withdrew it in posting {envelope.Posting}: {envelope.Reason}"
        );
    }

    private static IEnumerable<Warning> Caps(Book book, YearMonth month) =>
        from cap in book.Rider.Caps
        let used = cap.Used[month].Value
        let limit = cap.Limit[month].Value
        where limit > 0 && used is not null && Math.Abs(used.Value) >= limit * Mechanisms.Cap.NearlyUsed
        select new Warning(
            "cap",
            $"{cap.Title} has used {Math.Abs(used.Value) / limit.Value * 100:N0}% of its cap by {month.Iso}: "
                + $"{used:N2} of {limit:N2}."
        );

    private static IEnumerable<Warning> Provisional(Book book, List<Entry> entries)
    {
        var months = entries.Where(entry => entry.Type.IsMonthly).Select(entry => entry.Month).Distinct().ToList();
        var lines =
            from sheet in book.Rider.FiledSheets.Append(book.Rider.Balances.Sheet)
            from period in months.Select(sheet.PeriodOf).Distinct()
            where !book.Filings.IsFiled(sheet, period)
            where
                sheet == book.Rider.Balances.Sheet || period.First + sheet.BillingLag <= book.Progress.LatestActuals + 1
            let page = sheet.Lines(period)
            where page.All(line => line.Gap is null)
            from line in page
            select line;
        return Caveat.Warnings(Trace.Caveats(lines).Where(caveat => caveat.Code == Caveat.Unfiled));
    }
}
