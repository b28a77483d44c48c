using System.Text;
using System.Text.Json;
using static Ledger.Service.Tests.Server;

namespace Ledger.Service.Tests;

public class RiderTests
{
    private const string Hostile = "=1+1 <b>&amp; \"\"x\"\"";

    [Fact]
    public async Task A_file_is_checked_added_once_and_refused_with_every_place()
    {
        var text = Renamed(FromLibrary("monthly-pca"), out var id);
        Assert.Equal(
            "unit",
            (await Add(text.Replace("\"Cost of a kWh bought\" in $", "\"Cost\" in ¢"), "?dryRun=true")).Is(200)[
                "warnings.0.code"
            ]
        );
        Assert.DoesNotContain(id, (await Client.Read("/api/tariffs")).Text);
        var refused = (await Add(text.Replace("net-cost /", "net-cots /").Replace(", 4)", ")"))).Is(422);
        Assert.Equal(
            [("17", "47"), ("22", "48")],
            refused.Items("errors").Select(fault => ($"{fault["line"]}", $"{fault["column"]}"))
        );
        (await Add(text)).Is(201);
        (await Add(text)).Is(201);
        (await Add(text + "# Changed.")).Is(409);
        Assert.Equal(text, (await Client.Read($"{await Client.OpenBook(id, "2024-05")}/rider")).Text);
    }

    [Fact]
    public async Task A_revision_is_priced_approved_by_another_and_replayed()
    {
        var (path, book) = await Stored("coon-rapids");
        var text = FromLibrary("pca-with-sharing");
        using HttpClient analyst = await SignedIn("Analyst", "preparer"),
            approver = await SignedIn("Controller", "approver");
        (await Client.Get($"{path}/rider")).Is(404);
        var supposed = (
            await analyst.Post(
                $"{path}/what-if",
                JsonSerializer.Serialize(
                    new
                    {
                        worksheet = "balance",
                        period = "2025-01",
                        rider = text,
                    }
                )
            )
        ).Is(200);
        var draft = (
            await analyst.Post($"{path}/revisions", JsonSerializer.Serialize(new { text, reason = "Order 12." }))
        ).Is(201);
        var priced = draft
            .Items("lines")
            .Single(line => $"{line["worksheet"]}/{line["period"]}/{line["id"]}" == "balance/2025-01/closing");
        var approved = (await approver.Post($"{path}/revisions/{draft["id"]}/approval")).Is(200);

        Assert.Equal(supposed.Line("closing"), decimal.Parse($"{priced["after"]}"));
        Assert.Equal(
            supposed.Line("closing"),
            (await Client.Read($"{path}/worksheets/balance/2025-01")).Line("closing")
        );
        Assert.Equal(
            decimal.Parse($"{priced["before"]}"),
            (await Client.Read($"{path}/worksheets/balance/2025-01?version={approved.Version - 1}")).Line("closing")
        );
        Assert.Equal(
            [$"{supposed.Line("energy.closing")}"],
            await TestCluster.Sql(
                Database,
                $"select closing from reporting.balances where book = '{book.Id}' and balance = 'energy' and month "
                    + "= '2025-01-01'"
            )
        );
        Assert.Equal("revision-approved", (await Client.Read($"{path}/changes?from={book.Version}"))["entries.0.type"]);
        (await Client.Get($"{path}/rider?version={book.Version}")).Is(404);
        (await approver.Post($"{path}/revisions/{draft["id"]}/approval")).Is(409);
    }

    [Fact]
    public async Task Its_entries_come_from_a_file_by_their_labels_and_reach_the_sql_views()
    {
        (await Add(Renamed(FromLibrary("monthly-pca"), out var id))).Is(201);
        var path = await Client.OpenBook(id, "2024-05");
        var csv = (
            "Month,Supplier,Energy bought (MWh),Power and transmission\n"u8
            + "Apr 2024,Agency,\"1,200\",\"$90,000.10\"\n"u8
        ).ToArray();
        (await Client.Upload($"{path}/entries?type=power-purchased", csv)).Is(200);
        (
            await Client.Send(
                HttpMethod.Put,
                $"{path}/mappings/bills",
                new StringContent("""{"type":"power-purchased","columns":{"cost":"Total"}}""")
            )
        ).Is(200);
        Assert.Equal(
            ["power-purchased 90000.10 1200000 Agency"],
            await TestCluster.Sql(
                Database,
                "select concat_ws(' ', type, amount, kwh, "
                    + $"fields ->> 'supplier') from reporting.entries where book = '{path.Split('/')[^1]}'"
            )
        );
        Assert.Equal(
            "power-purchased",
            (await Client.Read($"{path}/events?type=power-purchased&supplier=agency"))["events.0.type"]
        );
    }

    [Fact]
    public async Task Fields_may_have_the_names_that_an_import_has_other_uses_for()
    {
        string[] names =
        [
            "year",
            "unit",
            "value",
            "field",
            "note",
            "debit",
            "credit",
            "period",
            "date",
            "total",
            "version",
        ];
        var fields = string.Concat(names.Select(name => $"{name} \"The {name}\"\n"));
        (
            await Add(
                Renamed(
                    $"rider x \"X\"\nactual odd \"Odd\" by item\n{fields}worksheet rate \"Rate\" monthly\nx \"X\" = "
                        + $"{string.Join(" + ", names.Select(name => $"odd.{name}"))}",
                    out var id
                )
            )
        ).Is(201);
        var path = await Client.OpenBook(id);
        var csv =
            $"type,month,item,{string.Join(',', names)}\n"
            + $"odd,2024-01,a,{string.Join(',', names.Select((_, i) => 1 << i))}\n";
        (await Client.Upload($"{path}/entries", Encoding.UTF8.GetBytes(csv))).Is(200);
        Assert.Equal((1 << names.Length) - 1, (await Client.Read($"{path}/worksheets/rate/2024-01")).Line("x"));
        Assert.Equal("1024", (await Client.Read($"{path}/entries"))["entries.0.version"]);
    }

    [Fact]
    public async Task Labels_stay_text_in_a_csv()
    {
        (
            await Add(
                Renamed(
                    $"rider x \"{Hostile}\"\nworksheet rate \"{Hostile}\" monthly\nbilled x \"{Hostile}\" in @A1 = 1",
                    out var id
                )
            )
        ).Is(201);
        var csv = (await Client.Read($"{await Client.OpenBook(id)}/worksheets/rate/2024-01?format=csv")).Text;
        Assert.Contains("\"'=1+1 <b>&amp; \"\"x\"\"\"", csv);
        Assert.DoesNotMatch("[,\n]\"?[=@]", csv);
    }

    [Theory, InlineData("gas-cost"), InlineData("shared-fuel"), InlineData("capital-rider")]
    public async Task Every_operand_links_down_to_the_entries_even_before_the_start(string example)
    {
        var (path, book) = await Stored(example, through: "2024-07");
        var rate = book.Rider.Headlines.First().Calculated;
        var (pending, seen) = (new Queue<string>([Views.Links.To(rate[book.Start])]), new HashSet<string>());
        while (pending.TryDequeue(out var link))
        {
            var operands = (await Client.Read(link)).Json["operands"]?.AsArray() ?? [];
            operands
                .Select(operand => (string?)operand!["href"])
                .OfType<string>()
                .Where(seen.Add)
                .ToList()
                .ForEach(pending.Enqueue);
        }

        Assert.Contains(seen, link => link.StartsWith($"{path}/events/", StringComparison.Ordinal));
    }

    private static string Renamed(string text, out string id)
    {
        id = $"r{Guid.NewGuid():N}";
        return System.Text.RegularExpressions.Regex.Replace(text, @"(?m)^rider \S+", $"rider {id}");
    }

    private static Task<Answer> Add(string text, string query = "") =>
        Client.Upload($"/api/tariffs{query}", Encoding.UTF8.GetBytes(text), "text/plain");
}
