using Ledger.Domain.Closing;

namespace Ledger.Domain.Tests.Language;

/// <summary>A rider file's book that takes over a rider which was already running.</summary>
public class LateStartTests
{
    private const string Capped = """
        rider capped "Capped cost"
        actual spend "Spending"
          cost "Cost" in $
        workings
          so-far "Cost so far" in $ = carry[latest(January) - 1] + sum(spend.cost over latest(January) .. month)
          capped "Within the cap" in $ = min(so-far, 1000)
          carry "Over the cap" in $ = so-far - capped
        balance deferral "Deferral"
          allowed = capped - (if month = latest(January) then 0 else capped[month - 1])
          billed = 0
        worksheet rate "Rate" starting January, July billed 9 months later
        section "Rate"
          billed rate "Rate" in $/kWh = round(deferral.closing[last] / 1000, 4)
        """;

    [Fact]
    public void A_running_total_that_the_start_cuts_short_warns_and_one_that_begins_with_the_book_does_not()
    {
        string[] spending = ["spend 2024-01 cost=100", "spend 2024-02 cost=100"];
        var (late, whole) = (OpenOn(Capped, "2024-02").Post(spending), OpenOn(Capped).Post(spending));

        Assert.Contains(Checklist.Of(late, Month("2024-02")).Warnings, warning =>
            warning.Message.Contains("'Within the cap' for 2024-01, which counts as 0")
        );
        Assert.Empty(Worksheet.Of(whole, "balance", "2024-02").Value.Warnings);
    }

    [Fact]
    public void So_does_a_built_in_line_that_an_extension_makes_a_running_total()
    {
        const string Running = """
            rider running "Running" extends ecrc
            replace factor.component.non-adjustable = original + factor.component.non-adjustable[month - 1]
            """;
        var book = Open("maui-ecrc", "2024-02", $"""{Hawaii}; fuels=["diesel"]""")
            .WithBurn("2024-01", 9938)
            .TryRevise(Running)
            .Value;
        var line = book.LineAt("factor/2024-02/component.non-adjustable");

        Assert.Equal(0.05488m, line.Value);
        Assert.Contains(
            "builds on its own earlier values",
            Assert.Single(Caveat.Warnings(Trace.Caveats([line]))).Message
        );
    }

    [Fact]
    public void The_first_checklist_asks_for_each_earlier_rate_that_is_still_to_be_billed() =>
        Assert.Equal(
            ["2023-01", "2023-07"],
            Checklist
                .Of(OpenOn(Capped), Month("2024-01"))
                .Starting.OfType<MissingInput>()
                .Where(gap => gap.Type == "figure-filed")
                .Select(gap => gap.Month.Iso)
        );
}
