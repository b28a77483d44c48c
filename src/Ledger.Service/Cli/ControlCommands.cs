using System.CommandLine;
using static Ledger.Service.Cli.Terminal;

namespace Ledger.Service.Cli;

/// <summary>Proposals, reopening, the audit lock, and mending mistakes.</summary>
internal static class ControlCommands
{
    public static IEnumerable<Command> All =>
        [
            new("proposal", "Read and settle postings that need a second person")
            {
                Remote
                    .Reads("list", "List a book's proposals", "books/{book}/proposals")
                    .Prints<List<ProposalView>>(proposals =>
                        Table(
                            [">Id", "Status", ">Entries", "Proposed by", "Why", "Settled by"],
                            proposals.Select(proposal =>
                                new[]
                                {
                                    $"{proposal.Id}",
                                    proposal.Status,
                                    $"{proposal.Entries}",
                                    proposal.ProposedBy,
                                    proposal.Reason,
                                    proposal.SettledBy,
                                }
                            )
                        )
                    ),
                Remote
                    .Reads("show", "Show a proposal, priced on the book as it stands", "books/{book}/proposals/{id}")
                    .Prints<ProposalView>(Priced),
                Remote
                    .Writes("approve", "Approve another person's proposal", "books/{book}/proposals/{id}/approval")
                    .Query(
                        "pricedAt",
                        "The version at which 'show' priced it, if the book has moved on since it was made"
                    )
                    .Query("reason", "A note")
                    .Prints<ProposalView>(Heading),
                Remote
                    .Writes("decline", "Decline a proposal", "books/{book}/proposals/{id}/rejection")
                    .Field("reason", "What to mend", required: true)
                    .Prints<ProposalView>(Heading),
                Remote
                    .Writes("withdraw", "Withdraw a proposal", "books/{book}/proposals/{id}/withdrawal")
                    .Query("reason", "A note")
                    .Prints<ProposalView>(Heading),
            },
            Remote
                .Writes("reopen", "Reopen the latest closed month", "books/{book}/closes/{month}/reopening")
                .Field("reason", "Why", required: true)
                .Prints<BookView>(book =>
                    $"Reopened {(book.ClosedThrough + 1 ?? book.Start).Iso}. Its next journal is the difference "
                    + "to hand over."
                ),
            Remote
                .Writes("lock", "Lock every month through one as audited, for good", "books/{book}/audits")
                .Argument("through")
                .Field("reason", "The audit", required: true)
                .Prints<BookView>(book => $"{book.Id} is audited through {book.AuditedThrough?.Iso}."),
            Remote
                .Writes("rename", "Correct a book's names", "books/{book}/names")
                .Field("name", "The book's name")
                .Field("tariffTitle", "Its tariff's title")
                .Field("reason", "A note")
                .Prints<BookView>(book => $"{book.Id} is named {book.Name}, on {book.TariffTitle}."),
            Remote
                .Writes("archive", "Take a book off lists and calendars", "books/{book}/archive")
                .Query("reason", "A note")
                .Prints<BookView>(book =>
                    Terminal.Warned(
                        book.Warnings ?? [],
                        $"{book.Id} is archived. It is on no calendar, and in no file of rates or typical bill."
                    )
                ),
            Remote
                .Writes("unarchive", "Bring an archived book back", "books/{book}/unarchive")
                .Query("reason", "A note")
                .Prints<BookView>(book => $"{book.Id} is back."),
            new("file", "List and withdraw a book's kept files")
            {
                Remote
                    .Reads("list", "List the files that were posted or attached", "books/{book}/files")
                    .Prints<List<FileView>>(files =>
                        Table(
                            ["File", "SHA-256", "With", "By", "Private", "Withdrawn"],
                            files.Select(file =>
                                new[]
                                {
                                    file.Name,
                                    file.Sha256,
                                    file.Filing is { } id ? $"filing {id}" : $"posting {file.Posting}",
                                    file.Actor,
                                    file.Private ? "yes" : "",
                                    file.Withdrawn ? "yes" : "",
                                }
                            )
                        )
                    ),
                Remote
                    .Writes("withdraw", "Delete a file's content for good", "books/{book}/files/{sha256}/withdrawal")
                    .Field("reason", "Why", required: true)
                    .Prints<FileView>(file => $"Withdrew {file.Name}. Its SHA-256 stays in the chain."),
            },
        ];

    public static string Priced(ProposalView proposal) =>
        Warned(
            proposal.Warnings ?? [],
            Blocks(
                Heading(proposal),
                PostingCommands.Changes(proposal.Changes),
                PostingCommands.Effects(proposal.Effects)
            )
        );

    private static string Heading(ProposalView proposal) =>
        proposal is { Status: "waiting", PricedAt: { } version }
            ? $"Proposal {proposal.Id}, by {proposal.ProposedBy}, counts once a second person approves it. "
                + $"Priced at version {version}."
            : $"Proposal {proposal.Id}, by {proposal.ProposedBy}, is {proposal.Status}.";
}
