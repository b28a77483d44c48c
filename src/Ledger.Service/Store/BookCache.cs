namespace Ledger.Service.Store;

/// <summary>Books already folded, least recently used out first. A book never changes, so nothing here is ever invalidated.</summary>
public sealed class BookCache(int megabytes)
{
    // An event, and the figures of one month: at most about 90 KB on the example books, before their projections.
    private const int EventKilobytes = 1, MonthKilobytes = 120;

    private readonly Dictionary<string, LinkedListNode<(string Key, Book Book, long Kilobytes)>> _index = [];
    private readonly LinkedList<(string Key, Book Book, long Kilobytes)> _byUse = [];
    private readonly Lock _gate = new();
    private long _kilobytes;

    /// <summary>The latest version that this node has seen, which the database may have passed.</summary>
    public Book? Latest(string id) => Find(id);

    public Book KeepLatest(Book book) => Keep(book.Id, book);

    /// <summary>An earlier version. Its head hash names it, so a book that was replaced by another of the same id cannot be mistaken for it.</summary>
    public Outcome<Book> At(Book book, long version) => book.At(version).Map(past => past == book ? book : Find(past.Head) ?? Keep(past.Head, past));

    private Book? Find(string key)
    {
        lock (_gate)
        {
            if (_index.TryGetValue(key, out var node))
            {
                _byUse.Remove(node);
                _byUse.AddFirst(node);
            }

            return node?.Value.Book;
        }
    }

    private Book Keep(string key, Book book)
    {
        var kilobytes = ((long)book.Version * EventKilobytes) + ((book.LastMonth.Ordinal - book.Start.Ordinal + 1L) * MonthKilobytes);
        lock (_gate)
        {
            Drop(key);
            _index[key] = _byUse.AddFirst((key, book, kilobytes));
            _kilobytes += kilobytes;

            // The book in use stays even if it alone is over the limit.
            while (_kilobytes > megabytes * 1024L && _byUse.Count > Math.Min(1, megabytes))
            {
                Drop(_byUse.Last!.Value.Key);
            }
        }

        return book;
    }

    private void Drop(string key)
    {
        if (_index.Remove(key, out var node))
        {
            _byUse.Remove(node);
            _kilobytes -= node.Value.Kilobytes;
        }
    }
}
