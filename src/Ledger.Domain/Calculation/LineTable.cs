namespace Ledger.Domain.Figures;

/// <summary>
/// One term's lines, by a number that counts months. One thread adds to it; anyone may read it meanwhile.
/// </summary>
internal sealed class LineTable<T>
    where T : class
{
    private const int Spare = 12;

    private static readonly Window Empty = new(0, []);

    private volatile Window _window = Empty;

    public int Count { get; private set; }

    public IEnumerable<(int Key, T Line)> All
    {
        get
        {
            var (first, lines) = _window;
            for (var i = 0; i < lines.Length; i++)
            {
                if (lines[i] is { } line)
                {
                    yield return (first + i, line);
                }
            }
        }
    }

    public T? Find(int key)
    {
        var (first, lines) = _window;
        return (uint)(key - first) < (uint)lines.Length ? lines[key - first] : null;
    }

    public void Add(int key, T line)
    {
        var (first, lines) = _window;
        if ((uint)(key - first) >= (uint)lines.Length)
        {
            (first, lines) = _window = Widened(key);
        }

        Volatile.Write(ref lines[key - first], line);
        Count++;
    }

    public LineTable<T> Where(Func<T, bool> keeps)
    {
        var (first, lines) = _window;
        var (kept, count) = ((T?[])lines.Clone(), Count);
        for (var i = 0; i < kept.Length; i++)
        {
            if (kept[i] is { } line && !keeps(line))
            {
                (kept[i], count) = (null, count - 1);
            }
        }

        return new() { _window = new(first, kept), Count = count };
    }

    private Window Widened(int key)
    {
        var (first, lines) = _window;
        if (lines.Length == 0)
        {
            return new(key, new T?[Spare]);
        }

        var (from, end) = key < first ? (key - lines.Length, first + lines.Length) : (first, key + lines.Length);
        var wider = new T?[end - from];
        lines.CopyTo(wider, first - from);
        return new(from, wider);
    }

    private sealed record Window(int First, T?[] Lines);
}
