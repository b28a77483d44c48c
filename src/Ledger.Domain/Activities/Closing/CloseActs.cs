namespace Ledger.Domain.Closing;

/// <summary>Closing a month, undoing that, and locking it for good.</summary>
internal static class CloseActs
{
    public static Outcome<Book> Close(Book book, YearMonth month, Act act)
    {
        if (book.CloseOf(month) is not null)
        {
            return Refusal.Conflict($"{month.Iso} is already closed.", "month");
        }

        if (act is { Insists: true, Reason: null } && Early(month, act.At).FirstOrDefault() is { } early)
        {
            return Refusal.Conflict($"{early.Message} To close it all the same, say why.", "reason");
        }

        if (month > book.FirstOpenMonth)
        {
            return Refusal.Conflict($"Months close in order: close {book.FirstOpenMonth.Iso} first.", "month");
        }

        return Journal
            .Of(book, month)
            .Map(journal => new MonthClosed(
                month,
                journal.Amounts,
                ClosingBalances(book, month),
                book.Head,
                Release.Version
            ))
            .Map(closed => book.Record([closed], act));
    }

    public static Outcome<Book> Reopen(Book book, YearMonth month, Act act)
    {
        if (CannotReopen(book, month) is { } cause)
        {
            return Refusal.Conflict(cause, "month");
        }

        return act.Reason is null
            ? Refusal.Invalid("Say why the month is reopened.", "reason")
            : book.Record([new MonthReopened(month)], act);
    }

    public static string? CannotReopen(Book book, YearMonth month) =>
        month switch
        {
            _ when book.CloseOf(month) is null => $"{month.Iso} is not closed.",
            _ when book.Closings.IsAudited(month) =>
                $"{month.Iso} is audited, and cannot be reopened. Post a correction instead.",
            _ when month < book.FirstOpenMonth - 1 =>
                $"Only the latest closed month, {(book.FirstOpenMonth - 1).Iso}, can be reopened.",
            _ => null,
        };

    /// <summary>A lock is never moved back, so one through a month that is already audited changes nothing.</summary>
    public static Outcome<Book> LockAudited(Book book, YearMonth through, Act act)
    {
        if (book.CloseOf(through) is null)
        {
            return Refusal.Conflict($"{through.Iso} is not closed, so it cannot have been audited.", "through");
        }

        if (act.Reason is null)
        {
            return Refusal.Invalid("Name the audit, since the lock cannot be undone.", "reason");
        }

        return book.Closings.IsAudited(through) ? book : book.Record([new MonthsAudited(through)], act);
    }

    public static IEnumerable<Warning> Early(YearMonth month, Instant at) =>
        at.InUtc().Date < month.LastDay
            ?
            [
                new(
                    "closed-early",
                    $"{month.Iso} does not end until {month.LastDay.Iso}, so its actuals may not be final."
                ),
            ]
            : [];

    private static Dictionary<string, decimal> ClosingBalances(Book book, YearMonth month) =>
        book
            .Rider.Balances.In(month)
            .ToDictionary(balance => balance.Id, balance => Decimals.Cents(balance.Closing[month].Amount));
}
