using Ledger.Domain.Billing;
using static Ledger.Domain.Tests.Histories;

namespace Ledger.Domain.Tests;

/// <summary>The edges of each mechanism's rules, on figures worked out from the formulas.</summary>
public class MechanismTests
{
    private const string Target = "fuel.diesel.target-heat-rate";

    private static readonly string[] Biodiesel =
    [
        """setting-changed 2025-01 name=fuels; value=["diesel","bio"]""",
        "setting-changed 2025-01 name=fuel.bio.target-heat-rate; value=12000",
        "setting-changed 2025-01 name=fuel.bio.deadband-below; value=0",
        "setting-changed 2025-01 name=fuel.bio.deadband-above; value=0",
        "setting-changed 2025-01 name=fuel.bio.fossil; value=false",
        "setting-changed 2025-01 name=fuel.bio.reset; value=none",
    ];

    [Theory]
    [InlineData("maui-ecrc", 9001, 9470)]
    [InlineData("maui-ecrc", 11000, 9938)]
    [InlineData("maui-ecrc", 0, 9938)]
    [InlineData("helco-ecrc", 12001, 11614)]
    public void A_target_resets_from_the_last_month_known_and_is_provisional_until_December(
        string tariff,
        int actual,
        int target
    )
    {
        var line = Small.Ecrc(tariff).WithBurn("2024-01", actual).LineAt($"year-to-date/2025-03/{Target}");

        Assert.Equal((target, true), (line.Value, line.IsProvisional));
    }

    [Fact]
    public void A_stated_target_holds_from_its_month_and_a_year_without_actuals_keeps_it()
    {
        var book = Small.Ecrc().WithBurn("2024-01", 9000).Post($"setting-changed 2025-06 name={Target}; value=9700");

        Assert.Equal(
            (9469, 9700, 9700),
            (
                book.Of($"year-to-date/2025-05/{Target}"),
                book.Of($"year-to-date/2025-06/{Target}"),
                book.Of($"year-to-date/2027-01/{Target}")
            )
        );
    }

    [Theory]
    [InlineData("battery-outage-recorded 2024-01 days=0", 100380)]
    [InlineData("battery-outage-recorded 2024-01 days=31", 99380)]
    [InlineData("battery-outage-recorded 2024-01 days=15.5", 99880)]
    [InlineData("heat-rate-suspended 2024-01 days=31", 110000)]
    public void The_deadband_limits_what_fuel_earns(string entry, int eligible) =>
        Assert.Equal(
            eligible,
            Small.Ecrc().WithBurn("2024-01", 11000).Post(entry).Of("year-to-date/2024-01/fuel.diesel.eligible")
        );

    [Fact]
    public void A_fuel_not_burned_in_January_needs_a_baseline_only_once_it_has_sales()
    {
        var idle = Small
            .Ecrc()
            .WithBurn("2024-01", 0)
            .Post(
                "fuel-burned 2024-01 fuel=diesel; mmbtu=0; cost=0; generationKwh=0",
                "energy-purchased 2024-01 source=dg; kwh=5; cost=0"
            );
        var burning = idle.WithBurn("2024-02", 9938);

        Assert.Equal(0, idle.Of("year-to-date/2024-01/fuel.diesel.base-target"));
        Assert.Equal(
            "baseline-set 2024-01 (fuel diesel) is missing.",
            Worksheet.Of(burning, "year-to-date", "2024-02").Faults()
        );
        Assert.Equal(
            397.52m,
            burning
                .Post("baseline-set 2024-01 fuel=diesel; costPerMmbtu=8")
                .Of("year-to-date/2024-02/risk-sharing.amount")
        );
    }

    [Fact]
    public void The_cap_is_prorated_in_the_year_that_sharing_starts()
    {
        var book = Open("maui-ecrc", "2019-01", Hawaii);

        Assert.Equal(
            [0, 190_520.55m, 570_000],
            "2019-08 2019-09 2020-01".Split(' ').Select(month => book.Of($"year-to-date/{month}/risk-sharing.cap"))
        );
    }

    [Fact]
    public void A_fuel_added_later_comes_with_its_settings_and_takes_their_defaults()
    {
        var book = Small
            .Ecrc()
            .Post([.. Biodiesel, "fuel-burned 2025-01 fuel=bio; mmbtu=5; cost=50; generationKwh=400"]);

        Assert.Contains("fuel.bio.target-heat-rate: It is required", Small.Ecrc().TryPost(Biodiesel[0]).Faults());
        Assert.Contains(
            "begins after 2024-12",
            book.TryPost("fuel-burned 2024-12 fuel=bio; mmbtu=5; cost=50; generationKwh=400").Faults()
        );
        Assert.Equal(
            12500,
            Analysis
                .Scenario.Setting("fuel.bio.target-heat-rate", "12500")
                .Apply(book)
                .Value.Of("year-to-date/2025-01/fuel.bio.target-heat-rate")
        );
    }

    [Fact]
    public void A_fuel_cannot_be_dropped_from_under_its_actuals()
    {
        var book = Small
            .Ecrc()
            .Post([.. Biodiesel, "fuel-burned 2026-01 fuel=bio; mmbtu=5; cost=50; generationKwh=400"]);
        const string Drop = """setting-changed 2026-01 name=fuels; value=["diesel"]""";

        Assert.Contains("fuel-burned 2026-01 (fuel bio)", book.TryPost(Drop).Faults());
        var withoutBio = book.Post(Drop, "fuel-burned 2026-01 fuel=bio; void=true").WithBurn("2026-01", 9938);
        Assert.DoesNotContain(Worksheet.Of(withoutBio, "year-to-date", "2026-01").Value.Lines, line =>
            line.Term.Id.Contains("bio")
        );
    }

    [Fact]
    public void A_bill_is_prorated_by_the_days_before_the_second_read()
    {
        var book = Small
            .Ecrc()
            .Post(
                "figure-filed 2024-01 worksheet=factor; line=factor; value=10",
                "figure-filed 2024-02 worksheet=factor; line=factor; value=20"
            );

        Assert.Equal(50, Bills.Calculate(book, Pairs("from=2024-01-22; to=2024-02-21; kwh=300")).Value.Charge.Value);
        Assert.Equal(30, Bills.Calculate(book, Pairs("from=2024-01-22; to=2024-02-01; kwh=300")).Value.Charge.Value);
    }

    [Theory]
    [InlineData(0, 2100, 0)]
    [InlineData(3, 600, 0)]
    [InlineData(6, 0, 0)]
    public void The_cut_off_splits_closed_months_from_open_ones(int months, int balance, int pending)
    {
        var filed = Small
            .Pca($"cutoff-months={months}")
            .WithForecasts(12)
            .FileRate("rate", "2024-Q1")
            .Post("figure-filed 2024-04 worksheet=rate; line=energy.rate; value=0.01");
        var book = Enumerable
            .Range(1, 6)
            .Aggregate(filed, (before, month) => before.WithMonth($"2024-0{month}", cost: 100 * month));

        Assert.Equal(
            (balance, pending),
            (book.Of("rate/2024-Q3/energy.balance"), book.Of("rate/2024-Q3/energy.pending"))
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(11)]
    public void With_forecasts_for_actuals_the_roll_reaches_Decembers_balance_from_any_cut_off(int months)
    {
        var forecasts = Demo("empire")
            .EntryRows()
            .Where(row => row["type"] is "sales-forecast" or "cost-forecast")
            .Select(row => row["component"] == "td" ? row.With("amount", "0") : row)
            .ToList();
        var opened = Empty("empire", $"cutoff-months={months}; interest.compound=false")
            .Post(forecasts)
            .Post(
                "interest-rate-set 2024-01 annualPercent=6",
                "balance-opened 2024-01 balance=residential.td; amount=500000"
            );

        var book = Analysis.Outlook.Of(opened, Analysis.Scenario.None, 12).Value.Projected;

        Assert.Equal(
            book.Of("balance/2024-12/residential.td.closing"),
            book.Of("rate/2025/residential.td.reconciliation")
        );
        Assert.NotEqual(0, book.Of("balance/2024-12/residential.td.interest"));
    }

    [Theory]
    [InlineData("2024-01", 100)]
    [InlineData("2024-02", 180)]
    [InlineData("2024-03", 170)]
    [InlineData("2024-06", 0)]
    public void Savings_count_early_measures_and_drop_those_rebased(string month, int kwh)
    {
        var book = Empty("empire")
            .Post(
                "measures-installed 2023-05 class=residential; program=lighting; measure=Lamp; count=10; annualKwh=100",
                "measures-installed 2024-02 class=residential; program=lighting; measure=Lamp; count=10; annualKwh=100",
                "savings-rebased 2024-04 through=2023-12",
                "savings-rebased 2024-06 through=2024-02"
            );

        Assert.Equal(
            (kwh, 75),
            (book.Of($"savings/{month}/residential.savings-kwh"), book.Of("savings/2024-04/residential.savings-kwh"))
        );
    }

    [Fact]
    public void An_awards_last_month_takes_the_remainder_even_when_it_began_before_the_book()
    {
        var book = Empty("empire").Post("award-determined 2023-03 class=residential; planYear=2022; amount=100");

        Assert.Equal(
            [8.33m, 8.37m, 0],
            Enumerable.Range(1, 3).Select(month => book.Of($"balance/2024-0{month}/residential.eo.allowed"))
        );
    }

    [Fact]
    public void No_program_past_the_limit_is_left_out_unsaid()
    {
        var programs = Enumerable
            .Range(0, Limits.Programs + 1)
            .SelectMany(i =>
                new[]
                {
                    $"setting-changed 2024-01 name=program.p{i}.load-shape; value=[100,0,0,0,0,0,0,0,0,0,0,0]",
                    $"measures-installed 2024-01 class=residential; program=p{i}; measure=Lamp; count=1; annualKwh=1",
                }
            );

        Assert.Contains("at most 200 programs", Empty("empire").TryPost(programs).Faults());
    }

    [Fact]
    public void With_a_lag_of_one_month_a_factor_bills_the_whole_balance()
    {
        var book = Unfiled("madri", "billing-lag-months=1");

        Assert.Equal(
            book.Of("balance/2025-05/commercial.demand.closing"),
            book.Of("factor/2025-05/commercial.demand.total")
        );
        Assert.Equal(
            book.Of("factor/2025-04/commercial.demand.total"),
            book.Of("factor/2025-05/commercial.demand.expected")
        );
        Assert.Equal(0, book.Of("factor/2025-05/commercial.demand.other"));
    }

    [Fact]
    public void A_class_added_in_the_start_month_has_both_components() =>
        Assert.Equal(
            ["residential.energy", "farm.demand", "farm.energy"],
            Empty("madri")
                .Post("""setting-changed 2024-01 name=classes; value=["residential","farm"]""")
                .Rider.Balances.Ids
        );

    [Theory]
    [InlineData("opening", "true", "10", "12.10")]
    [InlineData("opening", "false", "10", "12")]
    [InlineData("average", "true", "11", "12.11")]
    [InlineData("closing", "true", "12", "12.12")]
    public void Interest_follows_its_method(string method, string compound, string january, string february)
    {
        var book = Small
            .Pca($"interest.method={method}; interest.compound={compound}")
            .WithMonth("2024-01", cost: 200)
            .WithMonth("2024-02", cost: 0)
            .Post(
                "balance-opened 2024-01 balance=energy; amount=1000",
                "interest-rate-set 2024-01 annualPercent=12",
                "interest-rate-set 2024-02 annualPercent=12"
            );

        Assert.Equal(
            (decimal.Parse(january), decimal.Parse(february)),
            (book.Of("balance/2024-01/energy.interest"), book.Of("balance/2024-02/energy.interest"))
        );
    }
}
