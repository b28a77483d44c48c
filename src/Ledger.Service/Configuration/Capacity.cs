using System.Threading.RateLimiting;

namespace Ledger.Service.Configuration;

public enum Work
{
    /// <summary>Needs no turn.</summary>
    Light,

    /// <summary>Calculates enough that more at once than there are cores would only take memory.</summary>
    Calculation,

    /// <summary>Could take half of a small node's memory: a large posting, a large book or a long analysis.</summary>
    Heavy,
}

/// <summary>What a node can have under way at once. The rest waits in order, for a time.</summary>
public sealed class Capacity : IDisposable
{
    public const int Megabyte = 1024 * 1024;

    private const int Waiting = 64,
        MegabytesPerHeavy = 512,
        BodyMegabytesPerHeavy = 64,
        MostHeavy = 4;

    public Capacity()
    {
        var heavy = (int)
            Math.Clamp(
                GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / Megabyte / MegabytesPerHeavy,
                1,
                Math.Clamp(Environment.ProcessorCount / 2, 1, MostHeavy)
            );
        Heavy = Limiter(heavy, Waiting);
        Calculations = Limiter(Environment.ProcessorCount, Waiting * 4);
        Bodies = Limiter(heavy * BodyMegabytesPerHeavy, Waiting * BodyMegabytesPerHeavy);
    }

    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(60);

    internal ConcurrencyLimiter Heavy { get; }

    internal ConcurrencyLimiter Calculations { get; }

    /// <summary>In megabytes of uploads and kept files that are in memory.</summary>
    internal ConcurrencyLimiter Bodies { get; }

    public void Dispose()
    {
        Heavy.Dispose();
        Calculations.Dispose();
        Bodies.Dispose();
    }

    private static ConcurrencyLimiter Limiter(int permits, int queue) =>
        new(
            new()
            {
                PermitLimit = permits,
                QueueLimit = queue,
                QueueProcessingOrder = QueueProcessingOrder.OldestFirst,
            }
        );
}

/// <summary>A request waited its time for a turn, or the queue was full. Nothing of it was stored.</summary>
public sealed class BusyException()
    : Exception("The ledger is busy with other large work, and stored nothing. Try again shortly.");
