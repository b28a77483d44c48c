namespace Ledger.Domain;

/// <summary>The bounds on what a book takes, each well above real use.</summary>
public static class Limits
{
    public const int EntriesPerPosting = 100_000;
    public const int EventsPerBook = 1_000_000;
    public const int FirstYear = 1900;
    public const int LastYear = 2400;
    public const int YearsAfterStart = 120;
    public const int YearsBeforeStart = 50;
    public const int NameLength = 200;
    public const int ReasonLength = 2_000;
    public const int ListLength = 200;
    public const int Programs = 200;
    public const int FaultsListed = 1_000;
    public const int BillDays = 731;
    public const int OutlookMonths = 60;
    public const int Scales = 20;
    public const int Steps = 24;
    public const int FiguresCompared = 50_000;
    public const int Places = 10;
    internal const int WorkbookListRows = 25_000;
    public const decimal Magnitude = 1e15m;

    internal const int OrderMonths = 600,
        OrdersWithWorkings = 200,
        PlanCycles = 20;

    /// <summary>Of one line's formula, so that whatever prints or exports it can walk it.</summary>
    internal const int FormulaDepth = 200,
        FormulaOperations = 5_000_000;

    /// <summary>
    /// Far enough below a decimal's range that journals and comparisons can add lines up without overflow.
    /// </summary>
    public const decimal LineMagnitude = 1e20m;
}
