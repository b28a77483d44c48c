using System.Security.Cryptography;

namespace Ledger.Browser.Tests;

public sealed class IssuerTests(Site site)
{
    [Fact]
    public async Task A_person_signs_in_through_the_issuer_and_acts_under_its_name_and_role()
    {
        var book = await site.Book(withJanuary: true);
        await using var visit = await site.Visit();
        await visit.Go($"{book}/months");
        await visit.Follow("Sign in with your organization");
        await visit.Fill(("Name", "leilani"), ("Role", "approver"));
        await visit.Press("Allow");
        await visit.Press("Close January 2024");
        await visit.Sees("Closed by leilani");
        Assert.Equal(403, await visit.Go($"{book}/post"));
    }

    [Theory]
    [InlineData("", "Allow", 403, "in its claim 'role'")]
    [InlineData("admin", "Deny", 400, "was canceled")]
    public async Task Without_a_role_or_consent_there_is_no_session(
        string role,
        string button,
        int status,
        string message
    )
    {
        await using var visit = await site.Visit();
        await visit.Go("/");
        await visit.Follow("Sign in with your organization");
        await visit.Fill(("Name", "visitor"), ("Role", role));
        await visit.Press(button);
        await visit.Sees(message);
        Assert.Equal(status, visit.Status);
        await visit.Go("/");
        await Expect(visit.Heading).ToHaveTextAsync("Sign in");
    }

    [Fact]
    public async Task A_person_who_is_renamed_still_cannot_approve_their_own_filing()
    {
        using var before = site.Demo.Client(site.Issuer.Token("ana", "admin", subject: "id-ana.reyes"));
        using var renamed = site.Demo.Client(site.Issuer.Token("ana.reyes", "admin"));
        using var namesake = site.Demo.Client(site.Issuer.Token("ana", "approver", subject: "another"));
        var desk = await RateDesk.Open(before, namesake);
        var draft = await desk.Draft("2024-Q4", 0.0077m);
        await using var visit = await site.Visit();
        await visit.Go($"{desk.Path["/api".Length..]}/filings/{draft}");
        await visit.Follow("Sign in with your organization");
        await visit.Fill(("Name", "ana.reyes"), ("Role", "admin"));
        await visit.Press("Allow");

        await visit.Sees("You prepared this draft");
        Assert.Contains("under the name ana", (await (desk with { Approver = renamed }).Approve(draft)).Is(403).Text);
    }

    [Fact]
    public async Task A_role_that_the_issuer_narrows_or_takes_away_does_not_outlast_the_next_check()
    {
        var book = await site.Book();
        await using var visit = await site.Visit();
        await visit.Go("/");
        await visit.Follow("Sign in with your organization");
        await visit.Fill(("Name", "leaver"), ("Role", "admin"));
        await visit.Press("Allow");
        Assert.Equal(200, await visit.Go("/keys"));

        site.Issuer.Roles["leaver"] = "auditor;books=maui";
        Assert.Equal((403, 403, 200), (await visit.Go("/keys"), await visit.Go(book), await visit.Go("/books/maui")));

        site.Issuer.Roles["leaver"] = null;
        await visit.Go("/books/maui");
        await Expect(visit.Heading).ToHaveTextAsync("Sign in");
    }

    [Fact]
    public async Task The_api_takes_the_issuers_token_with_its_role()
    {
        using var client = site.Demo.Client(site.Issuer.Token("billing", "auditor"));
        var me = await client.Read("/api/me");
        Assert.Equal(("billing", "auditor"), (me["name"], me["role"]));
        Assert.Equal(403, (await client.Get("/api/keys")).Status);
    }

    [Theory]
    [InlineData("expired", 401)]
    [InlineData("wrong audience", 401)]
    [InlineData("wrong signature", 401)]
    [InlineData("no role", 403)]
    public async Task The_api_refuses_a_faulty_token(string fault, int status)
    {
        using var stranger = RSA.Create(2048);
        using var client = site.Demo.Client(
            fault switch
            {
                "expired" => site.Issuer.Token("billing", "admin", minutesLeft: -5),
                "wrong audience" => site.Issuer.Token("billing", "admin", audience: "another-service"),
                "wrong signature" => site.Issuer.Token("billing", "admin", signer: stranger),
                _ => site.Issuer.Token("billing", role: null),
            }
        );
        Assert.Equal(status, (await client.Get("/api/books")).Status);
    }
}
