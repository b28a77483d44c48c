using Ledger.Domain.Audit;

namespace Ledger.Service.Views;

/// <summary><paramref name="AsClosed"/> is the closing balance as it stood when the month was closed.</summary>
public sealed record MovementView(
    YearMonth Month,
    decimal Opening,
    decimal Allowed,
    decimal Billed,
    decimal Adjustments,
    decimal Interest,
    decimal Closing,
    decimal? AsClosed
);

public sealed record BalanceRoll(string Balance, string Direction, Movement Total, IReadOnlyList<MovementView> Months)
{
    public static BalanceRoll Of(RollForward roll) =>
        new(
            roll.Balance.Id,
            Domain.Balances.Balance.Direction(roll.Total.Closing),
            roll.Total,
            [
                .. roll.ByMonth.Select(month => new MovementView(
                    month.Movement.From,
                    month.Movement.Opening,
                    month.Movement.Allowed,
                    month.Movement.Billed,
                    month.Movement.Adjustments,
                    month.Movement.Interest,
                    month.Movement.Closing,
                    month.AsClosed
                )),
            ]
        );
}

public sealed record RollForwardView(int Version, IReadOnlyList<BalanceRoll> Balances, IReadOnlyList<Warning> Warnings);
