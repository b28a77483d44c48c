using Ledger.Domain.Evidence;
using Ledger.Service.Configuration;

namespace Ledger.Soak;

/// <summary>The largest bodies that are taken, several at once, on a <see cref="SmallNode"/>.</summary>
internal static class LargeUploads
{
    private const int Megabyte = 1024 * 1024;

    public static async Task<string> Run(TestCluster cluster)
    {
        await SmallNode.Use(await cluster.NewDatabase(), async client =>
        {
            var file = Sales.Csv(Enumerable.Range(0, Limits.EntriesPerPosting));
            await Task.WhenAll(Import(client, file), Import(client, file));

            var book = await client.OpenBook();
            await Task.WhenAll(Enumerable.Range(1, 4).Select(seed => Attach(client, book, seed, 30 * Megabyte)));
            await Attach(client, book, 5, RequestLimits.BodyBytes);
            await SmallNode.MovesWhole(cluster, client, book);
        });
        return "two imports of 100,000 rows at once; four files of 30 MB at once, exported and restored with a fifth";
    }

    private static async Task Import(HttpClient client, byte[] file)
    {
        var book = await client.OpenBook("maui-ecrc", "2016-01", Hawaii);
        var posted = (await SmallNode.Patiently(() => client.Upload($"{book}/entries", file))).Is(200);
        SoakFailure.Unless(posted.Version == Limits.EntriesPerPosting + 1, "Rows were lost.");
    }

    private static async Task Attach(HttpClient client, string book, int seed, int bytes)
    {
        var file = new byte[bytes];
        new Random(seed).NextBytes(file);
        (
            await SmallNode.Patiently(() =>
                client.Upload($"{book}/files?name=scan{seed}.pdf&posting=1", file, "application/pdf")
            )
        ).Is(201);
        var kept = await client.Read($"{book}/files/{Chain.Sha256(file)}");
        SoakFailure.Unless(kept.Bytes.AsSpan().SequenceEqual(file), "A file came back changed.");
    }
}
