namespace Ledger.Domain.Mechanisms;

/// <summary>
/// Revenue as billed, and what the rate in force would give. <paramref name="Tolerance"/> is a share of the latter.
/// </summary>
public sealed record RevenueCheck(Term Billed, Func<YearMonth, Figure> Expected, decimal Tolerance)
{
    internal static Warning? Mismatch(string subject, Figure billed, Figure expected, decimal tolerance) =>
        (billed - expected).Value is { } apart && Math.Abs(apart) > Math.Max(1, Math.Abs(expected.Amount) * tolerance)
            ? new(
                "revenue-mismatch",
                $"{subject} is {billed.Amount:N2}, but the rate in force times sales gives {expected.Amount:N2}. "
                    + "Check the rate that was billed."
            )
            : null;
}

/// <summary>A monthly line that may not pass a limit in either direction.</summary>
public sealed record Cap(string Title, Term Used, Term Limit)
{
    public const decimal NearlyUsed = 0.9m;
}

/// <summary>A monthly line that is held to a target, within a band around it.</summary>
public sealed record Band(string Title, Term Actual, Term Target, Term Floor, Term Ceiling, Term NextTarget);
