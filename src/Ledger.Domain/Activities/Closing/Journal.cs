using Ledger.Domain.Balances;

namespace Ledger.Domain.Closing;

public sealed record JournalLine(
    string Balance,
    string Account,
    string Description,
    decimal Debit,
    decimal Credit,
    decimal CatchUp
)
{
    /// <summary>How much of its debit or its credit is the catch-up, which is itself signed as a debit.</summary>
    internal decimal OfWhichCatchUp => Credit > 0 ? -CatchUp : CatchUp;
}

/// <summary>A month's journal: frozen once the month is closed, and with a catch-up in the first open month.</summary>
public sealed record Journal(YearMonth Month, IReadOnlyList<JournalAmount> Amounts, MonthClosed? Closed)
{
    /// <summary>
    /// Net for each balance and account: what to hand to the general ledger. Of a month that was reopened, it is the
    /// difference from the journal that was handed over before.
    /// </summary>
    public IReadOnlyList<JournalLine> Lines => Since(HandedOver);

    /// <summary>The whole month, however many times it was closed.</summary>
    internal IReadOnlyList<JournalLine> Whole => Since(null);

    /// <summary>The month's last close that was undone.</summary>
    internal MonthClosed? HandedOver { get; private init; }

    internal static Journal Of(MonthClosed closed) => new(closed.Month, closed.Amounts, closed);

    internal static Outcome<List<Journal>> Over(Book book, MonthRange range) =>
        range.Each.Select(month => Of(book, month)).AllOrFirstRefusal();

    internal IReadOnlyList<JournalLine> Since(MonthClosed? earlier)
    {
        var undone = earlier?.Amounts.Select(amount =>
            amount with
            {
                Amount = -amount.Amount,
                CatchUp = -amount.CatchUp,
            }
        ) ?? [];
        List<JournalAmount> all = [.. Amounts, .. undone];
        return
        [
            .. from amount in all
            group amount by (amount.Balance, amount.Account) into account
            let net = account.Sum(amount => amount.Amount)
            where net != 0
            select new JournalLine(
                account.Key.Balance,
                account.Key.Account,
                string.Join(", ", account.Select(PurposeOf).Distinct()),
                Decimals.Cents(Math.Max(net, 0)),
                Decimals.Cents(Math.Max(-net, 0)),
                Decimals.Cents(account.Sum(amount => amount.CatchUp))
            ),
        ];
    }

    public static Outcome<Journal> Of(Book book, YearMonth month) =>
        book.Holds(month)
            .At("month")
            .Then<Journal>(_ =>
            {
                if (book.CloseOf(month) is { } closed)
                {
                    return new Journal(month, closed.Amounts, closed);
                }

                return book.Progress.Lacks(month) is [_, ..] gaps
                    ? Refusal.Of(gaps)
                    : new Journal(month, [.. AmountsOf(book, month), .. AccountMoves.In(book, month)], null);
            })
            .Map(journal => journal with { HandedOver = book.Closings.Undone(month).LastOrDefault().Closed });

    /// <summary>Months close in order, and only once they are complete.</summary>
    public static Outcome<Book> Close(Book book, YearMonth month, Act act) => CloseActs.Close(book, month, act);

    // A move between accounts comes last, and lists the account that it empties after the one that it fills.
    private string PurposeOf(JournalAmount amount)
    {
        var alike = Amounts.Where(other => (other.Balance, other.Role) == (amount.Balance, amount.Role)).ToList();
        var isMoved = alike.Skip(1).Any(other => other.Account == amount.Account) && alike[0].Account != amount.Account;
        return JournalAccounts.Purpose(amount.Role) + (isMoved ? $", moved to {alike[0].Account}" : "");
    }

    // Amounts are compared by role, not by account number, so that renumbering an account books no catch-up.
    // What was booked on a balance that the settings have since dropped is reversed.
    private static IEnumerable<JournalAmount> AmountsOf(Book book, YearMonth month)
    {
        var closes = month == book.FirstOpenMonth ? book.Closes : [];
        var booked = closes.SelectMany(closed => closed.Amounts).ToLookup(amount => amount.Balance, Names.Comparer);
        foreach (var id in book.Rider.Balances.Ids.Union(booked.Select(amounts => amounts.Key), Names.Comparer))
        {
            var balance = book.Rider.Balances.All.FirstOrDefault(known => known.Id == id);
            var own = ByRole(balance, [month]);
            var dueEarlier = ByRole(balance, closes.Select(closed => closed.Month));
            var bookedEarlier = booked[id].ToLookup(amount => amount.Role, amount => amount.Amount);
            foreach (var role in JournalAccounts.Settings.Select(setting => setting.Name))
            {
                var catchUp = Decimals.Cents(dueEarlier[role].Sum() - bookedEarlier[role].Sum());
                var amount = Decimals.Cents(own[role].Sum() + catchUp);
                if (amount != 0 || catchUp != 0)
                {
                    yield return new(
                        id,
                        role,
                        JournalAccounts.NumberOf(id, role, book.Settings, month),
                        amount,
                        catchUp
                    );
                }
            }
        }
    }

    private static ILookup<string, decimal> ByRole(Balance? balance, IEnumerable<YearMonth> months) =>
        months
            .SelectMany(month => balance is null ? [] : Movements(balance, month))
            .ToLookup(movement => movement.Role, movement => movement.Amount);

    private static IEnumerable<(string Role, decimal Amount)> Movements(Balance balance, YearMonth month)
    {
        var (opening, closing) = (balance.BookedBefore(month), balance.Booked[month].Amount);
        var orders = balance.Orders(month).Entries;
        var backInterest = orders.Select(order => balance.Ordered.TotalOf(order).Amount - order.Amount);
        return
        [
            (JournalAccounts.Asset, Math.Max(closing, 0) - Math.Max(opening, 0)),
            (JournalAccounts.Liability, Math.Min(closing, 0) - Math.Min(opening, 0)),
            (JournalAccounts.Unbilled, balance.Unbilled[month].Amount - balance.Unbilled[month - 1].Amount),
            (balance.OffsetAccount, balance.Billed[month].Amount - balance.Allowed[month].Amount),
            .. backInterest
                .Prepend(balance.Interest[month].Amount)
                .Select(interest =>
                    (interest > 0 ? JournalAccounts.InterestIncome : JournalAccounts.InterestExpense, -interest)
                ),
            .. orders.Select(order => (JournalAccounts.For(order.Kind), -order.Amount)),
            (JournalAccounts.For(AdjustmentOrdered.WriteOff), balance.ForgoneIn(month).Amount),
        ];
    }
}
