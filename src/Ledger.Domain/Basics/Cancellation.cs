namespace Ledger.Domain;

/// <summary>
/// Lets whoever asked for a calculation watch it and call it off, without every formula having to pass a token along.
/// </summary>
internal static class Cancellation
{
    private static readonly AsyncLocal<(CancellationToken Token, Action<int>? Meter)> Current = new();

    /// <summary>
    /// From here on, and in whatever this awaits, long work throws <see cref="OperationCanceledException"/> once the
    /// token is
    /// cancelled. <paramref name="meter"/> is told how many lines are worked on, and may throw the same.
    /// </summary>
    public static void Follow(CancellationToken token, Action<int>? meter = null) => Current.Value = (token, meter);

    internal static void Check(int work = 0)
    {
        var (token, meter) = Current.Value;
        token.ThrowIfCancellationRequested();
        meter?.Invoke(work);
    }
}
