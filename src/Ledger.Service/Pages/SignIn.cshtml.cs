using System.Net;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Mvc;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Ledger.Service.Pages;

public sealed class SignInModel(SignIns signIns, DemoKeys demo, ServiceOptions options, ILogger<SignInModel> logger)
    : LedgerPage
{
    private static readonly string[] ProxyHeaders =
    [
        "Forwarded",
        "Via",
        "X-Forwarded-For",
        "X-Forwarded-Host",
        "X-Forwarded-Proto",
        "X-Original-For",
        "X-Real-IP",
    ];

    public override string Title => "Sign in";

    public Issuer? Issuer => options.Issuer is { ClientId: not null } issuer ? issuer : null;

    /// <summary>
    /// Only to a browser on this machine that asked for it by a local name: another site can point its own name here.
    /// </summary>
    public IReadOnlyList<(Role Role, string Secret)> Offered =>
        HttpContext.Connection.RemoteIpAddress is { } address
        && IPAddress.IsLoopback(address)
        && !ProxyHeaders.Any(Request.Headers.ContainsKey)
        && Uri.TryCreate($"http://{Request.Host}", UriKind.Absolute, out var asked)
        && asked.IsLoopback
            ? demo.Offered
            : [];

    protected override bool IsOpenToAll => true;

    private string Back => Given("back") is { } back && Url.IsLocalUrl(back) && back.All(char.IsAscii) ? back : "/";

    public static string Duties(Role role) =>
        role switch
        {
            Role.Preparer => "Posts entries and drafts filings",
            Role.Approver => "Closes months and approves filings",
            Role.Auditor => "Reads everything and changes nothing",
            Role.Regulator => "Reads what was filed, and the entries behind it",
            _ => "Does all that, and manages books, settings and keys",
        };

    public void OnGet() { }

    /// <summary>Lets a form ask, before it is sent, whether the session that it was opened in still holds.</summary>
    public async Task<IActionResult> OnGetHolds() =>
        Content(await Sessions.CallerOf(HttpContext) is null ? "no" : "yes");

    public async Task<IActionResult> OnGetIssuer()
    {
        if (Issuer is null)
        {
            return NotFound();
        }

        try
        {
            await HttpContext.ChallengeAsync(
                OpenIdConnectDefaults.AuthenticationScheme,
                new AuthenticationProperties { RedirectUri = Back }
            );
        }
        catch (Exception error)
            when (error
                    is InvalidOperationException
                        or HttpRequestException
                        or TaskCanceledException
                        or OpenIdConnectProtocolException
            )
        {
            IssuerSignIn.Failed(logger, error.GetBaseException().Message);
            ErrorPages.Show(HttpContext, IssuerSignIn.Unavailable);
        }

        return new EmptyResult();
    }

    public Task<IActionResult> OnPost() => Enter(Given("key") ?? "");

    public async Task<IActionResult> OnPostDemo() =>
        Offered.FirstOrDefault(key => $"{key.Role}" == Given("role")).Secret is { } secret
            ? await Enter(secret)
            : Fail(
                Refusal.Forbidden(
                    "The demo's roles are offered only on the machine that runs it. "
                        + "Sign in with one of the keys that it printed."
                )
            );

    public async Task<IActionResult> OnPostOut()
    {
        await Sessions.End(HttpContext);
        return Redirect("/sign-in");
    }

    private async Task<IActionResult> Enter(string secret)
    {
        var (caller, isLimited) = await signIns.Try(secret, HttpContext);
        if (caller is null)
        {
            var why = isLimited
                ? "Too many wrong keys came from this address. Wait a minute."
                : "The key is unknown, expired or revoked.";
            var page = Refuse(Refusal.Forbidden(why).At("key"));
            if (isLimited)
            {
                (Response.StatusCode, Response.Headers.RetryAfter) = (
                    StatusCodes.Status429TooManyRequests,
                    $"{SignIns.Window.TotalSeconds}"
                );
            }

            return page;
        }

        HttpContext.Features.Set(caller);
        await Sessions.Begin(HttpContext, caller);
        return Redirect(Back);
    }
}
