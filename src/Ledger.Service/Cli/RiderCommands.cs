using System.CommandLine;
using Ledger.Domain.Examples;
using Ledger.Domain.Language;
using Ledger.Domain.Tariffs;
using static Ledger.Service.Cli.Terminal;

namespace Ledger.Service.Cli;

/// <summary>Rider files and their revisions.</summary>
internal static class RiderCommands
{
    private const int LinesListed = 40;

    public static IEnumerable<Command> All =>
        [
            new("rider", "Check, add and read rider files")
            {
                Check(),
                Library(),
                Remote
                    .Sends("add", "Add a rider file as a tariff", HttpMethod.Post, "tariffs")
                    .File()
                    .Prints<TariffView>(tariff =>
                        Warned(
                            Placed(tariff.Warnings ?? []),
                            $"Added {tariff.Id}. Open a book on it with: "
                                + $"ledger open BOOK --tariff {tariff.Id} --start MONTH"
                        )
                    ),
                Remote.Reads("show", "Print a book's rider file", "books/{book}/rider").PrintsText(),
            },
            new("revision", "Draft, approve and read revisions of a book's rider")
            {
                Remote
                    .Writes("draft", "Draft a new text, and price it on the book's history", "books/{book}/revisions")
                    .Argument("file", (call, path) => call.Body["text"] = Call.Text(path))
                    .Field("reason", "The order or the cause", required: true)
                    .Settings("A setting that the text brings in, as name=value")
                    .Prints<RevisionView>(Priced),
                Remote
                    .Reads("list", "List a book's revisions", "books/{book}/revisions")
                    .Prints<List<RevisionView>>(Revisions),
                Remote
                    .Reads("show", "Show the lines that a revision moves", "books/{book}/revisions/{id}")
                    .Prints<RevisionView>(Priced),
                Remote
                    .Writes("approve", "Approve another person's draft", "books/{book}/revisions/{id}/approval")
                    .Query("reason", "A note")
                    .Prints<RevisionView>(Status),
                Remote
                    .Writes("withdraw", "Withdraw a draft", "books/{book}/revisions/{id}/withdrawal")
                    .Query("reason", "A note")
                    .Prints<RevisionView>(Status),
            },
        ];

    private static Command Check()
    {
        var files = new Argument<string[]>("file") { Arity = ArgumentArity.OneOrMore };
        var command = new Command("check", "Check rider files without a server, and print file:line:column: message")
        {
            files,
        };
        command.SetAction(given =>
            Array.ConvertAll(given.GetValue(files)!, IsSound).Contains(false) ? ExitCodes.Refused : 0
        );
        return command;
    }

    private static bool IsSound(string path)
    {
        var (file, warnings, _) = RiderFile.Examine(RiderText.Of(Call.Text(path)));
        var faults = (file.Refusal?.Faults ?? []).Select(fault => (fault.Line, fault.Column, fault.Message));
        foreach (
            var (line, column, message) in faults
                .Concat(warnings.Select(warning => (warning.Line, warning.Column, $"warning: {warning.Message}")))
                .Order()
        )
        {
            Console.WriteLine($"{path}:{line}:{column}: {message}");
        }

        Progress(file.IsRefused ? $"{path} is refused." : $"{path} is sound.");
        return !file.IsRefused;
    }

    private static Command Library()
    {
        var id = new Argument<string?>("id") { Arity = ArgumentArity.ZeroOrOne };
        return new Command("library", "List the rider files that ship with the ledger, or print one") { id }.Runs(
            given =>
                Console.Out.WriteLineAsync(
                    given.GetValue(id) is { } chosen
                        ? RiderLibrary.Find(chosen).OrStop().Text.TrimEnd()
                        : Table(
                            ["Rider", "Title"],
                            RiderLibrary.All.Select(rider => new[] { rider.Id, rider.File.Tariff.Title })
                        )
                )
        );
    }

    private static IEnumerable<Warning> Placed(IEnumerable<Warning> warnings) =>
        warnings.Select(warning =>
            warning.Line is null ? warning : warning with { Message = $"line {warning.Line}: {warning.Message}" }
        );

    private static string Status(RevisionView revision) =>
        $"Revision {revision.Id} is {(revision.Status == Revision.Draft ? "a draft" : revision.Status)}.";

    private static string Revisions(List<RevisionView> revisions) =>
        Table(
            [">Id", "Status", "Drafted by", "Approved by", "Reason"],
            revisions.Select(revision =>
                new[] { $"{revision.Id}", revision.Status, revision.DraftedBy, revision.ApprovedBy, revision.Reason }
            )
        );

    private static string Priced(RevisionView revision)
    {
        var lines = revision.Lines!;
        var table = Table(
            ["Worksheet", "Period", "Line", ">Before", ">After", "Unit"],
            lines
                .Take(LinesListed)
                .Select(line =>
                    new[]
                    {
                        line.Worksheet,
                        line.Period,
                        line.Id,
                        Figure(line.Before, line.Unit),
                        Figure(line.After, line.Unit),
                        line.Unit,
                    }
                )
        );
        var rest = lines.Count > LinesListed ? $" The first {LinesListed} are shown; --json gives them all." : "";
        return Warned(
            Placed(revision.Warnings!),
            Blocks(table, $"{Status(revision)} Figures that it moves: {lines.Count:N0}.{rest}")
        );
    }
}
