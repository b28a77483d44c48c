using System.CommandLine;
using System.Text.Json;
using static Ledger.Service.Cli.Terminal;

namespace Ledger.Service.Cli;

/// <summary>All of a utility's books at once.</summary>
internal static class UtilityCommands
{
    private static readonly JsonSerializerOptions Editable = new(ApiJson.Options)
    {
        WriteIndented = true,
        DefaultIgnoreCondition = System.Text.Json.Serialization.JsonIgnoreCondition.WhenWritingNull,
    };

    public static Command Group =>
        new("utility", "Group books, and read their rates, journal, bill, calendar and year-end together")
        {
            Remote.Reads("list", "List the utilities", "utilities").Prints<List<UtilityView>>(Versions),
            Reads("show", "Print a utility's definition, in the form that 'save' takes", "")
                .Prints<UtilityView>(utility => JsonSerializer.Serialize(utility.Definition, Editable)),
            Remote
                .Sends("save", "Save a utility from its JSON file", HttpMethod.Put, "utilities/{utility}")
                .File()
                .Option("ifVersion", "Refuse unless the utility is at this version", (call, version) =>
                    call.Headers["If-Match"] = $"\"{version}\""
                )
                .Prints<UtilityView>(utility => $"Saved {utility.Id} as version {utility.Version}."),
            Remote
                .Reads("history", "List every version of a utility", "utilities/{utility}/history")
                .Prints<List<UtilityView>>(Versions),
            Reads("rates", "Every rider's rates by schedule, for the billing system", "/rates")
                .Query("month", "The billing month; by default this one")
                .Formats("csv", "xlsx")
                .Prints<UtilityRatesView>(Rates),
            Reads("journal", "Every book's journal, for the general ledger", "/journal/{month}")
                .Query("since", "Leave out what was closed at this date or instant")
                .Formats("csv", "xlsx")
                .Prints<UtilityJournalView>(Journal),
            Reads("bill", "A typical bill before and after", "/bill")
                .Query("month", "The month after; by default this one")
                .Query("before", "The month before; by default the one before that")
                .Query("schedule", "One schedule")
                .Query("kwh", "In place of the typical energy")
                .Query("kw", "In place of the typical demand")
                .Switch("drafts", "Take the drafts as approved")
                .Formats("csv", "xlsx")
                .Prints<UtilityBillView>(Bill),
            Reads("calendar", "What is late, due or waiting in every book", "/calendar")
                .Query("today", "As on this day")
                .Switch("all", "Include what is done")
                .Formats("ics")
                .Prints<UtilityCalendarView>(Calendar),
            Reads("year-end", "Show or save the year-end pack of all its books", "/year-end").Pack(),
        };

    private static Remote Reads(string name, string description, string path) =>
        Remote
            .Reads(name, description, $"utilities/{{utility}}{path}")
            .Query("asOf", "Answer as known at this date or instant");

    private static string Versions(List<UtilityView> utilities) =>
        Table(
            ["Utility", "Name", "Books", ">Version", "Saved"],
            utilities.Select(utility =>
                new[]
                {
                    utility.Id,
                    utility.Definition.Name,
                    string.Join(", ", utility.Definition.Books),
                    $"{utility.Version}",
                    $"{utility.SavedAt} by {utility.SavedBy}",
                }
            )
        );

    private static string Rates(UtilityRatesView view) =>
        Warned(
            view.Warnings,
            Table(
                ["Schedule", "Book", "Rate", $">{view.Month.Iso}", ">Was", "Unit", "Status", "Part of"],
                view.Rates.Select(row =>
                    new[]
                    {
                        row.Schedule ?? $"all {row.Rate.Class}",
                        row.Book,
                        row.Rate.Label,
                        Figure(row.Rate.Value, row.Rate.Unit),
                        row.Changed ? Figure(row.Previous, row.Rate.Unit) : "",
                        row.Rate.Unit,
                        row.Rate.Status,
                        row.Rate.PartOf,
                    }
                )
            )
        );

    private static string Journal(UtilityJournalView view) =>
        Warned(
            view.Warnings,
            Table(
                ["Book", "Balance", "Account", "Description", ">Debit", ">Credit"],
                [
                    .. from book in view.Books
                    from line in book.Lines
                    select new[]
                    {
                        book.Book,
                        line.Balance,
                        line.Account,
                        line.Description,
                        CloseCommands.Side(line.Debit),
                        CloseCommands.Side(line.Credit),
                    },
                    ["Total", "", "", "", Figure(view.Debits), Figure(view.Credits)],
                ]
            )
        );

    private static string Bill(UtilityBillView view) =>
        Warned(
            view.Warnings,
            Blocks([
                .. view.Bills.Select(bill =>
                    $"Schedule {bill.Schedule}, {bill.Kwh:N0} kWh{(bill.Kw is { } kw ? $", {kw} kW" : "")}: "
                    + $"{bill.Percent:+0.00;-0.00;0.00}%\n"
                    + Table(
                        ["Part", $">{view.Before.Iso}", $">{view.Month.Iso}", ">Change"],
                        bill.Parts.Append(new("Total", null, bill.Before, bill.After, bill.Change))
                            .Select(part =>
                                new[] { part.Label, Figure(part.Before), Figure(part.After), Figure(part.Change) }
                            )
                    )
                ),
            ])
        );

    private static string Calendar(UtilityCalendarView view) =>
        Warned(
            view.Warnings,
            Blocks(
                Table(
                    ["Book", "Waits for an approver", "Prepared by"],
                    view.Waiting.Select(item => new[] { item.Book, item.Title, item.PreparedBy })
                ),
                Table(
                    ["Due", "Status", "Book", "What"],
                    view.Duties.Select(due => new[] { due.Duty.Due.Iso, due.Duty.Status, due.Book, due.Duty.Title })
                ),
                view.Waiting.Count + view.Duties.Count == 0 ? "Nothing is due." : ""
            )
        );
}
