namespace Ledger.Domain.Language;

/// <summary>
/// The bounds on a rider file. A stored text must keep its meaning, so none of them may ever be lowered.
/// </summary>
internal static class RiderLimits
{
    public const int Characters = 200_000;
    public const int NameLength = 64;
    public const int UnitLength = 40;
    public const int Brackets = 40;
    public const int FormulaDepth = 150;
    public const int Lists = 20;
    public const int Worksheets = 30;
    public const int EntryTypes = 100;
    public const int Fields = 40;

    /// <summary>Lines, warnings, settings and balances' lines, with each counted once for each item.</summary>
    public const int Lines = 5_000;
    public const int RangeMonths = 1_200;
    public const int BillingLag = 120;

    /// <summary>
    /// The steps that all months of a book may take together. Reading a line is one, and an operation ten.
    /// </summary>
    public const long Work = 16_000_000;

    /// <summary>A rider must be able to keep a book for this many months within <see cref="Work"/>.</summary>
    public const int ShortestBook = 60;
}
