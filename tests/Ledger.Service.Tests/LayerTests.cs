using Ledger.Documents;
using Ledger.Service.Hosting;

namespace Ledger.Service.Tests;

/// <summary>Holds the code to the diagram in docs/architecture.md.</summary>
public class LayerTests
{
    /// <summary>A layer may use those before it. Folders that share a layer may not use each other.</summary>
    private static readonly string[][] Layers =
    [
        ["Ledger.Domain/Basics"],
        ["Ledger.Domain/Calculation"],
        ["Ledger.Domain/Books"],
        ["Ledger.Domain/Language"],
        ["Ledger.Domain/Mechanisms"],
        ["Ledger.Domain/Activities"],
        ["Ledger.Documents"],
        ["Ledger.Documents/Import", "Ledger.Documents/Export"],
        ["Ledger.Service/Configuration"],
        ["Ledger.Service/Store"],
        ["Ledger.Service/Views"],
        ["Ledger.Service/Writes"],
        ["Ledger.Service/Api", "Ledger.Service/Pages", "Ledger.Service/Cli"],
        ["Ledger.Service/Hosting"],
    ];

    private static readonly Lazy<List<Use>> Uses = new(() =>
        FolderGraph.Of(
            Checkout.PathOf("src"),
            typeof(Book).Assembly,
            typeof(Document).Assembly,
            typeof(ServiceHost).Assembly
        )
    );

    [Fact]
    public void Each_layer_uses_only_those_before_it()
    {
        Assert.Equal(
            Layers.SelectMany(layer => layer).Order(),
            Uses.Value.SelectMany(use => new[] { use.From, use.To }).Select(LayerOf).Distinct().Order()
        );
        AssertNone(Uses.Value.Where(IsWrong));
    }

    [Fact]
    public void No_folders_use_each_other_in_a_cycle() => AssertNone(FolderGraph.Cycles(Uses.Value));

    [Fact]
    public void No_page_names_the_API() =>
        Assert.DoesNotContain(
            Directory.EnumerateFiles(
                Checkout.PathOf("src", "Ledger.Service", "Pages"),
                "*.cshtml",
                SearchOption.AllDirectories
            ),
            path => File.ReadAllText(path).Contains("Service.Api", StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("Ledger.Domain/Calculation", "Ledger.Domain/Books")]
    [InlineData("Ledger.Domain/Books/Events", "Ledger.Domain/Mechanisms/Pca")]
    [InlineData("Ledger.Documents/Export", "Ledger.Documents/Import/Grids")]
    [InlineData("Ledger.Service/Pages/Books", "Ledger.Service/Api/Plumbing")]
    public void A_wrong_reference_is_caught(string from, string to) =>
        Assert.True(IsWrong(new(from, to, "User", "Used")));

    [Fact]
    public void A_cycle_is_caught()
    {
        var back = new Use("Ledger.Domain/Activities/Postings", "Ledger.Domain/Activities/Examples", "User", "Used");

        Assert.Contains(back, FolderGraph.Cycles([.. Uses.Value, back]));
    }

    private static void AssertNone(IEnumerable<Use> uses) => Assert.False(uses.Any(), string.Join("\n", uses));

    private static bool IsWrong(Use use) => LayerOf(use.From) != LayerOf(use.To) && Rank(use.To) >= Rank(use.From);

    private static string LayerOf(string folder) => string.Join('/', folder.Split('/').Take(2));

    private static int Rank(string folder) => Array.FindIndex(Layers, layer => layer.Contains(LayerOf(folder)));
}
