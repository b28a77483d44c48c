using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Billing;

/// <summary>A rate on bills: its line as calculated, and as in force by billing month.</summary>
public sealed record BilledRate(string Label, Term Calculated, Term InForce, IReadOnlyList<Schedule> Schedules)
{
    internal BilledRate(string label, Term calculated, Func<Schedule, YearMonth, bool>? isFor = null)
        : this(
            label,
            calculated,
            calculated.InForce,
            [
                .. calculated.Book.Tariff.Schedules.Where(schedule =>
                    isFor?.Invoke(schedule, calculated.Book.Start) != false
                ),
            ]
        ) => IsFor = isFor;

    public bool IsHeadline { get; init; }

    /// <summary>The id of the billed rate that already holds this one, so that nobody bills both.</summary>
    public string? PartOf { get; init; }
    public string? Class { get; init; }
    public string? Hours { get; init; }

    /// <summary>Whether a schedule pays it in a month; null if all do.</summary>
    internal Func<Schedule, YearMonth, bool>? IsFor { get; }

    /// <summary>With the schedules as they stand in a month.</summary>
    internal BilledRate In(YearMonth month) =>
        this with
        {
            Schedules = Books
                .Schedules.In(Calculated.Book, month)
                .FindAll(schedule => IsFor?.Invoke(schedule, month) != false),
        };
}
