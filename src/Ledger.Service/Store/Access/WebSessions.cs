using System.Security.Cryptography;
using Marten;

namespace Ledger.Service.Store.Access;

/// <summary>
/// A person at a browser: the key that they signed in with, or what the issuer said of them at
/// <paramref name="CheckedAt"/>. <paramref name="RefreshToken"/> is sealed with the cookie keys.
/// </summary>
public sealed record WebSession(
    string Id,
    Caller Caller,
    Instant CheckedAt,
    DateTimeOffset EndsAt,
    string? RefreshToken
);

/// <summary>Sessions are in the database, so ending one ends every copy of its cookie, on every node.</summary>
public sealed class WebSessions(IDocumentStore store, ZonedClock clock)
{
    public static readonly Duration Lifetime = Duration.FromHours(10);

    public async Task<string> Begin(Caller caller, string? refreshToken)
    {
        var (id, now) = (RandomNumberGenerator.GetHexString(32, lowercase: true), clock.GetCurrentInstant());
        var past = now.ToDateTimeOffset();
        await using var session = store.LightweightSession();
        session.DeleteWhere<WebSession>(ended => ended.EndsAt < past);
        session.Insert(new WebSession(id, caller, now, (now + Lifetime).ToDateTimeOffset(), refreshToken));
        await session.SaveChangesAsync();
        return id;
    }

    public async Task<WebSession?> Find(string id)
    {
        await using var session = store.QuerySession();
        return await session.LoadAsync<WebSession>(id);
    }

    public Task End(string id) => Change(id, _ => Task.FromResult<WebSession?>(null));

    /// <summary>Under a lock, since an issuer may take each refresh token only once. A null ends the session.</summary>
    public async Task<WebSession?> Change(string id, Func<WebSession, Task<WebSession?>> change)
    {
        await using var session = store.LightweightSession();
        await session.HoldName(id);
        var changed = await session.LoadAsync<WebSession>(id) is { } found ? await change(found) : null;
        if (changed is null)
        {
            session.Delete<WebSession>(id);
        }
        else
        {
            session.Store(changed);
        }

        await session.SaveChangesAsync();
        return changed;
    }
}
