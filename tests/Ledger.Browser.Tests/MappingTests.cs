using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Ledger.Browser.Tests;

/// <summary>The picture of a user's sheet, and the mappings that are built on it.</summary>
public sealed class MappingTests(Site site)
{
    private const string Register =
        "Billing register\nMonth,Class,Metered\n2024-01,Homes,410\n2024-01,Shops,525\nTotal,,935\n";

    [Fact]
    public async Task A_mapping_is_built_by_clicking_and_the_other_columns_are_still_worked_out()
    {
        await using var visit = await Built(await site.Book());

        await Expect(visit.Row("Sales Homes")).ToContainTextAsync("410 kWh");
        await Expect(visit.Main.Locator("td.as-used")).ToHaveTextAsync(["410", "525"]);
        await Expect(visit.Main.Locator("td.as-total").Last).ToHaveTextAsync("935");
        await visit.Sees("the total ties to its 2 rows");
        await visit.Sees("The months come from column A");
        await visit.IsAccessible();
    }

    [Fact]
    public async Task A_mapping_is_reopened_and_one_that_fails_never_replaces_it()
    {
        var book = await site.Book();
        await using var visit = await Built(book);
        await visit.Fill(("Save it as", "register"));
        await visit.Press("Save the mapping");

        await visit.Go($"{book}/post");
        await visit.Upload("register.csv", Register);
        await visit.Choose("Saved mapping", "register");
        await visit.Press("Preview");
        await visit.Press("Edit the mapping");
        await Expect(visit.Field("kWh: column")).ToHaveValueAsync("Metered");
        await visit.Fill(("Header row", "40"));
        await visit.Press("Save the mapping");
        await visit.Sees("The mapping was not saved");

        await visit.Go($"{book}/mappings");
        await visit.Press("Delete register");
        await visit.Press("Restore register");
        await Expect(visit.Main.Locator("tbody tr")).ToHaveCountAsync(3);
        await Expect(visit.Main).Not.ToContainTextAsync("headerRow");
        await visit.IsAccessible();
    }

    [Fact]
    public async Task Editing_a_mapping_keeps_what_the_builder_has_no_control_for()
    {
        const string Saved = """
            {"type": "cost-incurred", "month": "2024-03", "columns": {"account": "Acct", "reference": "Ref"},
             "net": {"field": "amount", "debit": "Dr", "credit": "Cr", "by": "reference", "signs": {"A": "debit"}}}
            """;
        var book = await site.Book();
        (await site.Api.Send(HttpMethod.Put, $"/api{book}/mappings/gl", new StringContent(Saved))).Is(200);
        await using var visit = await site.Visit("Preparer");
        await visit.Go($"{book}/post?mapping=gl");
        await visit.Upload("gl.csv", "Acct,Ref,Dr,Cr\n54501,A,900,100\n");
        await visit.Press("Preview");
        await visit.Press("Edit the mapping");
        await visit.Press("Save the mapping");

        var history = await site.Api.Read($"/api{book}/mappings/gl/history");
        Assert.Equal(2, history.Json.AsArray().Count);
        Assert.Equal(("2024-03", "reference"), (history["0.mapping.month"], history["0.mapping.net.by"]));
    }

    [Fact]
    public async Task A_mapping_built_on_one_months_sheet_reads_the_next_months_or_insists()
    {
        var book = await site.Book();
        await using var visit = await site.Visit("Preparer");
        (
            await site.Api.PutAsync(
                $"/api{book}/mappings/tabs",
                new StringContent("""{"type": "sales-recorded", "sheet": "May 2024"}"""),
                TestContext.Current.CancellationToken
            )
        ).EnsureSuccessStatusCode();
        await visit.Go($"{book}/post?month=2024-06&mapping=tabs");
        await visit
            .Page.Locator("input[type=file]")
            .SetInputFilesAsync(Checkout.PathOf("tests", "files", "sales-by-tab.xls"));
        await visit.Press("Preview");
        await visit.Sees("Sheet June 2024");
        await Expect(visit.Row("Sales Homes")).ToContainTextAsync("620 kWh");

        await visit.Fill(("Month", "2024-07"));
        await visit.Press("Preview again");
        await visit.Press("Confirm");

        await visit.Sees("The file names another month");
        Assert.Equal(1, await site.VersionOf(book));
    }

    [Fact]
    public async Task Pasted_cells_wait_while_a_file_is_read_and_a_fault_marks_its_box_in_the_pages_words()
    {
        await using var visit = await site.Visit("Preparer");
        await visit.Go($"{await site.Book()}/post");
        await visit.Fill(("Or paste cells, with their header row", Site.January));
        await visit.Upload("sales.csv", "month,kwh\n2024-01,5\n");
        await visit.Press("Preview");

        await Expect(visit.Field("Entry type")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(visit.Main).Not.ToContainTextAsync("command line");
        await visit.Press("Read these cells instead");
        await visit.Sees("5 new");
    }

    private async Task<Visit> Built(string book)
    {
        var visit = await site.Visit("Preparer");
        await visit.Go($"{book}/post?type=sales-recorded");
        await visit.Upload("register.csv", Register);
        await visit.Press("Preview");
        await visit.Page.GetByRole(AriaRole.Button, new() { Name = "Column C" }).ClickAsync();
        await visit.Leave(visit.Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "kWh" }));
        return visit;
    }
}
