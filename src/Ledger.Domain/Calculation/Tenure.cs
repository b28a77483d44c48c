namespace Ledger.Domain.Worksheets;

/// <summary>The months in which a book has one of its classes, components or other items.</summary>
internal sealed class Tenure
{
    private readonly List<(YearMonth From, bool IsIn)> _phases = [];

    /// <summary>
    /// <paramref name="changes"/> are in order. Any month before the first of them reads as that one.
    /// </summary>
    public Tenure(YearMonth start, IEnumerable<YearMonth> changes, Func<YearMonth, bool> isListed)
    {
        foreach (var month in changes)
        {
            var isIn = isListed(month);
            if (_phases.Count == 0 || _phases[^1].IsIn != isIn)
            {
                _phases.Add((month, isIn));
            }
        }

        First = IsIn(start)
            ? start
            : _phases
                .Where(phase => phase.IsIn && phase.From > start)
                .Select(phase => phase.From)
                .FirstOrDefault(start);
        IsLate = First > start;
    }

    /// <summary>The book's start, or the later month that brings the item in.</summary>
    public YearMonth First { get; }
    public bool IsLate { get; }

    /// <summary>Whether the book has it in every month.</summary>
    public bool IsWhole => _phases is [{ IsIn: true }];

    public static Tenure Whole(YearMonth start) => new(start, [start], _ => true);

    public bool IsIn(YearMonth month)
    {
        var index = _phases.Count - 1;
        while (index > 0 && _phases[index].From > month)
        {
            index--;
        }

        return _phases[index].IsIn;
    }

    public bool IsInAny(YearMonth first, YearMonth last) => IsWhole || first.Through(last).Any(IsIn);

    public bool HasBegun(YearMonth month) => !IsLate || month >= First;

    public bool IsRetired(YearMonth month) => month >= First && !IsIn(month);
}
