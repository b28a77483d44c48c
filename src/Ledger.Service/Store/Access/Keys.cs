using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Ledger.Domain.Evidence;
using Marten;

namespace Ledger.Service.Store.Access;

/// <summary>
/// Issues, finds and revokes keys. Each change is an event in a stream of its own, beside the books'.
/// </summary>
public sealed class Keys(IDocumentStore store, ServiceOptions options, ZonedClock clock)
{
    private const string Prefix = "ledger_";
    private const int IdLength = 12;

    // Its id is derived from the key, so that a session opened with it ends when the key is changed.
    private readonly Lazy<Caller?> _configured = new(() =>
        options.AdminKey is { } key
            ? new(
                "admin",
                Role.Admin,
                KeyId: Convert.ToHexStringLower(
                    Rfc2898DeriveBytes.Pbkdf2(key, "session"u8, 10_000, HashAlgorithmName.SHA256, 16)
                )
            )
            : null
    );

    public static string Hash(string secret) => Chain.Sha256(Encoding.UTF8.GetBytes(secret));

    /// <summary>A request that repeats its <paramref name="once"/> issues no second key.</summary>
    public async Task<Outcome<(AccessKey Key, string Secret)>> Issue(
        KeyRequest request,
        string actor,
        string? once = null
    )
    {
        var id = once is null
            ? RandomNumberGenerator.GetHexString(IdLength, lowercase: true)
            : Hash($"{actor}\n{once}")[..IdLength];
        var issued = request.Decide(id, actor, clock.GetCurrentInstant());
        if (issued.IsRefused)
        {
            return issued.Refusal;
        }

        var secret = Prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        var key = new AccessKey(issued.Value.Key, Hash(secret), issued.Value with { Ending = secret[^4..] });
        await using var session = await Locked();
        if (await session.LoadAsync<AccessKey>(id) is { } earlier)
        {
            return Refusal.Conflict(
                $"This request already issued key {id} to {earlier.Issued.Name}, and a key is shown only once. "
                    + "If it was lost, revoke it and issue another."
            );
        }
        session.Events.Append(Streams.Keys, key.Issued);
        session.Insert(key);
        await session.SaveChangesAsync();
        return (key, secret);
    }

    /// <summary>Revoking a key again changes nothing.</summary>
    public async Task<Outcome<AccessKey>> Revoke(string id, string actor)
    {
        await using var session = await Locked();
        if (Names.Id(id).IsRefused || await session.LoadAsync<AccessKey>(id) is not { } key)
        {
            return Refusal.NotFound($"There is no key {Names.Quote(id)}.");
        }

        if (key.Revoked is null)
        {
            key = key with { Revoked = new(id, actor, clock.GetCurrentInstant()) };
            session.Events.Append(Streams.Keys, key.Revoked);
            session.Store(key);
            await session.SaveChangesAsync();
        }

        return key;
    }

    public async Task<IReadOnlyList<AccessKey>> All()
    {
        await using var session = store.QuerySession();
        return [.. (await session.Query<AccessKey>().ToListAsync()).OrderBy(key => key.Issued.At)];
    }

    public bool IsConfigured(string secret) =>
        options.AdminKey is { } key
        && CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(key)),
            SHA256.HashData(Encoding.UTF8.GetBytes(secret))
        );

    /// <summary>Whose key this is, while it works.</summary>
    public async Task<Caller?> Holder(string secret)
    {
        if (IsConfigured(secret))
        {
            return _configured.Value;
        }

        var hash = Hash(secret);
        await using var session = store.QuerySession();
        return (await session.Query<AccessKey>().FirstOrDefaultAsync(key => key.Hash == hash))?.CallerAt(
            clock.GetCurrentInstant()
        );
    }

    /// <summary>The same, by <see cref="Caller.KeyId"/>, for a session that began with the key.</summary>
    public async Task<Caller?> HolderOf(string keyId)
    {
        await using var session = store.QuerySession();
        return keyId == _configured.Value?.KeyId
            ? _configured.Value
            : (await session.LoadAsync<AccessKey>(keyId))?.CallerAt(clock.GetCurrentInstant());
    }

    private async Task<IDocumentSession> Locked()
    {
        var session = store.LightweightSession();
        await session.HoldName("keys");
        return session;
    }
}
