namespace Ledger.Domain.Closing;

/// <summary>
/// One account at a month's end, debits positive: what the journals leave in it, and what the general ledger holds.
/// </summary>
internal sealed record TieOut(YearMonth Month, string Account, decimal Booked, decimal? GeneralLedger)
{
    public decimal? Difference => GeneralLedger - Booked;

    public string Status =>
        Difference switch
        {
            null => "not-posted",
            0 => "ties",
            _ => "differs",
        };

    public IEnumerable<Warning> Warnings
    {
        get
        {
            if (Difference is not { } difference || difference == 0)
            {
                return [];
            }

            var hint = GeneralLedger == -Booked ? " Check its sign: a credit balance is negative." : "";
            return
            [
                new(
                    "does-not-tie",
                    $"Account {Account} does not tie at {Month.LastDay.Iso}: the general ledger holds "
                        + $"{Unit.Dollars.Format(GeneralLedger!.Value)} "
                        + $"and the journals leave {Unit.Dollars.Format(Booked)}, which is "
                        + $"${Math.Abs(difference):N2} apart.{hint}"
                ),
            ];
        }
    }

    /// <summary>
    /// Each account that holds a balance or has one posted. There is none until the month can be calculated.
    /// </summary>
    public static List<TieOut> In(Book book, YearMonth month)
    {
        if (BookedRoll.Of(book, new(month, month)) is not { IsRefused: false, Value: var rolls })
        {
            return [];
        }

        var settings = (book.CloseOf(month) is { } closed ? book.At(closed.Version).Value : book).Settings;
        var booked = (
            from roll in rolls
            from held in HeldBy(roll.ByMonth[0])
            where held.Amount != 0
            select (Account: JournalAccounts.NumberOf(roll.Id, held.Role, settings, month), held.Amount)
        ).ToLookup(held => held.Account, held => held.Amount, Names.Comparer);
        var posted = book.In<GeneralLedgerBalance>(month)
            .Entries.ToDictionary(entry => entry.Account, entry => (decimal?)entry.Amount, Names.Comparer);
        return
        [
            .. from account in booked
                .Select(amounts => amounts.Key)
                .Union(posted.Keys, Names.Comparer)
                .Order(StringComparer.Ordinal)
            select new TieOut(month, account, Decimals.Cents(booked[account].Sum()), posted.GetValueOrDefault(account)),
        ];
    }

    private static (string Role, decimal Amount)[] HeldBy(BookedMonth month) =>
        [
            (JournalAccounts.Asset, Math.Max(month.Moved.Closing, 0)),
            (JournalAccounts.Liability, Math.Min(month.Moved.Closing, 0)),
            (JournalAccounts.Unbilled, month.UnbilledHeld),
        ];
}
