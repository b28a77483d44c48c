using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Ledger.Tests;

/// <summary>
/// An OpenID Connect issuer on loopback, with the code flow and PKCE. Its sign-in page takes any name and role.
/// </summary>
internal sealed class MockIssuer : IAsyncDisposable
{
    public const string Audience = "ledger-api",
        ClientId = "ledger-web",
        ClientSecret = "test-client-secret";

    private readonly RSA _key = RSA.Create(2048);
    private readonly ConcurrentDictionary<string, (string Challenge, string Token, string Name)> _codes = [];
    private readonly ConcurrentDictionary<string, string> _refreshTokens = [];
    private readonly WebApplication _app;

    public MockIssuer()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        _app = builder.Build();
        _app.MapGet("/.well-known/openid-configuration", () => new
            {
                issuer = Url,
                authorization_endpoint = $"{Url}/authorize",
                token_endpoint = $"{Url}/token",
                jwks_uri = $"{Url}/keys",
            });
        _app.MapGet("/keys", () => new
            {
                keys = new[]
                {
                    new
                    {
                        kty = "RSA",
                        kid = "one",
                        n = Base64Url.EncodeToString(_key.ExportParameters(false).Modulus),
                        e = Base64Url.EncodeToString(_key.ExportParameters(false).Exponent),
                    },
                },
            });
        _app.MapGet("/authorize", () =>
            Results.Content(
                """<link rel="icon" href="data:,"><form method="post"><input name="name" aria-label="Name"><input name="role" aria-label="Role"><button>Allow</button><button name="deny">Deny</button></form>""",
                "text/html"
            )
        );
        _app.MapPost("/authorize", Authorize);
        _app.MapPost("/token", Redeem);
    }

    public string Url => _app.Urls.Single();

    /// <summary>Each person's role now, by name.</summary>
    public ConcurrentDictionary<string, string?> Roles { get; } = [];

    public Task Start() => _app.StartAsync();

    public string Token(
        string name,
        string? role,
        string audience = Audience,
        int minutesLeft = 10,
        RSA? signer = null,
        string? nonce = null,
        string? subject = null,
        string more = "{}"
    )
    {
        var expires = DateTimeOffset.UtcNow.AddMinutes(minutesLeft).ToUnixTimeSeconds();
        var claims = new JsonObject
        {
            ["iss"] = Url,
            ["aud"] = audience,
            ["sub"] = subject ?? $"id-{name}",
            ["preferred_username"] = name,
            ["iat"] = expires - 3600,
            ["exp"] = expires,
        };
        foreach (
            var (claim, value) in new[] { ("role", role), ("nonce", nonce) }.Where(given =>
                !string.IsNullOrEmpty(given.Item2)
            )
        )
        {
            claims[claim] = value;
        }

        foreach (var (claim, value) in JsonNode.Parse(more)!.AsObject())
        {
            claims[claim] = value?.DeepClone();
        }

        var signed =
            $"{Base64Url.EncodeToString("""{"alg":"RS256","kid":"one","typ":"JWT"}"""u8)}.{Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(claims))}";
        return $"{signed}.{Base64Url.EncodeToString((signer ?? _key).SignData(Encoding.ASCII.GetBytes(signed), HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1))}";
    }

    public async ValueTask DisposeAsync()
    {
        await _app.DisposeAsync();
        _key.Dispose();
    }

    private async Task<IResult> Authorize(HttpRequest request)
    {
        var (form, query, code) = (await request.ReadFormAsync(), request.Query, Guid.NewGuid().ToString("N"));
        _codes[code] = (
            query["code_challenge"]!,
            Token(form["name"]!, form["role"], ClientId, nonce: query["nonce"]),
            form["name"]!
        );
        Roles[form["name"]!] = form["role"];
        var answer = form.ContainsKey("deny")
            ? QueryString.Create("error", "access_denied")
            : QueryString.Create("code", code);
        return Results.Redirect(query["redirect_uri"] + answer.Add("state", query["state"]!).Value);
    }

    private async Task<IResult> Redeem(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        if (form["client_secret"] != ClientSecret)
        {
            return Results.Json(new { error = "invalid_client" }, statusCode: StatusCodes.Status401Unauthorized);
        }

        if (_refreshTokens.TryRemove($"{form["refresh_token"]}", out var name))
        {
            return Tokens(Token(name, Roles[name], ClientId), name);
        }

        return
            _codes.TryRemove($"{form["code"]}", out var granted)
            && granted.Challenge
                == Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"]!)))
            ? Tokens(granted.Token, granted.Name)
            : Results.BadRequest(new { error = "invalid_grant" });
    }

    // A refresh token works once, as at the strictest issuers.
    private IResult Tokens(string idToken, string name)
    {
        var refresh = Guid.NewGuid().ToString("N");
        _refreshTokens[refresh] = name;
        return Results.Json(
            new
            {
                id_token = idToken,
                access_token = "unused",
                token_type = "Bearer",
                refresh_token = refresh,
            }
        );
    }
}
