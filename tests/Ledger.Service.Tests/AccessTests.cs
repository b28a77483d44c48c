using System.Net;
using System.Text.RegularExpressions;
using Alba;
using Ledger.Service.Store.Access;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Wolverine.Http;

namespace Ledger.Service.Tests;

public partial class AccessTests
{
    private static List<(HttpMethod Method, string Pattern, string Path)> Routes =>
        [
            .. Host
                .Services.GetRequiredService<EndpointDataSource>()
                .Endpoints.OfType<RouteEndpoint>()
                .Where(route => route.RoutePattern.RawText!.StartsWith("/api", StringComparison.Ordinal))
                .Select(route =>
                    (
                        HttpMethod.Parse(route.Metadata.GetRequiredMetadata<HttpChain>().HttpMethods.Single()),
                        route.RoutePattern.RawText!,
                        Parameter().Replace(route.RoutePattern.RawText!, "none")
                    )
                ),
        ];

    [Fact]
    public async Task Every_route_needs_a_key()
    {
        using HttpClient nobody = ClientOf(Host, null),
            stranger = ClientOf(Host, "wrong");

        Assert.NotEmpty(Routes);
        foreach (var (method, _, path) in Routes)
        {
            Assert.Equal(
                "Bearer",
                (await nobody.Send(method, path)).Is(401).Message.Headers.WwwAuthenticate.ToString()
            );
            (await stranger.Send(method, path)).Is(401);
        }

        await Host.Scenario(health => health.Get.Url("/health"));
    }

    [Fact]
    public void The_walk_knows_every_route() =>
        Assert.Equal(Rights.ByRoute.Keys.Order(), Routes.Select(route => $"{route.Method} {route.Pattern}").Order());

    [Theory]
    [InlineData("auditor;books=a,b", "Auditor a,b")]
    [InlineData("auditor|admin;utility=city", "Admin city")]
    [InlineData("auditor|admin;until=2026-12-31", "Auditor ")]
    [InlineData("approver;books=a|approver;until=2027-01-04", "Approver ")]
    [InlineData("admin;book=a", null)]
    [InlineData("admin;until=soon", null)]
    public void An_issuers_role_holds_with_its_own_limits_or_not_at_all(string claims, string? held) =>
        Assert.Equal(
            held,
            Grant.Best(claims.Split('|'), Admin.At) is { } grant
                ? $"{grant.Role} {grant.Utility}{string.Join(',', grant.Books ?? [])}"
                : null
        );

    [Fact]
    public async Task A_key_for_no_book_warns_and_a_repeated_request_issues_no_second()
    {
        const string Request = """{"name":"Ahead","role":"auditor","books":["not-yet"]}""";
        var issued = (await Client.Post("/api/keys", Request, ("Idempotency-Key", "ahead"))).Is(201);

        Assert.Equal(("unknown-book", issued["key"]![^4..]), (issued["warnings.0.code"], issued["ending"]));
        Assert.Contains(
            issued["id"]!,
            (await Client.Post("/api/keys", Request, ("Idempotency-Key", "ahead"))).Is(409).Text
        );
        (await Client.Post("/api/keys", """{"name":"Lost","role":"auditor","utility":"none"}""")).Is(422);
    }

    [
        Theory,
        InlineData("regulator"),
        InlineData("auditor"),
        InlineData("preparer"),
        InlineData("approver"),
        InlineData("admin")
    ]
    public async Task Every_route_holds_each_role_to_its_own_acts(string role)
    {
        using var client = await SignedIn(role, role);

        foreach (var (method, pattern, path) in Routes)
        {
            var isAllowed = Rights.ByRoute[$"{method} {pattern}"].Contains(role);
            var status = (await client.Send(method, path)).Status;
            Assert.True(
                status < 500 && status == 403 == !isAllowed,
                $"{method} {pattern} answered {status} to {role}."
            );
        }
    }

    [Fact]
    public async Task A_key_limited_to_a_book_sees_no_other_and_issues_no_key()
    {
        var own = (await Client.OpenBook()).Split('/')[^1];
        using var client = await SignedIn("limited", "admin", $""","books":["{own}"]""");

        Assert.Equal([own], (await client.Read("/api/books")).Json.AsArray().Select(book => (string?)book!["id"]));
        await client.Read($"/api/books/{own}");
        foreach (
            var (method, _, path) in Routes.Where(route =>
                route.Pattern.Contains("{bookId}") || route.Method != HttpMethod.Get
            )
        )
        {
            (await client.Send(method, path)).Is(403);
        }
    }

    [Fact]
    public async Task A_key_is_stored_hashed_and_its_revocation_is_on_record()
    {
        var issued = (await Client.Post("/api/keys", """{"name":"Leaver","role":"auditor"}""")).Is(201);
        using var client = ClientOf(Host, issued["key"]);
        Assert.Equal("Leaver", (await client.Read("/api/me"))["name"]);

        Assert.Equal("admin", (await Client.Send(HttpMethod.Delete, $"/api/keys/{issued["id"]}")).Is(200)["revokedBy"]);

        (await client.Get("/api/me")).Is(401);
        var stored = await TestCluster.Sql(
            Database,
            "select data from ledger.mt_doc_access_key union all select data from ledger.mt_events where "
                + "stream_id = '$keys'"
        );
        Assert.DoesNotContain(issued["key"]!, (await Client.Read("/api/keys")).Text + string.Concat(stored));
        Assert.Equal(
            ["access.key-issued", "access.key-revoked"],
            await TestCluster.Sql(
                Database,
                $"select type from ledger.mt_events where data ->> 'key' = '{issued["id"]}' order by version"
            )
        );
    }

    [Fact]
    public void A_key_works_through_its_last_day()
    {
        var now = Instant.FromUtc(2027, 1, 1, 0, 0);
        var key = new AccessKey(
            "id",
            "hash",
            new KeyRequest("Temp", "auditor", ExpiresAt: "2027-01-31").Decide("id", "admin", now).Value
        );

        Assert.NotNull(key.CallerAt(Instant.FromUtc(2027, 1, 31, 23, 59)));
        Assert.Null(key.CallerAt(Instant.FromUtc(2027, 2, 1, 0, 0)));
        Assert.Equal(
            ["name", "role", "expiresAt"],
            new KeyRequest(" ", "boss", ExpiresAt: "2026-01-01")
                .Decide("id", "admin", now)
                .Refusal!.Faults.Select(fault => fault.Field)
        );
    }

    [Fact]
    public async Task Guessing_is_limited_and_cannot_find_the_configured_key_meanwhile()
    {
        var issued = (await Client.Post("/api/keys", """{"name":"Colleague","role":"auditor"}""")).Is(201)["key"]!;
        for (var guess = 0; guess < SignIns.Guesses; guess++)
        {
            await Try($"guess-{guess}", 401);
        }

        Assert.Equal("60", (await Try("another", 429)).Context.Response.Headers.RetryAfter);
        await Try(LedgerProcess.AdminKey, 429);
        await Try(issued, 200);

        static Task<IScenarioResult> Try(string key, int status) =>
            Host.Scenario(request =>
            {
                request.ConfigureHttpContext(http => http.Connection.RemoteIpAddress = IPAddress.Parse("192.0.2.7"));
                request.WithBearerToken(key);
                request.Get.Url("/api/me");
                request.StatusCodeShouldBe(status);
            });
    }

    [Fact]
    public async Task Only_an_admin_posts_what_could_bypass_approval_and_the_actor_comes_from_the_key()
    {
        var book = await Client.OpenBook();
        using var preparer = await SignedIn("Preparer One", "preparer");

        (
            await preparer.Post(
                $"{book}/entries",
                Http.Posting(Rows("sales-recorded 2024-01 kwh=1", "balance-opened 2024-01 balance=energy; amount=5"))
            )
        ).Is(403);
        (await preparer.Post($"{book}/entries", Http.Posting(Rows("sales-recorded 2024-01 kwh=1")))).Is(200);

        Assert.Equal(
            ["admin", "Preparer One"],
            (await Client.Read($"{book}/events")).Items("events").Select(recorded => (string?)recorded["actor"])
        );
    }

    [GeneratedRegex(@"\{[^}]+\}")]
    private static partial Regex Parameter();
}
