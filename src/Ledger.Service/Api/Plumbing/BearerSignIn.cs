using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;

namespace Ledger.Service.Api.Plumbing;

/// <summary>
/// Everything under /api needs a key or the issuer's token, before its body is read or its route is known.
/// </summary>
public sealed class BearerSignIn(
    RequestDelegate next,
    SignIns signIns,
    UtilityShelf utilities,
    ServiceOptions options,
    ZonedClock clock
)
{
    private const string Scheme = "Bearer ";

    public async Task InvokeAsync(HttpContext http)
    {
        var refusal = http.Request.Path.StartsWithSegments("/api") ? await SignIn(http) : null;
        await (refusal?.ExecuteAsync(http) ?? next(http));
    }

    private async Task<Problem?> SignIn(HttpContext http)
    {
        var header = http.Request.Headers.Authorization.ToString();
        if (
            !header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase)
            || header[Scheme.Length..].Trim() is not { Length: > 0 } secret
        )
        {
            return Problem.Of(
                StatusCodes.Status401Unauthorized,
                "Send a key in the header 'Authorization: Bearer KEY'."
            );
        }

        if (
            options.Issuer is { } issuer
            && secret.Count('.') == 2
            && await http.AuthenticateAsync(JwtBearerDefaults.AuthenticationScheme) is { Succeeded: true } token
        )
        {
            var person = Caller.Of(token.Principal, issuer, clock.GetCurrentInstant());
            http.Features.Set(person.IsRefused ? null : await utilities.WithBooks(person.Value));
            return person.IsRefused ? Problem.Of(person.Refusal) : null;
        }

        var (caller, isLimited) = await signIns.Try(secret, http);
        if (caller is not null)
        {
            http.Features.Set(await utilities.WithBooks(caller));
            return null;
        }

        return isLimited
            ? Problem.Of(
                StatusCodes.Status429TooManyRequests,
                "Too many wrong keys came from this address. Wait a minute."
            )
            : Problem.Of(StatusCodes.Status401Unauthorized, "The key or token is unknown, expired or revoked.");
    }
}
