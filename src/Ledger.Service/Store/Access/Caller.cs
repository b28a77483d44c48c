using System.Security.Claims;

namespace Ledger.Service.Store.Access;

/// <summary>
/// A signed-in person. <paramref name="Books"/> is null where they may see every book; <paramref name="KeyId"/> is null
/// for an issuer's token.
/// </summary>
public sealed record Caller(string Name, Role Role, IReadOnlyList<string>? Books = null, string? KeyId = null)
{
    /// <summary>Of an issuer's token: its issuer and subject, which stay the same when the person is renamed.</summary>
    public string? Person { get; init; }

    /// <summary>The utility that they are limited to. Their books are none until it has been looked up.</summary>
    public string? Utility { get; init; }

    public static IEnumerable<string> RoleNames => Enum.GetNames<Role>().Select(name => name.ToLowerInvariant());

    public string RoleName => Role.ToString().ToLowerInvariant();

    public static Outcome<Role> ReadRole(string name) =>
        Names.Choose("role", name, RoleNames).Map(known => Enum.Parse<Role>(known, ignoreCase: true));

    /// <summary>From an issuer's validated claims.</summary>
    public static Outcome<Caller> Of(ClaimsPrincipal user, Issuer issuer, Instant now)
    {
        var name = Names.Text(user.FindFirstValue(issuer.NameClaim) ?? user.FindFirstValue("sub") ?? "");
        return Grant.Best(issuer.RolesOf(user), now) is { } grant && !name.IsRefused
            ? grant.To(name.Value) with
            {
                Person = PersonOf(user),
            }
            : Refusal.Forbidden(
                $"The token needs a name, and one of {string.Join(", ", RoleNames)} in its claim '{issuer.RoleClaim}'"
                    + (issuer.RoleMap is null ? "." : ", by way of the map of roles.")
            );
    }

    /// <summary>For the log: the names of a token's claims, and none of their values.</summary>
    public static string ClaimsOf(ClaimsPrincipal user) =>
        $"Its claims are {string.Join(", ", user.Claims.Select(claim => claim.Type).Distinct())}.";

    public bool May(Right right) =>
        (right, Role) switch
        {
            (Right.ReadFiled, _) or (_, Role.Admin) => true,
            (Right.Read, _) => Role != Role.Regulator,
            _ => (right, Role) is (Right.Prepare, Role.Preparer) or (Right.Approve, Role.Approver),
        };

    public bool Sees(string book) => Books?.Contains(book) != false;

    /// <summary>
    /// Why they may not, if they may not. Keys, tariffs and utilities belong to no one book, so managing them needs a
    /// key for all books.
    /// </summary>
    public Refusal? Forbids(Right right, string? book)
    {
        if (!May(right))
        {
            return Refusal.Forbidden(
                $"This needs the role {string.Join(" or ", RolesWith(right))}, and {Name} has the role {RoleName}."
            );
        }

        var isOutside = book is null ? Books is not null && right == Right.Manage : !Sees(book);
        var scope = Utility is null ? $"the books {string.Join(", ", Books ?? [])}" : $"the books of utility {Utility}";
        return isOutside ? Refusal.Forbidden($"This key is limited to {scope}.") : null;
    }

    internal static IEnumerable<string> RolesWith(Right right) =>
        Enum.GetValues<Role>()
            .Select(role => new Caller("", role))
            .Where(caller => caller.May(right))
            .Select(caller => caller.RoleName);

    /// <summary>For asking what they could do, such as approve a draft.</summary>
    internal Act Acting(Instant now) => new(Name, now) { IsAdmin = Role == Role.Admin, Person = Person };

    private static string? PersonOf(ClaimsPrincipal user) =>
        user.FindFirst("sub") is { } subject ? $"{subject.Issuer} {Uri.EscapeDataString(subject.Value)}" : null;
}
