using System.Text.Json;
using System.Text.Json.Nodes;
using Ledger.Domain.Examples;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Tests.Language;

/// <summary>The language's own test: two built-in mechanisms, written as files, give the same figures.</summary>
public class TwinTests
{
    [Fact]
    public void The_power_cost_adjustment() => Histories.ForSeeds(8, seed =>
        {
            var example = Example.Named("coon-rapids") with { Seed = seed, Noise = 0.15m };
            var book = Troubled(example.Build(), seed, "rate-smoothed 2026-10 component=energy; amount=-750");
            AssertSame(book, Mirror(book, Twin("pca"), "deferral"), "deferral");
        });

    [Fact]
    public void The_model_decoupling_rider() => Histories.ForSeeds(6, seed =>
        {
            var book = Troubled(
                WithResidentialDemand(seed).Build(),
                seed,
                "tariff-rate-set 2025-05 class=commercial; component=demand; rate=6.1"
            );
            AssertSame(book, Mirror(book, Twin("madri"), "stability"), "stability");
        });

    /// <summary>
    /// An order, interest from a month on, a rejection and one more entry, each at a place that the seed picks.
    /// </summary>
    private static Book Troubled(Book book, int seed, string entry)
    {
        var (random, balances) = (new Random(seed), book.Rider.Balances.All);
        string Sometime() => (book.Start + random.Next(30)).Iso;
        var posted = book.Post(
            entry,
            $"adjustment-ordered {Sometime()} balance={balances[random.Next(balances.Count)].Id}; reference=Order; "
                + $"amount=-{random.Next(9_000)}.17",
            $"setting-changed {Sometime()} name=interest.method; value=average"
        );
        return FilingActs
            .Reject(
                posted,
                $"{random.Next(1, posted.Filings.All.Count)}",
                seed % 2 == 0,
                Approver with
                {
                    Reason = "Order.",
                }
            )
            .Value;
    }

    private static Example WithResidentialDemand(int seed)
    {
        var example = Example.Named("madri");
        var posted = example.Postings.Select(posting =>
            posting.Entries is { } entries
                ? posting with
                {
                    Entries = JsonSerializer.SerializeToElement(entries.EnumerateArray().SelectMany(Both)),
                }
                : posting
        );
        return example with
        {
            Seed = seed,
            Noise = 0.15m,
            Settings = JsonElement.Parse("""{"classes":["residential","commercial"]}"""),
            Series =
            [
                .. example.Series.SelectMany(series =>
                    Both(series.Entry).Select(entry => series with { Entry = entry })
                ),
            ],
            Postings = [.. posted],
        };

        static IEnumerable<JsonElement> Both(JsonElement entry)
        {
            var copy = JsonNode.Parse(entry.GetRawText())!;
            var isEnergy = $"{copy["class"]} {copy["component"]}" == "residential energy";
            copy["component"] = "demand";
            return isEnergy ? [entry, JsonSerializer.SerializeToElement(copy)] : [entry];
        }
    }

    private static void AssertSame(Book builtIn, Book file, string balance)
    {
        Assert.True(builtIn.Filings.All.Count > 10);
        Assert.Equal(Filed(builtIn), Filed(file));
        Assert.Equal(
            Lines(builtIn),
            Lines(file).Select(line => (line.Id.Replace($".{balance}", ""), line.Month, line.Value))
        );
        Assert.NotNull(file.Rider.Balances.Closing[Month("2026-11")].Value);
    }

    private static List<(int, string, decimal)> Filed(Book book) =>
        [
            .. book.Filings.All.SelectMany(filing =>
                filing.Terms.Select(term => (filing.Id, term.Id, filing.ValueOf(term)))
            ),
        ];

    private static List<(string Id, YearMonth Month, decimal? Value)> Lines(Book book) =>
        [
            .. from term in book
                .Rider.FiledSheets[0]
                .FiledTerms.SelectMany(term => new[] { term, term.InForce })
                .Concat(book.Rider.Balances.Sheet.Terms)
            from month in book.Start.Through(book.LastMonth)
            select (term.Id, month, term[month].Value),
        ];
}
