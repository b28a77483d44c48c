using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;

namespace Ledger.Service.Pages.Base;

/// <summary>A person's session: a cookie that names a row in the database.</summary>
public static class Sessions
{
    private const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme,
        SessionClaim = "session";

    public static IServiceCollection AddSessions(this IServiceCollection services, Issuer? issuer)
    {
        var authentication = services
            .AddAuthentication(Scheme)
            .AddCookie(session =>
            {
                (session.Cookie.Name, session.Cookie.SameSite) = ("ledger-session", SameSiteMode.Lax);
                (session.ExpireTimeSpan, session.SlidingExpiration) = (WebSessions.Lifetime.ToTimeSpan(), false);
            });
        if (issuer?.ClientId is not null)
        {
            authentication.AddOpenIdConnect(oidc => IssuerSignIn.Configure(oidc, issuer));
            services.AddSingleton<RoleCheck>();
        }

        return services;
    }

    public static async Task Begin(HttpContext http, Caller caller) =>
        await http.SignInAsync(Scheme, await Open(http, caller, refreshToken: null));

    public static async Task End(HttpContext http)
    {
        if (http.User.FindFirstValue(SessionClaim) is { } id)
        {
            await http.RequestServices.GetRequiredService<WebSessions>().End(id);
        }

        await http.SignOutAsync(Scheme);
    }

    /// <summary>
    /// Who is signed in. The session and its key are looked up each time, so ending either holds on every node.
    /// </summary>
    public static async Task<Caller?> CallerOf(HttpContext http)
    {
        var services = http.RequestServices;
        var session = http.User.FindFirstValue(SessionClaim) is { } id
            ? await services.GetRequiredService<WebSessions>().Find(id)
            : null;
        var caller = session switch
        {
            { Caller.KeyId: { } key } => await services.GetRequiredService<Keys>().HolderOf(key),
            not null when services.GetService<RoleCheck>() is { } check => await check.CallerOf(session),
            _ => null,
        };
        return caller is null ? null : await services.GetRequiredService<UtilityShelf>().WithBooks(caller);
    }

    /// <summary>Stores a session, and gives what its cookie is to hold.</summary>
    internal static async Task<ClaimsPrincipal> Open(HttpContext http, Caller caller, string? refreshToken)
    {
        var id = await http.RequestServices.GetRequiredService<WebSessions>().Begin(caller, refreshToken);

        // A form's token is tied to the identifier, so what was typed outlives the session.
        var identifier = new Claim(ClaimTypes.NameIdentifier, caller.KeyId ?? caller.Person ?? caller.Name);
        return new(new ClaimsIdentity([new(ClaimTypes.Name, caller.Name), identifier, new(SessionClaim, id)], Scheme));
    }
}
