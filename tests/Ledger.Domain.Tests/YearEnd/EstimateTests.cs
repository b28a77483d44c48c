using Ledger.Domain.Closing;
using Ledger.Domain.Postings;

namespace Ledger.Domain.Tests.YearEnd;

public class EstimateTests
{
    private const string Accrual = "cost-incurred 2024-01 account=54501; amount=500";

    private static Book Accrued =>
        field ??= Small.Pca().WithMonth("2024-01", cost: 1).Post($"{Accrual}; estimate=true");

    [Fact]
    public void An_estimate_counts_and_is_listed_until_it_is_confirmed()
    {
        var confirmed = Accrued.Close().Post(Accrual);

        Assert.Equal(500, Accrued.LineAt("balance/2024-01/closing").Value);
        Assert.Single(Checklist.Of(Accrued, Month("2024-02")).Estimates);
        Assert.Contains(Worksheet.Of(Accrued, "balance", "2024-01").Value.Warnings, warning =>
            warning.Code == "estimate"
        );
        Assert.Contains("confirms an estimate", Accrued.TryPost(Accrual).Refusal!.Message);
        Assert.Empty(confirmed.Estimates.Open);
        Assert.Single(confirmed.Estimates.Through(confirmed.Start, confirmed.Closes[0].Version));
        Assert.Equal(1, Accrued.TryPost($"{Accrual}; estimate=true").Value.Unchanged);
    }

    [Theory]
    [InlineData("cost-incurred 2024-02 account=54501; amount=900", true)]
    [InlineData("cost-incurred 2024-01 account=54501; reference=Invoice 7; amount=900", true)]
    [InlineData("cost-incurred 2024-02 account=54506; amount=900", false)]
    public void An_invoice_beside_an_open_estimate_warns_and_can_take_its_place(string invoice, bool isItsInvoice)
    {
        var replaced = Accrued.Post(EstimateChecks.Replacing(Accrued, Rows(invoice)).Value);

        Assert.Equal(
            isItsInvoice,
            Accrued.TryPost(invoice).Value.Warnings.Any(warning => warning.Code == EstimateChecks.Code)
        );
        Assert.Equal(isItsInvoice ? 900 : 500, replaced.LineAt("balance/2024-01/closing").Value);
        Assert.Equal(isItsInvoice, replaced.Estimates.Open.Count == 0);
    }

    [Theory, InlineData(""), InlineData("reference=Invoice 7;")]
    public void An_invoice_that_took_an_estimates_place_never_counts_again_in_silence(string reference)
    {
        var typed = Rows($"cost-incurred 2024-02 account=54501; {reference} amount=900");
        List<Row> file = [typed[0] with { Source = new("invoice.csv", new('a', 64), null, "A2") }];
        var replaced = Accrued.Post(EstimateChecks.Replacing(Accrued, file).Value);

        Assert.Equal(replaced.Version, replaced.Post(EstimateChecks.Replacing(replaced, file).Value).Version);
        var accrued = replaced.Post("cost-incurred 2024-02 account=54501; amount=5; estimate=true");
        Assert.Equal(accrued.Version, accrued.Post(EstimateChecks.Replacing(accrued, file).Value).Version);
        Assert.Contains("already took an estimate's place", EstimateChecks.Replacing(replaced, typed).Faults());
        Assert.Contains(Posting.Decide(replaced, typed, Admin).Value.Warnings, warning =>
            warning.Code == "counted-twice"
        );
    }

    [Fact]
    public void An_invoice_is_known_by_its_sheet_and_after_a_correction()
    {
        var replaced = Accrued.Post(EstimateChecks.Replacing(Accrued, Invoice("January")).Value);
        var accruedAgain = replaced.Post("cost-incurred 2024-02 account=54501; amount=5; estimate=true");
        var corrected = replaced.Post("cost-incurred 2024-01 account=54501; amount=950");

        Assert.Equal("2024-02", EstimateChecks.Replacing(accruedAgain, Invoice("February")).Value.Single()["month"]);
        Assert.Equal("2024-01", EstimateChecks.Replacing(corrected, Invoice("January")).Value.Single()["month"]);

        static List<Row> Invoice(string sheet) =>
            [
                Rows("cost-incurred 2024-03 account=54501; amount=900")[0] with
                {
                    Source = new("a.xlsx", new('a', 64), sheet, "A2"),
                },
            ];
    }

    [Fact]
    public void An_invoice_that_could_replace_two_estimates_is_a_question()
    {
        var book = Accrued.Post("cost-incurred 2024-02 account=54501; amount=5; estimate=true");

        Assert.Contains(
            "could replace",
            EstimateChecks.Replacing(book, Rows("cost-incurred 2024-03 account=54501; amount=9")).Refusal!.Message
        );
    }

    [Theory]
    [InlineData("sales-forecast 2024-01 kwh=1; estimate=true")]
    [InlineData("sales-recorded 2024-02 kwh=1; estimate=perhaps")]
    public void Only_an_actual_is_an_estimate_and_only_by_true_or_false(string entry) =>
        Assert.Equal("estimate", Accrued.TryPost(entry).Refusal!.Faults.Single().Field);
}
