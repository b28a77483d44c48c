using static Ledger.Domain.Tests.Histories;

namespace Ledger.Domain.Tests;

/// <summary>Figures and spans at the edge of what a book takes.</summary>
public class ExtremeTests
{
    [Fact]
    public void A_result_too_large_or_a_zero_divisor_names_its_input()
    {
        var book = Small.Pca().WithForecasts(3).Post("sales-forecast 2024-01 kwh=0", "sales-forecast 2024-02 kwh=0");

        Assert.Contains(
            "is 0, and a formula divides by it. Check kwh of sales-forecast 2024-01",
            Worksheet.Of(book.Post("sales-forecast 2024-03 kwh=0"), "rate", "2024-Q1").Faults()
        );
        Assert.All(["1e-20", "1e-28"], tiny =>
            Assert.Contains(
                "too large to hold",
                Worksheet.Of(book.Post($"sales-forecast 2024-03 kwh={tiny}"), "rate", "2024-Q1").Faults()
            )
        );
    }

    [Theory, MemberData(nameof(Ids), MemberType = typeof(Histories))]
    public void A_hundred_year_book_is_read_from_its_far_end(string id)
    {
        var year = Demo(id).Entries.All.Where(entry => entry.Month.Year == 2024).ToList();
        var book = Empty(id)
            .Post([
                .. year.SelectMany(entry =>
                    Enumerable
                        .Range(0, entry.Type.IsMonthly ? 100 : 1)
                        .Select(years => entry.ToRow().With("month", (entry.Month + (12 * years)).Iso))
                ),
            ]);

        Assert.NotNull(book.LineAt("balance/2123-12/closing").Value);
        Assert.Equal(RefusalKind.Conflict, Worksheet.Of(book, "balance", "2144-12").Refusal?.Kind);
    }
}
