using Ledger.Domain.Closing;

namespace Ledger.Domain.YearEnd;

/// <summary>
/// One balance's row on FERC Form 1: page 232 for the asset, page 278 for the liability. Both are positive there.
/// <paramref name="Against"/> lists the accounts on the other side of the months that lowered it.
/// </summary>
internal sealed record RegulatoryAccount(
    string Balance,
    string Title,
    bool IsAsset,
    string Account,
    decimal Opening,
    decimal Increases,
    decimal Decreases,
    IReadOnlyList<string> Against,
    decimal Closing
)
{
    public int Page => PageOf(IsAsset);

    public decimal Debits => IsAsset ? Increases : Decreases;

    public decimal Credits => IsAsset ? Decreases : Increases;

    public static int PageOf(bool isAsset) => isAsset ? 232 : 278;

    /// <summary>
    /// Each month's net change is one debit or one credit. A move between account numbers is neither.
    /// </summary>
    public static IEnumerable<RegulatoryAccount> Of(BookedRoll roll, BookSettings settings) =>
        new[] { Side(roll, settings, isAsset: true), Side(roll, settings, isAsset: false) }.Where(side =>
            side.Opening + side.Increases != 0
        );

    private static RegulatoryAccount Side(BookedRoll roll, BookSettings settings, bool isAsset)
    {
        var (role, sign) = isAsset ? (JournalAccounts.Asset, 1) : (JournalAccounts.Liability, -1);
        var changes = roll
            .ByMonth.Select(month => (month.Amounts, Change: Held(month.Moved.Closing) - Held(month.Moved.Opening)))
            .ToList();
        var against =
            from month in changes
            where month.Change < 0
            from amount in month.Amounts
            where amount.Role is not (JournalAccounts.Asset or JournalAccounts.Liability) && amount.Amount * sign > 0
            select amount.Account;
        var lastHeld = roll.ByMonth.LastOrDefault(month => Held(month.Moved.Closing) + Held(month.Moved.Opening) != 0);
        return new(
            roll.Id,
            roll.Title,
            isAsset,
            JournalAccounts.NumberOf(roll.Id, role, settings, (lastHeld?.Moved ?? roll.Total).To),
            Held(roll.Total.Opening),
            changes.Sum(month => Math.Max(month.Change, 0)),
            changes.Sum(month => Math.Max(-month.Change, 0)),
            [.. against.Distinct().Order(StringComparer.Ordinal)],
            Held(roll.Total.Closing)
        );

        decimal Held(decimal balance) => Decimals.Cents(Math.Max(balance * sign, 0));
    }
}
