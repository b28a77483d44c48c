using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Ledger.Service.Pages.Base;

/// <summary>Signing in through an OpenID Connect issuer.</summary>
internal static partial class IssuerSignIn
{
    public static Problem Unavailable =>
        Problem.Of(
            StatusCodes.Status503ServiceUnavailable,
            "Your organization's sign-in does not answer, or does not accept this ledger. Try again shortly, "
                + "or sign in with a key."
        );
    private const string RefreshToken = "refresh-token";

    public static void Configure(OpenIdConnectOptions oidc, Issuer issuer)
    {
        (oidc.Authority, oidc.ClientId, oidc.ClientSecret) = (issuer.Url, issuer.ClientId, issuer.ClientSecret);
        oidc.RequireHttpsMetadata = !issuer.IsLocal;
        oidc.MapInboundClaims = false;
        oidc.BackchannelTimeout = TimeSpan.FromSeconds(10);
        issuer.Scopes.ToList().ForEach(oidc.Scope.Add);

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
        oidc.Events.OnRemoteFailure = Fail;
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through the issuer failed: {Cause}")]
    public static partial void Failed(ILogger logger, string? cause);

    private static Task Fail(RemoteFailureContext context)
    {
        var error = context.Failure;
        Failed(LoggerOf(context.HttpContext), error?.Message);

        // A person's own refusal, or a code that has expired, is mended by signing in again. These are not.
        var isOurs =
            error is HttpRequestException or InvalidOperationException or OperationCanceledException
            || (
                error is OpenIdConnectProtocolException
                && error.Data["error"] is not ("access_denied" or "invalid_grant" or "login_required")
                && error is not OpenIdConnectProtocolInvalidNonceException
            );
        return Stop(
            context,
            isOurs
                ? Unavailable
                : Problem.Of(
                    StatusCodes.Status400BadRequest,
                    "Your organization's sign-in was canceled, took too long or could not be verified. Sign in again."
                )
        );
    }

    private static ILogger LoggerOf(HttpContext http) =>
        http.RequestServices.GetRequiredService<ILoggerFactory>().CreateLogger(typeof(IssuerSignIn));

    // An issuer that does not know the scope may refuse the whole request.
    private static async Task AskForRefreshToken(RedirectContext redirect)
    {
        var known = await redirect.Options.ConfigurationManager!.GetConfigurationAsync(
            redirect.HttpContext.RequestAborted
        );
        redirect.ProtocolMessage.Scope += known.ScopesSupported.Contains(OpenIdConnectScope.OfflineAccess)
            ? $" {OpenIdConnectScope.OfflineAccess}"
            : "";

        // Google has its own way to ask, and gives one only with consent.
        if (known.Issuer == "https://accounts.google.com")
        {
            redirect.ProtocolMessage.SetParameter("access_type", "offline");
            redirect.ProtocolMessage.Prompt = "consent";
        }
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
            Failed(LoggerOf(http), $"{caller.Refusal.Message} {Caller.ClaimsOf(ticket.Principal!)}");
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
