namespace Ledger.Service.Store.Access;

/// <summary>The keys that the demo hands out. Outside the demo there are none.</summary>
public sealed class DemoKeys(Keys keys)
{
    private const string Issuer = "demo";

    public IReadOnlyList<(Role Role, string Secret)> Offered { get; private set; } = [];

    /// <summary>A key is shown once, so each start revokes the last one's keys and issues its own.</summary>
    public async Task Issue()
    {
        foreach (var earlier in (await keys.All()).Where(key => key.Issued.Actor == Issuer && key.Revoked is null))
        {
            await keys.Revoke(earlier.Id, Issuer);
        }

        foreach (var role in new[] { Role.Preparer, Role.Approver, Role.Auditor, Role.Regulator, Role.Admin })
        {
            var name = role.ToString().ToLowerInvariant();
            Offered = [.. Offered, (role, (await keys.Issue(new($"demo-{name}", name), Issuer)).Value.Secret)];
        }
    }
}
