using Alba;
using Ledger.Service.Configuration;

namespace Ledger.Service.Tests;

/// <summary>Tokens in the shapes that the providers document, under the manual's recipes.</summary>
public class IssuerTests
{
    private const string ByGroup = """{"Rates desk": "preparer"}""",
        ByAddress = """{"kai@utility.example": "approver"}""";

    [Theory]
    [InlineData("roles", null, """{"roles": ["Files.Read", "preparer"]}""", "preparer")]
    [InlineData(
        "realm_access.roles",
        null,
        """{"realm_access": {"roles": ["offline_access", "approver"]}}""",
        "approver"
    )]
    [InlineData(
        "resource_access.ledger.roles",
        null,
        """{"resource_access": {"ledger": {"roles": ["auditor"]}, "other": {"roles": ["admin"]}}}""",
        "auditor"
    )]
    [InlineData("https://utility.example/roles", null, """{"https://utility.example/roles": ["auditor"]}""", "auditor")]
    [InlineData("groups", ByGroup, """{"groups": ["Everyone", "Rates desk"]}""", "preparer")]
    [InlineData("groups", ByGroup, """{"groups": ["admin"]}""", null)]
    [InlineData("email", ByAddress, """{"email": "Kai@utility.example", "email_verified": true}""", "approver")]
    [InlineData("email", ByAddress, """{"email": "kai@utility.example", "email_verified": false}""", null)]
    [InlineData("realm_access.roles", null, """{"realm_access": "admin"}""", null)]
    public async Task A_role_is_found_where_the_provider_puts_it(string claim, string? map, string claims, string? role)
    {
        await using var issuer = new MockIssuer();
        await issuer.Start();
        await using var host = await Trusting(
            issuer.Url,
            ("LEDGER_OIDC_ROLE_CLAIM", claim),
            ("LEDGER_OIDC_ROLE_MAP", map)
        );
        using var client = ClientOf(host, issuer.Token("kai", null, MockIssuer.ClientId, more: claims));

        var me = await client.Get("/api/me");

        Assert.Equal((role is null ? 403 : 200, role), (me.Status, me["role"]));
    }

    [Fact]
    public async Task An_issuer_that_is_down_is_503_for_pages_and_tokens()
    {
        var issuer = new MockIssuer();
        await issuer.Start();
        var (url, token) = (issuer.Url, issuer.Token("kai", "admin", MockIssuer.ClientId));
        await issuer.DisposeAsync();
        await using var host = await Trusting(url);
        using HttpClient browser = ClientOf(host, null),
            program = ClientOf(host, token);

        Assert.Contains("sign in with a key", (await browser.Get("/sign-in?handler=Issuer")).Is(503).Text);
        Assert.NotNull((await program.Get("/api/me")).Is(503).Message.Headers.RetryAfter);
    }

    [Theory, InlineData(MockIssuer.ClientSecret, 302), InlineData("wrong", 503)]
    public async Task Signing_in_asks_for_the_scopes_and_a_wrong_secret_is_503(string secret, int status)
    {
        await using var issuer = new MockIssuer();
        await issuer.Start();
        await using var host = await Trusting(
            issuer.Url,
            ("LEDGER_OIDC_CLIENT_SECRET", secret),
            ("LEDGER_OIDC_SCOPES", "groups")
        );
        using HttpClient browser = ClientOf(host, null),
            atIssuer = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false });

        var away = (await browser.Get("/sign-in?handler=Issuer")).Is(302).Message.Headers;
        var back = await atIssuer.Send(
            HttpMethod.Post,
            away.Location!.AbsoluteUri,
            new FormUrlEncodedContent([new("name", "kai"), new("role", "auditor")])
        );
        var cookies = string.Join("; ", away.GetValues("Set-Cookie").Select(cookie => cookie.Split(';')[0]));
        var landed = await browser.Send(
            HttpMethod.Get,
            back.Message.Headers.Location!.PathAndQuery,
            null,
            ("Cookie", cookies)
        );

        Assert.Contains("scope=openid%20profile%20groups", away.Location.Query);
        Assert.Equal(status, landed.Status);
    }

    private static Task<IAlbaHost> Trusting(string url, params (string Name, string? Value)[] more)
    {
        var variables = more.ToDictionary(variable => variable.Name, variable => variable.Value);
        (variables["LEDGER_OIDC_ISSUER"], variables["LEDGER_OIDC_CLIENT_ID"]) = (url, MockIssuer.ClientId);
        return StartHost(
            TestCluster.Options(Database) with
            {
                Issuer = ServiceOptions.Read(variables.GetValueOrDefault).Value.Issuer,
            }
        );
    }
}
