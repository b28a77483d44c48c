using System.Text.Json;
using Json.Schema;
using Ledger.Domain.Billing;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Tests;

public class TariffTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(TariffSchema.Create().ToJsonString());

    public static TheoryData<string> Files =>
        [
            .. Directory
                .GetFiles(Checkout.PathOf("src", "Ledger.Domain", "Mechanisms"), "*.json", SearchOption.AllDirectories)
                .Concat(Directory.GetFiles(Checkout.PathOf("ops", "tariffs")))
                .Select(path => Path.GetRelativePath(Checkout.Root, path)),
        ];

    [Theory, MemberData(nameof(Files))]
    public void A_shipped_tariff_satisfies_the_schema_and_cites_every_clause(string path)
    {
        var json = JsonElement.Parse(File.ReadAllText(Checkout.PathOf(path)));
        var tariff = TariffFile.Read(json).Value;

        Assert.True(Schema.Evaluate(json).IsValid);
        Assert.Equal(
            Mechanisms.Mechanism.All.First(known => known.Name == tariff.Mechanism).Clauses.Order(),
            tariff.Clauses.Keys.Order()
        );
    }

    [Theory]
    [InlineData("""[]""", "$: Expected an object", false)]
    [InlineData("""{"id":"a b","mechanism":"pca"}""", "$.id: 'a b' is not an id", false)]
    [InlineData(
        """{"id":"a","mechanism":"pcaa"}""",
        "$.mechanism: 'pcaa' is not a known mechanism. The nearest is 'pca'",
        false
    )]
    [InlineData(
        """{"id":"a","mechanism":"pca","setings":{}}""",
        "$.setings: 'setings' is not a known member. The nearest is 'settings'",
        false
    )]
    [InlineData(
        """{"id":"a","mechanism":"pca"," settings":{}}""",
        "$. settings: ' settings' is not a known member",
        false
    )]
    [InlineData("""{"id":"a","mechanism":"pca","title":{"en":"A"}}""", "$.title: Expected a text", false)]
    [InlineData(
        """{"id":"a","mechanism":"pca","settings":{"cutof-months":1}}""",
        "$.settings.cutof-months: 'cutof-months' is not a known setting. The nearest is 'cutoff-months'",
        false
    )]
    [InlineData(
        """{"id":"a","mechanism":"pca","clauses":{"price":"1"}}""",
        "$.clauses.price: 'price' is not a known member",
        false
    )]
    [InlineData("""{"id":"a","mechanism":"pca","schedules":{}}""", "$.schedules: Expected a list", false)]
    [InlineData(
        """{"id":"a","mechanism":"pca","settings":{"cutoff-months":7}}""",
        "$.settings.cutoff-months: 7 is above the most allowed, 6",
        true
    )]
    [InlineData(
        """{"id":"a","mechanism":"pca","settings":{"components":["a.b"]}}""",
        "$.settings.components: 'a.b' becomes part of a line's id",
        true
    )]
    [InlineData(
        """{"id":"a","mechanism":"pca","settings":{"components":["a"],"b.base-cost":1}}""",
        "$.settings.b.base-cost: 'b.base-cost' is not a known setting",
        true
    )]
    [InlineData(
        """{"id":"a","mechanism":"pca","settings":{"components":["a"],"a.cost-accounts":[1],"a.credit-accounts":[1]}}""",
        "$.settings.a.credit-accounts: Account 1 is listed in",
        true
    )]
    [InlineData(
        """{"id":"a","mechanism":"pca","schedules":[{"id":"R"},{"id":"r"}]}""",
        "$.schedules[1].id: 'r' is listed twice",
        true
    )]
    [InlineData(
        """{"id":"a","mechanism":"ecrc","settings":{"risk-sharing.cap":0.005}}""",
        "$.settings.risk-sharing.cap: 0.005 is booked to the balance",
        true
    )]
    [InlineData(
        """{"id":"a","mechanism":"dsim","settings":{"program.a.load-shape":[1,1,1,1,1,1,1,1,1,1,1,1]}}""",
        "$.settings.program.a.load-shape: The twelve percents sum to 12",
        true
    )]
    [InlineData(
        """{"id":"a","mechanism":"dsim","settings":{"classes":["a","b"],"class.a.members":["b"]}}""",
        "$.settings.class.b.members: 'b' belongs to a and b",
        true
    )]
    [InlineData(
        """{"id":"a","mechanism":"decoupling","settings":{"classes":["a"]},"schedules":[{},{"id":"R","class":"b"}]}""",
        "$.schedules[1].class: 'b' is not a known class",
        false
    )]
    public void A_faulty_tariff_is_refused_with_path_and_cause(string json, string fault, bool satisfiesSchema)
    {
        Assert.Contains(fault, TariffFile.Read(JsonElement.Parse(json)).Faults());
        Assert.Equal(satisfiesSchema, Schema.Evaluate(JsonElement.Parse(json)).IsValid);
    }

    [Fact]
    public void A_utilitys_own_tariff_runs_without_code()
    {
        var tariff = TariffFile
            .Read(JsonElement.Parse(File.ReadAllText(Checkout.PathOf("ops", "tariffs", "municipal-pca.json"))))
            .Value;

        var book = new Opening("town", null, tariff, "2026-01", Pairs(""))
            .Decide(Admin)
            .Value.Post(
                Enumerable
                    .Range(1, 3)
                    .SelectMany(month =>
                        new[]
                        {
                            $"sales-forecast 2026-0{month} kwh=1000000",
                            $"cost-forecast 2026-0{month} account=555; amount=70000",
                        }
                    )
            );

        Assert.Equal(
            (0.008m, "Rate ordinance, section 4(a)"),
            (book.Of("rate/2026-Q1/rate"), book.LineAt("rate/2026-Q1/rate").Term.Section.Clause)
        );
        Assert.Equal(
            4,
            Bills.Calculate(book, Pairs("from=2026-01-15; to=2026-02-14; kwh=500; schedule=res")).Value.Charge.Value
        );
    }

    [Fact]
    public void One_refusal_lists_every_fault_in_opening_a_book()
    {
        var refusal = TryOpen("maui-ecrc", "2024-13", "rate.decimals=3; RATE.decimals=4; tou.peak-percent=22").Refusal!;

        Assert.Superset(
            new HashSet<string?> { "start", "rate.decimals", "loss-factor", "deadband.method", "tou.baseline-cents" },
            refusal.Faults.Select(fault => fault.Field).ToHashSet()
        );
    }
}
