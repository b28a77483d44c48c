using System.CommandLine;
using System.Text.Json;
using static Ledger.Service.Cli.Terminal;

namespace Ledger.Service.Cli;

/// <summary>The auditor's questions.</summary>
internal static class AuditCommands
{
    private const string Filters =
        "Filters: type, month, from, to, actor, since, until, posting and any key field; also offset and limit";

    public static IEnumerable<Command> All =>
        [
            Remote
                .Reads("entries", "List the entries as they stand", "books/{book}/entries")
                .Pairs(Filters)
                .Formats("csv", "xlsx")
                .Prints<EntryList>(list =>
                    Blocks(
                        Table(
                            [">Version", "Type", "Month", "Fields"],
                            list.Entries.Select(entry =>
                                new[]
                                {
                                    entry["version"],
                                    entry["type"],
                                    entry["month"],
                                    EntryKey.Describe(
                                        entry.Where(cell =>
                                            cell.Key is not ("version" or "type" or "month" or "actor" or "recordedAt")
                                        )
                                    ),
                                }
                            )
                        ),
                        $"{list.Entries.Count} of {list.Total} entries."
                    )
                ),
            Remote
                .Reads("events", "List who recorded what, when and why", "books/{book}/events")
                .Pairs(Filters)
                .Formats("csv", "xlsx")
                .Prints<EventList>(list => Blocks(Events(list.Events), $"{list.Events.Count} of {list.Total} events.")),
            Remote
                .Reads("changes", "Show what came after a version or a filing, and what it did", "books/{book}/changes")
                .Query("from", "After this version")
                .Query("filing", "After this filing")
                .Query("to", "Through this version")
                .Formats("csv", "xlsx")
                .Prints<ChangesView>(Changes),
            Remote
                .Reads("roll-forward", "Roll balances forward over a range of months", "books/{book}/roll-forward")
                .Query("balance", "One balance")
                .Query("by", "cycle, to split each balance by plan cycle")
                .Query("basis", "restated, by default, or booked, which follows the journals")
                .Range()
                .Formats("csv", "xlsx")
                .Prints<JsonElement>(Rolls),
            Remote
                .Reads(
                    "adjustments",
                    "List ordered adjustments, each with the rate that first carried it",
                    "books/{book}/adjustments"
                )
                .Formats("csv", "xlsx")
                .Prints<OrderList>(Orders),
            Remote
                .Reads(
                    "order",
                    "Show what each rate carried of an order, and what is left",
                    "books/{book}/adjustments/{id}"
                )
                .Formats("csv", "xlsx")
                .Prints<OrderScheduleView>(Schedule),
            Remote.Reads("export", "Export a book's hash-chained events", "books/{book}/export").Saves().PrintsAsItIs(),
        ];

    public static string Events(IEnumerable<EventView> events) =>
        Table(
            [">Version", "Recorded", "By", "What", "Why"],
            events.Select(recorded =>
                new[]
                {
                    $"{recorded.Version}",
                    $"{recorded.RecordedAt}",
                    recorded.Actor,
                    recorded.Description,
                    recorded.Reason,
                }
            )
        );

    private static string Schedule(OrderScheduleView view) =>
        Blocks([
            $"{view.Order.Reference}{(view.Order.Docket is { } docket ? $", docket {docket}" : "")}, "
                + $"on {view.Order.Balance} in {view.Order.Month.Iso}",
            $"Ordered {Figure(view.Order.Amount)}; with back interest {Figure(view.Order.Total)}; "
                + $"not yet in a filed rate {Figure(view.Left)}",
            .. view.Lacks,
            .. view.Warnings.Select(warning => warning.Message),
            Table(
                ["Rate", "Billed from", "Status", ">Carries", ">Left"],
                view.Schedule.Select(part =>
                    new[]
                    {
                        $"{part.Worksheet} {part.Period}",
                        part.BilledFrom.Iso,
                        part.Status,
                        Figure(part.Carried),
                        Figure(part.Left),
                    }
                )
            ),
            .. view.BackInterest.Count == 0 ? [] : new[] { BackInterest(view) },
        ]);

    private static string BackInterest(OrderScheduleView view) =>
        Table(
            ["Month", ">Back interest"],
            view.BackInterest.Select(row => new[] { row.Month.Iso, Figure(row.Interest) })
        );

    private static string Orders(OrderList list) =>
        Warned(
            list.Warnings,
            Blocks(
                Table(
                    [
                        "Month",
                        "Balance",
                        "Reference",
                        "Kind",
                        ">Amount",
                        "First carried by",
                        "Billed from",
                        "Status",
                        ">Filing",
                        ">Id",
                        ">Total",
                        "Docket",
                    ],
                    list.Adjustments.Select(order =>
                        new[]
                        {
                            order.Month.Iso,
                            order.Balance,
                            order.Reference,
                            order.Kind,
                            Figure(order.Amount),
                            $"{order.Worksheet} {order.Period} {order.Line}",
                            order.BilledFrom?.Iso,
                            order.Status,
                            $"{order.Filing}",
                            $"{order.Id}",
                            Figure(order.Total),
                            order.Docket,
                        }
                    )
                ),
                list.Adjustments.Count == 0 ? "No adjustment has been ordered." : ""
            )
        );

    // Corrections and what they did come first; a month's ordinary additions are only counted.
    private static string Changes(ChangesView changes)
    {
        var (corrections, moved) = (
            changes.Entries.Where(entry => entry.Replaces is not null).ToList(),
            changes.Lines.Count(line => line.Before is not null)
        );
        var additions = changes
            .Entries.Where(entry => entry.Replaces is null)
            .GroupBy(entry => entry.Posting)
            .Select(posting =>
                new[]
                {
                    $"{posting.Key}",
                    $"{posting.First().RecordedAt}",
                    posting.First().Actor,
                    $"{posting.Count()}",
                    posting.Min(entry => entry.Month)?.Iso,
                    posting.Max(entry => entry.Month)?.Iso,
                }
            );
        return Blocks([
            $"From version {changes.From} to {changes.To}: entries corrected {corrections.Count}, "
                + $"added {changes.Entries.Count() - corrections.Count}; "
                + $"lines moved {moved}, new {changes.Lines.Count - moved}.",
            Events(corrections),
            .. changes
                .Postings.Where(posting => posting.Lines.Count > 0)
                .Select(posting => $"{posting.Description}\n{Lines(posting.Lines)}"),
            Table([">Posting", "Recorded", "By", ">Entries added", "From", "To"], additions),
        ]);
    }

    private static string Lines(IEnumerable<LineChangeView> lines) =>
        Table(
            ["Worksheet", "Period", "Line", ">Before", ">After", ">Difference", "Unit"],
            lines.Select(line =>
                new[]
                {
                    line.Worksheet,
                    line.Period,
                    line.Id,
                    Figure(line.Before, line.Unit),
                    Figure(line.After, line.Unit),
                    Figure(line.Difference, line.Unit),
                    line.Unit,
                }
            )
        );

    private static string Rolls(JsonElement json) =>
        json.TryGetProperty("basis", out _)
            ? YearEndCommands.Booked(json.Deserialize<BookedView>(ApiJson.Options)!)
            : Restated(json.Deserialize<RollForwardView>(ApiJson.Options)!);

    private static string Restated(RollForwardView rolls) =>
        Terminal.Warned(rolls.Warnings, Blocks([.. rolls.Balances.Select(Roll)]));

    private static string Roll(BalanceRoll roll) =>
        $"{roll.Balance}: {Figure(Math.Abs(roll.Total.Closing))} {roll.Direction}\n"
        + Table(
            ["Month", ">Opening", ">Allowed", ">Billed", ">Adjustments", ">Interest", ">Closing", ">As closed"],
            [
                .. roll.Months.Select(m =>
                    Row(m.Month.Iso, m.Opening, m.Allowed, m.Billed, m.Adjustments, m.Interest, m.Closing, m.AsClosed)
                ),
                Row(
                    "Total",
                    roll.Total.Opening,
                    roll.Total.Allowed,
                    roll.Total.Billed,
                    roll.Total.Adjustments,
                    roll.Total.Interest,
                    roll.Total.Closing,
                    null
                ),
            ]
        );

    private static string[] Row(string label, params decimal?[] amounts) =>
        [label, .. amounts.Select(amount => Figure(amount))];
}
