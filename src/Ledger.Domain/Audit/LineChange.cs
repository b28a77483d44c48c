using Ledger.Domain.Filings;

namespace Ledger.Domain.Audit;

/// <summary>A worksheet line at two versions of a book. A side that cannot be calculated is null.</summary>
public sealed record LineChange(Term Term, Period Period, decimal? Before, decimal? After)
{
    /// <summary>Every line of every worksheet and period that differs.</summary>
    public static IEnumerable<LineChange> Between(Book before, Book after) =>
        from sheet in after.Rider.Worksheets
        let earlier = before.Rider.Worksheets.First(other => other.Name == sheet.Name)
        let terms = sheet.Terms.Select(term => (Any: term, Then: earlier.Find(term.Id), Now: (Term?)term))
            .Concat(earlier.Terms.Where(term => sheet.Find(term.Id) is null).Select(term => (Any: term, Then: (Term?)term, Now: (Term?)null))).ToList()
        from period in sheet.Periods(Months.Later(before.LastMonth, after.LastMonth))
        from term in terms
        let change = new LineChange(term.Any, period, ValueOf(term.Then, period), ValueOf(term.Now, period))
        where change.Before != change.After
        select change;

    /// <summary>What each posting between two versions did.</summary>
    public static IEnumerable<(Step Step, IReadOnlyList<LineChange> Lines)> ByPosting(Book before, Book after)
    {
        foreach (var step in Step.Between(before, after))
        {
            yield return (step, [.. Between(before, step.After)]);
            before = step.After;
        }
    }

    /// <summary>The events after <paramref name="then"/> that gave a line an input, or took one away.</summary>
    public static IReadOnlyList<BookEvent> Causes(Book then, Line now)
    {
        var book = now.Term.Sheet.Book;
        var used = Origins([now]);
        var dropped = now.In(then) is { } before ? Origins([before]) : [];
        return [.. book.Events.Skip(then.Version).Where(recorded => used.Contains(recorded.Envelope.Version) || TookAway(recorded))];

        bool TookAway(BookEvent recorded) => recorded.Envelope.Replaces is { } replaced && dropped.Contains(replaced);
    }

    /// <summary>The event that gave an input its value.</summary>
    public static BookEvent? Origin(Figure input) => input switch
    {
        EntryFigure figure => figure.Entry,
        SettingFigure figure => figure.Setting.Origin,
        FilingFigure { Filing: Filing filing } => filing.Rejected ?? (BookEvent?)filing.Approved,
        _ => null,
    };

    private static HashSet<int> Origins(IEnumerable<Figure> figures) => [.. Trace.Inputs(figures).Select(input => Origin(input)!.Envelope.Version)];

    private static decimal? ValueOf(Term? term, Period period) => term is not null && term.Applies(period.First) ? term[period.First].Value : null;
}
