using Ledger.Domain.Balances;

namespace Ledger.Domain.Audit;

/// <summary>Opening + allowed + adjustments + interest − billed = closing, over one month or many.</summary>
public sealed record Movement(YearMonth From, YearMonth To, decimal Opening, decimal Allowed, decimal Billed, decimal Adjustments, decimal Interest, decimal Closing);

/// <summary>A balance over a range of months, with what each closed month's balance was when it was closed.</summary>
public sealed record RollForward(Balance Balance, Movement Total, IReadOnlyList<(Movement Movement, decimal? AsClosed)> ByMonth)
{
    /// <summary>Of one balance or all; by default from the start through the last month that can be calculated.</summary>
    public static Outcome<IReadOnlyList<RollForward>> Of(Book book, string? balance, string? from, string? to)
    {
        var all = book.Rider.Balances;
        var chosen = balance is null ? new(all.All) : Names.Find("balance", balance, all.All, known => known.Id).At("balance").Map<IReadOnlyList<Balance>>(found => [found]);
        return chosen.Then(balances => book.Month(from ?? book.Start.Iso, "from").Then(first =>
            book.Month(to ?? Months.Later(all.LatestMonth ?? first, first).Iso, "to").Then<IReadOnlyList<RollForward>>(last =>
                last < first ? Refusal.Invalid($"{last.Iso} is before {first.Iso}.", "to")
                : Trace.Gaps(balances.Select(each => each.Closing[last])) is [_, ..] gaps ? Refusal.Of(gaps)
                : balances.Select(each => new RollForward(each, Over(each, first, last), [.. first.Through(last).Select(month => (Over(each, month, month), AsClosed(book, each, month)))])).ToList())));
    }

    private static decimal? AsClosed(Book book, Balance balance, YearMonth month) =>
        month < book.FirstOpenMonth && book.Closes[month.Ordinal - book.Start.Ordinal].Closing.FirstOrDefault(closed => Names.Same(closed.Key, balance.Id)) is { Key: not null } found ? found.Value : null;

    private static Movement Over(Balance balance, YearMonth first, YearMonth last)
    {
        return new(first, last, Decimals.Cents(balance.Opening[first].Amount), Total(balance.Allowed), Total(balance.Billed), Total(balance.Adjustments), Total(balance.Interest), Decimals.Cents(balance.Closing[last].Amount));

        decimal Total(Term term) => Decimals.Cents(term.Sum(first, last).Amount);
    }
}
