using Ledger.Service.Cli;
using Ledger.Service.Store;
using Microsoft.Extensions.DependencyInjection;

namespace Ledger.Service.Tests;

public class ControlTests
{
    [Fact]
    public async Task A_proposed_file_is_kept_priced_and_posted_once_by_two_approvers_at_once()
    {
        var book = await Client.OpenBook(settings: "controls.second-person=true");
        using HttpClient first = await SignedIn("First", "approver"),
            second = await SignedIn("Second", "approver");
        (await PostRows(book, Actuals("2024-01"))).Is(200);
        (await first.Post($"{book}/closes", """{"month":"2024-01"}""")).Is(201);
        var file = "type,month,account,amount\ncost-incurred,2024-01,54501,2090\n"u8.ToArray();

        Assert.Equal(
            "second-person",
            (await Client.Upload($"{book}/entries?reason=Invoice&dryRun=true", file)).Is(200)["warnings.0.code"]
        );
        var proposed = (await Client.Upload($"{book}/entries?reason=Invoice", file)).Is(202);
        Assert.Equal(
            ("0", "410.00", "500.00"),
            (proposed["corrected"], proposed["proposal.effects.0.before"], proposed["proposal.effects.0.after"])
        );

        var answers = await Task.WhenAll(
            new[] { first, second }.Select(approver => approver.Post($"{book}/proposals/1/approval"))
        );
        Assert.Equal([200, 409], answers.Select(answer => answer.Status).Order());
        Assert.Equal(500, (await Client.Read($"{book}/worksheets/balance/2024-01")).Line("energy.closing"));
        Assert.Equal(
            file,
            (
                await Client.Read(
                    (await Client.Read($"{book}/events?type=cost-incurred")).Items("events").Last()["file"]!.ToString()
                )
            ).Bytes
        );
        Assert.Empty(await Check(book));
    }

    [Fact]
    public async Task A_posting_is_undone_once_and_in_a_closed_month_only_with_a_second_person()
    {
        var book = await Client.OpenBook(settings: "controls.second-person=true");
        var january = (await PostRows(book, Actuals("2024-01"))).Is(200)["posting"];
        (await Client.Post($"{book}/closes", """{"month":"2024-01"}""")).Is(201);
        var undo = $"{book}/postings/{(await PostRows(book, Actuals("2024-02"))).Is(200)["posting"]}/undo";

        const string Why = """{"reason":"Another book's file."}""";

        (await Client.Post(undo, "{}")).Is(422);
        Assert.Equal("withdrawn", (await Client.Post($"{undo}?dryRun=true", Why)).Is(200)["changes.0.effect"]);
        Assert.Equal("5", (await Client.Post(undo, Why)).Is(200)["withdrawn"]);
        Assert.Equal("5", (await Client.Post(undo, Why)).Is(200)["unchanged"]);
        (await Client.Post($"{book}/postings/{january}/undo", Why)).Is(202);
        Assert.Equal(410, (await Client.Read($"{book}/worksheets/balance/2024-01")).Line("energy.closing"));
        Assert.Empty(await Check(book));
    }

    [Fact]
    public async Task Of_two_invoices_at_once_only_one_takes_the_estimates_place()
    {
        var book = await Client.OpenBook();
        (await PostRows(book, ["cost-incurred 2024-01 account=54501; amount=500; estimate=true"])).Is(200);

        await Task.WhenAll(Send(600), Send(700));

        var entries = (await Client.Read($"{book}/entries")).Items("entries");
        Assert.Equal(["600.00", "700.00"], entries.Select(entry => $"{entry["amount"]}").Order());

        Task<Answer> Send(int amount) =>
            Client.Post(
                $"{book}/entries?replaceEstimates=true&reason=Invoice",
                Http.Posting(Rows($"cost-incurred 2024-02 account=54501; amount={amount}"))
            );
    }

    [Fact]
    public async Task A_reopened_month_keeps_its_journal_and_hands_over_the_difference()
    {
        var book = await Client.OpenBook();
        (await PostRows(book, Actuals("2024-01"))).Is(200);
        (await Client.Post($"{book}/closes", """{"month":"2024-01"}""")).Is(201);
        (await Client.Post($"{book}/closes/2024-01/reopening", """{"reason":"A late invoice."}""")).Is(200);
        await Correct(book, "cost-incurred 2024-01 account=54501; amount=2090; estimate=true");
        var closed = (await Client.Post($"{book}/closes", """{"month":"2024-01"}""")).Is(201);
        var journal = await Client.Read($"{book}/journal/2024-01");

        Assert.Equal("amount 2090.00", closed["estimates.0.values"]);
        Assert.Equal(
            ("90.00", "500.00", "410.00"),
            (journal["lines.0.debit"], journal["whole.2.debit"], journal["earlier.0.lines.2.debit"])
        );
        Assert.Equal(
            "500.00",
            (await Client.Read($"{book}/roll-forward?basis=booked&year=2024"))["balances.1.total.closing"]
        );
        Assert.Equal(
            ["5"],
            await TestCluster.Sql(
                Database,
                $"select count(*)::text from reporting.entries where book = '{book.Split('/')[^1]}'"
            )
        );
    }

    [Fact]
    public async Task A_withdrawn_file_leaves_the_database_and_the_chain_still_verifies()
    {
        var book = await Client.OpenBook();
        var sha256 = (await Client.Upload($"{book}/files?posting=1&name=payroll.csv", "Wrong file."u8.ToArray())).Is(
            201
        )["sha256"];
        var stored = $"ledger.mt_doc_kept_file where id = '{book.Split('/')[^1]}/{sha256}'";
        await Assert.ThrowsAsync<Npgsql.PostgresException>(() => TestCluster.Sql(Database, $"delete from {stored}"));

        Assert.Equal(
            "true",
            (await Client.Post($"{book}/files/{sha256}/withdrawal", """{"reason":"Not ours."}""")).Is(200)["withdrawn"]
        );
        Assert.Empty(await TestCluster.Sql(Database, $"select id from {stored}"));
        Assert.Contains("was withdrawn", (await Client.Get($"{book}/files/{sha256}?version=2")).Is(404).Text);
        Assert.Empty(await Check(book));
        var past = (await Client.Read($"{book}/export?version=2")).Bytes;
        Assert.Contains("withdrawn since", (await ExportFile.Read(new MemoryStream(past), null)).Refusal!.Message);
        Assert.Equal(1, (await ExportFile.Read(new MemoryStream(past), null, partial: true)).Value.FilesAbsent);

        (await Client.Upload($"{book}/files?posting=1&name=payroll.csv", "Wrong file."u8.ToArray())).Is(201);
        Assert.Equal("Wrong file.", (await Client.Read($"{book}/files/{sha256}")).Text);
    }

    [Fact]
    public async Task A_corrected_name_is_on_a_past_filings_workbook()
    {
        var desk = await RateDesk.Open(Client, await SignedIn("Controller", "approver"));
        (await Client.Post($"{desk.Path}/names", """{"name":"Rightly Spelt","tariffTitle":"Sheet 4"}""")).Is(200);
        using var workbook = new System.IO.Compression.ZipArchive(
            new MemoryStream((await Client.Read($"{desk.Path}/filings/1?format=xlsx")).Bytes)
        );
        using var texts = new StreamReader(workbook.GetEntry("xl/sharedStrings.xml")!.Open());
        var text = await texts.ReadToEndAsync(TestContext.Current.CancellationToken);

        Assert.Contains("Rightly Spelt", text);
        Assert.DoesNotContain(Quarters.Book.Name, text);
    }

    [Fact]
    public async Task An_archived_book_is_off_lists_and_takes_nothing_until_it_is_back()
    {
        var book = await Client.OpenBook();
        using var keeper = await SignedIn("Keeper", "admin", $""","books":["{book.Split('/')[^1]}"]""");
        (await keeper.Post($"{book}/archive")).Is(200);

        Assert.Empty((await keeper.Read("/api/books")).Json.AsArray());
        Assert.Single((await keeper.Read("/api/books?archived=true")).Json.AsArray());
        Assert.Empty((await keeper.Read($"{book}/calendar")).Items("duties"));
        (await PostRows(book, Actuals("2024-01"))).Is(409);
        (
            await keeper.Send(HttpMethod.Put, $"{book}/mappings/m", new StringContent("""{"type":"sales-recorded"}"""))
        ).Is(409);
        (await keeper.Post($"{book}/unarchive")).Is(200);
        (await PostRows(book, Actuals("2024-01"))).Is(200);
    }

    [Fact]
    public async Task A_tariff_is_replaced_or_removed_only_while_no_book_uses_it()
    {
        var id = $"t{Guid.NewGuid():N}";
        (await Client.Upload("/api/tariffs", Tariff("Mispelt"), "text/plain")).Is(201);
        Assert.Equal("Spelt", (await Replace()).Is(200)["title"]);
        (await Client.Send(HttpMethod.Delete, $"/api/tariffs/{id}")).Is(200);
        (await Replace()).Is(404);
        (await Client.Upload("/api/tariffs", Tariff("Again"), "text/plain")).Is(201);
        await Client.OpenBook(id);

        (await Replace()).Is(409);
        (await Client.Send(HttpMethod.Delete, $"/api/tariffs/{id}")).Is(409);

        Task<Answer> Replace() =>
            Client.Send(HttpMethod.Put, $"/api/tariffs/{id}", new ByteArrayContent(Tariff("Spelt")));

        byte[] Tariff(string title)
        {
            var file = System.Text.Json.Nodes.JsonNode.Parse(
                File.ReadAllText(Checkout.PathOf("ops", "tariffs", "municipal-pca.json"))
            )!;
            (file["id"], file["title"]) = (id, title);
            return System.Text.Encoding.UTF8.GetBytes(file.ToJsonString());
        }
    }

    [Theory]
    [
        InlineData("events?"),
        InlineData("entries?"),
        InlineData("changes?from=1&"),
        InlineData("roll-forward?"),
        InlineData("roll-forward?basis=booked&"),
        InlineData("adjustments?")
    ]
    public async Task An_auditors_list_downloads_both_ways_and_names_a_past_version(string list)
    {
        var book = await Client.OpenBook();
        var version = (await PostRows(book, Actuals("2024-01"))).Version;
        await PostRows(book, Actuals("2024-02"));

        foreach (var format in new[] { "csv", "xlsx" })
        {
            Assert.EndsWith($"-as-of-v{version}.{format}", await NameOf($"format={format}&version={version}"));
            Assert.DoesNotContain("as-of", await NameOf($"format={format}"));
        }

        async Task<string?> NameOf(string query) =>
            (await Client.Read($"{book}/{list}{query}")).Message.Content.Headers.ContentDisposition!.FileNameStar;
    }

    private static Task<IReadOnlyList<string>> Check(string book) =>
        Host.Services.GetRequiredService<Rebuilder>().Check(book.Split('/')[^1]);
}
