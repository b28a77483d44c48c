using System.Net;
using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Ledger.Service.Pages.Base;

/// <summary>Asks the issuer every few minutes whether a session's role still holds.</summary>
internal sealed partial class RoleCheck(
    WebSessions sessions,
    ServiceOptions options,
    IOptionsMonitor<OpenIdConnectOptions> schemes,
    IDataProtectionProvider protection,
    ZonedClock clock,
    ILogger<RoleCheck> logger
)
{
    /// <summary>How long a role holds unchecked, where the issuer is away or gives no refresh token.</summary>
    private static readonly Duration Grace = Duration.FromMinutes(15);

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly IDataProtector _seal = protection.CreateProtector(nameof(RoleCheck));

    private OpenIdConnectOptions Oidc => schemes.Get(OpenIdConnectDefaults.AuthenticationScheme);

    public string? Seal(string? refreshToken) => refreshToken is null ? null : _seal.Protect(refreshToken);

    /// <summary>Null once the session has ended.</summary>
    public async Task<Caller?> CallerOf(WebSession session)
    {
        // Another request may have checked it while this one waited for the lock.
        var current =
            Age(session) < options.RoleCheck
                ? session
                : await sessions.Change(session.Id, async locked =>
                    locked.CheckedAt == session.CheckedAt ? await Checked(locked) : locked
                );
        return current?.Caller;
    }

    private Duration Age(WebSession session) => clock.GetCurrentInstant() - session.CheckedAt;

    private async Task<WebSession?> Checked(WebSession session)
    {
        try
        {
            if (session.RefreshToken is not null)
            {
                return await Refreshed(session);
            }
        }
        catch (Exception error)
            when (error
                    is HttpRequestException
                        or OperationCanceledException
                        or InvalidOperationException
                        or JsonException
                        or ArgumentException
            )
        {
            Unanswered(error.Message);
        }

        return Age(session) < Grace ? session : null;
    }

    private async Task<WebSession?> Refreshed(WebSession session)
    {
        using var limit = new CancellationTokenSource(Patience);
        var known = await Oidc.ConfigurationManager!.GetConfigurationAsync(limit.Token);
        var request = new OpenIdConnectMessage
        {
            GrantType = OpenIdConnectGrantTypes.RefreshToken,
            RefreshToken = _seal.Unprotect(session.RefreshToken!),
            ClientId = Oidc.ClientId,
            ClientSecret = Oidc.ClientSecret,
        };
        using var form = new FormUrlEncodedContent(request.Parameters);
        using var response = await Oidc.Backchannel.PostAsync(known.TokenEndpoint, form, limit.Token);
        if (response.StatusCode is HttpStatusCode.BadRequest or HttpStatusCode.Unauthorized)
        {
            return null;
        }

        var tokens = new OpenIdConnectMessage(
            await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync(limit.Token)
        );
        return await Holder(tokens.IdToken, known) is { } caller && caller.Person == session.Caller.Person
            ? session with
            {
                Caller = caller,
                CheckedAt = clock.GetCurrentInstant(),
                RefreshToken = Seal(tokens.RefreshToken) ?? session.RefreshToken,
            }
            : null;
    }

    private async Task<Caller?> Holder(string? idToken, OpenIdConnectConfiguration known)
    {
        var rules = Oidc.TokenValidationParameters.Clone();
        (rules.ValidIssuer, rules.IssuerSigningKeys) = (known.Issuer, known.SigningKeys);
        var token = await new JsonWebTokenHandler { MapInboundClaims = false }.ValidateTokenAsync(idToken, rules);
        return
            token.IsValid
            && Caller.Of(new ClaimsPrincipal(token.ClaimsIdentity), options.Issuer!, clock.GetCurrentInstant())
                is { IsRefused: false } caller
            ? caller.Value
            : null;
    }

    [LoggerMessage(LogLevel.Warning, "The issuer could not be asked whether a role still holds: {Cause}")]
    private partial void Unanswered(string cause);
}
