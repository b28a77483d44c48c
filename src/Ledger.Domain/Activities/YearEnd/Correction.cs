using Ledger.Domain.Balances;
using Ledger.Domain.Closing;

namespace Ledger.Domain.YearEnd;

/// <summary>
/// A change to closed months that the general ledger learned of in <paramref name="BookedIn"/>.
/// <paramref name="PriorPeriod"/> is the part that belongs to an earlier fiscal year or to an audited month.
/// </summary>
internal sealed record Correction(YearMonth BookedIn, Cause Cause, decimal PriorPeriod)
{
    /// <summary>They add up to the columns of corrections and of opening balances brought in.</summary>
    public static List<Correction> In(Book book, MonthRange range, IReadOnlyList<BookedRoll> rolls) =>
        [.. range.Each.Index().SelectMany(month => Explain(book, month.Item, TotalsAt(rolls, month.Index)))];

    private static Dictionary<string, decimal> TotalsAt(IReadOnlyList<BookedRoll> rolls, int place) =>
        (
            from roll in rolls
            let moved = roll.ByMonth[place].Moved
            where moved.Corrections != 0 || moved.BroughtIn != 0
            select (roll.Id, moved.Corrections + moved.BroughtIn)
        ).ToDictionary();

    private static IEnumerable<Correction> Explain(Book book, YearMonth month, Dictionary<string, decimal> totals)
    {
        if (totals.Count == 0)
        {
            return [];
        }

        var after = book.CloseOf(month) is { } closed ? book.At(closed.Version).Value : book;
        var opened = totals.Keys.Where(id => after.Rider.Balances.Find(id)?.Start == month).ToHashSet();
        var late = opened.Select(id => new Correction(month, new(id, null, "The balance opens", totals[id]), 0));
        if (book.CloseOf(month - 1) is not { } previous)
        {
            return late;
        }

        var (before, restated) = (
            book.At(previous.Version).Value,
            totals.Where(total => !opened.Contains(total.Key)).ToDictionary()
        );
        var lastYear = MonthRange.FiscalYear(after, MonthRange.FiscalYearOf(after, month) - 1).Last;
        var prior = Months.Later(lastYear, after.Closings.Audit?.Through ?? lastYear);
        var earlier = Cause
            .Between(before, after, restated, balance => BookedAt(balance, prior))
            .Where(cause => cause.Description != Cause.Unexplained)
            .ToLookup(cause => (cause.Balance, cause.Posting, cause.Description), cause => cause.Amount);
        return late.Concat(
            Cause
                .Between(before, after, restated, balance => BookedAt(balance, month - 1))
                .Select(cause => new Correction(
                    month,
                    cause,
                    earlier[(cause.Balance, cause.Posting, cause.Description)].Sum()
                ))
        );
    }

    private static decimal? BookedAt(Balance balance, YearMonth month) =>
        (month < balance.Start ? balance.Opening[balance.Start] : balance.Booked[month]).Value;
}
