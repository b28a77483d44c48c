using Ledger.Domain.Examples;

namespace Ledger.Bench;

/// <summary>Posting the next month to an old book and to a young one.</summary>
internal static class NextMonth
{
    private const int WarmUps = 9,
        Runs = 15,
        Old = 30,
        Young = 3;

    public static async Task Run(TestCluster cluster, Report report)
    {
        await Measure("rates filed", Histories.Maui, book => book);
        await Measure("no rates filed", Histories.Maui, WithoutFilings);
        await Measure(
            "a rider file",
            years =>
                Example.Named("pca-with-sharing") with
                {
                    Start = $"{2026 - years}-01",
                    Through = "2025-12",
                    Postings = [],
                },
            book => book
        );

        async Task Measure(string what, Func<int, Example> ofYears, Func<Book, Book> stored)
        {
            var (old, young) = (
                History(ofYears(Old) with { Id = "old" }),
                History(ofYears(Young) with { Id = "young" })
            );
            await using var node = await Histories.Node(
                await Histories.Store(cluster, stored(old.Book), stored(young.Book))
            );
            using var client = node.Client();
            var medians = await Report.Medians(
                WarmUps,
                Runs,
                async run => (await client.Post("/api/books/old/entries", Http.Posting(old.Next[run]))).Is(200),
                async run => (await client.Post("/api/books/young/entries", Http.Posting(young.Next[run]))).Is(200)
            );
            report.AtMost($"Post the next month after year {Old}, {what}; against year {Young}", medians, 2);
        }
    }

    private static (Book Book, List<List<Row>> Next) History(Example example)
    {
        var (book, next) = (Histories.Keep(example), new List<List<Row>>());
        Histories.Extend(example, book, Month(example.Through) + WarmUps + Runs, next);
        return (book, next);
    }

    private static Book WithoutFilings(Book book) =>
        book
            .Events.OfType<Entry>()
            .GroupBy(entry => entry.Envelope.Posting)
            .Aggregate(Book.Begin(book.Opened, Admin), (copy, posting) => copy.Record([.. posting], Admin));
}
