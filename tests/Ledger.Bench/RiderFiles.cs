using System.Text.Json;
using Ledger.Domain.Evidence;
using Ledger.Domain.Examples;
using Ledger.Domain.Language;

namespace Ledger.Bench;

/// <summary>The power cost adjustment as a rider file, against the built-in one, on the same 30 years.</summary>
internal static class RiderFiles
{
    public static async Task Run(TestCluster cluster, Report report)
    {
        var builtIn = Histories.Keep(
            Example.Named("coon-rapids") with
            {
                Start = "1996-01",
                Through = "2025-12",
                Postings = [],
            }
        );
        var file = Mirror(builtIn, Twin("pca"), "deferral");

        await using var node = await Histories.Node(await Histories.Store(cluster, file, builtIn), caches: false);
        using var client = node.Client();
        Task Read(Book book) => client.Read($"/api/books/{book.Id}/worksheets/rate/2026-Q1");
        report.AtMost(
            "30 years, not cached: the latest rate of the PCA as a file, against built in",
            await Report.Medians(20, 21, _ => Read(file), _ => Read(builtIn)),
            1.5
        );

        var (fileEvents, builtInEvents) = (AsRead(file), AsRead(builtIn));
        report.AtMost(
            "The same without the database: folding, and every line of every worksheet",
            await Report.Medians(60, 41, _ => Replay(fileEvents), _ => Replay(builtInEvents)),
            1.5
        );

        var lines = Enumerable
            .Range(1, 430)
            .Select(n =>
                $"line{n} \"Line {n}\" in $ = if balance > 0 then cents(sum(cost over first .. "
                + $"last) * {n} / 7) else min(pending, {(n > 1 ? $"line{n - 1}" : "0")})\n"
            );
        var text = Twin("pca")
            .Replace("section \"All components\"", $"{string.Concat(lines)}section \"All components\"");
        report.Under(
            $"Checking a file of {text.Count('\n')} lines",
            (await Report.Medians(3, 11, _ => Task.FromResult(RiderFile.Read(text).Value)))[0],
            100
        );
    }

    private static List<BookEvent> AsRead(Book book) =>
        [
            .. book.Events.Select(recorded =>
                (BookEvent)EventJson.Write(recorded).Deserialize(recorded.GetType(), EventJson.Options)!
            ),
        ];

    private static Task<int> Replay(List<BookEvent> events)
    {
        var book = Book.Fold(events);
        return Task.FromResult(
            book.Rider.Worksheets.Sum(sheet => sheet.Periods(book.LastMonth).Sum(period => sheet.Lines(period).Count))
        );
    }
}
