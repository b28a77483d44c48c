using Ledger.Documents.Import;
using Ledger.Domain.Controls;
using Ledger.Domain.Postings;

namespace Ledger.Service.Writes;

/// <summary>What comes before a posting, in the API and on the pages: reading its file, and trying it.</summary>
public sealed class Poster(BookReader reader, MappingShelf mappings, ZonedClock clock)
{
    /// <summary>
    /// Reads a file before the book is locked. <paramref name="mapping"/> names one of the book's saved mappings.
    /// </summary>
    public async Task<Outcome<Imported>> Read(string bookId, Document file, ImportOptions options, string? mapping) =>
        await (await reader.Latest(bookId)).ThenAwait(async book =>
            mapping is null
                ? Importer.Read(book, file, options)
                : (await mappings.Find(book, mapping)).Then(saved =>
                    Importer.Read(book, file, options with { Mapping = saved })
                )
        );

    /// <summary>Checks what was read against a control total, if one is given.</summary>
    public async Task<Outcome<Imported>> Tie(string bookId, Imported read, string? total) =>
        total is null ? read : (await reader.Latest(bookId)).Then(book => Importer.Controlled(book, read, total));

    /// <summary>
    /// Marks the actuals that were read as estimates, or puts them in the place of open ones, or both.
    /// </summary>
    public async Task<Outcome<Imported>> WithEstimates(string bookId, Imported read, bool mark, bool replace)
    {
        if (!mark && !replace)
        {
            return read;
        }

        return (await reader.Latest(bookId))
            .Then(book =>
            {
                var rows = mark ? EstimateChecks.Marked(book, read.Rows) : read.Rows;
                return replace ? EstimateChecks.Replacing(book, rows) : new(rows);
            })
            .Map(rows => read with { Rows = rows });
    }

    /// <summary>What posting would do, with every check. Nothing is stored.</summary>
    public async Task<Outcome<Posted>> Try(Write write, IReadOnlyList<Row> rows) =>
        (await reader.Latest(write.BookId)).Then(book =>
            write
                .ActOn(book, clock.GetCurrentInstant())
                .Then(act => Housekeeping.Bar(book) ?? Posting.Decide(book, rows, act))
        );

    /// <summary>The same, as the API answers it.</summary>
    internal async Task<Outcome<Written<PostingView>>> DryRun(Write write, Imported read) =>
        (await Try(write, read.Rows)).Map(posted => new Written<PostingView>(
            PostingView.OfDryRun(posted, read),
            posted.Before.Version
        ));
}
