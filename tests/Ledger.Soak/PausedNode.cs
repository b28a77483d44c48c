using System.Diagnostics;

namespace Ledger.Soak;

/// <summary>A node that stops while it holds a book's lock must not hold up the others for long.</summary>
internal static class PausedNode
{
    private const int RowsInPosting = 25_000;
    private const string Holders =
        "select pid from pg_locks join pg_class on relation = pg_class.oid where relname = 'mt_streams' and "
        + "mode = 'RowShareLock' and database = (select oid from pg_database where datname = current_database())";

    public static async Task<string> Run(TestCluster cluster)
    {
        var database = await cluster.NewDatabase();
        await using LedgerProcess paused = await Histories.Node(database),
            other = await Histories.Node(database);
        using HttpClient ofPaused = paused.Client(),
            ofOther = other.Client();
        var book = await ofPaused.OpenBook("maui-ecrc", "2016-01", Hawaii);
        var file = Sales.Csv(Enumerable.Range(0, RowsInPosting));

        var writing = ofPaused.Upload($"{book}/entries", file);
        while (await TestCluster.Sql(database, Holders) is [])
        {
            SoakFailure.Unless(!writing.IsCompleted, "The write ended before its lock was seen.");
        }

        await Signal("STOP", paused);
        var clock = Stopwatch.StartNew();
        try
        {
            // PostgreSQL ends the silent node's transaction before this gives up on the lock.
            (await ofOther.Upload($"{book}/entries", Sales.Csv([RowsInPosting]))).Is(200);
            clock.Stop();
        }
        finally
        {
            await Signal("CONT", paused);
        }

        (await writing).Is(503);
        SoakFailure.Unless((await ofPaused.Read(book)).Version == 2, "The paused node stored something.");
        (await ofPaused.Upload($"{book}/entries", file)).Is(200);
        return $"another node wrote to its book after {clock.Elapsed.TotalSeconds:N0} s; its own write got 503, and went in when sent again";
    }

    private static async Task Signal(string name, LedgerProcess node)
    {
        using var signal = Process.Start("sh", ["-c", $"kill -{name} {node.Id}"]);
        await signal.WaitForExitAsync();
    }
}
