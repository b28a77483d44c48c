using System.Text;
using System.Text.RegularExpressions;
using Ledger.Service.Cli;
using Ledger.Service.Hosting.Commands;

namespace Ledger.Soak;

/// <summary>Sends good requests with something mangled. Each must be answered, and never with a 5xx.</summary>
internal sealed partial class Fuzzing(Random random)
{
    private static readonly string[] Odd =
    [
        "",
        " ",
        "0",
        "-0",
        "-1",
        "1e400",
        "1e-400",
        "999999999999999",
        "0.0000000000000000000000000001",
        "79228162514264337593543950335",
        "2147483648",
        "NaN",
        "1,5",
        "(1)",
        "=1+1",
        "true",
        "null",
        "[]",
        "{}",
        "[[1]]",
        "0000-00",
        "9999-12",
        "1900-01",
        "2100-02",
        "2024-13",
        "2024-Q5",
        "2024",
        "Jan-24",
        "01/02/2024",
        "\\u0000",
        "\\ud800",
        "%00",
        "%2F",
        "é",
        "😀",
        "'; --",
        "<b>",
        "*",
        "a.b",
        new('x', 3_000),
    ];

    public static async Task<string> Run(TestCluster cluster, int seed, int requests)
    {
        var environment = TestCluster.Environment(await cluster.NewDatabase());
        await using var service = await LedgerProcess.Serve("demo", "unused", environment);
        using var client = service.Client();
        var (fuzzing, samples, refused) = (new Fuzzing(new(seed)), await Samples.Of(client), 0);
        var export = (await client.Read("/api/books/coon-rapids/export?version=40")).Bytes;
        for (var i = 0; i < requests; i++)
        {
            var sample = samples[i % samples.Count];
            var inPath = sample.Body is null || fuzzing.Chance(8);
            var (path, body) = inPath
                ? (fuzzing.Mangle(sample.Path, Uri.EscapeDataString), sample.Body)
                : (sample.Path, fuzzing.Mangle(sample.Body!, sample.IsText));
            var content = body is null
                ? null
                : new ByteArrayContent(body) { Headers = { ContentType = new(sample.Type) } };
            var answer = await client.Send(sample.Method, path, content);
            var sent = sample.IsText ? Encoding.UTF8.GetString(body ?? []) : "a workbook";
            SoakFailure.Unless(
                answer.Status < 500,
                $"{sample.Method} {path} answered {answer.Status} to {sent}\n{service.Errors}"
            );
            refused += answer.Status >= 400 ? 1 : 0;
            if (i % samples.Count == 0)
            {
                using var files = new SpooledFiles();
                await ExportFile.ReadBook(
                    new MemoryStream(fuzzing.Mangle(export, isText: fuzzing.Chance(2))),
                    null,
                    files
                );
            }
        }

        var check = await LedgerProcess.Run(["check"], environment);
        SoakFailure.Unless(check.ExitCode == 0, check.Errors);
        return $"{requests:N0} mangled requests, {refused:N0} of them refused, none with a 5xx; "
            + "every book still replays";
    }

    private bool Chance(int oneIn) => random.Next(oneIn) == 0;

    private byte[] Mangle(byte[] body, bool isText)
    {
        if (isText && !Chance(5))
        {
            return Encoding.UTF8.GetBytes(Mangle(Encoding.UTF8.GetString(body), odd => odd));
        }

        var bytes = Chance(3) ? body[..random.Next(1, body.Length)] : [.. body];
        bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        return bytes;
    }

    // The first word of a path is kept, so that the request stays under /api.
    private string Mangle(string text, Func<string, string> escape)
    {
        var words = Word().Matches(text);
        var word = words[random.Next(1, words.Count)];
        var other = Chance(5) ? words[random.Next(words.Count)].Value : Odd[random.Next(Odd.Length)];
        return text[..word.Index] + escape(other) + text[(word.Index + word.Length)..];
    }

    [GeneratedRegex(@"[\w.\-]+")]
    private static partial Regex Word();
}
