using Ledger.Domain.Closing;
using Ledger.Domain.YearEnd;

namespace Ledger.Soak;

/// <summary>
/// What a controller relies on, held against a general ledger that takes each close's journal as it is handed over.
/// </summary>
internal sealed class BookedChecks
{
    private readonly Dictionary<int, string> _byClose = [];
    private readonly Dictionary<(string Balance, string Account), decimal> _generalLedger = [];
    private readonly Dictionary<YearMonth, IReadOnlyList<JournalLine>> _whole = [];

    public void Check(Book book, Random random)
    {
        var last = MonthRange.LastKnown(book);
        if (last < book.Start)
        {
            return;
        }

        var split = book.Start + random.Next(last.Ordinal - book.Start.Ordinal + 1);
        var (whole, later) = (
            BookedRoll.Of(book, new(book.Start, last)).Value,
            BookedReport.Of(book, new(split, last)).Value
        );
        foreach (var closed in book.Closes)
        {
            CheckClose(book, closed);
        }

        var earlier = split > book.Start ? BookedRoll.Of(book, new(book.Start, split - 1)).Value : null;
        foreach (var roll in earlier is null ? [] : later.Rolls)
        {
            SoakFailure.Unless(
                roll.Total.Opening == (earlier!.Find(other => other.Id == roll.Id)?.Total.Closing ?? 0),
                $"{roll.Id} does not open in {split.Iso} where it closed."
            );
        }

        whole.ForEach(roll => CheckAgainstJournals(book, roll));
        CheckExplanations(later);
    }

    private static void CheckAgainstJournals(Book book, BookedRoll roll)
    {
        foreach (var moved in roll.ByMonth.Select(month => month.Moved))
        {
            var booked = Journal
                .Of(book, moved.From)
                .Value.Amounts.Where(amount =>
                    amount.Balance == roll.Id && amount.Role is JournalAccounts.Asset or JournalAccounts.Liability
                )
                .Sum(amount => amount.Amount);
            var columns = moved.Deferred + moved.Interest + moved.Orders + moved.Unbilled + moved.Corrections;
            SoakFailure.Unless(
                columns == booked && moved.Opening + booked + moved.BroughtIn == moved.Closing,
                $"{roll.Id} differs from the journal of {moved.From.Iso}."
            );

            // No move changes an opening balance, so nothing may be left over.
            SoakFailure.Unless(
                moved.BroughtIn == 0,
                $"{roll.Id} moves by {moved.BroughtIn} in {moved.From.Iso} with no journal."
            );
        }
    }

    private static void CheckExplanations(BookedReport report)
    {
        var causes = report
            .Bridges.SelectMany(bridge => bridge.Causes)
            .Concat(report.Corrections.Select(made => made.Cause));
        SoakFailure.Unless(
            causes.All(cause => cause.Description != Cause.Unexplained),
            $"No posting explains a difference in {report.Range.Span}."
        );
        SoakFailure.Unless(
            report.Bridges.All(bridge =>
                bridge.Restated is null || bridge.Booked + bridge.Items.Sum(item => item.Amount) == bridge.Restated
            ),
            $"A bridge of {report.Range.Span} does not add up."
        );
    }

    private void CheckClose(Book book, MonthClosed closed)
    {
        var journal = Journal.Of(book, closed.Month).Value;
        var rows = BookedRoll.Of(book, new(book.Start, closed.Month)).Value.Select(roll => $"{roll.Id} {roll.Total}");
        var text = string.Join("\n", [.. rows, .. journal.Lines.Select(line => $"{line}")]);
        if (!_byClose.TryAdd(closed.Envelope.Version, text))
        {
            SoakFailure.Unless(
                _byClose[closed.Envelope.Version] == text,
                $"The closed range through {closed.Month.Iso} has changed."
            );
            return;
        }

        _whole[closed.Month] = journal.Whole;
        foreach (var line in journal.Lines)
        {
            _generalLedger[(line.Balance, line.Account)] =
                _generalLedger.GetValueOrDefault((line.Balance, line.Account)) + line.Debit - line.Credit;
        }

        var due = _whole
            .Values.SelectMany(lines => lines)
            .ToLookup(line => (line.Balance, line.Account), line => line.Debit - line.Credit);
        SoakFailure.Unless(
            _generalLedger
                .Keys.Union(due.Select(account => account.Key))
                .All(account => _generalLedger.GetValueOrDefault(account) == due[account].Sum()),
            $"What was handed over by the close of {closed.Month.Iso} is not the sum of the months."
        );
        foreach (var tie in _whole.Count == book.Closes.Count ? TieOut.In(book, closed.Month) : [])
        {
            var held = _generalLedger
                .Where(account => account.Key.Account == tie.Account)
                .Sum(account => account.Value);
            var hasOpening = book.All<BalanceOpened>().Count > 0;
            SoakFailure.Unless(
                hasOpening || held == tie.Booked,
                $"Account {tie.Account} holds {held} after {closed.Month.Iso}, and is said to hold {tie.Booked}."
            );
        }
    }
}
