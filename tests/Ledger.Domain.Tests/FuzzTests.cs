using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using Ledger.Domain.Postings;
using Ledger.Domain.Tariffs;
using static Ledger.Domain.Tests.Histories;

namespace Ledger.Domain.Tests;

/// <summary>Whatever is typed gives a value or a refusal, and never a book that cannot be read or corrected.</summary>
public class FuzzTests
{
    private static readonly string[] Numbers =
    [
        "0",
        "-0.00",
        "1",
        "-1",
        "0.005",
        "3",
        "11",
        "99.999999999999",
        "100",
        "1e-28",
        "-1e-28",
        "1e-14",
        "999999999999999",
        "-999999999999999",
        "999999999999999.999",
        "0.3333333333333333333333333333",
    ];

    private static readonly string[] Odd =
    [
        .. Numbers,
        "",
        " ",
        "1e400",
        "NaN",
        "١٢",
        "\0",
        "\ud800",
        "😀",
        "[",
        "[]",
        "[null]",
        "[\"a\",\"A\"]",
        "[\"rate\",\"interest\"]",
        "{}",
        "true",
        "*",
        "a.b",
        "energy",
        "monthly",
        "average",
        "1900-01",
        "2400-12",
        "0000-00",
        "2024-13",
        "2023-12",
        "2024-01",
        "2024-02-29",
        "2400-12-31",
        "2024-Q5",
        "9999",
        new string('x', 79) + "😀😀",
        new string('9', 300),
    ];

    private static readonly Gen<string> Texts = Gen.OneOf(
        OneOf(Odd),
        Gen.String[Gen.Char["0123456789-+.eEQT:Z ,[]\""], 0, 32],
        Gen.String[0, 12]
    );

    [Fact]
    public void A_number_or_month_is_refused_or_reads_back_the_same() => ForAll(Texts, 4_000, text =>
        {
            Assert.True(
                Decimals.Parse(text) is var number
                    && (number.IsRefused || Decimals.Parse(Decimals.Text(number.Value)).Value == number.Value)
            );
            Assert.True(Months.Parse(text) is var month && (month.IsRefused || month.Value.Iso == text.Trim()));
            Assert.True(
                Dates.ParseInstant(text, endOfDay: true) is var instant
                    && (instant.IsRefused || instant.Value.InUtc().Year >= Limits.FirstYear - 1)
            );
            Assert.All(Enum.GetValues<PeriodLength>(), length =>
                Assert.True(
                    Period.Parse(length, text) is var period
                        && (period.IsRefused || Names.Same($"{period.Value}", text.Trim()))
                )
            );
        });

    [Fact]
    public void A_setting_is_refused_or_reads_back_the_same() =>
        ForAll(Texts, 300, text =>
            Assert.All(Mechanisms.Mechanism.All.SelectMany(mechanism => mechanism.Settings), setting =>
                Assert.True(
                    setting.Parse(text) is var value
                        && (value.IsRefused || setting.Parse(value.Value.Text).Value.Means(value.Value))
                )
            )
        );

    [Theory, MemberData(nameof(Ids), MemberType = typeof(Histories))]
    public void A_book_of_wild_entries_and_settings_can_be_read_and_corrected(string id)
    {
        var clean = Kept(id, 1, "2024-04");
        ForSeeds(12, seed =>
        {
            var random = new Random(seed);
            var book = Enumerable
                .Range(0, 25)
                .Aggregate(clean, (before, _) =>
                    Posting.Decide(before, [Wild(before, random)], Admin with { Reason = "Fuzz." })
                        is { IsRefused: false, Value: { Warnings.Count: >= 0 } posted }
                        ? posted.After
                        : before
                );

            Assert.All(Answers(book, clean, random), answer => Assert.NotNull(answer));
            var undo = book
                .Entries.All.Where(entry => clean.Entries.Find(entry.Key) is null)
                .Select(entry => entry.ToRow().With("void", "true"))
                .Concat(clean.EntryRows())
                .ToList();
            Assert.Equal(clean.AllFigures(), book.Post(undo).AllFigures());
            Assert.Equal(book.Head, Export.Read(Export.Lines(book)).Value.Head);
        });
    }

    [Theory, MemberData(nameof(TariffTests.Files), MemberType = typeof(TariffTests))]
    public void A_mangled_tariff_is_refused_with_a_path_or_opens_a_readable_book(string path) => ForSeeds(120, seed =>
        {
            var tariff = TariffFile.Read(
                JsonElement.Parse(Mangled(File.ReadAllText(Checkout.PathOf(path)), new(seed)))
            );
            var settings = tariff.IsRefused
                ? ""
                : tariff.Value.Mechanism switch
                {
                    "ecrc" => Hawaii,
                    "decoupling" => """classes=["a"]""",
                    _ => "",
                };

            Assert.All(tariff.Refusal?.Faults ?? [], fault => Assert.StartsWith("$", fault.Place));
            Assert.True(
                tariff.Then(read => new Opening("a", null, read, "2024-01", Pairs(settings)).Decide(Admin)) is var book
                    && (book.IsRefused || book.Value.AllFigures().Count > 0)
            );
        });

    [Fact]
    public void A_mangled_export_is_refused_at_its_line_or_with_new_hashes_is_a_readable_book() => ForSeeds(500, seed =>
        {
            var (random, lines) = (new Random(seed), Export.Lines(Export.Eventful));
            var at = random.Next(lines.Count);
            var cut = lines.Select((line, i) => i == at ? line.Remove(random.Next(line.Length), 1) : line).ToList();
            lines[at] = Mangled(lines[at], random, keep: "envelope");

            Assert.StartsWith($"event {at + 1}: ", Export.Read(cut).Faults());
            if (Export.Read(Export.Rehashed(lines)) is { IsRefused: false } restored)
            {
                Assert.All(Answers(restored.Value, restored.Value.At(1).Value, random), answer =>
                    Assert.NotNull(answer)
                );
            }
        });

    private static Row Wild(Book book, Random random)
    {
        var entries = book.Entries.All.Where(entry => entry.Month < book.Start + 8).ToList();
        var (entry, type) = (
            entries[random.Next(entries.Count)],
            book.Mechanism.EntryTypes[random.Next(book.Mechanism.EntryTypes.Count)]
        );
        return random.Next(5) switch
        {
            0 => new(
                "setting",
                new Dictionary<string, string>
                {
                    ["type"] = "setting-changed",
                    ["month"] = "2024-01",
                    ["name"] = Pick([.. book.Settings.Names]),
                    ["value"] = Pick(random.Next(2) == 0 ? Numbers : Odd),
                }
            ),
            1 => new Row(
                "new",
                type.Fields.ToDictionary(
                    field => field.Name,
                    field =>
                        Pick(
                            field.Choices?.Invoke(book, book.Start).ToArray() ?? (field.Number is null ? Odd : Numbers)
                        )
                )
            )
                .With("type", type.Name)
                .With("month", (book.Start + random.Next(-1, 5)).Iso),
            2 => entry
                .ToRow()
                .With(Pick(["type", "void", .. entry.Type.Fields.Select(field => field.Name)]), Pick(Odd)),
            _ => entry.Type.Values.Aggregate(entry.ToRow(), (row, field) =>
                random.Next(2) == 0 ? row : row.With(field.Name, Pick(Numbers))
            ),
        };

        string Pick(string[] from) => from[random.Next(from.Length)];
    }

    private static IEnumerable<object> Answers(Book book, Book earlier, Random random) =>
        EveryAnswer.Of(book, earlier, book.Start + random.Next(4), Numbers[random.Next(Numbers.Length)]);

    /// <summary>One member or item, at any depth, dropped or replaced.</summary>
    private static string Mangled(string json, Random random, string? keep = null)
    {
        var root = JsonNode.Parse(json)!;
        var nodes = Beneath(root).Where(node => node.Parent != root || node.GetPropertyName() != keep).ToList();
        var (chosen, text) = (nodes[random.Next(nodes.Count)], Odd[random.Next(Odd.Length)]);
        if (random.Next(6) == 0 && chosen.Parent is JsonObject parent)
        {
            parent.Remove(chosen.GetPropertyName());
        }
        else
        {
            chosen.ReplaceWith(
                random.Next(8) switch
                {
                    0 => null,
                    1 => new JsonArray([null]),
                    2 => new JsonObject(),
                    3 => JsonValue.Create(random.Next(-1, 20)),
                    _ => (JsonNode)JsonValue.Create(text),
                }
            );
        }

        return root.ToJsonString();

        static IEnumerable<JsonNode> Beneath(JsonNode node) =>
            (node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? [])
                .OfType<JsonNode>()
                .SelectMany(child => Beneath(child).Prepend(child));
    }
}
