namespace Ledger.Bench;

/// <summary>Twelve closed years with an order that bears interest, on a node whose cache is off.</summary>
internal static class YearEnd
{
    private const string Path = "/api/books/maui";

    public static async Task Run(TestCluster cluster, Report report)
    {
        var book = (Histories.Maui(12) with { Postings = [] })
            .Build()
            .Post(
                "adjustment-ordered 2025-12 balance=energy; reference=Order 1; kind=refund; amount=-250000; "
                    + "interestFrom=2020-01; annualPercent=6; months=24",
                "setting-changed 2025-12 name=controls.second-person; value=true"
            );
        var closed = book.Entries.All.First(entry => entry.Type.Name == "fuel-burned").ToRow();
        await using var node = await Histories.Node(await Histories.Store(cluster, book), caches: false);
        using var admin = node.Client();
        using var approver = node.Client(
            (await admin.Post("/api/keys", """{"name":"Controller","role":"approver"}""")).Is(201)["key"]!
        );

        await Measure("proposing a correction to a closed month, and approving it", 1_000, async run =>
        {
            var correction = closed
                .With("cost", $"{decimal.Parse(closed["cost"]!) + 1 + run}")
                .With("estimate", "true");
            (await admin.Post($"{Path}/entries", Http.Posting([correction], "Accrued."))).Is(202);
            (await approver.Post($"{Path}/proposals/{run + 1}/approval")).Is(200);
        });
        await Measure("a year's roll-forward as booked, with its bridge", 1_000, _ =>
            admin.Read($"{Path}/roll-forward?basis=booked&year=2024")
        );
        await Measure("the year-end pack", 3_000, _ => admin.Read($"{Path}/year-end?year=2024&format=zip"));

        async Task Measure(string what, int limit, Func<int, Task> work) =>
            report.Under($"Twelve years, not cached: {what}", (await Report.Medians(3, 5, work))[0], limit);
    }
}
