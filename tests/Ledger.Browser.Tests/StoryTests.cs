using System.Text;

namespace Ledger.Browser.Tests;

public sealed class StoryTests(Site site)
{
    private static readonly string Forecasts =
        "type\tmonth\taccount\tkwh\tamount\n"
        + string.Concat(
            Enumerable
                .Range(1, 9)
                .Select(month =>
                    $"sales-forecast\t2024-0{month}\t\t1,000,000\t\ncost-forecast\t2024-0{month}\t54500\t\t6000\ncost-forecast\t2024-0{month}\t54501\t\t20000\n"
                )
        );

    [Fact]
    public async Task A_book_is_opened_posted_closed_filed_corrected_and_audited()
    {
        await using var admin = await site.Visit("Admin");
        await Open(admin);
        await using var approver = await site.Visit("Approver");
        await ApproveOpening(approver);
        await approver.Go("/books/story");
        await approver.Sees("No month is complete yet");
        await using var preparer = await site.Visit("Preparer");
        await Post(preparer);
        await Draft(preparer);
        await approver.Go("/");
        await CloseAndApprove(approver);
        await Correct(preparer);
        await using var auditor = await site.Visit("Auditor");
        await Audit(auditor);
    }

    private static async Task Open(Visit admin)
    {
        await admin.Follow("Open a book");
        await admin.Follow("Coon Rapids");
        await admin.Fill(("Name", "Mill Run power cost"), ("Id", "story"), ("First month", "2024-13"));
        await admin.Press("Continue");
        await Expect(admin.Field("First month"))
            .ToHaveAccessibleDescriptionAsync(new System.Text.RegularExpressions.Regex("is not a month"));
        await Expect(admin.Field("Name")).ToHaveValueAsync("Mill Run power cost");
        await admin.Fill(("First month", "2024-01"));
        await admin.Press("Continue");
        await admin.Fill(("Energy ($)", "1,500.00"));
        await admin.Page.Locator("[name='filed:rate:0:energy.rate']").FillAsync("0.0041");
        await admin.IsAccessible();
        await admin.Press("Open the book");
        await admin.Sees("Proposal 1 waiting");
        await admin.IsAccessible();
    }

    private static async Task ApproveOpening(Visit approver)
    {
        await approver.Go("/books/story/proposals/1");
        await approver.Press("Approve and post it");
    }

    private static async Task Post(Visit preparer)
    {
        await preparer.Follow("Mill Run power cost");
        await preparer.Tab("Post");
        await preparer.Upload("january.csv", Site.January.Replace("54501", "54591"));
        await preparer.Press("Preview");
        Assert.Equal(422, preparer.Status);
        await Expect(preparer.Main.Locator("td.faulty")).ToContainTextAsync("54591");
        await Expect(preparer.Main.Locator("td.faulty .error")).ToContainTextAsync("54501");
        await preparer.IsAccessible();

        await preparer.Upload("january.csv", Site.January);
        await preparer.Press("Preview again");
        await preparer.Sees("5 new, 0 corrected, 0 unchanged");

        // 1,500 to open, and 26,000 of cost less 20,800 in base rates.
        await Expect(preparer.Row("Total closing balance")).ToContainTextAsync("6,700.00");
        await preparer.IsAccessible();
        await preparer.Press("Confirm and post 5 entries");
        await preparer.Sees("$6,700.00 owed by customers");

        await preparer.Tab("Post");
        await preparer.Fill(("Or paste cells, with their header row", Forecasts));
        await preparer.Press("Preview");
        await preparer.Press("Confirm and post 27 entries");
    }

    private static async Task Draft(Visit preparer)
    {
        await preparer.Tab("Filings");
        await preparer.Follow("File quarterly rate for 2024-Q2");
        await preparer.Press("Draft a filing");
        await preparer.Sees("someone else must approve it");
    }

    private static async Task CloseAndApprove(Visit approver)
    {
        await approver.Follow("Mill Run power cost");
        await approver.Tab("Close");
        await approver.Press("Close January 2024");
        await approver.Sees("Closed by demo-approver");
        Assert.Contains("182.3", Encoding.UTF8.GetString(await approver.Download("Journal as CSV")));
        await approver.Tab("Filings");
        await approver.Follow("Quarterly rate, 2024-Q2");
        await approver.IsAccessible();
        await approver.Press("Approve the filing");
        await Expect(approver.Heading).ToContainTextAsync("filed");
    }

    private static async Task Correct(Visit preparer)
    {
        await preparer.Go("/books/story/enter?month=2024-04");
        await preparer.Main.Locator("summary").GetByText("Power cost forecast").ClickAsync();
        await preparer.Fill(("Power cost forecast 54501: Amount ($)", "23,000"));
        await preparer.Press("Preview");
        await preparer.Press("Confirm and post 1 entry");
        await preparer.Sees("Give the reason for this change");
        await preparer.Fill(("Reason", "The supplier's new price"));
        await preparer.Press("Confirm and post 1 entry");
    }

    private static async Task Audit(Visit auditor)
    {
        await auditor.Go("/books/story/filings/1");
        await auditor.Sees("The supplier's new price");
        await Expect(auditor.Main.Locator("tr.changed").Last).ToContainTextAsync("0.0010");

        await auditor.Page.GetByText("View the past").ClickAsync();
        await auditor.Press("Go to that filing");
        await Expect(auditor.Page.Locator(".past")).ToContainTextAsync("for filing 1");
        await auditor.Tab("Worksheets");
        await auditor.Follow("2024-Q2");
        await Expect(auditor.Main.Locator("tr.changed").Last).ToContainTextAsync("0.0010");
        await auditor.Leave(auditor.Main.Locator(".facts a").First);

        // From the rate, each page's first operand leads one step nearer to an entry.
        for (var step = 0; step < 8 && !auditor.Page.Url.Contains("/events/"); step++)
        {
            await Expect(auditor.Page.Locator(".past")).ToBeVisibleAsync();
            await auditor.Leave(auditor.Main.Locator(".operands td.num a").First);
        }

        await auditor.Sees("demo-preparer");
        Assert.Equal(Forecasts, Encoding.UTF8.GetString(await auditor.Download("pasted-cells.tsv")));

        await auditor.Follow("What has changed since");
        await Expect(auditor.Row("Power cost adjustment")).ToContainTextAsync("0.0010");
    }
}
