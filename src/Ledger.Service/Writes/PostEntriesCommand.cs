using Ledger.Documents.Import;
using Ledger.Domain.Controls;
using Ledger.Domain.Postings;

namespace Ledger.Service.Writes;

public sealed record PostEntriesCommand(Write Write, Imported Read) : BookCommand<PostingView>(Write);

public static class PostEntriesHandler
{
    public static Decision Handle(PostEntriesCommand command, Book book, Act act) =>
        command.Decide(
            ProposalActs
                .Submit(book, command.Read.Rows, act)
                .Map(sent => (sent.After, PostingView.Of(sent, command.Read)))
        );
}
