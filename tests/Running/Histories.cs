using System.Text.Json;
using System.Text.Json.Nodes;
using Ledger.Domain.Examples;
using Ledger.Service.Store;
using Microsoft.Extensions.DependencyInjection;

namespace Ledger.Tests;

/// <summary>
/// The Maui example, stretched: every month posted and every rate filed, with risk shared throughout.
/// </summary>
internal static class Histories
{
    public static Example Maui(int years)
    {
        var (maui, start) = (Example.Named("maui"), $"{2026 - years}-01");
        var settings = JsonNode.Parse(maui.Settings.GetRawText())!;
        settings["risk-sharing.start"] = $"{start}-01";
        return maui with
        {
            Start = start,
            Through = "2025-12",
            Settings = JsonSerializer.SerializeToElement(settings),
            Postings = [],
        };
    }

    public static Book Keep(Example example) =>
        Extend(example, new Bookkeeper(example).Open(), Month(example.Through), []);

    /// <summary>Carries a book on, and notes the rows of each posting of entries.</summary>
    public static Book Extend(Example example, Book book, YearMonth last, List<List<Row>> postings)
    {
        var keeper = new Bookkeeper(example);
        foreach (var month in (book.Progress.LatestActuals + 1 ?? book.Start).Through(last))
        {
            var posted = keeper.Post(book, month);
            postings.Add([.. posted.Events.Skip(book.Version).OfType<Entry>().Select(entry => entry.ToRow())]);
            book = Bookkeeper.File(posted, month + 1);
        }

        return book;
    }

    public static async Task<string> Store(TestCluster cluster, params IEnumerable<Book> books)
    {
        var database = await cluster.NewDatabase();
        await using var app = await TestCluster.Services(TestCluster.Options(database));
        foreach (var book in books)
        {
            _ = (
                await app.Services.GetRequiredService<BookArchive>().Restore(book, new Dictionary<string, byte[]>())
            ).Value;
        }

        await TestCluster.Sql(database, "vacuum analyze");
        return database;
    }

    public static Task<LedgerProcess> Node(string database, bool caches = true) =>
        LedgerProcess.Serve(
            "serve",
            "unused",
            new Dictionary<string, string?>(TestCluster.Environment(database))
            {
                ["LEDGER_CACHE_MB"] = caches ? null : "0",
            }
        );
}
