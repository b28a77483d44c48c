namespace Ledger.Domain.Worksheets;

/// <summary>The value is the number of months, where that is the same for every period.</summary>
public enum PeriodLength
{
    /// <summary>Periods that start in stated months of the year, and are named by their first.</summary>
    Custom = 0,
    Month = 1,
    Quarter = 3,
    Year = 12,
}

/// <summary>A calendar month, quarter or year, or the months from one stated start to the next.</summary>
public readonly record struct Period
{
    /// <summary>The period of that length which holds <paramref name="month"/>.</summary>
    public Period(PeriodLength length, YearMonth month)
        : this(Periodicity.Of(length), month) { }

    internal Period(Periodicity periodicity, YearMonth month) =>
        (Periodicity, First) = (periodicity, periodicity.FirstOf(month));

    public PeriodLength Length => Periodicity.Length;
    public YearMonth First { get; }
    public YearMonth Last => Periodicity.LastOf(First);
    public Period Next => new(Periodicity, Last + 1);
    public Period Previous => new(Periodicity, First - 1);
    internal Periodicity Periodicity { get; }

    public static Outcome<Period> Parse(PeriodLength length, string text) => Parse(Periodicity.Of(length), text);

    public override string ToString() =>
        Length switch
        {
            PeriodLength.Quarter => $"{First.Year}-Q{(First.Month + 2) / 3}",
            PeriodLength.Year => $"{First.Year}",
            _ => First.Iso,
        };

    internal static Outcome<Period> Parse(Periodicity periodicity, string text)
    {
        var first = (periodicity.Length, text.Trim()) switch
        {
            (PeriodLength.Month or PeriodLength.Custom, var month) => month,
            (PeriodLength.Quarter, [.. var year, '-', 'Q' or 'q', >= '1' and <= '4' and var quarter]) =>
                $"{year}-{((quarter - '1') * 3) + 1:D2}",
            (PeriodLength.Year, var year) => $"{year}-01",
            _ => "",
        };
        return Months.Parse(first) is { IsRefused: false } parsed && periodicity.StartsIn(parsed.Value.Month)
            ? new Period(periodicity, parsed.Value)
            : Refusal.Invalid(
                $"{Names.Quote(text)} is not a {periodicity.Noun}, written as {new Period(periodicity, new(2024, 3))}.",
                "period"
            );
    }
}
