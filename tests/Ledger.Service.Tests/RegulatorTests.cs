using System.Text;
using Ledger.Service.Cli;

namespace Ledger.Service.Tests;

public class RegulatorTests
{
    [Fact]
    public async Task A_year_that_stops_at_the_last_filing_says_so_and_an_order_shows_only_filed_rates()
    {
        var (path, book) = await Stored("coon-rapids", through: "2025-05");
        await Correct(path, "adjustment-ordered 2025-05 balance=energy; reference=Order 1; amount=-2400; months=24");
        using HttpClient regulator = await SignedIn("Staff", "regulator"),
            approver = await SignedIn("Controller", "approver");
        var draft = (await Client.Post($"{path}/filings", """{"worksheet":"rate","period":"2025-Q3"}""")).Is(201)["id"];
        (await approver.Post($"{path}/filings/{draft}/approval")).Is(200);

        Assert.Contains(
            "the regulator role",
            (await regulator.Read($"{path}/roll-forward?year=2025"))["warnings.0.message"]
        );
        Assert.Equal(["filed"], await Statuses(regulator));
        Assert.Contains("planned", await Statuses(Client));

        async Task<IEnumerable<string>> Statuses(HttpClient client) =>
            (await client.Read($"{path}/adjustments/{book.Version + 1}"))
                .Items("schedule")
                .Select(part => $"{part["status"]}");
    }

    private const string Secret = "hush",
        SecretFigure = "77777";

    [Fact]
    public async Task Nothing_unfiled_or_private_is_in_any_answer()
    {
        var (desk, hidden) = await BookWithSecrets();
        using var regulator = await SignedIn("Commission", "regulator");
        string[] reads =
        [
            "",
            "/settings",
            "/entries",
            "/entries?format=csv",
            "/events",
            "/events?format=csv",
            "/changes?from=1",
            "/changes?from=1&format=csv",
            "/export",
            "/files",
            "/filings",
            "/filings/1",
            "/filings/3",
            "/filings/3?format=csv",
            "/closes",
            "/journal",
            "/roll-forward",
            "/roll-forward?basis=booked",
            "/worksheets/rate/2024-Q4",
            "/worksheets/balance/2024-12",
        ];
        foreach (var path in reads.Select(read => desk.Path + read).Append("/api/books?limit=10000"))
        {
            var text = (await regulator.Read(path)).Text;
            Assert.False(
                text.Contains(Secret, StringComparison.Ordinal)
                    || text.Contains(SecretFigure + ".", StringComparison.Ordinal)
                    || text.Contains(hidden, StringComparison.Ordinal),
                path
            );
            Assert.False(
                text.Contains("2025-Q1", StringComparison.Ordinal)
                    && path.Contains("changes", StringComparison.Ordinal),
                path
            );
        }

        Assert.Equal(
            ["1", "3"],
            (await regulator.Read($"{desk.Path}/filings")).Json.AsArray().Select(filing => $"{filing!["id"]}")
        );
        Assert.Equal("0", (await regulator.Read($"{desk.Path}/events?type=posting-proposed"))["total"]);
        Assert.Equal(
            "order.pdf",
            (await regulator.Read($"{desk.Path}/files")).Json.AsArray().Single()!["name"]!.ToString()
        );
        Assert.Equal(
            (await regulator.Get($"{desk.Path}/filings/9")).Is(404).Text,
            (await regulator.Get($"{desk.Path}/filings/2")).Is(404).Text.Replace("'2'", "'9'")
        );
        (await regulator.Get($"{desk.Path}/files/{hidden}")).Is(404);
        (await regulator.Get($"{desk.Path}/worksheets/rate/2025-Q1")).Is(403);
        (await regulator.Get($"{desk.Path}/worksheets/rate/2025-Q1/lines/rate")).Is(403);
        (await regulator.Get($"{desk.Path}?version={(await Client.Read(desk.Path)).Version}")).Is(404);
    }

    [Fact]
    public async Task A_posted_file_that_is_made_private_stays_back_and_a_filed_worksheet_opens_as_it_was_filed()
    {
        var desk = await RateDesk.Open(Client, await SignedIn("Controller", "approver"));
        using var regulator = await SignedIn("Commission", "regulator");
        var file = "type,month,kwh,note\nsales-recorded,2025-01,5,a customer\n"u8.ToArray();
        (await Client.Upload($"{desk.Path}/entries", file)).Is(200);
        var sha256 = (await Client.Upload($"{desk.Path}/files?posting=1&visibility=private", file)).Is(201)["sha256"];
        var filed = await regulator.Read($"{desk.Path}/filings/{await desk.File("2024-Q4", 0.006m)}");

        (await regulator.Get($"{desk.Path}/files/{sha256}")).Is(403);
        Assert.DoesNotContain(Convert.ToBase64String(file), (await regulator.Read($"{desk.Path}/export")).Text);
        Assert.Equal(
            0.006m,
            (await regulator.Read($"{desk.Path}/worksheets/rate/2024-Q4?version={filed.Version}")).Line("rate")
        );
    }

    [Fact]
    public async Task The_two_views_of_one_version_never_stand_in_for_each_other()
    {
        var (desk, _) = await BookWithSecrets();
        using var regulator = await SignedIn("Commission", "regulator");
        var past = $"{desk.Path}/events?version={(await Client.Read($"{desk.Path}/filings/3")).Version}";

        Assert.DoesNotContain(Secret, (await regulator.Read(past)).Text);
        Assert.Contains(Secret, (await Client.Read(past)).Text);
        Assert.DoesNotContain(Secret, (await regulator.Read(past)).Text);
    }

    [Fact]
    public async Task Its_export_is_checked_only_in_part_and_never_passes_for_whole()
    {
        var (desk, _) = await BookWithSecrets();
        using var regulator = await SignedIn("Commission", "regulator");
        var export = (await regulator.Read($"{desk.Path}/export")).Text;

        Assert.Contains("verifies only with every event", (await Verify(export, partial: false)).Refusal!.Message);
        Assert.Equal(7, (await Verify(export, partial: true)).Value.EventsWithheld);
        Assert.Contains(
            "altered",
            (await Verify(export.Replace("\"20900.00\"", "\"20901.00\""), partial: true)).Refusal!.Message
        );

        static Task<Outcome<Verified>> Verify(string text, bool partial) =>
            ExportFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), null, partial: partial);
    }

    /// <summary>
    /// Filings 1 and 3 are filed. Between them lie a withdrawn draft, a declined proposal and a private file.
    /// </summary>
    private static async Task<(RateDesk Desk, string PrivateFile)> BookWithSecrets()
    {
        var desk = await RateDesk.Open(Client, await SignedIn("Controller", "approver"));
        await desk.Post("setting-changed 2024-07 name=controls.second-person; value=true");
        (
            await Client.Post(
                $"{desk.Path}/filings",
                $$"""{"worksheet":"rate","period":"2025-Q1","reason":"{{Secret}}"}"""
            )
        ).Is(201);
        (await Client.Post($"{desk.Path}/filings/2/withdrawal?reason={Secret}")).Is(200);
        (await Client.Upload($"{desk.Path}/files?filing=2&name={Secret}.txt", "On a draft."u8.ToArray())).Is(201);
        (
            await Client.Post(
                $"{desk.Path}/entries",
                Http.Posting(
                    Rows($"adjustment-ordered 2024-08 balance=energy; reference={Secret}; amount={SecretFigure}")
                )
            )
        ).Is(202);
        (await desk.Approver.Post($"{desk.Path}/proposals/1/rejection", $$"""{"reason":"{{Secret}}"}""")).Is(200);
        var hidden = (
            await Client.Upload(
                $"{desk.Path}/files?filing=1&name={Secret}.pdf&visibility=private",
                "Advice."u8.ToArray()
            )
        ).Is(201);
        await desk.File("2024-Q4", 0.006m);
        await desk.Post($"cost-incurred 2024-12 account=54501; amount={SecretFigure}");
        (await Client.Upload($"{desk.Path}/files?filing=3&name=order.pdf", "Order."u8.ToArray())).Is(201);
        await desk.Draft("2025-Q2", 0.007m);
        return (desk, hidden["sha256"]!);
    }
}
