using Ledger.Domain.Postings;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Entries;

public static class UndoPostingEndpoint
{
    [
        WolverinePost(
            "/api/books/{bookId}/postings/{number}/undo",
            OperationId = "UndoPosting",
            Summary = "Put every entry of a posting back as it was, by a new posting"
        ),
        Needs(Right.Prepare),
        Takes(typeof(Explained))
    ]
    public static async Task<Reply<PostingView>> Post(
        string bookId,
        string number,
        bool? dryRun,
        HttpContext http,
        [NotBody] BookReader reader,
        [NotBody] Poster poster,
        [NotBody] BookWrites writes
    )
    {
        var write = http.Body<Explained>().Then(body => http.WriteTo(bookId, Undoing.Reason(number, body.Reason)));
        if (write.IsRefused || dryRun != true)
        {
            return await writes.Send(write, terms => new UndoPostingCommand(terms, number));
        }

        return await (await reader.Latest(bookId))
            .Then(book => Undoing.Rows(book, number))
            .ThenAwait(rows => poster.DryRun(write.Value, new(rows, [], [])));
    }
}
