using Ledger.Domain.Billing;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Tests;

public class TenureTests
{
    private const string NewComponent =
        """setting-changed 2024-11 name=components; value=["capacity","energy","wires"]""";

    [Fact]
    public void A_component_that_begins_inside_a_quarter_bills_0_until_an_interim_filing()
    {
        var before = Quarters.Book.FileAt("2024-Q3", 0.005m).FileAt("2024-Q4", 0.005m);
        string[] settings =
        [
            NewComponent,
            "setting-changed 2024-11 name=wires.base-cost; value=0",
            """setting-changed 2024-11 name=wires.cost-accounts; value=["565"]""",
        ];
        var book = before.Post([
            .. settings,
            "cost-forecast 2024-11 account=565; amount=1000",
            "cost-forecast 2024-12 account=565; amount=1000",
        ]);

        Assert.Contains(before.TryPost(settings).Value.Warnings, warning =>
            warning.Message.Contains("billed at 0 in 2024-11 to 2024-12")
        );
        Assert.Equal(
            before.AllFigures().Where(line => line.Contains("/2024-10/") || line.Contains("Q4")),
            book.AllFigures().Where(line => line.Contains("/2024-10/") || line.Contains("Q4"))
        );
        Assert.Equal(
            (0.005m, 0.006m),
            (
                book.Of("in-force/2024-11/rate.rate"),
                book.FileInterim("2024-Q4", "2024-11").Of("in-force/2024-11/rate.rate")
            )
        );
        Assert.Contains(
            "begins after 2024-10",
            book.TryPost("revenue-billed 2024-10 component=wires; amount=0").Faults()
        );
    }

    [Fact]
    public void A_waterfall_names_the_balance_that_a_new_component_brings()
    {
        var book = Quarters.Book.Post(
            NewComponent,
            "setting-changed 2024-11 name=wires.base-cost; value=0",
            """setting-changed 2024-11 name=wires.cost-accounts; value=["565"]""",
            "balance-opened 2024-11 balance=wires; amount=50000",
            "cost-incurred 2024-11 account=565; amount=0",
            "revenue-billed 2024-11 component=wires; amount=0"
        );
        var parts = Analysis
            .Waterfall.BetweenPeriods(book.LineAt("balance/2024-10/closing"), book.LineAt("balance/2024-11/closing"))
            .Value.Parts;

        Assert.Equal(new("Opening balances brought in", 50000), parts[^1]);
    }

    [Fact]
    public void A_retired_component_is_not_said_to_end_with_the_rider()
    {
        var book = Quarters.Book.Post(
            """setting-changed 2025-01 name=components; value=["energy"]""",
            "rider-ended 2025-06"
        );
        var rate = book.FindSheet("rate")!.Find("capacity.rate")!;

        Assert.Equal("its retirement", book.Timeline.At(rate, Month("2025-02")).SetBy);
    }

    [Fact]
    public void A_retired_component_bills_0_and_warns_until_its_balance_is_transferred()
    {
        var book = Quarters
            .Book.Post(
                "cost-incurred 2024-12 account=54500; amount=5000",
                """setting-changed 2025-01 name=components; value=["energy"]"""
            )
            .WithMonth("2025-01", 0);
        var moved = book.Post("adjustment-ordered 2025-01 balance=capacity; reference=T; kind=transfer; amount=-100");

        Assert.Equal(
            (100, 0),
            (book.Of("balance/2025-01/capacity.closing"), book.Of("in-force/2025-01/rate.capacity.rate"))
        );
        Assert.Equal("provisional", RateInForce.All(book, Month("2025-01"))[0].Status);
        Assert.Equal(
            [1, 0],
            new[] { book, moved }.Select(each => each.Rider.Balances.LeftOpen(Month("2025-01")).Count())
        );
        Assert.Contains(
            "was retired before 2025-02",
            book.TryPost("revenue-billed 2025-02 component=capacity; amount=1").Faults()
        );
        Assert.Contains(
            "Correct or withdraw it",
            Quarters.Book.TryPost("""setting-changed 2024-12 name=components; value=["energy"]""").Faults()
        );
    }

    [Fact]
    public void A_fuel_counts_as_0_before_it_begins_and_stays_in_its_year_once_retired()
    {
        string[] settings =
        [
            "target-heat-rate; value=9000",
            "deadband-below; value=0",
            "deadband-above; value=0",
            "fossil; value=true",
            "reset; value=none",
        ];
        var book = Small
            .Ecrc()
            .WithBurn("2024-01", 9938)
            .Post([
                """setting-changed 2024-02 name=fuels; value=["gas"]""",
                .. settings.Select(setting => $"setting-changed 2024-02 name=fuel.gas.{setting}"),
                "sales-recorded 2024-02 kwh=1000000",
                "revenue-billed 2024-02 amount=0",
                "energy-purchased 2024-02 source=dg; kwh=0; cost=0",
                "fuel-burned 2024-02 fuel=gas; mmbtu=9000; cost=45000; generationKwh=1000000",
            ]);

        Assert.Contains("baseline-set", book.LineAt("balance/2024-02/closing").Gap!.Message);
        Assert.Equal(
            99380 + 45000,
            book.Post("baseline-set 2024-01 fuel=gas; costPerMmbtu=5").Of("year-to-date/2024-02/eligible")
        );
    }

    [Fact]
    public void A_decoupled_class_comes_and_goes_without_moving_the_others()
    {
        var before = Histories.Young("madri");
        var book = before.Post("""setting-changed 2024-10 name=classes; value=["residential","farms"]""");

        Assert.Equal(before.Of("balance/2024-09/closing"), book.Of("balance/2024-09/closing"));
        Assert.Equal(
            ["ended", "before-start"],
            RateInForce
                .All(book, Month("2024-10"))
                .Where(rate => rate.Rate.Class != "residential")
                .Select(rate => rate.Status)
                .Distinct()
        );
        Assert.Equal(
            before.Of("factor/2024-09/residential.energy.factor"),
            Worksheet.Of(book, "factor", "2024-09").Value["residential.energy.factor"].Value
        );
        Assert.DoesNotContain(book.Progress.Lacks(Month("2024-10")), gap => gap.Message.Contains("commercial"));
    }

    [Fact]
    public void A_decoupled_bill_needs_no_usage_for_a_retired_component()
    {
        var book = Histories
            .Young("madri")
            .Post("""setting-changed 2024-10 name=class.commercial.components; value=["energy"]""");

        Assert.Single(
            Bills.Calculate(book, Pairs("from=2024-10-01; to=2024-10-31; kwh=100; class=commercial")).Value.Parts
        );
    }

    [Fact]
    public void A_files_list_takes_an_item_from_a_month()
    {
        const string Text = """
            rider cars "Cars"
            list class "Classes" = homes, shops through 2024-01, cars from 2024-02
            actual sales "Sales" by class
              kwh "Energy" in kWh
            balance fund "Fund" for class
              allowed = sales.kwh
              billed = 1
            worksheet mean "Mean" monthly
              kwh "Mean" in kWh = average(sales.kwh over class)
            """;
        var book = Riders
            .OpenOn(Text)
            .Post(
                "sales 2024-01 class=homes; kwh=10",
                "sales 2024-01 class=shops; kwh=20",
                "sales 2024-02 class=homes; kwh=10",
                "sales 2024-02 class=cars; kwh=50"
            );

        Assert.Equal(
            [15, 30, 28, 86],
            new[]
            {
                "mean/2024-01/kwh",
                "mean/2024-02/kwh",
                "balance/2024-01/closing",
                "balance/2024-02/closing",
            }.Select(book.Of)
        );
        Assert.DoesNotContain(Worksheet.Of(book, "balance", "2024-01").Value.Lines, line =>
            line.Term.Id.StartsWith("cars", StringComparison.Ordinal)
        );
        Assert.Contains("was retired", book.TryPost("sales 2024-02 class=shops; kwh=1").Faults());
    }

    [Fact]
    public void Schedules_and_citations_change_from_their_month()
    {
        var book = Histories
            .Young("empire")
            .Post(
                "setting-changed 2024-06 name=schedule.EV.name; value=Charging",
                "setting-changed 2024-06 name=schedule.EV.class; value=residential",
                "setting-changed 2024-06 name=clause.balance; value=Sheet 21, 2nd revision"
            );

        Assert.Equal(
            [false, true],
            new[] { "2024-05", "2024-06" }.Select(month =>
                RateInForce.All(book, Month(month))[0].Rate.Schedules.Any(schedule => schedule.Id == "EV")
            )
        );
        Assert.Equal(
            [false, true],
            new[] { "2024-05", "2024-06" }.Select(month =>
                book.LineAt($"balance/{month}/closing").Clause.Contains("2nd revision")
            )
        );
        Assert.Contains(
            "schedule",
            Bills.Calculate(book, Pairs("from=2024-04-10; to=2024-05-10; kwh=1; schedule=EV")).Faults()
        );
        Assert.Contains(
            "clause.balance",
            book.TryPost("setting-changed 2024-06 name=clause.balanse; value=x").Faults()
        );
    }
}
