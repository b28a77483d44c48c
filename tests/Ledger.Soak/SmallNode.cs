namespace Ledger.Soak;

/// <summary>A node whose heap is capped at what the manual says to allow.</summary>
internal static class SmallNode
{
    public const int HeapMegabytes = 512;

    public static Dictionary<string, string?> Environment(string database) =>
        new(TestCluster.Environment(database)) { ["DOTNET_GCHeapHardLimit"] = $"{HeapMegabytes * 1024L * 1024:X}" };

    /// <summary>Does some work on a new node. A failure comes with the node's log.</summary>
    public static async Task Use(string database, Func<HttpClient, Task> work)
    {
        await using var node = await LedgerProcess.Serve("serve", "unused", Environment(database));
        using var client = node.Client();
        client.Timeout = TimeSpan.FromMinutes(5);
        try
        {
            await work(client);
        }
        catch (Exception error) when (error is InvalidOperationException or HttpRequestException)
        {
            throw new SoakFailure($"{error.Message}\n{node.Errors}");
        }
    }

    /// <summary>Sends again for as long as the node says that it is busy, as a client should.</summary>
    public static async Task<Answer> Patiently(Func<Task<Answer>> send)
    {
        var answer = await send();
        for (var tries = 0; tries < 5 && answer is { Status: 503, Message.Headers.RetryAfter.Delta: { } wait }; tries++)
        {
            await Task.Delay(wait);
            answer = await send();
        }

        return answer;
    }

    /// <summary>
    /// Exports a book by the command, verifies it and restores it elsewhere, each under the same cap.
    /// </summary>
    public static async Task MovesWhole(TestCluster cluster, HttpClient client, string book)
    {
        using var folder = new TempFolder();
        var (file, id, copy) = (folder.PathOf("book.export"), book.Split('/')[^1], await cluster.NewDatabase());
        var head = (await client.Read(book))["head"]!;
        string[][] commands =
        [
            ["export", id, "--output", file, "--url", $"{client.BaseAddress}"],
            ["verify", file, "--head", head],
            ["restore", file, "--head", head],
            ["check"],
        ];
        foreach (var command in commands)
        {
            var (exitCode, output, errors) = await LedgerProcess.Run(command, Environment(copy));
            SoakFailure.Unless(exitCode == 0, $"'{command[0]}' failed. {output} {errors}");
        }

        await Use(copy, async restored =>
            SoakFailure.Unless((await restored.Read(book))["head"] == head, "The restored book differs.")
        );
    }
}
