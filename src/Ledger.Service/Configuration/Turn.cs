using System.Threading.RateLimiting;

namespace Ledger.Service.Configuration;

/// <summary>
/// Stops a calculation that has grown to need a turn which is not free. Its request is run again once it has one.
/// </summary>
public sealed class NeedsTurnException(Work work) : OperationCanceledException
{
    public Work Work { get; } = work;
}

/// <summary>
/// One request's share of the node's <see cref="Capacity"/>. Outside a request there is none, and nothing waits.
/// </summary>
public sealed class Turn(Capacity capacity, CancellationToken aborted) : IDisposable
{
    private const int LinesOfCalculation = 4_000,
        LinesOfHeavyWork = 200_000;

    private static readonly AsyncLocal<Turn?> Ambient = new();

    private RateLimitLease? _work,
        _body;
    private Work _held;
    private int _lines;

    public static Turn? Current
    {
        get => Ambient.Value;
        set => Ambient.Value = value;
    }

    /// <summary>
    /// Set once it holds a book's lock or has begun its answer, so that it can neither wait nor start again.
    /// </summary>
    public bool MustFinish { get; set; }

    public static Task Need(Work work) => Current?.Take(work) ?? Task.CompletedTask;

    public static Task NeedRoomFor(long bytes) => Current?.TakeRoom(bytes) ?? Task.CompletedTask;

    public static void Commit() => Current?.MustFinish = true;

    /// <summary>Counts lines as they are worked on, and moves up to the turn that so many need.</summary>
    public void Meter(int lines)
    {
        _lines += lines;
        var work = _lines switch
        {
            >= LinesOfHeavyWork => Work.Heavy,
            >= LinesOfCalculation => Work.Calculation,
            _ => Work.Light,
        };
        if (work <= _held)
        {
            return;
        }

        if (LimiterOf(work).AttemptAcquire() is { IsAcquired: true } lease)
        {
            _work?.Dispose();
            (_work, _held) = (lease, work);
        }
        else if (!MustFinish)
        {
            throw new NeedsTurnException(work);
        }
    }

    public void Dispose()
    {
        _work?.Dispose();
        _body?.Dispose();
    }

    private ConcurrencyLimiter LimiterOf(Work work) => work == Work.Heavy ? capacity.Heavy : capacity.Calculations;

    // The lesser turn is given up first, so that two requests never wait for each other.
    private async Task Take(Work work)
    {
        if (work > _held && !MustFinish)
        {
            _work?.Dispose();
            (_work, _held) = (null, Work.Light);
            (_work, _held) = (await Wait(LimiterOf(work), 1), work);
        }
    }

    // Room is never waited for with the heavy turn in hand, since those who hold the room may be waiting for it.
    private async Task TakeRoom(long bytes)
    {
        if (
            _held != Work.Heavy
            && Math.Min(bytes, RequestLimits.BodyBytes) / Capacity.Megabyte is > 0 and var megabytes
        )
        {
            // An export holds one file at a time.
            _body?.Dispose();
            _body = await Wait(capacity.Bodies, (int)megabytes);
        }
    }

    private async Task<RateLimitLease> Wait(ConcurrencyLimiter limiter, int permits)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        patience.CancelAfter(capacity.Patience);
        try
        {
            return await limiter.AcquireAsync(permits, patience.Token) is { IsAcquired: true } lease
                ? lease
                : throw new BusyException();
        }
        catch (OperationCanceledException) when (!aborted.IsCancellationRequested)
        {
            throw new BusyException();
        }
    }
}
