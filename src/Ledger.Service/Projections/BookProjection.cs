using System.Runtime.CompilerServices;
using JasperFx.Events;
using Marten;
using Marten.Events.Projections;

namespace Ledger.Service.Projections;

/// <summary>
/// The inline projection of every mechanism. It sees only a posting's new events, and a correction can move any later month, so
/// the writer hands it the book that it has already folded. It stores only the months that changed.
/// </summary>
public sealed class BookProjection : IProjection
{
    private static readonly ConditionalWeakTable<BookEvent, Tuple<Book?, Book>> Handed = [];

    public static void HandOver(Book? before, Book after) => Handed.AddOrUpdate(after.Events[^1], new(before, after));

    public static void Store(IDocumentOperations operations, Book? before, Book after)
    {
        var (stored, now) = (before is null ? [] : Projected.Of(before).Months, Projected.Of(after));
        operations.Store(now.Summary);
        operations.Store(now.Months.Where((month, i) => !month.HasFiguresOf(stored.ElementAtOrDefault(i))));
        foreach (var dropped in stored.Skip(now.Months.Count))
        {
            operations.Delete(dropped);
        }
    }

    public Task ApplyAsync(IDocumentOperations operations, IReadOnlyList<IEvent> events, CancellationToken cancellation)
    {
        if (events is [.., { Data: BookEvent last }])
        {
            var (before, after) = Handed.Remove(last, out var books)
                ? books
                : throw new InvalidOperationException($"A book's events are appended only by {nameof(BookWriter)}.");
            Store(operations, before, after);
        }

        return Task.CompletedTask;
    }
}
