using Ledger.Domain.Analysis;

namespace Ledger.Domain.Tests;

public class ComparisonTests
{
    private static readonly Book Pca = Quarters.Book.Aiming("2024-Q3", 0.0094m);

    [Theory]
    [InlineData("0.0094", true, false)]
    [InlineData("0.00940", true, false)]
    [InlineData("0.0094123", true, false)]
    [InlineData("0.01", false, true)]
    [InlineData("0", false, true)]
    [InlineData("0.0095", false, false)]
    public void A_rate_is_compared_at_its_own_places(string theirs, bool agrees, bool hasFewerPlaces)
    {
        var compared = Compare(Pca, "rate", "2024-Q3", "rate", theirs).Compared.Single();

        Assert.Equal((agrees, !agrees, hasFewerPlaces), (compared.Agrees, compared.Differs, compared.HasFewerPlaces));
        Assert.Equal(agrees, compared.Difference is > -0.00005m and < 0.00005m);
    }

    [Fact]
    public void A_figure_shown_whole_differs_by_any_further_digit_and_not_by_trailing_zeros()
    {
        Assert.True(Compare(Pca, "rate", "2024-Q3", "projected-kwh", "3000000.4").Compared[0].Differs);
        Assert.True(Compare(Quarters.Book, "rate", "2024-Q3", "rate", "0.005").Compared[0].Agrees);
    }

    [Fact]
    public void A_percent_is_a_hundredth_of_a_ratio_and_no_amount()
    {
        var share = Demo("maui").Of("factor/2025-03/generation.share");

        Assert.True(
            Compare(Demo("maui"), "factor", "2025-03", "generation.share", $"{share * 100}%").Compared[0].Agrees
        );
        Assert.True(
            Compare(Demo("maui"), "factor", "2025-03", "generation.share", $"{share * 100:0.00}%")
                .Compared[0]
                .HasFewerPlaces
        );
        Assert.Contains("is a percent", Compare(Pca, "rate", "2024-Q3", "rate", "0.94%").Unknown.Single().Message);
    }

    [Theory, MemberData(nameof(Histories.Ids), MemberType = typeof(Histories))]
    public void Every_line_agrees_at_all_its_digits_under_its_printed_label(string id)
    {
        List<Row> rows =
        [
            .. from sheet in Demo(id).Rider.Worksheets
            from line in sheet.Lines(sheet.PeriodOf(Month("2025-06")))
            select RowOf(
                sheet.Title,
                $"{line.Period}",
                $"{line.Term.Section.Heading}: {line.Term.Label}",
                Decimals.Text(line.Value)!
            ),
        ];

        var run = ParallelRun.Of(Demo(id), rows).Value;

        Assert.Empty(run.Unknown);
        Assert.All(run.Compared, figure => Assert.True(figure.Agrees));
    }

    [Fact]
    public void A_label_that_several_lines_share_is_not_guessed_at()
    {
        Assert.Contains(
            "2 lines are labeled 'Rate'",
            Compare(Pca, "rate", "2024-Q3", "Rate", "0").Unknown.Single().Message
        );
        Assert.True(Compare(Pca, "rate", "2024-Q3", "power cost adjustment", "0.0094").Compared[0].Agrees);
    }

    [Fact]
    public void A_workbook_that_holds_the_filed_figure_is_told_so() =>
        Assert.Contains(
            "set by filing 25",
            Compare(Demo("maui"), "reconciliation", "2025-Q2", "adjustment", "0.046").Compared[0].Note
        );

    private static Row RowOf(string worksheet, string period, string line, string value) =>
        new(
            "workbook",
            new Dictionary<string, string>
            {
                ["worksheet"] = worksheet,
                ["period"] = period,
                ["line"] = line,
                ["value"] = value,
            }
        );

    private static ParallelRun Compare(Book book, string worksheet, string period, string line, string value) =>
        ParallelRun.Of(book, [RowOf(worksheet, period, line, value)]).Value;
}
