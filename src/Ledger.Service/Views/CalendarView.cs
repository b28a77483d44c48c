using Ledger.Domain.Closing;

namespace Ledger.Service.Views;

/// <summary><paramref name="Status"/> is due, late, done, waiting for the regulator, or past for a reminder.</summary>
public sealed record DutyView(
    DutyKind Kind,
    string Title,
    LocalDate Due,
    string Status,
    string? Worksheet,
    string? Period
)
{
    internal static DutyView Of(Duty duty, LocalDate today) =>
        new(duty.Kind, duty.Title, duty.Due, duty.Status(today), duty.Worksheet, duty.Period);
}

public sealed record CalendarView(int Version, LocalDate Today, IReadOnlyList<DutyView> Duties);
