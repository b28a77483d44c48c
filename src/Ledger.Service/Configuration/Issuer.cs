using System.Security.Claims;
using System.Text.Json;

namespace Ledger.Service.Configuration;

/// <summary>The OpenID Connect issuer whose tokens are accepted, and through which people sign in.</summary>
public sealed record Issuer(
    string Url,
    string Audience,
    string? ClientId,
    string? ClientSecret,
    string RoleClaim,
    string NameClaim
)
{
    /// <summary>Asked for at sign-in, beside <c>openid</c> and <c>profile</c>.</summary>
    public IReadOnlyList<string> Scopes { get; init; } = [];

    /// <summary>
    /// Roles by group or address. With it, a value that it lacks gives no role, even one named like a role.
    /// </summary>
    public IReadOnlyDictionary<string, string>? RoleMap { get; init; }

    /// <summary>Only an issuer on this machine may do without TLS.</summary>
    public bool IsLocal => new Uri(Url).IsLoopback;

    /// <summary>What a validated token says of its holder's roles, in the ledger's words.</summary>
    public IEnumerable<string> RolesOf(ClaimsPrincipal user)
    {
        // Anyone can type another's address into an account, until the issuer has verified it.
        var isUnverified = RoleClaim == "email" && !Names.Same(user.FindFirstValue("email_verified"), "true");
        var values = isUnverified ? [] : Values(user);
        return RoleMap is null ? values : values.Select(value => RoleMap.GetValueOrDefault(value)).OfType<string>();
    }

    /// <summary>Of a claim of that very name, which may hold dots, or else of a path into a claim's JSON.</summary>
    private IEnumerable<string> Values(ClaimsPrincipal user)
    {
        if (user.HasClaim(claim => claim.Type == RoleClaim) || RoleClaim.Split('.') is not [var first, _, ..] path)
        {
            return user.FindAll(RoleClaim).Select(claim => claim.Value);
        }

        return user.FindAll(first)
            .Where(claim => claim.ValueType == "JSON")
            .SelectMany(claim => Within(JsonElement.Parse(claim.Value), path[1..]));
    }

    private static IEnumerable<string> Within(JsonElement json, string[] path) =>
        (json.ValueKind, path) switch
        {
            (JsonValueKind.Array, _) => json.EnumerateArray().SelectMany(item => Within(item, path)),
            (JsonValueKind.String, []) => [json.GetString()!],
            (JsonValueKind.Object, [var name, .. var rest]) when json.TryGetProperty(name, out var member) => Within(
                member,
                rest
            ),
            _ => [],
        };
}
