using System.Text;

namespace Ledger.Browser.Tests;

/// <summary>
/// Follows the manual's "Your first month". With RECORD_PICTURES set, it also takes the manual's pictures.
/// </summary>
public sealed class FirstMonthTests(Site site)
{
    private const string Book = "/books/falls-creek";

    [Fact]
    public async Task The_walk_gives_the_figures_that_the_manual_prints()
    {
        await using Visit admin = await Visit("Admin"),
            preparer = await Visit("Preparer"),
            approver = await Visit("Approver");
        await Open(admin);
        await Approve(approver, proposal: 1);

        await Preview(preparer, "october.csv");
        await Picture(preparer, "preview");
        await preparer.Press("Confirm and post 5 entries");
        await preparer.Sees("$2,700.00 owed by customers");
        await Preview(preparer, "forecast.csv");
        await preparer.Press("Confirm and post 18 entries");

        await approver.Tab("Close");
        await Picture(approver, "close");
        await approver.Press("Close October 2026");
        var journal = Encoding.UTF8.GetString(await approver.Download("Journal as CSV"));
        Assert.Contains("1100.00", journal);

        await FileRate(preparer, approver);
        await Correct(preparer);
        await Approve(approver, proposal: 2);
        await approver.Go(Book);
        await approver.Sees("$3,100.00");
        await approver.Go($"{Book}/months/2026-10");
        Assert.Equal(journal, Encoding.UTF8.GetString(await approver.Download("Journal as CSV")));

        await approver.Go("/books/maui");
        await Picture(approver, "summary");
    }

    private static async Task Open(Visit admin)
    {
        await admin.Follow("Open a book");
        await admin.Follow("Coon Rapids");
        await admin.Fill(("Name", "Falls Creek power cost"), ("Id", "falls-creek"), ("First month", "October 2026"));
        await admin.Press("Continue to opening balances");
        await admin.Fill(("Capacity ($)", "0"), ("Energy ($)", "1,500.00"));
        await admin.Page.Locator("[name='filed:rate:0:capacity.rate']").FillAsync("0.0010");
        await admin.Page.Locator("[name='filed:rate:0:energy.rate']").FillAsync("0.0040");
        await admin.Press("Open the book");
    }

    private static async Task Approve(Visit approver, int proposal)
    {
        await approver.Go($"{Book}/proposals/{proposal}");
        await approver.Press("Approve and post it");
    }

    private static async Task Preview(Visit preparer, string file)
    {
        await preparer.Go(Book);
        await preparer.Tab("Post");
        await preparer.Upload(file, await File.ReadAllTextAsync(Checkout.PathOf("ops", "tutorial", file)));
        await preparer.Press("Preview");
    }

    private static async Task FileRate(Visit preparer, Visit approver)
    {
        await preparer.Tab("Filings");
        await preparer.Follow("File quarterly rate for 2027-Q1");
        await preparer.Sees("0.0059");
        await Picture(preparer, "rate");
        await preparer.Press("Draft a filing");
        await approver.Tab("Filings");
        await approver.Follow("Quarterly rate, 2027-Q1");
        await approver.Press("Approve the filing");
    }

    private static async Task Correct(Visit preparer)
    {
        await preparer.Go($"{Book}/enter?month=2026-10");
        await preparer.Fill(("Power cost 54501: Amount ($)", "21,400.00"));
        await preparer.Press("Preview");
        await preparer.Fill(("Reason", "Invoice 4471"));
        await preparer.Press("Confirm and propose 1 entry");
    }

    private static async Task Picture(Visit visit, string name)
    {
        if (Environment.GetEnvironmentVariable("RECORD_PICTURES") is not null)
        {
            await visit.Page.ScreenshotAsync(new() { Path = Checkout.PathOf("docs", "pictures", $"{name}.png") });
        }
    }

    private Task<Visit> Visit(string role) =>
        site.Visit(
            role,
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 900 },
            }
        );
}
