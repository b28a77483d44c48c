using JasperFx.Events;
using Marten;
using Marten.Events.Projections;

namespace Ledger.Service.Store.Projections;

/// <summary>
/// The projection of every mechanism. It sees only new events, and a correction can move any later month, so it needs
/// the whole book: the one that a writer has folded, or else its own replay of the stream.
/// </summary>
public sealed class BookProjection(PreparedBooks prepared) : IProjection
{
    /// <summary>Stores every document of a book, and drops any that it no longer has.</summary>
    public static void Replace(IDocumentOperations operations, Book book)
    {
        operations.DeleteWhere<MonthFigures>(month => month.Book == book.Id);
        Update(operations, null, book);
    }

    public async Task ApplyAsync(
        IDocumentOperations operations,
        IReadOnlyList<IEvent> events,
        CancellationToken cancellation
    )
    {
        foreach (
            var stream in events
                .Where(stored => stored.Data is BookEvent)
                .GroupBy(stored => stored.StreamKey!, stored => (BookEvent)stored.Data)
        )
        {
            var change = prepared.Find(stream.Last().Envelope.Hash);
            if (change is (var before, { } after))
            {
                Update(operations, before, after);
            }
            else if (change is null)
            {
                // Inline, the new events are not stored yet. In a rebuild they are, and later ones too.
                var (first, stored) = (stream.First().Envelope.Version, await operations.EventsOf(stream.Key));
                Replace(
                    operations,
                    Book.Fold(stored.TakeWhile(earlier => earlier.Envelope.Version != first).Concat(stream))
                );
            }
        }
    }

    private static void Update(IDocumentOperations operations, Book? before, Book after)
    {
        var (stored, now) = (before is null ? [] : Projected.Of(before).Months, Projected.Of(after));
        operations.Store(now.Summary);
        operations.Store(now.Months.Where((month, i) => !month.HasFiguresOf(stored.ElementAtOrDefault(i))));
        foreach (var dropped in stored.Skip(now.Months.Count))
        {
            operations.Delete(dropped);
        }
    }
}
