using Ledger.Domain.Analysis;
using Ledger.Domain.Billing;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;
using Ledger.Domain.Postings;

namespace Ledger.Domain.Tests.Language;

/// <summary>What each construct comes to, on figures small enough to check by eye.</summary>
public class MeaningTests
{
    private const string Head = """
        rider small "Small"
        list class "Classes" = homes, shops
        setting n "Months" = 2
        setting weight "Weight" for class = homes 1, shops 10
        setting method "Method" one of plain, fancy = plain
        actual sales "Sales" by class
          kwh "Energy" in kWh
        occasional extra "Extra" by reference
          amount "Amount" in $

        """;

    [Theory]
    [InlineData("2 + 3 * 4 - 10 / 4 / 5", "13.5")]
    [InlineData("round(-2.5, 0) + round(1250, -2)", "1297")]
    [InlineData("round-up(-1.201, 2) + round-down(1.299, 2)", "0.08")]
    [InlineData("round-up(1 / 3 * 3, 2) + round-down(1 / 3 * 3, 2) + round-up(2 / 3 * 3, 0)", "4")]
    [InlineData("ratio(5, 0) + clamp(7, 1, 3) + abs(-2) + power(2, 3) + min(4, 2, 9)", "15")]
    [InlineData("sales.kwh", "33")]
    [InlineData("sales.kwh[month - n, class: \"SHOPS\"]", "10")]
    [InlineData("sum(sales.kwh * weight over class)", "303")]
    [InlineData("average(sales.kwh over start .. month) + max(sales.kwh over start .. month - 1)", "44")]
    [InlineData("sum(sales.kwh over month + 1 .. month)", "0")]
    [InlineData("sum(n over month - 2 .. month + 1)", "9")]
    [InlineData("extra.amount + extra.amount[month - 1] + extra.amount[month - 1, reference: \"a\" or \"c\"]", "17")]
    [InlineData("last-known(extra.amount) + last-known(extra.amount[start], 100)", "112")]
    [InlineData("or-zero(sales.kwh[month + 1]) + shops.weight", "10")]
    [InlineData("days(month - 1) + days(latest(April)) + months(start, month) + year(month)", "2085")]
    [InlineData("if month in November .. March and not posted(extra) and method = \"plain\" then 1 else 1 / 0", "1")]
    [InlineData("if sales.kwh > 100 and 1 / 0 > 1 then sales.kwh[month + 9] else 2", "2")]
    [InlineData("if sales.kwh >= 33 or 1 / 0 > 1 then 3 else x[month - n + 2]", "3")]
    public void A_formula_has_its_value(string formula, string expected) =>
        Assert.Equal(decimal.Parse(expected), Monthly(formula).Of("rate/2024-03/x"));

    [Theory]
    [InlineData("1 / (sales.kwh - 33)", "divides by it")]
    [InlineData("x[month - n + 2]", "loop")]
    [InlineData("sales.kwh[month - n / 3]", "whole number")]
    [InlineData("if method[month - n / 3] = \"plain\" then 1 else 2", "whole number")]
    [InlineData("average(sales.kwh over month + 1 .. month)", "nothing to go over")]
    [InlineData("sum(1 over month - n * 1000 .. month)", "1,200")]
    [InlineData(
        "sum(sum(sum(1 over month - n * 400 .. month) over month - n * 400 .. month) over month - n * 400 .. month)",
        "work"
    )]
    [InlineData("sales.kwh[month + 1]", "sales 2024-04 (class shops) is missing")]
    public void A_formula_without_a_value_says_why(string formula, string cause) =>
        Assert.Contains(cause, Worksheet.Of(Monthly(formula), "rate", "2024-03").Faults());

    [Fact]
    public void Only_a_choice_that_an_amount_decides_stays_in_the_formula()
    {
        Assert.Equal("1", FormulaText.Formula(Monthly("if month > start then 1 else 2").LineAt("rate/2024-03/x")));
        Assert.Equal(
            "if(n ≥ 1, 1, 2)",
            FormulaText.Formula(Monthly("if n >= 1 then 1 else 2").LineAt("rate/2024-03/x"))
        );
    }

    [Theory]
    [InlineData("round(sales.kwh[month - 1, class: \"homes\"], 2)", "round(sales.kwh[2024-02], 2)")]
    [InlineData("cents(sum(sales.kwh * n over start .. month))", "cents(Σ (Σ sales.kwh × n)[2024-01…2024-03])")]
    public void A_formula_shows_the_months_that_it_reads_and_keeps_its_authors_words(string written, string shown) =>
        Assert.Equal(
            (shown, written),
            Monthly(written).LineAt("rate/2024-03/x") is var line
                ? (FormulaText.Formula(line), line.Term.Written)
                : default
        );

    [Fact]
    public void Before_the_start_a_running_total_is_zero_and_any_other_line_is_calculated()
    {
        var book = On(
                """
                workings
                  running "Running" = running[month - 1] + sales.kwh
                  doubled "Doubled" = 2 * sales.kwh
                balance fund "Fund"
                  allowed = 1
                  billed = 0
                worksheet rate "Rate" monthly
                  x "X" = running + doubled[month - 1] + fund.opening[month - 5] + fund.allowed[month - 1]
                """,
                "2024-02"
            )
            .Post("balance-opened 2024-02 balance=fund; amount=1000");
        Assert.Equal(22 + 22 + 1000, book.Of("rate/2024-02/x"));
        Assert.Equal(22, book.Of("workings/2024-01/doubled"));
    }

    [Theory]
    [InlineData("quarterly", "2024-Q1", "2024-Q2")]
    [InlineData("quarterly billed 1 month later", "2023-Q4", "2024-Q1")]
    [InlineData("starting November, March billed 2 months later", "2023-11", "2024-03")]
    public void A_period_is_before_the_start_if_it_ends_or_is_first_billed_before_it(
        string periods,
        string before,
        string first
    )
    {
        var book = On($"worksheet rate \"Rate\" {periods}\nbilled x \"X\" = 7", "2024-02");
        var (sheet, term) = (book.FindSheet("rate")!, book.FindSheet("rate")!.Find("x")!);
        Assert.Equal(RefusalKind.Invalid, Worksheet.Of(book, "rate", before).Refusal!.Kind);
        Assert.Equal(first, $"{sheet.FirstPeriod}");
        var billed = sheet.BillingMonths(sheet.FirstPeriod).First;
        Assert.Equal((0, 7), (term.InForce[billed - 1].Value, term.InForce[billed].Value));
        Assert.Equal(
            book.FileRate("rate", first).Head,
            Export.Read(Export.Lines(book.FileRate("rate", first))).Value.Head
        );
    }

    [Fact]
    public void A_warning_is_on_the_posting_that_causes_it_the_worksheet_and_the_filing()
    {
        var book = Monthly("sales.kwh\nwarn \"Too much.\" when x > 40", role: "billed");
        var posted = book.TryPost("sales 2024-04 class=homes; kwh=4", "sales 2024-04 class=shops; kwh=40").Value;
        var filed = posted.After.FileRate("rate", "2024-04");
        var warning = new Warning("rider", "Too much. (Rate, 2024-04)");
        Assert.Contains(warning, posted.Warnings);
        Assert.Contains(warning, Worksheet.Of(posted.After, "rate", "2024-04").Value.Warnings);
        Assert.Contains(warning, FilingReview.Of(filed, filed.Filings.All[0]));
        Assert.DoesNotContain(warning, filed.TryPost("extra 2024-04 reference=x; amount=1").Value.Warnings);
        Assert.Empty(Worksheet.Of(book, "rate", "2024-03").Value.Warnings);
    }

    [Fact]
    public void A_rider_without_a_balance_closes_a_month_that_has_every_item()
    {
        var book = Monthly("1").Post("sales 2024-04 class=homes; kwh=4");
        Assert.Equal(
            ["sales 2024-04 (class shops) is missing."],
            Checklist.Of(book, Month("2024-04")).Gaps.Select(gap => gap.Message)
        );
        Assert.Empty(Journal.Close(book, book.Start, Approver).Value.Closes[0].Amounts);
    }

    [Fact]
    public void A_bill_needs_only_what_its_item_reads_and_is_zero_after_the_end()
    {
        var book = Monthly(
            """
            sales.kwh / 1000
            bill for class
              kwh "Energy" in kWh
              meters "Meters"
              charge "Energy" = kwh * prorated(in-force(rate.x))
              charge "Meters" = if class = "shops" then meters * weight else n
            """,
            role: "billed"
        );
        Outcome<Bill> Price(Book on, string usage) =>
            Bills.Calculate(on, Pairs($"from=2024-01-22; to=2024-02-21; {usage}"));
        Assert.Equal(20.33m, Price(book, "class=homes; kwh=1000").Value.Charge.Value);
        Assert.Equal(
            (1000, 0.022m),
            Bills.Calculate(book, Pairs("from=2024-02-01; to=2024-02-21; class=homes; kwh=1000")).Value.Parts
                is [var part, _]
                ? (part.Quantity, part.Rate.Value)
                : default
        );
        Assert.Equal("meters", Price(book, "class=shops; kwh=1000").Refusal!.Faults.Single().Field);
        Assert.Equal(3.67m, Price(book.Post("rider-ended 2024-01"), "class=homes; kwh=1000").Value.Charge.Value);
    }

    [Fact]
    public void An_outlook_reads_its_own_stand_ins_and_a_scale_does_not_compound()
    {
        var book = Monthly(
            "sales.kwh\noutlook\nsales.kwh for class = sales.kwh[month - 1] + weight\nextra.amount = rate.x",
            role: "billed"
        );
        Assert.Equal(
            [44m, 55m],
            Outlook.Of(book, Scenario.None, 2).Value.Rows.Select(row => row.Rates[0].Value!.Value)
        );
        var scaled = Outlook.Of(book, new() { Scales = [new("sales", "kwh", 100, From: "2024-04")] }, 2).Value;
        Assert.Equal([88m, 110m], scaled.Rows.Select(row => row.Rates[0].Value!.Value));
        Assert.Equal(
            "110.00",
            scaled.Projected.Entries.All.Last(entry => entry.Type.Name == "extra").ValueCells[0].Value
        );
    }

    [Fact]
    public void A_waterfall_splits_a_rate_through_the_lines_that_it_adds_up()
    {
        var book = Demo("transmission-tracker");
        var fall = Waterfall
            .BetweenPeriods(
                book.LineAt("rate/2025-06/residential.factor"),
                book.LineAt("rate/2026-06/residential.factor")
            )
            .Value;
        Assert.Equal(
            [
                "Projected cost",
                "Balance at the end of February",
                "Expected from March to May",
                "Orders held for later years",
                "Rounding",
            ],
            fall.Parts.Select(part => part.Label)
        );
        Assert.InRange(fall.Parts[^1].Amount, -0.00001m, 0.00001m);
    }

    [Fact]
    public void Whether_a_line_passes_the_limit_does_not_depend_on_what_was_asked_before()
    {
        Book Costly() => Monthly("sum(sum(n over start .. month) * 1 over start .. month)");
        var months = Month("2024-01").Through(Month("2080-01")).Where(month => month.Month == 1).ToList();
        List<bool> Ask(Book book, IEnumerable<YearMonth> order) =>
            [.. order.Select(month => book.LineAt($"rate/{month.Iso}/x").Gap is null)];
        var forward = Ask(Costly(), months);
        Assert.Equal(forward, Enumerable.Reverse(Ask(Costly(), Enumerable.Reverse(months))));
        Assert.Equal((true, false), (forward[10], forward[^1]));
    }

    private static Book Monthly(string formula, string role = "") =>
        On($"worksheet rate \"Rate\" monthly\n{role} x \"X\" = {formula}");

    private static Book On(string rest, string start = "2024-01") =>
        Posting
            .Decide(
                OpenOn(Head + rest, start),
                Rows([
                    .. Enumerable
                        .Range(1, 3)
                        .SelectMany(m =>
                            new[] { $"sales 2024-0{m} class=homes; kwh={m}", $"sales 2024-0{m} class=shops; kwh={m}0" }
                        ),
                    "extra 2024-02 reference=a; amount=5",
                    "extra 2024-02 reference=b; amount=7",
                    "setting-changed 2024-04 name=n; value=3",
                ]),
                Admin
            )
            .Value.After;
}
