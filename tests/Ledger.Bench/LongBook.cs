using System.Text.Json;
using Ledger.Domain.Evidence;
using Npgsql;

namespace Ledger.Bench;

/// <summary>A 30-year fuel clause book, over HTTP. "Not cached" is a node whose cache is off.</summary>
internal static class LongBook
{
    private const string Path = "/api/books/maui";
    private const int WarmUps = 8,
        Runs = 15;

    public static async Task Run(TestCluster cluster, Report report)
    {
        var (example, months) = (Histories.Maui(30), new List<List<Row>>());
        var book = Histories.Keep(example);
        Histories.Extend(example, book, Month("2025-12") + WarmUps + Runs, months);
        var database = await Histories.Store(cluster, book);
        await using LedgerProcess cached = await Histories.Node(database),
            uncached = await Histories.Node(database, caches: false);
        using HttpClient warm = cached.Client(),
            cold = uncached.Client();
        await using var source = NpgsqlDataSource.Create(database);

        var past = book.Filings.All.First(filing => filing.Period.ToString() == "2024-Q4").Version;
        report.AtMost(
            $"Replay a past quarter, not cached; against reading and parsing its {past:N0} events with Npgsql",
            await Report.Medians(
                20,
                30,
                _ => cold.Read($"{Path}/worksheets/reconciliation/2024-Q4?version={past}"),
                _ => ReadEvents(source, past)
            ),
            1.5
        );
        report.AtMost(
            "Read a worksheet again; against `GET /health`",
            await Report.Medians(
                3_000,
                2_000,
                _ => warm.Read($"{Path}/worksheets/reconciliation/2025-Q3"),
                _ => warm.Read("/health")
            ),
            3
        );

        var workbook = await warm.Read($"{Path}/worksheets/reconciliation/2025-Q4?format=xlsx&from={book.Start.Iso}");
        using var spreadsheet = new Spreadsheet(workbook.Bytes);
        var first = book.Entries.All.First(entry => entry.Type.Name == "fuel-burned").ToRow();
        var starting = await Report.Medians(1, 3, _ => spreadsheet.StartAndConvert());
        var correcting = await Report.Medians(
            4 * WarmUps,
            2 * Runs,
            async run =>
            {
                (
                    await warm.Post(
                        $"{Path}/entries",
                        Http.Posting([first.With("cost", $"{decimal.Parse(first["cost"]!) + 1 + run}")], "Invoice.")
                    )
                ).Is(200);
                await warm.Read($"{Path}/worksheets/reconciliation/2025-Q4");
            },
            _ => spreadsheet.Recalculate()
        );
        report.Faster(
            "Correct the first month and read the latest rate; against LibreOffice, already open, recalculating",
            correcting,
            1
        );
        report.Faster(
            "The same; against LibreOffice starting, loading, recalculating and writing CSV",
            [correcting[0], starting[0]],
            10
        );

        report.AtMost(
            "Post the next month, projections included; against replaying the latest quarter, not cached",
            await Report.Medians(
                WarmUps,
                Runs,
                async run => (await warm.Post($"{Path}/entries", Http.Posting(months[run]))).Is(200),
                run =>
                    cold.Read(
                        $"{Path}/worksheets/reconciliation/{new Period(PeriodLength.Quarter, Month("2026-02") + run).Previous}"
                    )
            ),
            2
        );
    }

    private static async Task ReadEvents(NpgsqlDataSource source, int through)
    {
        await using var command = source.CreateCommand(
            "select type, "
                + $"data from ledger.mt_events where stream_id = 'maui' and version <= {through} order by version"
        );
        await using var reader = await command.ExecuteReaderAsync();
        while (await reader.ReadAsync())
        {
            JsonSerializer.Deserialize(
                reader.GetFieldValue<byte[]>(1),
                EventTypes.Stored(reader.GetString(0))!.Record,
                EventJson.Options
            );
        }
    }
}
