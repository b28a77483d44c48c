namespace Ledger.Service.Store.Access;

/// <summary>
/// A role with its limits. An issuer writes it as in <c>auditor;books=maui,helco;until=2027-06-30</c>.
/// </summary>
internal sealed record Grant(
    Role Role,
    IReadOnlyList<string>? Books = null,
    string? Utility = null,
    Instant? Until = null
)
{
    /// <summary>The highest role that has not expired. Roles are never mixed, so each keeps its own limits.</summary>
    public static Grant? Best(IEnumerable<string> claims, Instant now) =>
        claims
            .Select(Read)
            .OfType<Grant>()
            .Where(grant => !(grant.Until <= now))
            .MaxBy(grant => (grant.Role, grant is { Books: null, Utility: null }));

    public Caller To(string name) => new(name, Role, Utility is null ? Books : []) { Utility = Utility };

    // A limit that cannot be read must not become no limit, so the whole role is passed over.
    private static Grant? Read(string claim)
    {
        var parts = claim.Split(';', StringSplitOptions.TrimEntries);
        var grant = Caller.ReadRole(parts[0]) is { IsRefused: false } role ? new Grant(role.Value) : null;
        return parts.Skip(1).Aggregate(grant, (limited, part) => limited?.Limited(part));
    }

    private Grant? Limited(string part) =>
        part.Split('=', 2, StringSplitOptions.TrimEntries) switch
        {
            ["books", var books] when (Books, Utility) is (null, null) => this with
            {
                Books = books.Split(',', StringSplitOptions.TrimEntries),
            },
            ["utility", var utility] when (Books, Utility) is (null, null) => this with { Utility = utility },
            ["until", var day]
                when Until is null && Dates.ParseInstant(day, endOfDay: true) is { IsRefused: false } until => this with
            {
                Until = until.Value,
            },
            _ => null,
        };
}
