using Ledger.Domain.Filings;

namespace Ledger.Domain.Closing;

/// <summary>What is due in a book, from its tariff's rules.</summary>
public static class Calendar
{
    private const int MonthsAhead = 3;

    /// <summary>
    /// By date: all that falls due by three months from <paramref name="today"/>, and the next filing of each
    /// worksheet.
    /// </summary>
    public static IReadOnlyList<Duty> Of(Book book, LocalDate today)
    {
        if (book.IsArchived)
        {
            return [];
        }

        var horizon = Months.Later(today.ToYearMonth(), book.Start) + MonthsAhead;
        var last = Months.Earlier(
            Months.Earlier(horizon, book.Start + (12 * Limits.YearsAfterStart)),
            book.End ?? horizon
        );
        var closes =
            from month in book.Start.Through(last)
            let due = month.LastDay.PlusDays((int)book.Settings.Number(CommonSettings.CloseDays, month).Amount)
            select new Duty(
                DutyKind.Close,
                $"Close {month.Iso}",
                due,
                IsDone: month < book.FirstOpenMonth,
                Period: month.Iso
            );
        return
        [
            .. book
                .Rider.FiledSheets.SelectMany(sheet => Filings(book, sheet, last))
                .Concat(closes.Where(close => close.Due <= horizon.LastDay))
                .Concat(book.Rider.Reminders(last))
                .Concat(Refilings(book))
                .Concat(Decisions(book))
                .OrderBy(duty => duty.Due),
        ];
    }

    // The duty to file was met, and the earlier rates may rightly stand for good, so this is never late.
    private static IEnumerable<Duty> Refilings(Book book) =>
        from filing in book.Filings.All
        where filing.Rejected is not null && book.Timeline.RejectionOf(filing.Sheet, filing.Period)?.Id == filing.Id
        let last = filing.Sheet.BillingMonths(filing.Period).Last
        let title = $"Consider filing {Names.InSentence(filing.Sheet.Title)} for {filing.Period} again: "
            + $"filing {filing.Id} was rejected"
        select new Duty(
            DutyKind.Reminder,
            title,
            Months.Earlier(last, book.End ?? last).LastDay,
            Worksheet: filing.Sheet.Name,
            Period: $"{filing.Period}"
        );

    private static IEnumerable<Duty> Decisions(Book book) =>
        from filing in book.Filings.All
        where filing.Status is FilingStatus.Submitted or FilingStatus.Suspended
        let title = $"Record the regulator's decision on filing {filing.Id} ({filing.Title}), "
            + $"which is {filing.StatusName}"
        select new Duty(
            DutyKind.Review,
            title,
            filing.FiledFrom.FirstDay,
            Worksheet: filing.Sheet.Name,
            Period: $"{filing.Period}"
        )
        {
            IsWaiting = true,
        };

    private static IEnumerable<Duty> Filings(Book book, Sheet sheet, YearMonth last)
    {
        var duties = sheet
            .Periods(last + (2 * sheet.Periodicity.Longest))
            .Where(period => !(sheet.BillingMonths(period).First > book.End))
            .Select(period => new Duty(
                DutyKind.Filing,
                $"File {Names.InSentence(sheet.Title)} for {period}",
                sheet.FilingDue!(period),
                IsDone: book.Timeline.IsSettled(sheet, period),
                sheet.Name,
                period.ToString()
            ))
            .ToList();
        var next = duties.Find(duty => !duty.IsDone);
        return duties.Where(duty => duty.Due <= last.LastDay || duty == next);
    }
}
