namespace Ledger.Domain.Books;

/// <summary>
/// The months of a report. <paramref name="Year"/> is the fiscal year that was asked for, named by the year in which it
/// ends.
/// </summary>
internal sealed record MonthRange(YearMonth First, YearMonth Last, int? Year = null)
{
    /// <summary>Says so, where it is only a part of what was asked for.</summary>
    public IReadOnlyList<Warning> Warnings { get; private init; } = [];

    public IEnumerable<YearMonth> Each => First.Through(Last);

    public string Span => Months.Span(First, Last);

    public static Outcome<MonthRange> Between(YearMonth first, YearMonth last) =>
        last < first ? Refusal.Invalid($"{last.Iso} is before {first.Iso}.", "to") : new MonthRange(first, last);

    public static MonthRange FiscalYear(Book book, int year)
    {
        var last = new YearMonth(
            year,
            Months.Named(book.Settings.Word(CommonSettings.FiscalYearEnds, book.Start)) ?? 12
        );
        return new(last - 11, last, year);
    }

    public static int FiscalYearOf(Book book, YearMonth month) =>
        month > FiscalYear(book, month.Year).Last ? month.Year + 1 : month.Year;

    /// <summary>The last month that is closed or can be calculated; before the start if there is none.</summary>
    public static YearMonth LastKnown(Book book) =>
        Months.Later(book.Progress.LatestComplete ?? book.Start - 1, book.FirstOpenMonth - 1);

    public static Outcome<int> ReadYear(string year) =>
        Period.Parse(PeriodLength.Year, year).At("year").Map(period => period.First.Year);

    /// <summary>
    /// A fiscal year as far as the book has it, or else the months given, by default all that it has.
    /// </summary>
    public static Outcome<MonthRange> Read(Book book, string? from, string? to, string? year)
    {
        if (year is not null)
        {
            return (from ?? to) is null
                ? ReadYear(year).Then(number => FiscalYear(book, number).Within(book))
                : Refusal.Invalid("Give a fiscal year or a range of months, not both.", "year");
        }

        return book.Month(from ?? book.Start.Iso, "from")
            .Then(first =>
                book.Month(to ?? Months.Later(LastKnown(book), first).Iso, "to").Then(last => Between(first, last))
            );
    }

    /// <summary>The part from the book's start through its last known month.</summary>
    public Outcome<MonthRange> Within(Book book)
    {
        var part = this with { First = Months.Later(First, book.Start), Last = Months.Earlier(Last, LastKnown(book)) };
        if (part.Last < Last && !(part.Last >= book.End))
        {
            var why = book.IsDisclosed
                ? "the regulator role sees only what was posted by the latest act on a filing"
                : $"{(part.Last + 1).Iso} is not complete";
            part = part with { Warnings = [new("part-year", $"The figures stop at {part.Last.Iso}, since {why}.")] };
        }

        if (part.First > First)
        {
            var late =
                $"The book starts in {part.First.Iso}, so its opening figures are those at "
                + $"{(part.First - 1).LastDay.Iso}, and {Months.Span(First, part.First - 1)} is left out.";
            part = part with { Warnings = [new("part-year", late), .. part.Warnings] };
        }
        return part.First <= part.Last
            ? part
            : Refusal.Invalid($"Book '{book.Id}' has no complete month in {Span}.", "year");
    }
}
