using System.CommandLine;
using Ledger.Domain.Closing;
using static Ledger.Service.Cli.Terminal;

namespace Ledger.Service.Cli;

/// <summary>Closing a month and filing a rate.</summary>
internal static class CloseCommands
{
    public static IEnumerable<Command> All =>
        [
            Remote
                .Reads("calendar", "Show what is due and what is late", "books/{book}/calendar")
                .Query("today", "As on this day")
                .Switch("all", "Include what is done")
                .Prints<CalendarView>(Calendar),
            Remote
                .Reads("checklist", "Show what a month still lacks", "books/{book}/checklist/{month}")
                .Prints<ChecklistView>(Checklist),
            Remote
                .Reads("journal", "Show a month's journal", "books/{book}/journal/{month}")
                .Formats("csv")
                .Prints<JournalView>(Journal),
            Remote
                .Writes("close", "Close a month", "books/{book}/closes")
                .Argument("month")
                .Field("reason", "A note")
                .Prints<CloseView>(closed =>
                    Warned(
                        closed.Warnings ?? [],
                        Blocks(
                            $"Closed {closed.Month.Iso} at version {closed.Version}, head {closed.Head}.",
                            YearEndCommands.Estimates(closed.Estimates)
                        )
                    )
                ),
            new("filing", "Draft, approve and read filings")
            {
                Remote
                    .Reads("list", "List a book's filings", "books/{book}/filings")
                    .Prints<List<FilingView>>(filings =>
                        Table(
                            [">Id", "Filing", "Status", "Its rates are", ">Version", "Prepared by", "Approved by"],
                            filings.Select(filing =>
                                new[]
                                {
                                    $"{filing.Id}",
                                    filing.Title,
                                    Word(filing.Status),
                                    filing.Reach?.Replace('-', ' '),
                                    $"{filing.Version}",
                                    filing.PreparedBy,
                                    filing.ApprovedBy,
                                }
                            )
                        )
                    ),
                Remote
                    .Reads("show", "Show a filing beside today's figures, or save it", "books/{book}/filings/{id}")
                    .Formats("csv", "xlsx", "pdf", "zip")
                    .Query("from", WorksheetCommands.Live)
                    .Prints<FilingView>(Filing),
                Remote
                    .Writes("draft", "Draft a filing", "books/{book}/filings")
                    .Argument("worksheet")
                    .Argument("period")
                    .Field(
                        "effective",
                        "Amend from this billing month, or give the day on which a monthly factor takes effect"
                    )
                    .Switch("interim", "Work the rate out for the rest of the period", (call, isOn) =>
                        call.Body["interim"] = isOn
                    )
                    .Field("reason", "A note")
                    .Prints<FilingView>(Acted),
                Remote
                    .Writes("approve", "Approve another person's draft", "books/{book}/filings/{id}/approval")
                    .Query("reason", "A note")
                    .Switch("supersede", "Also replace the period's amendments from later months")
                    .Prints<FilingView>(Acted),
                Remote
                    .Writes("return", "Send a draft back to its preparer", "books/{book}/filings/{id}/return")
                    .Field("reason", "What to mend", required: true)
                    .Prints<FilingView>(Acted),
                Remote
                    .Writes("withdraw", "Withdraw a draft", "books/{book}/filings/{id}/withdrawal")
                    .Query("reason", "A note")
                    .Prints<FilingView>(Acted),
                Remote
                    .Writes("decide", "Record the regulator's decision", "books/{book}/filings/{id}/decision")
                    .Argument("outcome")
                    .Field("docket", "The docket or resolution")
                    .Field("decidedOn", "The day of the decision; by default today")
                    .Field("effective", "The first billing month, if later than was filed")
                    .Many("line", "lines", "A modified line, as id=value", values =>
                        Call.Flat(values.Select(Call.Pair))
                    )
                    .Switch("forgo", "Write off what the decision leaves uncollected", (call, isOn) =>
                        call.Body["forgo"] = isOn
                    )
                    .Field("document", "The SHA-256 of an attached file")
                    .Field("reason", "A note")
                    .Prints<FilingView>(Acted),
                Remote
                    .Writes(
                        "reject",
                        "Record that the regulator turned a filing down",
                        "books/{book}/filings/{id}/rejection"
                    )
                    .Field("reason", "The order", required: true)
                    .Switch("zero", "Bill 0 in its place, and not the previous rates", (call, isOn) =>
                        call.Body["keepPrevious"] = !isOn
                    )
                    .Prints<FilingView>(Acted),
            },
        ];

    private static string Calendar(CalendarView calendar) =>
        Blocks(
            Table(
                ["Due", "Status", "What"],
                calendar.Duties.Select(duty => new[] { duty.Due.Iso, duty.Status, duty.Title })
            ),
            calendar.Duties.Count == 0 ? "Nothing is due." : ""
        );

    private static string Checklist(ChecklistView list)
    {
        var next = list switch
        {
            { CanClose: true } => ", and can be closed",
            { WaitsFor: { } open } => $"; {open.Iso} must be closed first",
            _ => "",
        };
        var lacks =
            list.Lacks.Count > GapGroup.MostListedSingly && list.Missing.Count == list.Lacks.Count
                ? Grouped(list.Groups)
                : list.Lacks;
        return Warned(
            list.Warnings,
            Blocks(
                string.Join("\n", lacks.Prepend($"{list.Month.Iso} is {Word(list.Status)}{next}.")),
                list.Starting is { Groups: [_, ..] groups }
                    ? string.Join("\n", Grouped(groups).Prepend("From before the start, the book still lacks:"))
                    : "",
                YearEndCommands.Estimates(list.Estimates),
                list.TieOut.Any(tie => tie.GeneralLedger is not null) ? YearEndCommands.TieOut(list.TieOut) : ""
            )
        );
    }

    private static IEnumerable<string> Grouped(IEnumerable<LackingView> groups) =>
        groups.SelectMany(group => group.Items.Select(item => $"  {item}").Prepend($"{group.Title} ({group.Type})"));

    public static string Journal(JournalView journal) =>
        Blocks(
            $"Journal for {journal.Month.Iso}, "
                + $"{(journal.Closed is { } closed ? $"closed by {closed.ClosedBy} at {closed.ClosedAt}" : "not yet closed")}",
            journal.Whole is null
                ? ""
                : "The month was reopened. This is the difference from the journal that was handed over before.",
            Table(
                ["Balance", "Account", "Description", ">Debit", ">Credit", ">Of which catch-up"],
                journal.Lines.Select(line =>
                    new[]
                    {
                        line.Balance,
                        line.Account,
                        line.Description,
                        Side(line.Debit),
                        Side(line.Credit),
                        Side(line.OfWhichCatchUp),
                    }
                )
            )
        );

    public static string Side(decimal amount) => amount == 0 ? "" : Figure(amount);

    private static string Heading(FilingView filing) =>
        $"Filing {filing.Id} ({filing.Title}): {Word(filing.Status)}, at version {filing.Version}, head {filing.Head}"
        + (
            filing.RejectedBy is null
                ? ""
                : $"\nThe rejection was recorded by {filing.RejectedBy}: {filing.RejectionReason}"
        )
        + string.Concat(
            filing.Decisions?.Select(decision =>
                $"\nThe regulator {decision.Outcome} it on {decision.DecidedOn.Iso}: "
                + $"{decision.Docket ?? decision.Reason}"
            ) ?? []
        )
        + (filing.ReturnedBy is null ? "" : $"\nIt was sent back by {filing.ReturnedBy}: {filing.ReturnReason}")
        + string.Concat(
            filing
                .Billed!.Where(_ => filing.Reach is not (null or "in-force"))
                .Select(rate =>
                    $"\nIn force from {rate.From.Iso} to {rate.Through.Iso}: "
                    + $"{rate.Label} is {Figure(rate.Value, rate.Unit)} {rate.Unit}, set by {rate.SetBy}."
                )
        );

    private static string Acted(FilingView filing) =>
        Warned(
            filing.Warnings!,
            Blocks(
                Heading(filing),
                Table(
                    ["Line", ">On the filing", ">In force", "Unit"],
                    filing
                        .Lines!.Where(line => line.Filed)
                        .Select(line =>
                            new[] { line.Id, Figure(line.Value, line.Unit), Figure(line.InForce, line.Unit), line.Unit }
                        )
                )
            )
        );

    private static string Filing(FilingView filing) =>
        Warned(
            filing.Warnings!,
            Blocks(
                Heading(filing),
                Table(
                    ["Line", ">As filed", ">Today", "Unit", "Moved by events"],
                    filing.Lines!.Select(line =>
                        new[]
                        {
                            line.Id,
                            Figure(line.Value, line.Unit),
                            Figure(line.Today, line.Unit),
                            line.Unit,
                            string.Join(", ", line.Causes.Take(8)) + (line.Causes.Count > 8 ? ", …" : ""),
                        }
                    )
                ),
                AuditCommands.Events(filing.Causes!)
            )
        );
}
