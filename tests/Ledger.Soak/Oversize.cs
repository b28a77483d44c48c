using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using Ledger.Service.Configuration;
using Ledger.Service.Hosting;

namespace Ledger.Soak;

/// <summary>Input past each stated limit, sent to a node whose heap is capped.</summary>
internal static class Oversize
{
    public static async Task<string> Run(TestCluster cluster)
    {
        var environment = SmallNode.Environment(await cluster.NewDatabase());
        await using var service = await LedgerProcess.Serve("serve", "unused", environment);
        using var client = service.Client();
        var book = await client.OpenBook();
        var (entries, template) = ($"{book}/entries", (await client.Read($"{book}/template/2024-01")).Bytes);
        (string Name, Func<Task<Answer>> Send)[] inputs =
        [
            ("a body", () => client.Upload(entries, new byte[RequestLimits.BodyBytes + 1])),
            ("JSON entries", () => client.Post(entries, $"{{\"entries\":[{Many("{},", 3_000_000)}{{}}]}}")),
            ("JSON depth", () => client.Post(entries, Many("[", 1_000_000))),
            ("CSV rows", () =>
                client.Upload(
                    entries,
                    Encoding.UTF8.GetBytes($"type,month,kwh\n{Many("sales-recorded,2024-01,1\n", 1_000_000)}")
                )
            ),
            ("CSV columns", () =>
                client.Upload(entries, Encoding.UTF8.GetBytes($"type,month,kwh{Many(",x", 10_000_000)}\n1"))
            ),
            ("a name", () =>
                client.Post(entries, Http.Posting(Rows($"sales-recorded 2024-01 kwh=1; class={Many("x", 10_000_000)}")))
            ),
            ("a number", () =>
                client.Post(entries, Http.Posting(Rows($"sales-recorded 2024-01 kwh={Many("9", 10_000_000)}")))
            ),
            ("a span of years", () => client.Post(entries, Http.Posting(Rows("sales-recorded 2399-01 kwh=1")))),
            ("an unpacked workbook", () => client.Upload(entries, Swollen(template), "application/octet-stream")),
            ("figures to compare", () =>
                client.Post($"{book}/parallel-run", $"{{\"figures\":[{Many("{},", Limits.FiguresCompared)}{{}}]}}")
            ),
        ];
        var slowest = TimeSpan.Zero;
        foreach (var (name, send) in inputs)
        {
            var started = Stopwatch.GetTimestamp();
            var answer = await send();
            slowest = TimeSpan.FromTicks(Math.Max(slowest.Ticks, Stopwatch.GetElapsedTime(started).Ticks));
            SoakFailure.Unless(
                answer.Status is 400 or 413 or 422 && answer.Bytes.Length < 1_000_000,
                $"Too much of {name} was answered with {answer.Status} in {answer.Bytes.Length} bytes. {service.Errors}"
            );
        }

        SoakFailure.Unless((await client.Read(book)).Version == 1, "Something was stored.");
        return $"{inputs.Length} inputs refused within a heap of {SmallNode.HeapMegabytes} MB, "
            + $"the slowest in {slowest.TotalSeconds:N1} s";
    }

    private static string Many(string text, int times) => new StringBuilder().Insert(0, text, times).ToString();

    /// <summary>The workbook, with a gigabyte of spaces at the end of each sheet.</summary>
    private static byte[] Swollen(byte[] workbook)
    {
        using var output = new MemoryStream();
        using (
            ZipArchive source = new(new MemoryStream(workbook)),
                target = new(output, ZipArchiveMode.Create)
        )
        {
            var spaces = Encoding.ASCII.GetBytes(Many(" ", 1 << 20));
            foreach (var part in source.Entries)
            {
                using Stream from = part.Open(),
                    to = target.CreateEntry(part.FullName, CompressionLevel.Fastest).Open();
                from.CopyTo(to);
                for (var i = 0; part.Name == "sheet1.xml" && i < 1024; i++)
                {
                    to.Write(spaces);
                }
            }
        }

        return output.ToArray();
    }
}
