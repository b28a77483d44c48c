using Ledger.Domain.Balances;

namespace Ledger.Domain.Audit;

/// <summary>Opening + allowed + adjustments + interest − billed = closing, over one month or many.</summary>
public sealed record Movement(
    YearMonth From,
    YearMonth To,
    decimal Opening,
    decimal Allowed,
    decimal Billed,
    decimal Adjustments,
    decimal Interest,
    decimal Closing
);

/// <summary>A balance over a range of months, with what each closed month's balance was when it was closed.</summary>
public sealed record RollForward(
    Balance Balance,
    Movement Total,
    IReadOnlyList<(Movement Movement, decimal? AsClosed)> ByMonth
)
{
    /// <summary>
    /// Of one balance or all; by default from the start through the last month that can be calculated or is closed.
    /// </summary>
    public static Outcome<IReadOnlyList<RollForward>> Of(Book book, string? balance, string? from, string? to) =>
        MonthRange.Read(book, from, to, year: null).Then(range => Over(book, balance, range, by: null));

    /// <summary>With <paramref name="by"/>, each balance is split by plan cycle.</summary>
    internal static Outcome<IReadOnlyList<RollForward>> Over(Book book, string? balance, MonthRange range, string? by)
    {
        var all = book.Rider.Balances;
        if (by is not null && (by != "cycle" || all.ByCycle.Count == 0))
        {
            return Refusal.Invalid(
                by == "cycle" ? "No entry of this book carries a plan cycle." : "Balances are split only by cycle.",
                "by"
            );
        }
        Outcome<IReadOnlyList<Balance>> chosen = balance is null
            ? new(all.All)
            : Names
                .Find("balance", balance, all.All, known => known.Id)
                .At("balance")
                .Map<IReadOnlyList<Balance>>(found => [found]);
        if (by is not null)
        {
            chosen = chosen.Map<IReadOnlyList<Balance>>(wholes =>
                [
                    .. all.ByCycle.Where(share =>
                        wholes.Any(whole => $"{share.Id}.".StartsWith($"{whole.Id}.", StringComparison.Ordinal))
                    ),
                ]
            );
        }

        return chosen.Then(balances => Between(book, balances, range.First, range.Last));
    }

    private static Outcome<IReadOnlyList<RollForward>> Between(
        Book book,
        IReadOnlyList<Balance> balances,
        YearMonth first,
        YearMonth last
    )
    {
        var gaps = Trace.Gaps(balances.Select(balance => balance.Closing[last]));
        return gaps.Count > 0
            ? Refusal.Of(gaps)
            : balances
                .Where(balance => balance.Start <= last)
                .Select(balance => Roll(balance, Months.Later(first, balance.Start)))
                .ToList();

        RollForward Roll(Balance balance, YearMonth first) =>
            new(
                balance,
                Over(balance, first, last),
                [
                    .. first
                        .Through(last)
                        .Select(month => (Over(balance, month, month), book.CloseOf(month)?.ClosingOf(balance.Id))),
                ]
            );
    }

    private static Movement Over(Balance balance, YearMonth first, YearMonth last)
    {
        var (opening, closing) = (
            Decimals.Cents(balance.Opening[first].Amount),
            Decimals.Cents(balance.Closing[last].Amount)
        );
        return new(
            first,
            last,
            opening,
            Total(balance.Allowed),
            Total(balance.Billed),
            Total(balance.Adjustments),
            Total(balance.Interest),
            closing
        );

        decimal Total(Term term) => Decimals.Cents(term.Sum(first, last).Amount);
    }
}
