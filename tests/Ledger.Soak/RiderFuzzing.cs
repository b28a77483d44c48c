using System.Text;
using System.Text.Json;

namespace Ledger.Soak;

/// <summary>
/// Sends random rider files, sound and mangled, and files made to be costly, to a node with a small heap. Each must be
/// answered in time and never with a 5xx, and each that is accepted must serve every route of a book.
/// </summary>
internal static class RiderFuzzing
{
    private const int MangledForEach = 20;

    private static readonly string[] Routes =
    [
        "worksheets/balance/2025-06",
        "worksheets/balance/2025-06?format=xlsx",
        "worksheets/balance/2025-06?format=pdf",
        "worksheets/balance/2140-06",
        "outlook?months=6",
        "readings",
        "calendar",
        "rates?month=2025-03",
        "checklist/2024-02",
        "journal/2024-01",
        "changes?from=1",
        "bill?from=2025-01-09&to=2025-02-09&class=homes&kwh=700",
    ];

    public static async Task<string> Run(TestCluster cluster, int seed, int requests)
    {
        var environment = SmallNode.Environment(await cluster.NewDatabase());
        await using var service = await LedgerProcess.Serve("serve", "unused", environment);
        using var client = service.Client();
        client.Timeout = TimeSpan.FromSeconds(30);
        var (random, files, accepted) = (new RandomRider(new(seed)), Math.Max(1, requests / (2 * MangledForEach)), 0);
        foreach (var (number, sound) in Costly().Concat(Enumerable.Range(0, files).Select(_ => random.Sound())).Index())
        {
            var id = $"random-{number}";
            (
                await Send(
                    sound,
                    client.Upload(
                        "/api/tariffs",
                        Encoding.UTF8.GetBytes(sound.Replace("rider random", $"rider {id}")),
                        "text/plain"
                    )
                )
            ).Is(201);
            var book = await client.OpenBook(id);
            (await Send(sound, client.Post($"{book}/entries", Http.Posting(Rows(RandomRider.Entries))))).Is(200);
            foreach (var route in Routes)
            {
                await Send(sound, client.Get($"{book}/{route}"));
            }

            foreach (
                var text in Enumerable
                    .Range(0, number < Costly().Count() ? 0 : MangledForEach)
                    .Select(_ => random.Mangled(sound))
            )
            {
                accepted +=
                    (
                        await Send(
                            text,
                            client.Upload("/api/tariffs?dryRun=true", Encoding.UTF8.GetBytes(text), "text/plain")
                        )
                    ).Status == 200
                        ? 1
                        : 0;
                await Send(
                    text,
                    client.Post($"{book}/revisions", JsonSerializer.Serialize(new { text, reason = "Mangled." }))
                );
            }
        }

        var check = await LedgerProcess.Run(["check"], environment);
        SoakFailure.Unless(check.ExitCode == 0, check.Errors);
        return $"{files:N0} random files, {Costly().Count()} costly ones and {files * MangledForEach:N0} mangled "
            + $"ones, {accepted:N0} of which were sound; no 5xx";

        async Task<Answer> Send(string text, Task<Answer> request)
        {
            var answer = await request;
            SoakFailure.Unless(
                answer.Status < 500,
                $"{answer.Message.RequestMessage?.RequestUri} answered {answer.Status} for\n{text}\n{service.Errors}"
            );
            return answer;
        }
    }

    /// <summary>Each passes the checks, and asks for as much work as it can in another way.</summary>
    private static IEnumerable<string> Costly()
    {
        var items = string.Join(", ", Enumerable.Range(1, 200).Select(item => $"i{item}"));
        const string Wide = "month - n * 299 .. month + n * 299";
        string[] workings =
        [
            $"x \"X\" = sum(sum(sum(plan.cost * 2 over {Wide}) over {Wide}) over {Wide})",
            $"section \"S\" for big\ny \"Y\" = sum(y[month - 1] * 2 over {Wide})\nsection \"T\"\nx \"X\" = "
                + $"sum(sum(y over big) over {Wide})",
            "section \"S\" for "
                + $"big\n{string.Concat(Enumerable.Range(1, 9).Select(n => $"y{n} \"Y\" = n * {n} + 1\n"))}section "
                + "\"T\"\nx \"X\" = sum(y1 + y9 over big) + sum(y5[big: \"i1\"] over month - 599 .. month + 599)",
            "x \"X\" = x[month - 1] * x[month - 2] + power(x[month - 1] + 2, 999999999999) + 2",
            $"x \"X\" = sum(if plan.cost > 0 then 1 else sum(sum(n * n over {Wide}) over {Wide}) over month "
                + "- n .. month)",
        ];
        return workings.Select(lines =>
            $"{RandomRider.Head}list big \"Big\" = {items}\nworkings\n{lines}\nbalance fund \"Fund\"\nallowed = "
            + "x\nbilled = 0\n"
        );
    }
}
