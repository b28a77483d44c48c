using System.Text.Json;
using System.Text.Json.Nodes;
using Ledger.Domain.Examples;

namespace Ledger.Soak;

/// <summary>Books at the stated limits, on a <see cref="SmallNode"/>.</summary>
internal static class LargeBooks
{
    private const int RowsInPosting = 25_000,
        Fuels = 30,
        Years = 30;

    public static async Task<string> Fullest(TestCluster cluster, int events)
    {
        var (database, book) = (await cluster.NewDatabase(), "");
        await SmallNode.Use(database, async client =>
        {
            book = await client.OpenBook("maui-ecrc", "2016-01", Hawaii);
            foreach (var numbers in Enumerable.Range(0, events - 1).Chunk(RowsInPosting))
            {
                (await client.Upload($"{book}/entries", Sales.Csv(numbers))).Is(200);
            }

            if (events == Limits.EventsPerBook)
            {
                (await client.Upload($"{book}/entries", Sales.Csv([events]))).Is(413);
            }
        });
        await SmallNode.Use(database, async client =>
        {
            SoakFailure.Unless((await client.Read(book)).Version == events, "Events were lost.");
            string[] reads =
            [
                "months",
                "entries?limit=10",
                $"events?offset={events - 10}",
                "checklist/2016-01",
                $"entries?limit=10&version={events / 2}",
                "calendar",
            ];
            await Task.WhenAll(
                reads.Select(async read => (await SmallNode.Patiently(() => client.Get($"{book}/{read}"))).Is(200))
            );
            await SmallNode.MovesWhole(cluster, client, book);
        });
        return $"{events:N0} events posted, read after a restart, exported, verified and restored";
    }

    public static async Task<string> Widest(TestCluster cluster)
    {
        var kept = Histories.Keep(ManyFuels());
        var (book, filing) = (
            $"/api/books/{kept.Id}",
            kept.Filings.All.Last(filed => filed.Period.Length == PeriodLength.Quarter).Id
        );
        string[] reads = ["readings", "outlook", "changes?from=1", $"filings/{filing}?format=zip"];
        await SmallNode.Use(await Histories.Store(cluster, kept), async client =>
        {
            foreach (var read in reads)
            {
                await client.Read($"{book}/{read}");
            }

            await Task.WhenAll(
                reads.Select(async read => (await SmallNode.Patiently(() => client.Get($"{book}/{read}"))).Is(200))
            );
        });
        return $"{reads.Length} analyses of {kept.Entries.All.Count():N0} entries, one by one and at once";
    }

    public static async Task<string> FarFuture(TestCluster cluster)
    {
        const int Auditors = 8,
            Rounds = 3,
            LongestRefusal = 300_000;
        await SmallNode.Use(await Histories.Store(cluster, Demo("maui")), async client =>
        {
            for (var round = 0; round < Rounds; round++)
            {
                var asked = Task.WhenAll(
                    Enumerable
                        .Range(0, Auditors)
                        .Select(i => client.Get($"/api/books/maui/worksheets/balance/2143-{12 - i:00}"))
                );
                await client.Read("/health");
                foreach (var answer in await asked)
                {
                    SoakFailure.Unless(
                        answer.Is(409).Bytes.Length < LongestRefusal,
                        $"A refusal took {answer.Bytes.Length:N0} bytes."
                    );
                }
            }
        });
        return $"{Auditors} at once, {Rounds} times, each refused while the node stayed ready";
    }

    private static Example ManyFuels()
    {
        var maui = Histories.Maui(Years);
        var settings = JsonNode.Parse(maui.Settings.GetRawText())!;
        var fuels = Enumerable.Range(1, Fuels).Select(n => $"fuel{n}").ToList();
        settings["fuels"] = JsonSerializer.SerializeToNode(fuels);
        foreach (var fuel in fuels)
        {
            settings[$"fuel.{fuel}.target-heat-rate"] = 9_500;
            settings[$"fuel.{fuel}.deadband-below"] = 100;
            settings[$"fuel.{fuel}.deadband-above"] = 100;
            settings[$"fuel.{fuel}.fossil"] = true;
            settings[$"fuel.{fuel}.burns"] = true;
            settings[$"fuel.{fuel}.reset"] = "halfway-down";
        }

        return maui with
        {
            Settings = JsonSerializer.SerializeToElement(settings),
            Series =
            [
                .. maui.Series.Where(series => series.Entry.GetProperty("type").GetString() != "fuel-forecast"),
                .. fuels.Select(fuel => new Series(
                    JsonElement.Parse(
                        $$"""{"type":"fuel-forecast","fuel":"{{fuel}}","mmbtu":19000,"cost":380000,"generationKwh":2000000}"""
                    ),
                    "load"
                )),
            ],
        };
    }
}
