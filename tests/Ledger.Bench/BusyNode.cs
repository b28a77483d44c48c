namespace Ledger.Bench;

/// <summary>One reader's worst waits while the node takes two of the largest imports.</summary>
internal static class BusyNode
{
    private const int Rounds = 4;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(10),
        IdleSpell = TimeSpan.FromSeconds(8);

    public static async Task Run(TestCluster cluster, Report report)
    {
        var books = DemoIds.Select(Demo).ToList();
        await using var node = await Histories.Node(await Histories.Store(cluster, books));
        using var client = await ManyBooks.SignedIn(node);
        var (file, random) = (Sales.Csv(Enumerable.Range(0, Limits.EntriesPerPosting)), new Random(1));
        List<double> busy = [],
            idle = [];
        for (var round = 0; round < Rounds; round++)
        {
            var times = (
                Idle: await ReadDuring(Task.Delay(IdleSpell)),
                Busy: await ReadDuring(Task.WhenAll(Import(), Import()))
            );

            // The first round warms the node up.
            idle.AddRange(round > 0 ? times.Idle : []);
            busy.AddRange(round > 0 ? times.Busy : []);
        }

        report.AtMost(
            "Ordinary reads at the 99th percentile during two imports of 100,000 rows; against idle",
            [Slowest(busy), Slowest(idle)],
            5
        );

        async Task Import() =>
            (await client.Upload($"{await client.OpenBook("maui-ecrc", "2016-01", Hawaii)}/entries", file)).Is(200);

        async Task<List<double>> ReadDuring(Task work)
        {
            List<double> times = [];
            while (!work.IsCompleted)
            {
                var path = OrdinaryRead(books[random.Next(books.Count)], random);
                times.Add(await Report.Time(() => client.Read(path)));
                await Task.Delay(Pause);
            }

            await work;
            return times;
        }
    }

    private static string OrdinaryRead(Book book, Random random) =>
        random.Next(10) switch
        {
            0 => "/",
            1 => $"/books/{book.Id}",
            _ => $"/api/books/{book.Id}/worksheets/balance/{(book.Start + random.Next(24)).Iso}",
        };

    private static double Slowest(List<double> times) => times.Order().ElementAt(times.Count * 99 / 100);
}
