namespace Ledger.Browser.Tests;

/// <summary>What happens once or twice a year takes one posting or one decision, and no filler.</summary>
public sealed class ChangeTests(Site site)
{
    [Fact]
    public async Task A_refund_with_back_interest_is_spread_over_24_months()
    {
        var (_, book) = await Desk();
        var version = await site.VersionOf(book);
        await using var visit = await site.Visit("Preparer");
        await visit.Go($"{book}/enter?type=adjustment-ordered&month=2024-12");
        await Control(visit, "balance").SelectOptionAsync("energy");
        await Control(visit, "kind").SelectOptionAsync("refund");
        foreach (
            var (field, text) in Pairs(
                "reference=Order 12; amount=(48,000); docket=24-114; interestFrom=2024-10; annualPercent=6; months=24"
            )
        )
        {
            await Control(visit, field).FillAsync(text);
        }

        await visit.Press("Preview");
        await visit.Press("Confirm and post");

        await Expect(visit.Heading).ToHaveTextAsync("Order 12, docket 24-114");
        await Expect(visit.Row("2025-Q1")).ToContainTextAsync("(6,060.15)");
        await Expect(visit.Row("Total")).ToContainTextAsync("(48,481.20)");
        await visit.IsAccessible();
        Assert.Equal(version + 1, await site.VersionOf(book));
    }

    [Fact]
    public async Task A_council_approves_a_lower_rate_and_the_rest_is_forgone()
    {
        var (desk, book) = await Desk();
        await desk.Post("setting-changed 2024-10 name=filing.needs-decision; value=true");
        await using var visit = await site.Visit("Approver");
        await visit.Go($"{book}/filings/{await desk.File("2024-Q4", 0.008m)}");
        await Expect(visit.Heading).ToContainTextAsync("submitted");
        await visit.IsAccessible();

        await visit.Choose("Outcome", "modified");
        await visit.Choose("What it leaves uncollected", "forgo");
        await visit.Fill(("Docket or resolution", "Resolution 41"), ("Energy: Rate ($/kWh)", "0.0060"));
        await visit
            .Field("The order itself")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "minutes.txt",
                    MimeType = "text/plain",
                    Buffer = "Carried."u8.ToArray(),
                }
            );
        await visit.Press("Record the decision");

        await Expect(visit.Main.Locator(".big").First).ToContainTextAsync("0.0060");
        await visit.Sees("in docket Resolution 41");
        Assert.Equal("Carried."u8.ToArray(), await visit.Download("Its document"));
        await visit.Go($"{book}/months/2024-10");
        await Expect(visit.Row("Write-off")).ToContainTextAsync("2,000.00");
    }

    [Fact]
    public async Task A_new_class_begins_with_one_posting()
    {
        (await site.Api.Post("/api/books", """{"id":"new-class","tariff":"empire-dsim","start":"2024-01"}""")).Is(201);
        await using var visit = await site.Visit("Admin");
        await visit.Go("/books/new-class/settings?name=classes");
        await visit.Fill(("New value", "residential, non-residential, charging"), ("From", "2026-01"));
        await visit.Press("Preview");
        await visit.Fill(("class.charging.members", "ev"));
        await visit.Press("Preview");
        await visit.IsAccessible();
        await visit.Press("Confirm and post");

        Assert.Equal(3, await site.VersionOf("/books/new-class"));
        await visit.Go("/books/new-class/months/2025-12");
        await Expect(visit.Main).Not.ToContainTextAsync("charging");
        await visit.Go("/books/new-class/months/2026-01");
        await visit.Sees("charging");
    }

    [Fact]
    public async Task A_new_base_cost_is_filed_as_an_interim_rate()
    {
        var (desk, book) = await Desk();
        await desk.File("2024-Q4", 0.005m);
        await desk.Post("setting-changed 2024-11 name=energy.base-cost; value=0.0189");
        await using var visit = await site.Visit("Preparer");
        await visit.Go($"{book}/worksheets/rate/2024-Q4");
        await visit.Press("Work out an interim rate");
        await visit.IsAccessible();
        await visit.Press("Draft an interim filing");

        await Expect(visit.Heading).ToContainTextAsync("2024-Q4, interim from 2024-11");
        await Expect(visit.Main.Locator(".big").First).ToContainTextAsync("0.0020");
        await visit.Leave(visit.Row("Projected sales").Locator("a").First);
        await visit.Sees("2,000,000");
    }

    [Fact]
    public async Task A_book_opens_in_August_and_closes_it_with_no_history()
    {
        await using var visit = await site.Visit("Admin");
        await visit.Go("/open?tariff=crmu-pca");
        await visit.Fill(("Id", "from-august"), ("First month", "2024-08"));
        await visit.Press("Continue to opening balances");
        await visit.Fill(("Energy ($)", "500"), ("Energy: Rate, 2024-Q3 ($/kWh)", "0.004"));
        await visit.Page.GetByLabel("A second person approves").UncheckAsync();
        await visit.Press("Open the book");
        await Expect(visit.Main.Locator(".notice", new() { HasText = "from before the start" }))
            .ToContainTextAsync("2024-07: rate capacity.rate");
        await visit.IsAccessible();

        await visit.Tab("Post");
        await visit.Upload("august.csv", Site.January.Replace("2024-01", "2024-08"));
        await visit.Press("Preview");
        await visit.Press("Confirm and post");
        await visit.Press("Close August 2024");
        await visit.Sees("$5,700.00 owed by customers");
    }

    private static ILocator Control(Visit visit, string field) => visit.Main.Locator($"[name='r1.{field}']");

    private async Task<(RateDesk Desk, string Book)> Desk()
    {
        var desk = await RateDesk.Open(site.Api, site.Demo.Client((await site.Key("controller", "approver"))["key"]!));
        return (desk, desk.Path["/api".Length..]);
    }
}
