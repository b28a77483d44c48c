using Alba;
using Ledger.Service.Configuration;
using Ledger.Service.Hosting;

namespace Ledger.Service.Tests;

public class PostingTests
{
    [Fact]
    public async Task One_refusal_lists_every_fault_and_stores_nothing()
    {
        var book = await Client.OpenBook();

        var refusal = (
            await PostRows(
                book,
                "sales-recorded 2024-01 kwh=5",
                "cost-incurred 2024-01 account=54599; amount=1",
                "sales-recorded 2024-13 kwh=many"
            )
        ).Is(422);

        Assert.Equal("application/problem+json", refusal.Message.Content.Headers.ContentType!.MediaType);
        Assert.Equal(
            ["2 account", "3 month", "3 kwh"],
            refusal.Items("errors").Select(fault => $"{fault["row"]} {fault["field"]}")
        );
        Assert.Equal(1, (await Client.Read(book)).Version);
    }

    [Fact]
    public async Task A_dry_run_shows_the_effect_and_stores_nothing()
    {
        var book = await Client.OpenBook();

        var tried = (await Client.Post($"{book}/entries?dryRun=true", Http.Posting(Rows(Actuals("2024-01"))))).Is(200);

        Assert.Equal(("5", "520.00"), (tried["added"], tried["effects.0.after"]));
        Assert.Equal(1, (await Client.Read(book)).Version);
    }

    [Fact]
    public async Task JSON_takes_a_month_from_the_query_and_warns_of_an_option_for_files()
    {
        var book = await Client.OpenBook();

        var posted = (
            await Client.Post(
                $"{book}/entries?type=sales-recorded&month=2024-02&mapping=in-mwh",
                """{"entries":[{"kwh":5}]}"""
            )
        ).Is(200);

        Assert.Equal("unused-option", posted["warnings.0.code"]);
        Assert.Contains("2024-02", (await Client.Read($"{book}/entries")).Text);
    }

    [Fact]
    public async Task A_stale_If_Match_is_refused()
    {
        var book = await Client.OpenBook();
        var posted = (
            await Client.Post(
                $"{book}/entries",
                Http.Posting(Rows("sales-recorded 2024-01 kwh=1")),
                ("If-Match", "\"1\"")
            )
        ).Is(200);

        Assert.Equal("\"2\"", posted.Message.Headers.ETag!.Tag);
        (
            await Client.Post(
                $"{book}/entries",
                Http.Posting(Rows("sales-recorded 2024-02 kwh=1")),
                ("If-Match", "\"1\"")
            )
        ).Is(412);
        Assert.Equal("\"2\"", (await Client.Read(book)).Message.Headers.ETag!.Tag);
    }

    [Theory]
    [InlineData("entries", "{", 400, "line 1")]
    [InlineData("entries", "[]", 400, "object")]
    [InlineData("entries", "{}", 422, "entries: It is required")]
    [InlineData("entries", """{"entries":[],"reasn":"x"}""", 422, "nearest is 'reason'")]
    [InlineData("entries", """{"entries":[],"reason":"a\u0000"}""", 422, "control character")]
    [InlineData("entries?dryrn=true", """{"entries":[]}""", 400, "nearest is 'dryRun'")]
    [InlineData("entries?dryRun=maybe", """{"entries":[]}""", 400, "true or false")]
    [InlineData("filings", """{"worksheet":["rate"]}""", 422, "period: It is required")]
    [InlineData("closes", """{"month":"2023-12"}""", 422, "before the book's start")]
    public async Task A_bad_request_is_told_what_is_wrong(string route, string body, int status, string says) =>
        Assert.Contains(says, (await Client.Post($"{await Client.OpenBook()}/{route}", body)).Is(status)["detail"]);

    [Fact]
    public async Task A_body_past_the_limit_is_refused() =>
        Assert.Contains(
            "32 MB",
            (await Client.Upload($"{await Client.OpenBook()}/entries", new byte[RequestLimits.BodyBytes + 1])).Is(413)[
                "detail"
            ]
        );

    [Fact]
    public async Task A_book_is_opened_once_and_needs_its_required_settings()
    {
        var id = $"b{Guid.NewGuid():N}";
        var lacking = (
            await Client.Post("/api/books", $$"""{"id":"{{id}}","tariff":"maui-ecrc","start":"2024-01"}""")
        ).Is(422);
        var attempts = await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(_ => Client.Post("/api/books", $$"""{"id":"{{id}}","tariff":"crmu-pca","start":"2024-01"}"""))
        );

        Assert.Equal(
            Pairs(Hawaii).Keys.Order(),
            lacking.Items("errors").Select(fault => (string?)fault["field"]).Order()
        );
        Assert.Equal([201, 409, 409, 409], attempts.Select(attempt => attempt.Status).Order());
    }

    [Fact]
    public async Task Writers_at_once_all_succeed_each_in_a_posting_of_its_own()
    {
        var book = await Client.OpenBook();

        var answers = await Task.WhenAll(
            Enumerable
                .Range(0, 16)
                .Select(i =>
                    PostRows(
                        book,
                        $"sales-recorded 2024-01 class=a{i}; kwh=1",
                        $"sales-recorded 2024-01 class=b{i}; kwh=1"
                    )
                )
        );

        Assert.Equal(
            Enumerable.Range(1, 16).Select(i => 1 + (2 * i)),
            answers.Select(answer => answer.Is(200).Version).Order()
        );
    }

    [Fact]
    public async Task A_retry_gets_the_first_answer_even_after_a_later_correction()
    {
        var (book, body) = (await Client.OpenBook(), Http.Posting(Rows("sales-recorded 2024-01 kwh=1"), "First."));
        var first = (await Client.Post($"{book}/entries", body, ("Idempotency-Key", "once"))).Is(200);
        await Correct(book, "sales-recorded 2024-01 kwh=2");

        Assert.Equal(first.Text, (await Client.Post($"{book}/entries", body, ("Idempotency-Key", "once"))).Text);
        Assert.Equal("2", (await Client.Read($"{book}/entries"))["entries.0.kwh"]);
        (await Client.Post($"{book}/entries", body.Replace("First", "Other"), ("Idempotency-Key", "once"))).Is(422);
    }

    [Fact]
    public async Task Every_kind_of_write_can_be_retried()
    {
        var id = $"b{Guid.NewGuid():N}";
        using var approver = await SignedIn("approver", "approver");
        (HttpClient Who, string Path, string Body)[] writes =
        [
            (Client, "", $$"""{"id":"{{id}}","tariff":"crmu-pca","start":"2024-01"}"""),
            (Client, $"/{id}/entries", Http.Posting(Rows([.. Actuals("2024-01"), .. Forecasts("2024-01", "2024-03")]))),
            (Client, $"/{id}/filings", """{"worksheet":"rate","period":"2024-Q1"}"""),
            (Client, $"/{id}/filings/1/withdrawal", ""),
            (Client, $"/{id}/filings", """{"worksheet":"rate","period":"2024-Q1"}"""),
            (approver, $"/{id}/filings/2/approval", ""),
            (approver, $"/{id}/filings/2/rejection", """{"reason":"Order 7"}"""),
            (approver, $"/{id}/closes", """{"month":"2024-01"}"""),
            (Client, $"/{id}/files?filing=2&name=order.txt", "Order 7"),
        ];

        foreach (var (step, (who, path, body)) in writes.Index())
        {
            var first = await who.Post($"/api/books{path}", body, ("Idempotency-Key", $"{step}"));
            var again = await who.Post($"/api/books{path}", body, ("Idempotency-Key", $"{step}"));
            Assert.True(first.Status < 300, first.Text);
            Assert.Equal((first.Status, first.Text), (again.Status, again.Text));
        }
    }

    [Fact]
    public async Task A_posted_file_is_kept_and_each_entry_names_its_cell()
    {
        var book = await Client.OpenBook("maui-ecrc", settings: Hawaii);
        var file = await File.ReadAllBytesAsync(
            Checkout.PathOf("tests", "files", "fuel-excel.csv"),
            TestContext.Current.CancellationToken
        );
        (await Client.Upload($"{book}/entries?type=fuel-burned&name=<fuel>.csv", file)).Is(200);

        var line = await Client.Read($"{book}/worksheets/workings/2024-01/lines/fuel.diesel.month-cost");
        var download = await Client.Read(line["operands.0.event.file"]!);

        Assert.Equal(("9146200.50", "<fuel>.csv"), (line["value"], line["operands.0.event.source.file"]));
        Assert.Matches(@"^[A-Z]+\d+", line["operands.0.event.source.cell"]);
        Assert.Equal(file, download.Bytes);
        Assert.Equal("attachment", download.Message.Content.Headers.ContentDisposition!.DispositionType);
    }

    [Fact]
    public async Task A_trial_balance_posts_through_a_saved_mapping()
    {
        var (book, cancel) = (await Client.OpenBook(), TestContext.Current.CancellationToken);
        var mapping = await File.ReadAllBytesAsync(Checkout.PathOf("ops", "mappings", "trial-balance.json"), cancel);
        var extract = await File.ReadAllBytesAsync(Checkout.PathOf("tests", "files", "trial-balance.csv"), cancel);
        (await Client.Send(HttpMethod.Put, $"{book}/mappings/ledger", new ByteArrayContent(mapping))).Is(200);

        var posted = (await Client.Upload($"{book}/entries?mapping=ledger&month=2024-03", extract)).Is(200);

        Assert.Contains("92000", posted["skipped"]);
        Assert.Equal(
            "4277.40",
            (await Client.Read($"{book}/worksheets/workings/2024-03/lines/capacity.cost"))["value"]
        );
    }

    [Fact]
    public async Task A_utility_adds_its_own_tariff_and_a_faulty_one_is_refused_with_its_path()
    {
        const string Tariff =
            """{"id":"town","mechanism":"pca","settings":{"components":["power"],"power.base-cost":"0.05","power.cost-accounts":["555"]}}""";
        Assert.Equal(
            "$.settings.power.base-cost",
            (await Client.Post("/api/tariffs", Tariff.Replace("0.05", "five"))).Is(422)["errors.0.place"]
        );
        (await Client.Post("/api/tariffs", Tariff)).Is(201);
        (await Client.Post("/api/tariffs", Tariff.Replace("0.05", "0.06"))).Is(409);

        var book = await Client.OpenBook("town");
        await Correct(
            book,
            "sales-recorded 2024-01 kwh=1000",
            "cost-incurred 2024-01 account=555; amount=70",
            "revenue-billed 2024-01 component=power; amount=5"
        );

        Assert.Equal(15, (await Client.Read($"{book}/worksheets/balance/2024-01")).Line("closing"));
        await Host.Scenario(request =>
        {
            request.WithBearerToken(LedgerProcess.AdminKey);
            request.Get.Url("/api/tariffs");
            request.ContentShouldContain("power.rate");
        });
    }
}
