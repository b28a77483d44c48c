namespace Ledger.Domain.Books;

/// <summary>How far a book's months have been posted.</summary>
internal sealed class Progress(Book book)
{
    private int _complete = -1;

    /// <summary>The latest month with any of the mechanism's own monthly actuals.</summary>
    public YearMonth? LatestActuals =>
        book.Start.Through(book.LastMonth).Reverse().Where(HasActuals).Cast<YearMonth?>().FirstOrDefault();

    /// <summary>The last month through which every month is complete.</summary>
    public YearMonth? LatestComplete => NextMonth > book.Start ? NextMonth - 1 : null;

    /// <summary>The first month that is not complete, and so the one to post.</summary>
    public YearMonth NextMonth => book.Start + Complete;

    public bool HasActuals(YearMonth month) => Actuals.Any(type => book.Entries.Of(type, month).Count > 0);

    /// <summary>Whether a month has all that closing it needs.</summary>
    public bool IsComplete(YearMonth month) => Needs(month).All(figure => figure.Gap is null);

    public IReadOnlyList<Gap> Lacks(YearMonth month) => Trace.Gaps(Needs(month));

    /// <summary>
    /// The billing month to show where none is asked for. A book that stopped long ago shows its own next month.
    /// </summary>
    public YearMonth CurrentMonth(LocalDate today) =>
        Months.Later(today.ToYearMonth(), book.Start) is var month && month > book.LastMonth + 12 ? NextMonth : month;

    /// <summary>
    /// The period that people ask about: the next to be billed, though forecasts let later ones be calculated.
    /// </summary>
    public Period CurrentPeriod(Term term) =>
        term.Sheet.PeriodOf(
            Months.Earlier(
                term.Latest?.Month ?? term.Sheet.FirstPeriod.First,
                term.Sheet.PeriodOf(NextMonth).Next.First
            )
        );

    private int Complete =>
        _complete >= 0
            ? _complete
            : _complete = book
                .Start.Through(book.Rider.Balances.Settled ?? book.LastMonth)
                .TakeWhile(IsComplete)
                .Count();

    private IEnumerable<EntryType> Actuals =>
        book.Mechanism.OwnEntryTypes.Where(type => type.Cadence == Cadence.Actual);

    // A balance says exactly which entries a month needs. A rider without one needs each of its actuals.
    private IEnumerable<Figure> Needs(YearMonth month)
    {
        if (book.Rider.Balances.All.Count > 0)
        {
            return [book.Rider.Balances.Closing[month]];
        }

        return month > book.End ? [] : Actuals.SelectMany(type => book.Rider.Needs(type, month));
    }
}
