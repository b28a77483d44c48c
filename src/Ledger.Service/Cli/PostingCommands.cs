using System.CommandLine;
using static Ledger.Service.Cli.Terminal;

namespace Ledger.Service.Cli;

/// <summary>Getting entries and files into a book.</summary>
internal static class PostingCommands
{
    public static IEnumerable<Command> All =>
        [
            Remote
                .Writes("post", "Post a CSV, TSV, Excel or JSON file: all of it or none", "books/{book}/entries")
                .File(named: true, listName: "entries")
                .Switch("dryRun", "Show what was read and what would change; store nothing")
                .Query("reason", "Why; a correction needs one")
                .Query("type", "The entry type, where the file has no type column")
                .Query("month", "The month, where the file names none")
                .Query("mapping", "One of the book's saved mappings")
                .Query("controlTotal", "What the entries must add up to, as 1234.50 or kwh=1200")
                .Switch("estimate", "Post its actuals as estimates")
                .Switch("replaceEstimates", "Put each new entry that follows an open estimate in that estimate's place")
                .Reading()
                .Prints<PostingView>(Posting),
            Remote
                .Writes("undo", "Put every entry of a posting back as it was", "books/{book}/postings/{posting}/undo")
                .Switch("dryRun", "Show what would change; store nothing")
                .Field("reason", "Why", required: true)
                .Prints<PostingView>(Posting),
            Remote
                .Reads("template", "Save a month's input template", "books/{book}/template/{month}")
                .Formats("xlsx", "csv")
                .PrintsAsItIs(),
            Remote
                .Writes("attach", "Attach an invoice or an order", "books/{book}/files")
                .File(named: true)
                .Query("posting", "To this posting")
                .Query("filing", "To this filing")
                .Query("visibility", "private, to keep it from the regulator role, or shared")
                .Query("reason", "A note")
                .Prints<FileView>(file => $"Attached {file.Name}, SHA-256 {file.Sha256}."),
            new("mapping", "Save and list the mappings of recurring extracts")
            {
                Remote
                    .Sends("save", "Save a mapping", HttpMethod.Put, "books/{book}/mappings/{name}")
                    .File()
                    .Prints<MappingView>(mapping => $"Saved {mapping.Name}."),
                Remote
                    .Reads("list", "List a book's mappings", "books/{book}/mappings")
                    .Prints<List<MappingView>>(mappings =>
                        Table(
                            ["Mapping", "Saved"],
                            mappings.Select(mapping =>
                                new[] { mapping.Name, $"{mapping.SavedAt} by {mapping.SavedBy}" }
                            )
                        )
                    ),
                Remote
                    .Reads("history", "Show every version of a mapping", "books/{book}/mappings/{name}/history")
                    .Prints<List<MappingChangeView>>(changes =>
                        Table(
                            ["When", "By", "Mapping"],
                            changes.Select(change =>
                                new[] { $"{change.At}", change.By, change.Mapping?.GetRawText() ?? "deleted" }
                            )
                        )
                    ),
                Remote
                    .Sends("delete", "Delete a mapping", HttpMethod.Delete, "books/{book}/mappings/{name}")
                    .Prints<MappingView>(mapping => $"Deleted {mapping.Name}."),
            },
        ];

    public static Remote Reading(this Remote remote) =>
        remote
            .Query("sheet", "The sheet to read")
            .Query("dateOrder", "mdy or dmy, where the file does not show it")
            .Query("decimalMark", "point or comma, where the file does not show it");

    public static string Changes(IEnumerable<EntryChangeView>? changes) =>
        Table(
            ["Would be", "Entry", "Now", "Read as", "Cell"],
            (changes ?? []).Select(change =>
                new[] { change.Effect, change.Entry, change.Before, change.After, change.Cell }
            )
        );

    public static string Effects(IEnumerable<EffectView>? effects) =>
        Table(
            ["Effect on", "Period", ">Now", ">After", "Unit", ">Change"],
            (effects ?? []).Select(effect =>
                new[]
                {
                    effect.Label,
                    effect.Period,
                    Figure(effect.Before, effect.Unit),
                    Figure(effect.After, effect.Unit),
                    effect.Unit,
                    Figure(effect.After - effect.Before, effect.Unit),
                }
            )
        );

    private static string Posting(PostingView posting)
    {
        if (posting.Proposal is { } proposal)
        {
            return ControlCommands.Priced(proposal with { Warnings = posting.Warnings });
        }

        Warn(posting.Warnings);
        var withdrawn = posting.Withdrawn is { } count ? $" ({count} by withdrawal)" : "";
        var counts = $"{posting.Added} added, {posting.Corrected} corrected{withdrawn}, {posting.Unchanged} unchanged";
        var number = posting.Posting is { } stored ? $" This is posting {stored}." : "";
        return Blocks(
            string.Join('\n', posting.Ties ?? []),
            Table(["Skipped", "Why"], posting.Skipped.Select(skipped => new[] { skipped.Place, skipped.Reason })),
            Changes(posting.Changes),
            Effects(posting.Effects),
            posting.DryRun
                ? $"Dry run: {counts}. Nothing was stored."
                : $"{counts}. The book is at version {posting.Version}.{number}"
        );
    }
}
