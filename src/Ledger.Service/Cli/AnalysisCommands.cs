using System.CommandLine;
using System.Text.Json.Nodes;
using static Ledger.Service.Cli.Terminal;

namespace Ledger.Service.Cli;

/// <summary>What if, what next, why, and where do we differ.</summary>
internal static class AnalysisCommands
{
    private static readonly string[] ScaleFields = ["type", "field", "percent", "from", "through"];

    public static IEnumerable<Command> All =>
        [
            Remote
                .Reads("what-if", "Show a worksheet as it would be", "books/{book}/what-if", HttpMethod.Post)
                .Argument("worksheet")
                .Argument("period")
                .Scenario()
                .Option("rider", "A rider file to suppose in place of the book's", (call, path) =>
                    call.Body["rider"] = Call.Text(path)
                )
                .Prints<WhatIfView>(WhatIf),
            Remote
                .Reads("outlook", "Roll a book forward on its forecasts", "books/{book}/outlook", HttpMethod.Post)
                .Scenario()
                .Option("months", "Stop after this many months", (call, months) =>
                    call.Body["months"] = int.TryParse(months, out var count) ? count : months
                )
                .Prints<OutlookView>(Outlook),
            Remote
                .Reads(
                    "why",
                    "Split a line's change among its causes",
                    "books/{book}/worksheets/{worksheet}/{period}/lines/{line}/why"
                )
                .Query("since", "Since this period; by default the one before")
                .Query("basis", "Between periods: filed, or by default recalculated")
                .Query("from", "Since this version, by posting")
                .Query("filing", "Since this filing, by posting")
                .Prints<WaterfallView>(Waterfall),
            Remote
                .Reads("readings", "Price each other reading of the tariff", "books/{book}/readings")
                .Prints<ReadingList>(list => Blocks([.. list.Readings.Select(Priced)])),
            Remote
                .Reads(
                    "parallel-run",
                    "Compare a workbook's figures (worksheet, period, line, value) with the ledger's",
                    "books/{book}/parallel-run",
                    HttpMethod.Post
                )
                .File(listName: "figures")
                .Reading()
                .Prints<ParallelRunView>(Parallel),
        ];

    private static Remote Scenario(this Remote remote) =>
        remote
            .Option("entries", "A JSON file of entries to add or replace", (call, path) =>
                call.Body["entries"] = Call.Entries(Call.Load(path))
            )
            .Settings("A setting for the whole book, as name=value")
            .Many(
                "scale",
                "scale",
                "As type=fuel-burned,fuel=diesel,field=cost,percent=20,from=2027-03",
                scales => new JsonArray([.. scales.Select(Scale)])
            );

    private static JsonObject Scale(string text)
    {
        var pairs = text.Split(',').Select(Call.Pair).ToLookup(pair => ScaleFields.Contains(pair.Key));
        var scale = Call.Flat(pairs[true]);
        scale["where"] = Call.Flat(pairs[false]);
        return scale;
    }

    private static string WhatIf(WhatIfView view) =>
        Warned(
            view.Warnings,
            Table(
                ["Line", ">As it is", ">What if", ">Difference", "Unit"],
                view.Lines.Select(line =>
                    new[]
                    {
                        line.Id,
                        Figure(line.Actual, line.Unit),
                        Figure(line.Value, line.Unit),
                        line.Difference == 0 ? "" : Figure(line.Difference, line.Unit),
                        line.Unit,
                    }
                )
            )
        );

    private static string Waterfall(WaterfallView fall)
    {
        var parts =
            fall.Unit == Unit.Dollars.Symbol
                ? Domain.Analysis.Waterfall.Printed(fall.Start, fall.End, fall.Parts, Unit.Dollars.Places)
                : fall.Parts;
        var table = Table(
            [$"{fall.Label}, as {fall.Basis}", $">{fall.Unit}"],
            [
                ["Before", Figure(fall.Start, fall.Unit)],
                .. parts.Select(part => new[] { $"  {part.Label}", Figure(part.Amount, fall.Unit) }),
                ["After", Figure(fall.End, fall.Unit)],
            ]
        );
        var corrections = fall.LaterCorrections is { } amount and not 0
            ? $"Later corrections would add {Figure(amount, fall.Unit)} to the change."
            : "";
        return Warned(fall.Warnings, Blocks(table, corrections));
    }

    private static string Priced(ReadingView reading) =>
        $"{reading.Setting} {reading.Value}, in place of {reading.InUse}\n"
        + (
            reading.Lacks
            ?? Table(
                ["Line", "Period", ">As it is", ">Under it", ">Difference", "Unit"],
                reading.Lines.Select(line =>
                    new[]
                    {
                        line.Label,
                        line.Period,
                        Figure(line.Actual, line.Unit),
                        Figure(line.Value, line.Unit),
                        Figure(line.Difference, line.Unit),
                        line.Unit,
                    }
                )
            )
        );

    private static string Outlook(OutlookView outlook) =>
        Warned(
            outlook.Warnings,
            Blocks(
                outlook.Months.Count == 0
                    ? $"No month can be projected{(outlook.Lacks.Count == 0 ? ": the rider has ended" : "")}."
                    : "",
                Table(
                    [
                        "Projected",
                        .. outlook
                            .Months.Take(1)
                            .SelectMany(month => month.Rates)
                            .Select(rate => $">{rate.Label}, {rate.Unit}"),
                        ">Closing balance",
                        ">Typical bill",
                    ],
                    outlook.Months.Select(month =>
                        (string[])
                            [
                                month.Month.Iso,
                                .. month.Rates.Select(rate => Figure(rate.Value, rate.Unit)),
                                Figure(month.Closing),
                                Figure(month.TypicalBill),
                            ]
                    )
                ),
                string.Join(
                    "\n",
                    [
                        .. outlook.CapsReached.Select(cap =>
                            $"{cap.Title} is projected to reach its cap in {cap.Month.Iso}, at {Figure(cap.Amount)}."
                        ),
                        .. outlook.NextTargets.Select(target =>
                            $"{target.Title}: the projected target for {target.Year} is "
                            + $"{Figure(target.Value, target.Unit)} {target.Unit}."
                        ),
                    ]
                ),
                string.Join(
                    "\n",
                    [
                        .. outlook.Assumptions.Select(assumption => $"Assumed: {assumption}"),
                        .. outlook.Lacks.Select(lack => $"Stopped: {lack}"),
                    ]
                )
            )
        );

    private static string Parallel(ParallelRunView run) =>
        Blocks(
            Table(
                ["Worksheet", "Period", "Line", ">Theirs", ">Ledger", ">Difference", "Note"],
                run.Figures.Where(figure => figure.Status != "agrees")
                    .Select(figure =>
                        new[]
                        {
                            figure.Worksheet,
                            figure.Period,
                            figure.Line,
                            Decimals.Text(figure.Theirs),
                            Decimals.Text(figure.Ours),
                            Decimals.Text(figure.Difference),
                            figure.Note,
                        }
                    )
            ),
            string.Join("\n", run.Unknown),
            string.Join(
                "\n",
                [
                    $"{run.Agree} agree, {run.Differ} differ, {run.Figures.Count - run.Agree - run.Differ} "
                        + $"cannot be calculated, {run.Unknown.Count} not read.",
                    .. run.First is { } first
                        ? [$"The earliest difference is {first.Line} on {first.Worksheet} {first.Period}."]
                        : Array.Empty<string>(),
                    .. run.Explanations.Select(explanation =>
                        $"{explanation.Message.TrimEnd('.')}. Differences explained: {explanation.Explained}; "
                        + $"left: {explanation.Left}."
                    ),
                    .. run.Explanations.Count == 0
                        ? run.Suspects.Select(suspect =>
                            $"Check {suspect.Input}, which the ledger has as {Decimals.Text(suspect.Value)}."
                        )
                        : [],
                ]
            )
        );
}
