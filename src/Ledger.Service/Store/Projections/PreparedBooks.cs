using System.Collections.Concurrent;

namespace Ledger.Service.Store.Projections;

/// <summary>
/// Books that this store's writers have folded and are committing, by head hash. They only save the projection a
/// replay.
/// </summary>
public sealed class PreparedBooks
{
    private readonly ConcurrentDictionary<string, Change> _byHead = [];

    /// <summary>
    /// With no book <paramref name="after"/>, more events of the same transaction follow, and the last are projected.
    /// </summary>
    public IDisposable Offer(string head, Book? before, Book? after) => _byHead[head] = new(this, head, before, after);

    public (Book? Before, Book? After)? Find(string head) =>
        _byHead.TryGetValue(head, out var change) ? (change.Before, change.After) : null;

    private sealed record Change(PreparedBooks Owner, string Head, Book? Before, Book? After) : IDisposable
    {
        public void Dispose() => Owner._byHead.TryRemove(Head, out _);
    }
}
