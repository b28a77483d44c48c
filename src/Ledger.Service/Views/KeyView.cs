namespace Ledger.Service.Views;

/// <summary><paramref name="Key"/> is there only in the answer that issues it.</summary>
public sealed record KeyView(
    string Id,
    string? Key,
    string Name,
    Role Role,
    IReadOnlyList<string>? Books,
    Instant? ExpiresAt,
    string Status,
    string IssuedBy,
    Instant IssuedAt,
    string? RevokedBy,
    Instant? RevokedAt,
    string? Utility = null,
    string? Ending = null,
    IReadOnlyList<Warning>? Warnings = null
)
{
    public static KeyView Of(AccessKey key, IClock clock, string? secret = null) =>
        new(
            key.Id,
            secret,
            key.Issued.Name,
            key.Issued.Role,
            key.Issued.Books,
            key.Issued.ExpiresAt,
            key.Status(clock.GetCurrentInstant()),
            key.Issued.Actor,
            key.Issued.At,
            key.Revoked?.Actor,
            key.Revoked?.At,
            key.Issued.Utility,
            key.Issued.Ending
        );

    internal string Scope() => Utility is null ? string.Join(", ", Books ?? ["all"]) : $"utility {Utility}";
}
