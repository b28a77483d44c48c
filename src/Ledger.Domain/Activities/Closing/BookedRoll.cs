namespace Ledger.Domain.Closing;

/// <summary>
/// What the journals did to one balance over one month or many. <paramref name="Corrections"/> are the catch-ups of
/// closed months, and <paramref name="BroughtIn"/> an opening balance that came or changed later, which no journal
/// books.
/// </summary>
internal sealed record BookedMovement(
    YearMonth From,
    YearMonth To,
    decimal Opening,
    decimal Deferred,
    decimal Interest,
    decimal Orders,
    decimal Unbilled,
    decimal Corrections,
    decimal BroughtIn,
    decimal Closing,
    bool IsClosed
);

/// <summary>One month of one balance. <paramref name="UnbilledHeld"/> is the unbilled revenue at its end.</summary>
internal sealed record BookedMonth(BookedMovement Moved, decimal UnbilledHeld, IReadOnlyList<JournalAmount> Amounts);

/// <summary>
/// A balance as the general ledger has it. A closed month is read from its close alone, so it never changes.
/// </summary>
internal sealed record BookedRoll(string Id, string Title, IReadOnlyList<BookedMonth> ByMonth)
{
    public BookedMovement Total
    {
        get
        {
            var (first, last) = (ByMonth[0].Moved, ByMonth[^1].Moved);
            return new(
                first.From,
                last.To,
                first.Opening,
                Sum(moved => moved.Deferred),
                Sum(moved => moved.Interest),
                Sum(moved => moved.Orders),
                Sum(moved => moved.Unbilled),
                Sum(moved => moved.Corrections),
                Sum(moved => moved.BroughtIn),
                last.Closing,
                last.IsClosed
            );

            decimal Sum(Func<BookedMovement, decimal> column) => ByMonth.Sum(month => column(month.Moved));
        }
    }

    public static Outcome<List<BookedRoll>> Of(Book book, MonthRange range, string? balance = null) =>
        Journal
            .Over(book, new(book.Start, range.Last))
            .Then(journals =>
            {
                var rolls = IdsThrough(book, journals).Select(id => Roll(book, id, journals, range.First)).ToList();
                return balance is null
                    ? rolls
                    : Names
                        .Find("balance", balance, rolls, roll => roll.Id)
                        .At("balance")
                        .Map<List<BookedRoll>>(roll => [roll]);
            });

    // A balance that came later is in no range that was closed without it.
    private static IEnumerable<string> IdsThrough(Book book, List<Journal> journals) =>
        journals
            .SelectMany(journal => journal.Closed?.Closing.Keys ?? book.Rider.Balances.IdsIn(journal.Month))
            .Distinct(Names.Comparer)
            .Order(StringComparer.Ordinal);

    private static BookedRoll Roll(Book book, string id, List<Journal> journals, YearMonth first)
    {
        var balance = book.Rider.Balances.Find(id);
        List<BookedMonth> months = [];
        foreach (var journal in journals)
        {
            var closing = journal.Closed is { } closed ? closed.ClosingOf(id) : balance?.Closing[journal.Month].Amount;
            months.Add(Next(months.LastOrDefault(), journal, id, Decimals.Cents(closing ?? 0)));
        }

        return new(id, balance?.Title ?? id, months.FindAll(month => month.Moved.From >= first));
    }

    private static BookedMonth Next(BookedMonth? before, Journal journal, string id, decimal withUnbilled)
    {
        var amounts = journal.Amounts.Where(amount => Names.Same(amount.Balance, id)).ToList();
        var held = amounts.FindAll(amount => amount.Role is JournalAccounts.Asset or JournalAccounts.Liability);
        var unbilled =
            (before?.UnbilledHeld ?? 0)
            + amounts.Where(amount => amount.Role == JournalAccounts.Unbilled).Sum(amount => amount.Amount);
        var (closing, booked) = (withUnbilled - unbilled, held.Sum(amount => amount.Amount));
        var opening = before?.Moved.Closing ?? closing - booked;
        var (interest, reversed) = (
            Own(JournalAccounts.InterestIncome, JournalAccounts.InterestExpense),
            Own(JournalAccounts.Unbilled)
        );
        var (orders, corrections) = (
            Own([.. AdjustmentOrdered.Kinds.Select(JournalAccounts.For)]),
            Decimals.Cents(held.Sum(amount => amount.CatchUp))
        );
        var moved = new BookedMovement(
            journal.Month,
            journal.Month,
            opening,
            Deferred: booked - corrections - interest - orders - reversed,
            interest,
            orders,
            reversed,
            corrections,
            BroughtIn: closing - opening - booked,
            closing,
            journal.Closed is not null
        );
        return new(moved, unbilled, amounts);

        // The other side of an entry has the opposite sign.
        decimal Own(params string[] roles) =>
            Decimals.Cents(
                amounts.Where(amount => roles.Contains(amount.Role)).Sum(amount => amount.CatchUp - amount.Amount)
            );
    }
}
