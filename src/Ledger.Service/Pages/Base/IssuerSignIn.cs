using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Ledger.Service.Pages.Base;

/// <summary>Signing in through an OpenID Connect issuer.</summary>
internal static class IssuerSignIn
{
    private const string RefreshToken = "refresh-token";

    public static void Configure(OpenIdConnectOptions oidc, Issuer issuer)
    {
        (oidc.Authority, oidc.ClientId, oidc.ClientSecret) = (issuer.Url, issuer.ClientId, issuer.ClientSecret);
        oidc.RequireHttpsMetadata = !issuer.IsLocal;
        oidc.MapInboundClaims = false;

        // The code comes back by redirect, so no cookie has to be sent with another site's form.
        (oidc.ResponseType, oidc.ResponseMode) = (OpenIdConnectResponseType.Code, OpenIdConnectResponseMode.Query);
        foreach (var cookie in new[] { oidc.NonceCookie, oidc.CorrelationCookie })
        {
            (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
        }

        oidc.Events.OnRedirectToIdentityProvider = AskForRefreshToken;
        oidc.Events.OnTokenResponseReceived = received =>
        {
            received.HttpContext.Items[RefreshToken] = received.TokenEndpointResponse.RefreshToken;
            return Task.CompletedTask;
        };
        oidc.Events.OnTicketReceived = ticket => Admit(ticket, issuer);
        oidc.Events.OnRemoteFailure = failure =>
            Stop(
                failure,
                Problem.Of(
                    StatusCodes.Status400BadRequest,
                    "Your organisation's sign-in was cancelled, took too long or could not be verified. Sign in again."
                )
            );
    }

    // An issuer that does not know the scope may refuse the whole request.
    private static async Task AskForRefreshToken(RedirectContext redirect)
    {
        var known = await redirect.Options.ConfigurationManager!.GetConfigurationAsync(
            redirect.HttpContext.RequestAborted
        );
        redirect.ProtocolMessage.Scope += known.ScopesSupported.Contains(OpenIdConnectScope.OfflineAccess)
            ? $" {OpenIdConnectScope.OfflineAccess}"
            : "";
    }

    private static async Task Admit(TicketReceivedContext ticket, Issuer issuer)
    {
        var (http, services) = (ticket.HttpContext, ticket.HttpContext.RequestServices);
        var caller = Caller.Of(
            ticket.Principal!,
            issuer,
            services.GetRequiredService<ZonedClock>().GetCurrentInstant()
        );
        if (caller.IsRefused)
        {
            await Stop(ticket, Problem.Of(caller.Refusal));
            return;
        }

        ticket.Principal = await Sessions.Open(
            http,
            caller.Value,
            services.GetRequiredService<RoleCheck>().Seal(http.Items[RefreshToken] as string)
        );
    }

    private static Task Stop(HandleRequestContext<RemoteAuthenticationOptions> context, Problem problem)
    {
        ErrorPages.Show(context.HttpContext, problem);
        context.HandleResponse();
        return Task.CompletedTask;
    }
}
