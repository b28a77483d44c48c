namespace Ledger.Domain.Worksheets;

/// <summary>
/// How a sheet divides the year. Bit n of <paramref name="Starts"/> is set if a period starts in month n + 1.
/// </summary>
internal readonly record struct Periodicity(PeriodLength Length, int Starts)
{
    public static readonly Periodicity Monthly = Of(PeriodLength.Month);

    public int PerYear => int.PopCount(Starts);

    /// <summary>The months in its longest period.</summary>
    public int Longest => StartMonths.Select(MonthsFrom).Max();

    /// <summary>As in "quarter", or "period starting in January or July".</summary>
    public string Noun =>
        Length == PeriodLength.Custom
            ? $"period starting in {string.Join(" or ", StartMonths.Select(Months.NameOf))}"
            : Length.ToString().ToLowerInvariant();

    private IEnumerable<int> StartMonths => Enumerable.Range(1, 12).Where(StartsIn);

    public static Periodicity Of(PeriodLength length) =>
        new(
            length,
            length switch
            {
                PeriodLength.Month => 0b1111_1111_1111,
                PeriodLength.Quarter => 0b0010_0100_1001,
                _ => 1,
            }
        );

    public static Periodicity Starting(IEnumerable<int> months) =>
        new(PeriodLength.Custom, months.Aggregate(0, (starts, month) => starts | (1 << (month - 1))));

    public bool StartsIn(int month) => (Starts & (1 << (month - 1))) != 0;

    /// <summary>Whether each of its periods lies inside one period of <paramref name="other"/>.</summary>
    public bool FitsIn(Periodicity other) => (other.Starts & ~Starts) == 0;

    /// <summary>What is left of a period from one of its months on.</summary>
    public Period From(YearMonth month) =>
        new(new Periodicity(PeriodLength.Custom, Starts | (1 << (month.Month - 1))), month);

    public YearMonth FirstOf(YearMonth month)
    {
        if (Length == PeriodLength.Month)
        {
            return month;
        }

        var (back, ofYear) = (0, month.Month);
        while (back < 11 && !StartsIn(((ofYear - back + 11) % 12) + 1))
        {
            back++;
        }

        return month - back;
    }

    public YearMonth LastOf(YearMonth first) =>
        Length == PeriodLength.Month ? first : first + (MonthsFrom(first.Month) - 1);

    private int MonthsFrom(int start)
    {
        var months = 1;
        while (months < 12 && !StartsIn(((start + months - 1) % 12) + 1))
        {
            months++;
        }

        return months;
    }
}
