namespace Ledger.Domain.Closing;

public enum DutyKind
{
    Filing,
    Close,

    /// <summary>Done outside the ledger, and recorded by an entry.</summary>
    Review,

    /// <summary>Done outside the ledger, which cannot tell whether it was.</summary>
    Reminder,
}

/// <summary>Something that a book's keepers must do by a day.</summary>
public sealed record Duty(
    DutyKind Kind,
    string Title,
    LocalDate Due,
    bool IsDone = false,
    string? Worksheet = null,
    string? Period = null
)
{
    /// <summary>Whether it is the regulator's turn, so that it is never late.</summary>
    internal bool IsWaiting { get; init; }

    public string Status(LocalDate today) =>
        this switch
        {
            { IsDone: true } => "done",
            { IsWaiting: true } => "waiting",
            _ when Due >= today => "due",
            { Kind: DutyKind.Reminder } => "past",
            _ => "late",
        };

    public bool IsOpen(LocalDate today) => Status(today) is "due" or "late" or "waiting";
}
