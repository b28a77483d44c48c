namespace Ledger.Service.Store;

/// <summary>
/// Values by name within a number of bytes, least recently used out first. Unlike in a <c>MemoryCache</c>, a value may
/// grow, and is
/// weighed again after each use.
/// </summary>
internal sealed class Recent<T>(long limit, Func<T, long> weigh)
    where T : class
{
    // Only a value that a request holds can grow, and it is then among the last used.
    private const int WeighedAgain = 64;

    private readonly Lock _gate = new();
    private readonly Dictionary<string, LinkedListNode<Slot>> _byName = [];
    private readonly LinkedList<Slot> _byUse = [];
    private long _bytes;

    public T? Find(string name)
    {
        lock (_gate)
        {
            if (!_byName.TryGetValue(name, out var node))
            {
                return null;
            }

            _byUse.Remove(node);
            _byUse.AddFirst(node);
            return node.Value.Value;
        }
    }

    public T Keep(string name, T value)
    {
        lock (_gate)
        {
            if (limit > 0)
            {
                Drop(name);
                _byName[name] = _byUse.AddFirst(new Slot(name, value));
                Trim();
            }

            return value;
        }
    }

    /// <summary>The value in use stays even if it alone is over the limit, unless room is asked for.</summary>
    public void Trim(long room = 0)
    {
        lock (_gate)
        {
            foreach (var slot in _byUse.Take(WeighedAgain))
            {
                var bytes = weigh(slot.Value);
                (_bytes, slot.Bytes) = (_bytes + bytes - slot.Bytes, bytes);
            }

            while (_bytes + room > limit && _byUse.Count > (room > limit ? 0 : 1))
            {
                Drop(_byUse.Last!.Value.Name);
            }
        }
    }

    private void Drop(string name)
    {
        if (_byName.Remove(name, out var node))
        {
            _byUse.Remove(node);
            _bytes -= node.Value.Bytes;
        }
    }

    private sealed class Slot(string name, T value)
    {
        public string Name { get; } = name;

        public T Value { get; } = value;

        public long Bytes { get; set; }
    }
}
