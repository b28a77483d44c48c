using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Ledger.Browser.Tests;

public sealed class RiderTests(Site site)
{
    [Fact]
    public async Task A_rider_is_written_with_faults_shown_as_they_are_typed_then_added_and_kept()
    {
        await using var admin = await site.Visit("Admin");
        await admin.Follow("Tariffs");
        await admin.Follow("Write a rider");
        await Expect(admin.Row("Adjustment factor")).ToContainTextAsync("0.01000");

        await Type(admin, "worksheet more \"More\" monthly\nx \"<b>X</b>\" in $ = power-purchased.cots");
        await Expect(admin.Page.Locator(".note.error")).ToContainTextAsync("The nearest is 'power-purchased.cost'");
        await Erase(admin, "chased.cots");
        await admin.Page.Keyboard.TypeAsync("c");
        await admin.Page.GetByRole(AriaRole.Option, new() { Name = "power-purchased.cost" }).ClickAsync();
        await admin.Sees("No faults");
        await admin.Fill(("Wholesale power: Cost ($)", "140,000"));
        await Expect(admin.Row("Adjustment factor")).ToContainTextAsync("0.03000");
        await admin.Choose("Sheet", "more");
        await Expect(admin.Row("<b>X</b>")).ToContainTextAsync("140,000.00");

        await admin.Press("Add as a tariff");
        await admin.Fill(("Id", "written"), ("First month", "2024-05"));
        await admin.Press("Continue to opening balances");
        await admin.Press("Open the book");
        await admin.Follow("fill in its form");
        await admin.Fill(("Wholesale power: Cost ($)", "50000"), ("Sales: Energy sold (kWh)", "1000000"));
        await admin.Press("Preview");
        await admin.Press("Confirm");
        Assert.Equal(0.01m, (await site.Api.Read("/api/books/written/worksheets/rate/2024-05")).Line("factor"));
    }

    [Fact]
    public async Task An_extension_is_drafted_shown_beside_its_dollars_and_approved_by_another()
    {
        var book = await site.Book(withJanuary: true);
        await using var preparer = await site.Visit("Preparer");
        await preparer.Go($"{book}/rider");
        await preparer.Follow("Extend it");
        await Type(preparer, "setting fee \"Fee\" in $\nreplace balance.energy.allowed = original + fee ");
        await preparer.Fill(("Fee ($)", "250"), ("Reason", "Order 12."));
        await preparer.Choose("Sheet", "balance");
        await Expect(preparer.Main.Locator("tr.changed").First).ToContainTextAsync("4,350.00");
        await preparer.Press("Draft the revision");
        await preparer.Sees("someone else must approve it");

        await using var approver = await site.Visit("Approver");
        await approver.Go($"{book}/revisions/1");
        await Expect(approver.Main.Locator("ins").Filter(new() { HasText = "original + fee" })).ToBeVisibleAsync();
        await Expect(approver.Main.Locator(".headlines")).ToContainTextAsync("$250.00");
        await approver.IsAccessible();
        await approver.Press("Approve the revision");
        Assert.Equal(4350, (await site.Api.Read($"/api{book}/worksheets/balance/2024-01")).Line("energy.allowed"));
        Assert.Equal(
            409,
            await preparer.Send($"{book}/revise?handler=Draft", "basis=0&reason=Late&text=rider x \"X\" extends pca")
        );
        Assert.Equal(
            (403, 403),
            (await approver.Send($"{book}/revise?handler=Draft"), await approver.Send("/tariffs/editor?handler=Add"))
        );
    }

    [Fact]
    public async Task Without_scripts_a_built_in_tariff_is_copied_checked_and_added()
    {
        await using var admin = await site.Visit("Admin", new() { JavaScriptEnabled = false });
        await admin.Go("/tariffs/editor?tariff=crmu-pca");
        var json = (await admin.Field("Rider file").InputValueAsync()).Replace("crmu-pca", "our-pca");
        await admin.Fill(("Rider file", json.Replace("cutoff-months", "cutoff")));
        await admin.Press("Check and try out");
        await admin.Sees("The nearest is 'cutoff-months'");
        await admin.Fill(("Rider file", json));
        await admin.Press("Add as a tariff");
        await Expect(admin.Heading).ToHaveTextAsync("Open a book");
    }

    private static async Task Type(Visit visit, string text)
    {
        await visit.Page.Locator(".cm-content").ClickAsync();
        await visit.Page.Keyboard.PressAsync("Control+End");
        await visit.Page.Keyboard.TypeAsync(text);
    }

    private static async Task Erase(Visit visit, string text)
    {
        foreach (var _ in text)
        {
            await visit.Page.Keyboard.PressAsync("Backspace");
        }
    }
}
