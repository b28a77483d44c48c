using Ledger.Domain.Language;

namespace Ledger.Domain.Tests.Language;

/// <summary>What checking a file says, and where.</summary>
public class CheckTests
{
    private static readonly string[] Wrong = File.ReadAllText(Checkout.PathOf("tests", "cases", "riders", "wrong.txt"))
        .Split("---\n");

    public static TheoryData<string> Blocks => [.. Wrong[1..]];

    public static TheoryData<string> Sound => [.. LibraryIds.Select(FromLibrary), Twin("pca"), Twin("madri")];

    [Theory, MemberData(nameof(Sound))]
    public void A_sound_file_gives_no_warning_however_a_word_processor_has_treated_it(string text)
    {
        var fromWord =
            "\uFEFF"
            + text.Replace("\"", "”")
                .Replace(" - ", "\u00A0− ")
                .Replace("*", "×")
                .Replace(" / ", " ÷ ")
                .Replace("\n", "\r\n");
        Assert.All([text, text.ToUpperInvariant(), fromWord], variant =>
            Assert.Empty(RiderFile.Read(variant).Value.Warnings)
        );
    }

    [Theory, MemberData(nameof(Blocks))]
    [InlineData("""x "X" = sales.kwh[first] * 95%  # refused: 95 / 100""")]
    [InlineData("""x "X" = if month >= 2026-10-01 then 1 else 0  # refused: not a day""")]
    [InlineData("""x "X" = if month >= 7/1/2026 then 1 else 0  # refused: 2026-07""")]
    [InlineData("""x "X" = IF(cost > 0, 1, 0)  # refused: then A else B""")]
    [InlineData("""x "X" = share / (1 - share)  # warned""")]
    [InlineData("billed x \"X\" = 1\nbill\nkwh \"Energy\"\ncharge \"C\" = kwh * rate.x  # warned")]
    [InlineData("bill\nx \"X\" = cost  # refused: belongs under")]
    [InlineData("""x "X" = 30,000  # refused: 30_000""")]
    [InlineData("""x "X" = min(cost, 1,500)  # warned""")]
    [InlineData("""x "X" = cost > 0  # refused: then 1 else 0""")]
    [InlineData("""x "X" = if cost > 0 then 1  # refused: else""")]
    [InlineData("""x "X" = if 0 < cost < 5 then 1 else 0  # refused: two things""")]
    [InlineData("""x "X" = power.cost[first - 1.5]  # refused: whole number""")]
    [InlineData("""x "X" = power.cost[first - kwh]  # refused: whole number""")]
    [InlineData("""x "X" = last - first  # refused: months(first, last)""")]
    [InlineData("""x "X" = power.cost[2026-13]  # refused: not a month""")]
    [InlineData("""x "X" = sum(power.cost over first - 2000 .. last)  # refused: 1,200""")]
    [InlineData(
        """x "X" = sum(sum(sum(power.cost over month - 900 .. month) over month - 900 .. month) over first .. last)  # refused: work"""
    )]
    [InlineData("""x "X" = sum(x over first .. last)  # refused: loop""")]
    [InlineData("""x "X" = x[last + 1]  # refused: loop""")]
    [InlineData("""x "X" = sum(cost over first .. last)  # warned""")]
    [InlineData("""x "X" in $ = cost * 100  # warned""")]
    [InlineData("""x "X" in MWh = kwh  # warned""")]
    [InlineData("""x "X" = prorated(cost)  # refused: charge""")]
    [InlineData("""x "X" = rond(cost, 2)  # refused: round""")]
    [InlineData("""x "X" = if class = "homes" then 1 else 0  # refused: for class""")]
    [InlineData("""month "X" = 1  # refused: reserved""")]
    [InlineData("""line-2 "X" = 1  # refused: line_2""")]
    [InlineData("""x "X = 1  # refused: quote""")]
    [InlineData("""set interest.method = averge  # refused: average""")]
    [InlineData("""setting interest.method "Mine" = 1  # refused: already""")]
    [InlineData("""setting a "A" for class = homes 1, shop 2  # refused: shops""")]
    [InlineData("""replace rate.cost = 1  # refused: extends""")]
    [InlineData("""worksheat other "Other" monthly  # refused: worksheet""")]
    [InlineData("""worksheet balance "Mine" monthly  # refused: every book""")]
    [InlineData("""actual rider-ended "Mine"  # refused: already""")]
    [InlineData("""balance fund "Fund"  # refused: allowed""")]
    [InlineData("balance fund \"Fund\"\nbilled = 0\nallowed = fund.closing  # refused: loop")]
    [InlineData("outlook\nsales.kwh = 1  # refused: for class")]
    [InlineData("section \"S\" for class\nx \"X\" = 1\nsection \"T\"\ny \"Y\" = x  # refused: item")]
    public void A_wrong_line_is_refused_or_warned_of_at_its_place(string block)
    {
        var lines = (Wrong[0] + block).TrimEnd().Split('\n');
        var (file, warnings, _) = RiderFile.Examine(
            RiderText.Of(string.Join('\n', lines.Select(line => line.Split("  # ")[0])))
        );
        if (lines[^1].Split("# refused: ") is [_, var word])
        {
            Assert.Contains(file.Refusal?.Faults ?? [], fault =>
                fault.Line == lines.Length && fault.Message.Contains(word, StringComparison.OrdinalIgnoreCase)
            );
        }
        else
        {
            Assert.Equal("", file.Faults());
            Assert.Contains(warnings, warning => warning.Line == lines.Length);
        }
    }

    [Theory]
    [InlineData("""x "X" in ¢/kWh = 100 * cost / kwh""")]
    [InlineData("""x "X" in $/MWh = cost / (kwh / 1000)""")]
    [InlineData("""x "X" in $ = cost * share / 1200 + cost * 5 / 100 + 7""")]
    [InlineData("""x "X" in dollars = cost * 100 / (100 - share)""")]
    [InlineData("""x "X" in % = 100 * cost / cost[first - 1]""")]
    [InlineData("""x "X" in $ = sum(cost / kwh * sales.kwh over first .. last)""")]
    [InlineData("x \"X\" = cost / kwh\ny \"Y\" in $/kWh = x")]
    public void Units_that_agree_give_no_warning(string block) =>
        Assert.Empty(RiderFile.Read(Wrong[0] + block).Value.Warnings);

    [Fact]
    public void Every_fault_is_listed_once_and_none_hides_or_causes_another()
    {
        var faults = RiderFile
            .Read(
                Wrong[0]
                    + """
                      a "A" = round(cost, 2
                      b "B" = a + kwhh
                      c "C" in $ = a +
                      d "D" = b * c + nothing
                    """
            )
            .Refusal!.Faults;
        Assert.Equal(
            [(13, 16), (14, 15), (15, 19), (16, 19)],
            faults.Select(fault => (fault.Line!.Value, fault.Column!.Value))
        );
    }

    [Theory]
    [InlineData("(", "1", ")", "nested")]
    [InlineData("-", "1", "", "nested")]
    [InlineData("not ", "1", "", "nested")]
    [InlineData("1 + ", "1", "", "operations")]
    [InlineData("if 1 > 0 then 1 else ", "1", "", "Split it")]
    [InlineData("cost[", "first", "]", "nested")]
    public void Nesting_is_refused_before_it_can_exhaust_the_stack(
        string before,
        string inside,
        string after,
        string cause
    ) =>
        Assert.Contains(
            cause,
            RiderFile
                .Read(
                    $"{Wrong[0]}x \"X\" = "
                        + $"{string.Concat(Enumerable.Repeat(before, 8_000))}{inside}{string.Concat(Enumerable.Repeat(after, 8_000))}"
                )
                .Faults()
        );

    [Fact]
    public void Size_is_limited()
    {
        string Items(int count) => string.Join(", ", Enumerable.Range(1, count).Select(item => $"i{item}"));
        Assert.Contains("200,000 characters", RiderFile.Read(Wrong[0] + new string('#', 200_000)).Faults());
        Assert.Contains("200 items", RiderFile.Read($"{Wrong[0]}list a \"A\" = {Items(201)}").Faults());
        Assert.Contains(
            "5,000 lines",
            RiderFile
                .Read(
                    $"{Wrong[0]}list a \"A\" = {Items(200)}\nlist b \"B\" = {Items(200)}\nsection \"S\" for a, "
                        + "b\nx \"X\" = 1"
                )
                .Faults()
        );
    }

    [Fact]
    public void The_reference_names_every_word_function_and_limit()
    {
        var page = File.ReadAllText(Checkout.PathOf("docs", "rider-reference.md"));
        long[] limits =
        [
            RiderLimits.Characters,
            RiderLimits.Lines,
            RiderLimits.RangeMonths,
            RiderLimits.Work,
            RiderLimits.Brackets,
            RiderLimits.FormulaDepth,
        ];
        Assert.All(Glossary.Keywords.Concat(Glossary.Functions.Keys), word =>
            Assert.Matches($@"`[^`]*\b{word}\b[^`]*`", page)
        );
        Assert.All(limits, limit => Assert.Contains($"{limit:N0}", page));
    }
}
