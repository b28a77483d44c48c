using Ledger.Domain.Language;

namespace Ledger.Domain.Tests.Language;

/// <summary>Texts that could be read in more than one way.</summary>
public class AmbiguityTests
{
    private const string Head = """
        rider small "Small"
        list class "Classes" = homes, shops
        setting weight "Weight" for class = homes 1, shops 10
        worksheet rate "Rate" monthly
        section "Rate"

        """;

    [Theory]
    [InlineData("""weight[class: "homes", class: "shops"]""")]
    [InlineData("""homes.weight[class: "shops"]""")]
    public void An_item_is_named_once(string reference) =>
        Assert.Contains("twice", RiderFile.Read($"{Head}x \"X\" = {reference}").Faults());

    [Theory, InlineData(""), InlineData("per customer")]
    public void A_figure_known_only_by_its_symbol_keeps_its_digits(string symbol) =>
        Assert.Equal("0.003333", DeclaredUnits.Of(symbol).Format(1m / 300));

    [Theory, InlineData("$ per kWh", "$/kWh"), InlineData("dollars", "$"), InlineData("dollars per kW", "$/kW")]
    public void A_unit_in_words_is_the_unit_that_it_was_checked_as(string written, string symbol) =>
        Assert.Equal(DeclaredUnits.Of(symbol), DeclaredUnits.Of(written));
}
