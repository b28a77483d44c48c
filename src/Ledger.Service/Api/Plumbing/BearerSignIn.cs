using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.Extensions.Options;

namespace Ledger.Service.Api.Plumbing;

/// <summary>
/// Everything under /api needs a key or the issuer's token, before its body is read or its route is known.
/// </summary>
public sealed partial class BearerSignIn(
    RequestDelegate next,
    SignIns signIns,
    UtilityShelf utilities,
    ServiceOptions options,
    ZonedClock clock,
    ILogger<BearerSignIn> logger
)
{
    private const string Scheme = "Bearer ";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private static Problem Unknown =>
        Problem.Of(StatusCodes.Status401Unauthorized, "The key or token is unknown, expired or revoked.");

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

        return
            options.Issuer is { } issuer && secret.StartsWith("eyJ", StringComparison.Ordinal) && secret.Count('.') == 2
            ? await ByToken(http, issuer)
            : await ByKey(http, secret);
    }

    private async Task<Problem?> ByKey(HttpContext http, string secret)
    {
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
            : Unknown;
    }

    private async Task<Problem?> ByToken(HttpContext http, Issuer issuer)
    {
        if (!await HasSigningKeys(http))
        {
            return Problem.Of(
                StatusCodes.Status503ServiceUnavailable,
                "The issuer does not answer, so its token cannot be checked. Try again shortly."
            );
        }

        var token = await http.AuthenticateAsync(JwtBearerDefaults.AuthenticationScheme);
        if (!token.Succeeded)
        {
            Refused(token.Failure?.Message);
            return Unknown;
        }

        var person = Caller.Of(token.Principal, issuer, clock.GetCurrentInstant());
        if (person.IsRefused)
        {
            Refused($"{person.Refusal.Message} {Caller.ClaimsOf(token.Principal)}");
            return Problem.Of(person.Refusal);
        }

        http.Features.Set(await utilities.WithBooks(person.Value));
        return null;
    }

    // The handler would report keys that it could not fetch as a token that is wrong.
    private async Task<bool> HasSigningKeys(HttpContext http)
    {
        var jwt = http
            .RequestServices.GetRequiredService<IOptionsMonitor<JwtBearerOptions>>()
            .Get(JwtBearerDefaults.AuthenticationScheme);
        try
        {
            await jwt.ConfigurationManager!.GetConfigurationAsync(http.RequestAborted).WaitAsync(Patience);
            return true;
        }
        catch (Exception error) when (error is InvalidOperationException or TimeoutException)
        {
            Refused(error.GetBaseException().Message);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "A token was refused: {Cause}")]
    private partial void Refused(string? cause);
}
