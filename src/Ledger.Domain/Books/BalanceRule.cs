namespace Ledger.Domain.Balances;

/// <summary>
/// What a mechanism says about one of its balances. <paramref name="OffsetAccount"/> names the setting for the
/// journal's other side.
/// </summary>
public sealed record BalanceRule(
    string Id,
    string Title,
    string OffsetAccount,
    Func<YearMonth, Figure> Allowed,
    Func<YearMonth, Figure> Billed
)
{
    /// <summary>Null where the book's interest settings apply.</summary>
    internal Func<YearMonth, Figure>? Interest { get; init; }

    /// <summary>Null for a balance that the book has throughout.</summary>
    internal Tenure? Tenure { get; init; }

    /// <summary>A month's revenue that a decision gives up, if any. Null where the rider cannot tell.</summary>
    internal Func<YearMonth, Figure?>? Forgone { get; init; }

    /// <summary>Whether its rates leave out what an order's term holds back.</summary>
    internal bool IsHeldInRates { get; init; } = true;

    /// <summary>Of one share of a balance, which no journal books.</summary>
    internal bool IsShare { get; init; }

    /// <summary>Of a share: the balance whose opening and adjustments it takes.</summary>
    internal Balance? StandsFor { get; init; }
}
