using Ledger.Domain.Analysis;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Tests;

/// <summary>Slips in a book that is too young to have a history.</summary>
public class ScaleTests
{
    private static readonly string[] January =
    [
        "sales-recorded 2024-01 kwh=1000000",
        "cost-incurred 2024-01 account=54500; amount=6000",
        "cost-incurred 2024-01 account=54501; amount=20000",
        "cost-incurred 2024-01 account=54506; amount=500",
        "revenue-billed 2024-01 component=capacity; amount=0",
        "revenue-billed 2024-01 component=energy; amount=0",
    ];

    [Fact]
    public void A_forecast_in_MWh_warns_whichever_of_it_and_the_actuals_is_posted_first()
    {
        Assert.Contains(Forecast(Empty, 1000).TryPost(January).Value.Warnings, IsAboutSales);
        Assert.Contains(Empty.Post(January).TryPost("sales-forecast 2024-05 kwh=1000").Value.Warnings, IsAboutSales);
        Assert.DoesNotContain(Forecast(Empty, 1_100_000).TryPost(January).Value.Warnings, IsAboutSales);
    }

    [Fact]
    public void A_rate_far_above_the_last_warns_and_a_page_approves_it_only_with_a_reason()
    {
        var book = Forecast(Empty, 1000).Post("figure-filed 2024-01 worksheet=rate; line=energy.rate; value=0.004");
        var drafted = FilingActs.Draft(book, "rate", "2024-Q2", null, Admin).Value;
        var atPage = Approver with { Insists = true, Reason = null };

        Assert.Contains(FilingReview.Of(drafted, drafted.Filings[1]), warning =>
            warning.Message.Contains("was at most 0.004")
        );
        Assert.Contains("say why", FilingActs.Approve(drafted, "1", atPage).Faults());
        Assert.False(FilingActs.Approve(drafted, "1", atPage with { Reason = "It is right." }).IsRefused);
        Assert.False(FilingActs.Approve(drafted, "1", Approver).IsRefused);
    }

    [Fact]
    public void An_account_that_the_only_earlier_month_had_is_missed() =>
        Assert.Contains(
            Empty
                .Post(January)
                .TryPost(
                    "cost-incurred 2024-02 account=54500; amount=6000",
                    "cost-incurred 2024-02 account=54501; amount=20000"
                )
                .Value.Warnings,
            warning => warning.Code == "usual-entry-absent" && warning.Message.Contains("54506")
        );

    [Fact]
    public void A_parallel_run_finds_an_accrual_that_an_invoice_replaced_under_another_reference()
    {
        var book = Empty
            .Post(January)
            .Post(
                "cost-incurred 2024-01 account=54506; void=true",
                "cost-incurred 2024-01 account=54506; reference=INV-1; amount=700"
            );

        var run = ParallelRun
            .Of(book, [new("a", Pairs("worksheet=balance; period=2024-01; line=closing; value=5700.00"))])
            .Value;

        Assert.Equal(("correction", 0), (run.Explanations[0].Kind, run.Explanations[0].Left));
    }

    private static Book Empty => Open("crmu-pca", "2024-01");

    private static bool IsAboutSales(Warning warning) => warning.Message.Contains("Check the units of both");

    private static Book Forecast(Book book, int kwh) =>
        book.Post([
            .. from month in Month("2024-01").Through(Month("2024-06"))
            from entry in new[]
            {
                $"sales-forecast {month.Iso} kwh={kwh}",
                $"cost-forecast {month.Iso} account=54500; amount=6000",
                $"cost-forecast {month.Iso} account=54501; amount=20000",
            }
            select entry,
        ]);
}
