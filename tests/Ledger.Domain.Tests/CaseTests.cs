using System.Text.Json;
using Ledger.Domain.Billing;
using Ledger.Domain.Postings;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Tests;

/// <summary>Made-up histories whose expected figures come from a separate implementation of the rules.</summary>
public class CaseTests
{
    private const decimal Tolerance = 1e-13m;

    public static TheoryData<string> Cases =>
        [
            .. Directory
                .GetFiles(Folder, "*.json", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Folder, path)),
        ];

    private static string Folder => Checkout.PathOf("tests", "cases");

    [Theory, MemberData(nameof(Cases))]
    public void Every_figure_agrees(string name)
    {
        var history = JsonElement.Parse(File.ReadAllText(Checkout.PathOf("tests", "cases", name)));
        var opening = history.GetProperty("book");
        var book = new Opening(
            "case",
            null,
            Text(history, "rider") is { } rider
                ? Domain.Language.RiderFile.Read(FromLibrary(Path.GetFileNameWithoutExtension(rider))).Value.Tariff
                : TariffFile.Shipped.First(tariff => tariff.Id == Text(opening, "tariff")),
            Text(opening, "start")!,
            Cells(opening, "settings")
        )
            .Decide(Admin)
            .Value;
        var marks = new Dictionary<string, Book>();
        foreach (var step in history.GetProperty("steps").EnumerateArray())
        {
            if (step.TryGetProperty("post", out var entries) || step.TryGetProperty("refuse", out entries))
            {
                book = marks[Text(step, "mark") ?? ""] = Post(book, entries, step);
            }
            else if (Text(step, "revise") is { } revised)
            {
                book = book.TryRevise(FromLibrary(Path.GetFileNameWithoutExtension(revised))).Value;
            }
            else if (Text(step, "charge") is { } charge)
            {
                Assert.Equal(decimal.Parse(charge), Bills.Calculate(book, Cells(step, "bill")).Value.Charge.Value);
            }
            else
            {
                Read(Text(step, "at") is { } mark ? book.At(marks[mark].Version).Value : book, step);
            }
        }
    }

    private static Book Post(Book book, JsonElement entries, JsonElement step)
    {
        var posted = JsonRows
            .Read(entries)
            .Then(rows => Posting.Decide(book, rows, Admin with { Reason = Text(step, "reason") }));
        Assert.True(
            (Text(step, "status") ?? "200")
                == (
                    posted.Refusal?.Kind switch
                    {
                        null => "200",
                        RefusalKind.Conflict => "409",
                        _ => "422",
                    }
                ),
            $"{posted.Refusal?.Message} {step}"
        );
        if (posted.IsRefused)
        {
            Assert.Contains(
                Text(step, "mentions") ?? "",
                string.Join(" ", posted.Refusal.Faults),
                StringComparison.OrdinalIgnoreCase
            );
            return book;
        }

        var counts = new Dictionary<string, int>
        {
            ["added"] = posted.Value.Added,
            ["corrected"] = posted.Value.Corrected,
            ["unchanged"] = posted.Value.Unchanged,
        };
        Assert.All(Cells(step, "counts"), count => Assert.Equal(count.Value, $"{counts[count.Key]}"));
        return posted.Value.After;
    }

    private static void Read(Book book, JsonElement step)
    {
        var path = Text(step, "worksheet")!;
        var page = Worksheet.Of(book, path.Split('/')[0], path.Split('/')[1]);
        if (Cells(step, "missing") is { Count: > 0 } wanted)
        {
            Assert.Contains(page.Refusal!.Missing, gap =>
                wanted.All(cell =>
                    gap.Key.Append(new("type", gap.Type)).Append(new("month", gap.Month.Iso)).Contains(cell)
                )
            );
            return;
        }

        foreach (var (id, text) in Cells(step, "lines"))
        {
            var want = Decimals.Parse(text) is { IsRefused: false } exact
                ? exact.Value
                : decimal.Parse(text, System.Globalization.NumberStyles.Float);
            var got = page.Value[id].Value!.Value;
            var agrees =
                Text(step, "printed") == "true"
                    ? Decimals.Round(got, want.Scale) == want
                    : Math.Abs(got - want) <= Tolerance * Math.Max(1, Math.Abs(want));
            Assert.True(agrees, $"{path} {id}: expected {want}, got {got}");
        }
    }

    private static string? Text(JsonElement json, string name) =>
        json.TryGetProperty(name, out var value) ? JsonRows.Text(value) : null;

    private static IReadOnlyDictionary<string, string> Cells(JsonElement json, string name) =>
        json.TryGetProperty(name, out var flat) ? JsonRows.Cells(flat).Value : new Dictionary<string, string>();
}
