using Ledger.Documents.Import;
using Ledger.Domain.Controls;
using Ledger.Domain.Postings;

namespace Ledger.Service.Writes;

public sealed record PostEntriesCommand(Write Write, Imported Read) : BookCommand<PostingView>(Write)
{
    /// <summary>Which estimates are open is known only under the lock.</summary>
    public bool ReplacesEstimates { get; init; }
}

public static class PostEntriesHandler
{
    public static Decision Handle(PostEntriesCommand command, Book book, Act act)
    {
        var rows = command.ReplacesEstimates
            ? EstimateChecks.Replacing(book, command.Read.Rows)
            : new(command.Read.Rows);
        return command.Decide(rows.Then(placed => Submit(book, command.Read with { Rows = placed }, act)));
    }

    internal static Outcome<(Book After, PostingView Answer)> Submit(Book book, Imported read, Act act) =>
        ProposalActs.Submit(book, read.Rows, act).Map(sent => (sent.After, PostingView.Of(sent, read)));
}
