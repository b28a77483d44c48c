using Ledger.Documents.Import;
using Ledger.Domain.Postings;

namespace Ledger.Service.Writes;

public sealed record UndoPostingCommand(Write Write, string Posting) : BookCommand<PostingView>(Write);

public static class UndoPostingHandler
{
    public static Decision Handle(UndoPostingCommand command, Book book, Act act) =>
        command.Decide(
            Undoing
                .Rows(book, command.Posting)
                .Then(rows => PostEntriesHandler.Submit(book, new Imported(rows, [], []), act))
        );
}
