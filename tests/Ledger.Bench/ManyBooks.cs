using System.Text.RegularExpressions;
using Ledger.Domain.Examples;

namespace Ledger.Bench;

/// <summary>
/// Two databases of one-year books. Requests go round all the books, so the larger one outgrows the cache.
/// </summary>
internal static partial class ManyBooks
{
    private const int Few = 10,
        Many = 1_000;

    public static async Task Run(TestCluster cluster, Report report)
    {
        var kept = (Example.Named("coon-rapids") with { Through = "2024-12" }).Build();
        await using var many = await Histories.Node(await Histories.Store(cluster, Copies(kept, Many)));
        await using var few = await Histories.Node(await Histories.Store(cluster, Copies(kept, Few)));
        using HttpClient ofMany = await SignedIn(many),
            ofFew = await SignedIn(few);

        await Measure("A posting", 3, (client, book, run) =>
            client.Post(
                $"{book}/entries",
                Http.Posting(Rows($"sales-forecast 2025-06 kwh={1_100_000 + run}"), "Reforecast.")
            )
        );
        await Measure("A worksheet", 2, (client, book, _) => client.Get($"{book}/worksheets/rate/2025-Q1"));
        await Measure("The first page of the overview", 3, (client, _, _) => client.Get("/"));

        async Task Measure(string what, int goal, Func<HttpClient, string, int, Task<Answer>> send)
        {
            var medians = await Report.Medians(
                Many,
                300,
                async run => (await send(ofMany, $"/api/books/b{run % Many}", run)).Is(200),
                async run => (await send(ofFew, $"/api/books/b{run % Few}", run)).Is(200)
            );
            report.AtMost($"{what}, with 1,000 books; against 10", medians, goal);
        }
    }

    /// <summary>Signed in to the pages and to the API.</summary>
    public static async Task<HttpClient> SignedIn(LedgerProcess node)
    {
        var client = node.Client();
        var token = Token().Match((await client.Read("/sign-in")).Text).Groups[1].Value;
        var landed = await client.Send(
            HttpMethod.Post,
            "/sign-in",
            new FormUrlEncodedContent([new("key", LedgerProcess.AdminKey), new("__RequestVerificationToken", token)])
        );
        return landed.Is(200).Message.RequestMessage!.RequestUri!.AbsolutePath == "/"
            ? client
            : throw new InvalidOperationException("Signing in failed.");
    }

    private static IEnumerable<Book> Copies(Book book, int count) =>
        Enumerable
            .Range(0, count)
            .Select(i =>
                book.Events.Skip(1)
                    .GroupBy(recorded => recorded.Envelope.Posting)
                    .Aggregate(Book.Begin(book.Opened with { Id = $"b{i}" }, Admin), (copy, posting) =>
                        copy.Record([.. posting], Admin with { Actor = posting.First().Envelope.Actor })
                    )
            );

    [GeneratedRegex("name=\"__RequestVerificationToken\"[^>]*value=\"([^\"]+)\"")]
    private static partial Regex Token();
}
