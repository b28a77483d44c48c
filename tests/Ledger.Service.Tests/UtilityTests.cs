using System.Text;
using System.Text.Json.Nodes;

namespace Ledger.Service.Tests;

/// <summary>Each utility here has two power cost books, with the third quarter of 2024 filed at 0.0050.</summary>
public class UtilityTests
{
    [Fact]
    public async Task Rates_and_the_bill_show_what_changed_and_what_a_draft_would()
    {
        var (utility, first, second) = await Open();
        await first.File("2024-Q4", 0.007m);
        await second.File("2024-Q4", 0.005m);
        var rates = (await Client.Read($"{utility}/rates?month=2024-10"))
            .Items("rates")
            .Where(row => $"{row["rate"]!["id"]}" == "rate");
        var bill = await Client.Read($"{utility}/bill?month=2024-10");

        Assert.Equal(
            ["R 0.0070 0.0050 true", "R 0.0050 0.0050 false"],
            rates.Select(row => $"{row["schedule"]} {row["rate"]!["value"]} {row["previous"]} {row["changed"]}")
        );

        // 10 + 600 × 0.10 + 400 × 0.05 of base, and 5 for each rider.
        Assert.Equal(
            ("100.00", "102.00", "2.00"),
            (bill["bills.0.before"], bill["bills.0.after"], bill["bills.0.percent"])
        );

        await second.Draft("2024-Q4", 0.009m, "2024-12");
        var drafted = await Client.Read($"{utility}/bill?drafts=true");
        Assert.Equal(("2024-12", "4.00"), (drafted["month"], drafted["bills.0.change"]));
        Assert.Equal("0.00", (await Client.Read($"{utility}/bill?month=2024-12"))["bills.0.change"]);
        Assert.Contains((await Client.Read($"{utility}/calendar")).Items("waiting"), item =>
            $"{item["kind"]} {item["own"]}" == "filing true"
        );
    }

    [Fact]
    public async Task The_journal_is_one_file_in_the_chosen_columns_and_gives_the_difference_after_a_reopening()
    {
        var (utility, first, second) = await Open();
        await first.Post("cost-incurred 2024-07 account=54501; amount=21000");
        await second.Post("cost-incurred 2024-07 account=54501; amount=20850");
        await Close(first);
        var handedOver = (await Close(second))["closedAt"];
        Assert.Equal("Co,Account,Amount 01,182.3,100.00 01,557,-100.00 01,254,-50.00 01,557,50.00", await Csv(""));

        (await Client.Post($"{first.Path}/closes/2024-07/reopening", """{"reason":"Late."}""")).Is(200);
        await first.Post("cost-incurred 2024-07 account=54501; amount=21007");
        await Close(first);
        Assert.Equal("Co,Account,Amount 01,182.3,7.00 01,557,-7.00", await Csv($"&since={handedOver}"));
        Assert.Equal("reopened", (await Client.Read($"{utility}/journal/2024-07"))["warnings.0.code"]);
        Assert.Contains(
            "this is the whole month",
            Assert
                .Single(Views.WarningHeader.Read((await Client.Read($"{utility}/journal/2024-07?format=csv")).Message))
                .Message
        );
        Assert.Equal("150.00", (await Client.Read($"{utility}/journal/2024-07?asOf={handedOver}"))["debits"]);
        Assert.Contains($"book {Id(first)}", (await Client.Get($"{utility}/journal/2025-01")).Is(409).Text);

        async Task<Answer> Close(RateDesk desk) =>
            (await Client.Post($"{desk.Path}/closes", """{"month":"2024-07"}""")).Is(201);

        async Task<string> Csv(string query) =>
            (await Client.Read($"{utility}/journal/2024-07?format=csv{query}")).Text.ReplaceLineEndings(" ").Trim();
    }

    [Fact]
    public async Task Every_read_keeps_to_the_callers_books()
    {
        var (utility, first, second) = await Open();
        using var limited = await SignedIn("One book", "auditor", $""","books":["{Id(first)}"]""");
        using var stranger = await SignedIn("Elsewhere", "auditor", ""","books":["elsewhere"]""");
        string[] reads =
        [
            "",
            "/history",
            "/rates?month=2024-08",
            "/journal/2024-08",
            "/bill?month=2024-08",
            "/calendar",
            "/calendar?format=ics",
            "/year-end",
        ];

        foreach (var read in reads)
        {
            Assert.DoesNotContain(Id(second), (await limited.Read(utility + read)).Text);
            (await stranger.Get(utility + read)).Is(404);
        }

        Assert.Equal("partial", (await limited.Read($"{utility}/journal/2024-08"))["warnings.0.code"]);
        Assert.Contains(
            "-partial-",
            (await limited.Read($"{utility}/rates?month=2024-08&format=csv"))
                .Message
                .Content
                .Headers
                .ContentDisposition!
                .FileNameStar
        );
        Assert.Empty((await stranger.Read("/api/utilities")).Json.AsArray());
    }

    [Fact]
    public async Task A_key_for_a_utility_follows_its_books()
    {
        var (utility, first, second) = await Open();
        using var client = await SignedIn("Its admin", "admin", $",\"utility\":\"{utility.Split('/')[^1]}\"");
        await client.Read(second.Path);
        (await client.Get("/api/keys")).Is(403);

        (await Save(utility, Definition(first), "\"1\"")).Is(200);
        (await client.Get(second.Path)).Is(403);
        (await Save(utility, Definition(first, second), "\"1\"")).Is(412);
    }

    [Fact]
    public async Task A_faulty_definition_names_every_fault()
    {
        var (_, first, _) = await Open();
        var definition = Definition(first);
        definition["books"]!.AsArray().Add("nowhere");
        (definition["baseRates"]![0]!["blocks"]![1]!["upToKwh"], definition["journalColumns"]![1]!["field"]) = (
            900,
            "acount"
        );

        Assert.Equal(
            ["books", "books", "baseRates[0].blocks", "journalColumns[1].field"],
            (await Save("/api/utilities/faulty", definition))
                .Is(422)
                .Items("errors")
                .Select(fault => $"{fault["field"]}")
        );
    }

    private static string Id(RateDesk desk) => desk.Path.Split('/')[^1];

    private static async Task<(string Path, RateDesk First, RateDesk Second)> Open()
    {
        var approver = await SignedIn("Controller", "approver");
        var (path, first, second) = (
            $"/api/utilities/u{Guid.NewGuid():N}",
            await RateDesk.Open(Client, approver),
            await RateDesk.Open(Client, approver)
        );
        (await Save(path, Definition(first, second))).Is(200);
        return (path, first, second);
    }

    private static JsonNode Definition(params RateDesk[] desks) =>
        JsonNode.Parse(
            $$"""
            {"name":"City Light","books":["{{string.Join("\",\"", desks.Select(Id))}}"],
             "baseRates":[{"schedule":"R","from":"2024-01","customerCharge":10,"typicalKwh":1000,
                           "blocks":[{"rate":0.10,"upToKwh":600},{"rate":0.05}]}],
             "journalColumns":[{"header":"Co","text":"01"},{"header":"Account","field":"account"},
                               {"header":"Amount","field":"amount"}]}
            """
        )!;

    private static Task<Answer> Save(string path, JsonNode definition, string ifMatch = "*") =>
        Client.Send(
            HttpMethod.Put,
            path,
            new StringContent(definition.ToJsonString(), Encoding.UTF8, "application/json"),
            ("If-Match", ifMatch)
        );
}
