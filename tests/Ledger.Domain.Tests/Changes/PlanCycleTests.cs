using Ledger.Domain.Audit;

namespace Ledger.Domain.Tests;

public class PlanCycleTests
{
    private static readonly string[] Classes = ["residential", "non-residential"];

    [Theory, InlineData("sales"), InlineData("direct-costs"), InlineData("percent")]
    public void A_shared_cost_is_allocated_to_the_cent(string basis)
    {
        var before = Histories
            .Young("empire")
            .Post(
                "setting-changed 2024-01 name=class.residential.cost-share; value=50",
                "setting-changed 2024-01 name=class.non-residential.cost-share; value=50"
            );
        var book = before.Post($"shared-cost-incurred 2024-09 program=portal; amount=1000.01; basis={basis}");
        var parts = Array.ConvertAll(Classes, name =>
            book.Of($"balance/2024-09/{name}.pc.allowed") - before.Of($"balance/2024-09/{name}.pc.allowed")
        );
        var weights = Array.ConvertAll(Classes, name =>
            basis == "percent" ? 50 : book.Of($"workings/2024-09/{name}.{(basis == "sales" ? "kwh" : "direct-cost")}")
        );

        Assert.Equal(1000.01m, parts.Sum());
        Assert.Equal(Decimals.Cents(1000.01m * weights[0] / weights.Sum()), parts[0]);
    }

    [Fact]
    public void A_cycle_takes_no_revenue_of_a_balance_that_it_has_no_entry_for()
    {
        var book = Histories
            .Young("empire")
            .Post("shared-cost-incurred 2024-09 program=portal; cycle=2; amount=5; basis=sales");

        Assert.Equal(
            book.Of("balance/2024-09/residential.td.billed"),
            book.Of("balance-by-cycle/2024-09/residential.td.unassigned.billed")
        );
        Assert.Contains(
            "Set each class's share",
            book.TryPost("shared-cost-incurred 2024-09 program=web; amount=5; basis=percent").Faults()
        );
    }

    [Fact]
    public void Cycles_add_up_to_each_balance_and_revenue_clears_the_oldest_first()
    {
        var plain = Histories.Unfiled("empire");
        var book = Histories
            .Empty("empire")
            .Post(
                plain
                    .Entries.All.Select(entry =>
                        entry.Type.Field("cycle") is null
                            ? entry.ToRow()
                            : entry.ToRow().With("cycle", entry.Month.Year < 2025 ? "1" : "2")
                    )
                    .ToList()
            );
        var rolls = RollForward.Over(book, null, MonthRange.Read(book, null, null, null).Value, by: "cycle").Value;

        Assert.All(RollForward.Of(plain, null, null, null).Value, whole =>
        {
            var shares = rolls
                .Where(share => share.Balance.Id.StartsWith(whole.Balance.Id, StringComparison.Ordinal))
                .Select(share => share.Total)
                .ToList();
            Assert.Equal(
                (whole.Total.Allowed, whole.Total.Interest, whole.Total.Closing),
                (
                    shares.Sum(share => share.Allowed),
                    shares.Sum(share => share.Interest),
                    shares.Sum(share => share.Closing)
                )
            );
        });
        Assert.Equal(
            plain.Of("balance/2025-01/residential.pc.allowed"),
            book.Of("balance-by-cycle/2025-01/residential.pc.2.allowed")
        );
        Assert.NotEqual(0, book.Of("balance-by-cycle/2025-06/residential.td.1.allowed"));
        Assert.Equal(0, book.Of("balance-by-cycle/2026-06/residential.pc.1.closing"));
        Assert.Equal(plain.Of("rate/2026/residential.pc.net"), book.Of("rate-by-cycle/2026/residential.pc.net"));
    }
}
