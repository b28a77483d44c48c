namespace Ledger.Domain.Figures;

/// <summary>
/// Notes the latest month whose actuals or forecasts a calculation has read, or looked for. A result that reaches no
/// further than some month still holds after any posting of later months.
/// </summary>
internal static class Reach
{
    /// <summary>These are ordinals of months.</summary>
    public const int Nothing = 0,
        Everything = int.MaxValue;

    // A calculation never waits, so it stays on its thread.
    [ThreadStatic]
    private static int _latest;

    public static void Touch(int month) => _latest = Math.Max(_latest, month);

    /// <summary>Starts a count of its own, and gives the outer one for <see cref="End"/>.</summary>
    public static int Begin()
    {
        (var outer, _latest) = (_latest, Nothing);
        return outer;
    }

    /// <summary>Gives the inner count, which the outer takes in.</summary>
    public static int End(int outer)
    {
        var inner = _latest;
        Touch(outer);
        return inner;
    }

    public static (T Result, int Reach) Of<T>(Func<T> work)
    {
        var outer = Begin();
        var result = work();
        return (result, End(outer));
    }
}
