namespace Ledger.Service.Store.Access;

/// <summary>
/// A key as stored: its SHA-256, and never the key. A key is 256 random bits, so a slow hash would add nothing.
/// </summary>
public sealed record AccessKey(string Id, string Hash, KeyIssued Issued, KeyRevoked? Revoked = null)
{
    public string Status(Instant now)
    {
        if (Revoked is not null)
        {
            return "revoked";
        }

        return Issued.ExpiresAt <= now ? "expired" : "active";
    }

    public Caller? CallerAt(Instant now) =>
        Status(now) == "active"
            ? new Grant(Issued.Role, Issued.Books, Issued.Utility).To(Issued.Name) with
            {
                KeyId = Id,
            }
            : null;
}

public sealed record KeyIssued(
    string Key,
    string Name,
    Role Role,
    IReadOnlyList<string>? Books,
    Instant? ExpiresAt,
    string Actor,
    Instant At
)
{
    public string? Utility { get; init; }

    /// <summary>The key's last four characters, by which its holder can tell it from another.</summary>
    public string? Ending { get; init; }
}

public sealed record KeyRevoked(string Key, string Actor, Instant At);

/// <summary>
/// A request for a key. <paramref name="ExpiresAt"/> is an instant, or a date through which the key works.
/// </summary>
public sealed record KeyRequest(
    string Name,
    string Role,
    IReadOnlyList<string>? Books = null,
    string? ExpiresAt = null,
    string? Utility = null
)
{
    public Outcome<KeyIssued> Decide(string id, string actor, Instant now)
    {
        var (name, role) = (Names.Text(Name).At("name"), Caller.ReadRole(Role).At("role"));
        var expiry = ExpiresAt is null
            ? (Outcome<Instant>?)null
            : Dates
                .ParseInstant(ExpiresAt, endOfDay: true)
                .Then<Instant>(at => at > now ? at : Refusal.Invalid($"{ExpiresAt} has passed."))
                .At("expiresAt");
        var books = Books is { Count: 0 or > Limits.ListLength }
            ? [Refusal.Invalid($"List from 1 to {Limits.ListLength} books, or leave the list out for all.", "books")]
            : (Books ?? []).Select(book => Names.Id(book ?? "").At("books").Refusal);
        var both =
            Utility is not null && Books is not null
                ? Refusal.Invalid("Limit it to some books or to a utility, not both.", "utility")
                : null;
        return
            new[] { name.Refusal, role.Refusal, expiry?.Refusal, both }
                .Concat(books)
                .SelectMany(refusal => refusal?.Faults ?? [])
                .ToList()
                is [_, ..] faults
            ? Refusal.Invalid(faults)
            : new KeyIssued(id, name.Value, role.Value, Books, expiry?.Value, actor, now)
            {
                Utility = Utility?.Trim().ToLowerInvariant(),
            };
    }
}
