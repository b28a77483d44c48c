using Ledger.Domain.Closing;

namespace Ledger.Domain.Postings;

/// <summary>What becomes of a change to something that is already closed, audited, filed or forgone.</summary>
internal static class CorrectionChecks
{
    public static IEnumerable<Warning> Of(Book book, EntryChange change) =>
        change.Subject.IsMemo || change.Effect == EntryChange.Confirmed
            ? []
            : [.. Forgone(book, change), .. Closed(book, change.Subject), .. Filed(book, change)];

    private static bool IsEarly(Book book, Entry entry) =>
        entry is not (BalanceOpened or SettingChanged or FigureFiled) && entry.Month < book.Start;

    private static IEnumerable<Warning> Forgone(Book book, EntryChange change) =>
        from filing in change.Before is AdjustmentOrdered order ? book.Timeline.Forgoing.After(order) : []
        select new Warning(
            "forgone",
            $"{change.Subject.Description} changes, and the decision on filing {filing.Id} still forgoes the "
                + "difference from a rate that was filed with it. If that write-off no longer holds, record the "
                + "decision again."
        );

    private static IEnumerable<Warning> Closed(Book book, Entry entry)
    {
        if (entry is BalanceOpened && book.Events.Any(recorded => recorded is MonthClosed))
        {
            yield return new(
                "opening-changed",
                $"{entry.Description} changes after a close, and no journal books an opening balance. "
                    + "Unless the general ledger already holds the new amount, book the difference there by hand, in "
                    + "the account that the book opened with."
            );
        }

        if (book.Closings.IsAudited(entry.Month))
        {
            yield return new(
                "audited-period",
                $"{entry.Description} is in an audited month, so any difference is reported as a prior-period "
                    + "correction."
            );
        }

        if (entry is not BalanceOpened && book.IsClosed(entry.Month))
        {
            var what = IsEarly(book, entry)
                ? $"is before the book's start, {book.Start.Iso}, so check its month. The opening balance stays as it "
                    + "is; if it moves a later month, that"
                : "is in a closed month. Its journal stays as it is; any difference";
            yield return new(
                "closed-period",
                $"{entry.Description} {what} is a catch-up in {book.FirstOpenMonth.Iso}."
            );
        }
    }

    private static IEnumerable<Warning> Filed(Book book, EntryChange change)
    {
        if (change.Before is null or FigureFiled)
        {
            yield break;
        }

        var entry = change.Subject;
        var filed = book
            .Rider.FiledSheets.Where(sheet => book.Filings.IsFiled(sheet, sheet.PeriodOf(entry.Month)))
            .Select(sheet => $"{sheet.Name} {sheet.PeriodOf(entry.Month)}")
            .ToList();
        if (filed.Count > 0)
        {
            yield return new(
                "filed-period",
                $"{entry.Description} corrects a filed period ({string.Join(", ", filed)}). "
                    + $"What was filed stays in force; any difference {Fate(book, entry)}."
            );
        }
    }

    private static string Fate(Book book, Entry entry) =>
        book.Rider.TruesUp(entry.Month) switch
        {
            _ when IsEarly(book, entry) => "in a month before the book's start reaches no balance",
            _ when book.End is not null => "goes to the balance",
            true => "reaches customers through the next true-up",
            false => "stays in the balance for good, since the book's true-up method never goes back to that year",
            null => "goes to the balance, and is billed only if a later rate reads that",
        };
}
