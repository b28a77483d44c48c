using Microsoft.Extensions.Caching.Memory;

namespace Ledger.Service.Store;

/// <summary>
/// Books already folded, least recently used out first. A book never changes, so nothing here is ever invalidated.
/// </summary>
public sealed class BookCache(int megabytes) : IDisposable
{
    // An event, and the figures of one month: at most about 90 KB on the example books, before their projections.
    private const int EventKilobytes = 1,
        MonthKilobytes = 120;
    private const double ShareDropped = 0.1;

    private readonly long _limit = megabytes * 1024L;
    private readonly MemoryCache _books = new(
        new MemoryCacheOptions { SizeLimit = megabytes * 1024L, TrackStatistics = true }
    );
    private readonly Lock _gate = new();

    /// <summary>The latest version that this node has seen, which the database may have passed.</summary>
    public Book? Latest(string id) => _books.Get<Book>(id);

    public Book KeepLatest(Book book) => Keep(book.Id, book);

    /// <summary>
    /// An earlier version. Its head hash names it, so a book that was replaced by another of the same id cannot be
    /// mistaken for it.
    /// </summary>
    public Outcome<Book> At(Book book, long version) =>
        book.At(version)
            .Map(past =>
                past == book || past.IsDisclosed ? past : _books.Get<Book>(past.Head) ?? Keep(past.Head, past)
            );

    /// <summary>It shares its hashes with the whole book, so it is kept under a name of its own.</summary>
    public Book Disclosed(Book book)
    {
        var key = $"disclosed {book.Head}";
        return _books.Get<Book>(key) ?? Keep(key, Disclosure.Of(book));
    }

    public void Dispose() => _books.Dispose();

    private Book Keep(string key, Book book)
    {
        // The book in use stays even if it alone is over the limit.
        var kilobytes = Math.Min(
            _limit,
            ((long)book.Version * EventKilobytes)
                + ((book.LastMonth.Ordinal - book.Start.Ordinal + 1L) * MonthKilobytes)
        );
        if (kilobytes == 0)
        {
            return book;
        }

        lock (_gate)
        {
            // A full MemoryCache turns the newcomer away and makes room later, so room is made first.
            _books.Remove(key);
            while (_books.Count > 0 && _books.GetCurrentStatistics()!.CurrentEstimatedSize + kilobytes > _limit)
            {
                _books.Compact(Math.Max(ShareDropped, 1.5 / _books.Count));
            }

            return _books.Set(key, book, new MemoryCacheEntryOptions { Size = kilobytes });
        }
    }
}
