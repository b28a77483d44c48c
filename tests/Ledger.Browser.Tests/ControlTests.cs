namespace Ledger.Browser.Tests;

public sealed class ControlTests(Site site)
{
    [Fact]
    public async Task An_estimate_is_replaced_by_its_invoice_through_a_proposal_that_is_priced_again()
    {
        var book = await site.Book();
        (
            await site.Api.Post(
                $"/api{book}/entries",
                Http.Posting(Rows("setting-changed 2024-01 name=controls.second-person; value=true"))
            )
        ).Is(200);
        await using Visit preparer = await site.Visit("Preparer"),
            approver = await site.Visit("Approver");
        await preparer.Go($"{book}/post");
        await preparer.Upload("january.csv", Site.January);
        await preparer.Page.GetByLabel("These are estimates").CheckAsync();
        await preparer.Press("Preview");
        await preparer.Press("Confirm and post");
        await approver.Go($"{book}/months");
        await approver.Sees("This rests on 5 estimates");
        await approver.Press("Close January 2024");

        await preparer.Go($"{book}/post");
        await preparer.Upload("invoice.csv", "type,month,account,amount\ncost-incurred,2024-02,54501,20750\n");
        await preparer.Press("Preview");
        await preparer.Sees("it will count twice");
        await preparer.Page.GetByLabel("Replace the open estimates instead").CheckAsync();
        await preparer.Press("Preview that");
        await preparer.Fill(("Reason", "Invoice 12"));
        await preparer.Press("Confirm and propose");
        await preparer.Sees("You proposed it");

        await approver.Go($"{book}/proposals/1");
        await approver.IsAccessible();
        (await site.Api.Post($"/api{book}/entries", Http.Posting(Rows("sales-recorded 2024-02 kwh=1")))).Is(200);
        await approver.Press("Approve and post it");
        await approver.Sees("has moved on");
        await approver.Press("Approve and post it");
        await Expect(approver.Row("Energy: Closing balance")).ToContainTextAsync("750.00");
        await approver.Tab("Year-end");
        await approver.Sees("from booked to restated");
    }

    [Fact]
    public async Task Enter_in_the_note_neither_approves_a_draft_nor_withdraws_it()
    {
        var book = await site.Book();
        (
            await site.Api.Post(
                $"/api{book}/entries",
                Http.Posting(
                    Rows(
                        from month in Month("2024-01").Through(Month("2024-03"))
                        from entry in new[]
                        {
                            "sales-forecast {0} kwh=1000000",
                            "cost-forecast {0} account=54500; amount=4900",
                            "cost-forecast {0} account=54501; amount=20900",
                        }
                        select entry.Replace("{0}", month.Iso)
                    )
                )
            )
        ).Is(200);
        (await site.Api.Post($"/api{book}/filings", """{"worksheet":"rate","period":"2024-Q1"}""")).Is(201);
        await using var visit = await site.Visit("Approver");
        await visit.Go($"{book}/filings/1");

        await visit.Fill(("Note", "The forecast is stale"));
        await visit.Field("Note").PressAsync("Enter");
        await visit.Press("Send it back");

        Assert.Equal("withdrawn", (await site.Api.Read($"/api{book}/filings/1"))["status"]);
    }

    [Fact]
    public async Task A_wrong_file_is_undone_from_its_posting()
    {
        var book = await site.Book();
        await using var visit = await site.Visit("Preparer");
        await visit.Go($"{book}/post");
        await visit.Upload("january.csv", Site.January);
        await visit.Press("Preview");
        await visit.Press("Confirm and post");
        await visit.Leave(visit.Page.Locator("[role=status] a"));
        await visit.Follow("Undo this posting");
        await visit.Sees("5 withdrawn");
        await visit.IsAccessible();
        var undo = visit.Page.Url;

        await visit.Press("Confirm and post 5 entries");
        await visit.Sees("Give the reason");
        await visit.Fill(("Reason", "Another book's file"));
        await visit.Press("Confirm and post 5 entries");
        await Expect(visit.Row("Undoes posting 2: Another book's file")).ToContainTextAsync("Withdrew");
        await visit.Go(undo);
        await visit.Sees("nothing to post");
        await visit.Go($"{book}/history?posting=2");
        await visit.Sees("This posting has been undone");
    }

    [Fact]
    public async Task A_month_is_reopened_closed_again_and_locked()
    {
        var book = await site.Book(withJanuary: true);
        await using var visit = await site.Visit("Admin");
        await visit.Go($"{book}/months");
        await visit.Press("Close January 2024");
        await visit.Page.GetByText("Reopen it").ClickAsync();
        await visit.Fill(("Reason", "An accrual"));
        await visit.Press("Reopen January 2024");
        await visit.Follow("Correct the month");
        await visit.Page.GetByLabel("An estimate: Sales").First.CheckAsync();
        await visit.Leave(visit.Page.GetByRole(AriaRole.Button, new() { Name = "Preview" }).Last);
        await visit.Fill(("Reason", "Not final"));
        await visit.Press("Confirm and post 1 entry");
        await visit.Press("Close January 2024");
        await visit.Sees("the difference to hand over");

        await visit.Tab("Year-end");
        await visit.Page.GetByText("Lock it as audited").ClickAsync();
        await visit.Fill(("The audit", "Of 2024"));
        await visit.Press("Lock through January 2024");
        await visit.Sees("Locked the months through 2024-01");
        Assert.Equal("PK"u8.ToArray(), (await visit.Download("Year-end pack"))[..2]);
    }

    [Fact]
    public async Task A_new_utilitys_page_lists_a_late_filing_beside_an_earlier_late_close()
    {
        var (book, id) = ((await site.Book(withJanuary: true)).Split('/')[^1], $"u{Guid.NewGuid():N}");
        await using var visit = await site.Visit("Admin");
        await visit.Go("/utility");
        await visit.Fill(
            ("Name", "City Light"),
            ("Id", id),
            ("Schedule", "R"),
            ("From", "2024-01"),
            ("$ a month", "$10"),
            ("$ a kWh", "0.1 to 500")
        );
        await visit.Page.GetByLabel(book).CheckAsync();
        await visit.Press("Save the utility");
        await visit.Sees("leave it out of the last one");
        await visit.Field("$ a kWh").First.FillAsync("0.1 to 500; 0.08");
        await visit.Press("Save the utility");

        await Expect(visit.Row("File quarterly rate for 2024-Q2")).ToContainTextAsync("late");
        await visit.Follow("Close 2024-01, which is complete");
        await Expect(visit.Heading).ToContainTextAsync("January 2024");
    }

    [Theory]
    [
        InlineData("/utilities/valley"),
        InlineData("/utilities/valley?asOf=2026-07-31&drafts=on"),
        InlineData("/utility?id=valley")
    ]
    [
        InlineData("/books/valley-power/year-end"),
        InlineData("/books/valley-power/proposals"),
        InlineData("/books/valley-power/upkeep")
    ]
    public async Task Each_page_is_accessible(string path)
    {
        await using var visit = await site.Visit("Admin");

        Assert.Equal(200, await visit.Go(path));
        await visit.IsAccessible();
    }

    [Fact]
    public async Task The_regulator_reads_filings_and_finds_no_proposal()
    {
        await using var visit = await site.Visit("Regulator");
        await visit.Go("/books/valley-power");
        await Expect(visit.Page.Locator(".tabs a")).ToHaveTextAsync(["Filings", "Balances", "History"]);
        await visit.Follow("Quarterly rate, 2026-Q4");
        await visit.Tab("History");

        Assert.DoesNotContain("Made proposal", await visit.Page.ContentAsync());
        foreach (var page in new[] { "proposals", "outlook", "year-end", "months", "bill", "worksheets/rate/2027-Q3" })
        {
            Assert.Equal(403, await visit.Go($"/books/valley-power/{page}"));
        }
    }

    [Theory]
    [InlineData("balances"), InlineData("orders/563"), InlineData("filings/12"), InlineData("changes?from=723")]
    [InlineData("worksheets/rate/2026-Q4"), InlineData("worksheets/balance/2025-12/line?id=capacity.allowed")]
    public async Task The_regulator_is_told_where_its_view_ends_and_is_offered_no_link_that_refuses_it(string page)
    {
        await using var visit = await site.Visit("Regulator");
        Assert.Equal(200, await visit.Go($"/books/valley-power/{page}"));
        await Expect(visit.Page.Locator("header")).ToContainTextAsync("as it stood at the latest act on a filing");

        var links = await visit
            .Page.Locator("main a[href]:visible")
            .EvaluateAllAsync<string[]>("links => links.map(link => link.href)");
        Assert.NotEmpty(links);
        foreach (var link in links.Distinct())
        {
            Assert.Equal((link, 200), (link, (await visit.Page.APIRequest.GetAsync(link)).Status));
        }
    }

    [Fact]
    public async Task A_cookie_that_was_copied_before_signing_out_works_on_no_node()
    {
        await using var node = await site.Node(site.Database);
        await using Visit owner = await site.Visit("Auditor"),
            copy = await site.Visit(options: new() { StorageState = await owner.Page.Context.StorageStateAsync() });
        await copy.Go(node.Url);
        await Expect(copy.Heading).ToHaveTextAsync("Books");

        await owner.Press("Sign out");
        await copy.Go(node.Url);
        await Expect(copy.Heading).ToHaveTextAsync("Sign in");
    }

    [Fact]
    public async Task Reloading_issues_no_second_key_and_an_unknown_book_is_refused()
    {
        await using var visit = await site.Visit("Admin");
        await visit.Go("/keys");
        await visit.Fill(("Person", "Reloader"), ("Books", "mauii"));
        await visit.Press("Issue the key");
        await visit.Sees("There is no book 'mauii'");
        await visit.Fill(("Books", "maui"));
        var sent = await visit.Page.RunAndWaitForRequestAsync(() => visit.Press("Issue the key"), "**/keys");
        var ending = (await visit.Page.Locator(".secret").InnerTextAsync())[^4..];

        // A browser without scripts sends the form again when it reloads.
        Assert.Contains("already issued", await (await visit.Page.APIRequest.FetchAsync(sent)).TextAsync());
        await visit.Page.ReloadAsync();
        await Expect(visit.Main.Locator("tbody tr").Filter(new() { HasText = "Reloader" }))
            .ToContainTextAsync([$"ends in {ending}"]);
        await Expect(visit.Main.Locator("tbody tr").Filter(new() { HasText = "Reloader" })).ToHaveCountAsync(1);
    }
}
