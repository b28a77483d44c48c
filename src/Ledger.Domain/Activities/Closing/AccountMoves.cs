using Ledger.Domain.Balances;

namespace Ledger.Domain.Closing;

/// <summary>
/// When the account for a regulatory asset or liability changes, the journal moves what the old one holds.
/// </summary>
internal static class AccountMoves
{
    public static IEnumerable<JournalAmount> In(Book book, YearMonth month)
    {
        var dropped = book.Closes.SelectMany(closed => closed.Closing.Keys);
        return from id in book.Rider.Balances.Ids.Union(month == book.FirstOpenMonth ? dropped : [], Names.Comparer)
            from role in JournalAccounts.Holding
            from amount in Moves(book, id, role, month)
            select amount;
    }

    private static IEnumerable<JournalAmount> Moves(Book book, string balance, string role, YearMonth month)
    {
        var (current, previous) = (Account(book, balance, role, month), Account(book, balance, role, month - 1));
        var holdings = Holdings(book, balance, role, month)
            .AggregateBy(held => held.Account, 0m, (sum, held) => sum + held.Amount);
        foreach (var (account, total) in holdings.Where(held => held.Key != current && held.Value != 0))
        {
            // Any other account should have been emptied in a month that is now closed.
            var (amount, catchUp) = (Decimals.Cents(total), Decimals.Cents(account == previous ? 0 : total));
            yield return new(balance, role, current, amount, catchUp);
            yield return new(balance, role, account, -amount, -catchUp);
        }
    }

    // The first open month goes by what was really booked. A later one can rely on the journal before it.
    private static IEnumerable<(string Account, decimal Amount)> Holdings(
        Book book,
        string id,
        string role,
        YearMonth month
    )
    {
        var balance = book.Rider.Balances.All.FirstOrDefault(known => known.Id == id);
        var start = balance?.Start ?? book.Start;
        if (month <= start)
        {
            return [(OpeningAccount(book, id, role, start), Held(balance, role, month))];
        }

        if (month != book.FirstOpenMonth)
        {
            return [(Account(book, id, role, month - 1), Held(balance, role, month))];
        }

        var booked =
            from closed in book.Closes
            from amount in closed.Amounts
            where amount.Role == role && Names.Same(amount.Balance, id)
            select (amount.Account, amount.Amount);
        var opening = Held(balance, role, start);
        return opening == 0 ? booked : booked.Append((OpeningAccount(book, id, role, start), opening));
    }

    private static decimal Held(Balance? balance, string role, YearMonth month)
    {
        var opening = balance?.BookedBefore(month) ?? 0;
        return role switch
        {
            JournalAccounts.Asset => Math.Max(opening, 0),
            JournalAccounts.Liability => Math.Min(opening, 0),
            _ => balance?.Unbilled[month - 1].Amount ?? 0,
        };
    }

    // An opening balance is never journalled, so it lies where the book put it when its month was first closed.
    private static string OpeningAccount(Book book, string id, string role, YearMonth first)
    {
        var closed = book.Closings.Undone(first).FirstOrDefault().Closed ?? book.CloseOf(first);
        return Account(closed is null ? book : book.At(closed.Version).Value, id, role, first);
    }

    private static string Account(Book book, string id, string role, YearMonth month) =>
        JournalAccounts.NumberOf(id, role, book.Settings, month);
}
