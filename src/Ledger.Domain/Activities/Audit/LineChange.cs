using Ledger.Domain.Filings;

namespace Ledger.Domain.Audit;

/// <summary>A worksheet line at two versions of a book. A side that cannot be calculated is null.</summary>
public sealed record LineChange(Term Term, Period Period, decimal? Before, decimal? After)
{
    /// <summary>Every line of every worksheet and period that differs.</summary>
    public static IEnumerable<LineChange> Between(Book before, Book after) =>
        from name in after.Rider.Worksheets.Concat(before.Rider.Worksheets).Select(sheet => sheet.Name).Distinct()
        let earlier = before.FindSheet(name)
        let later = after.FindSheet(name)
        // A revision can give a worksheet other periods, and then none of its lines is the one that it was.
        from change in earlier?.Periodicity == later?.Periodicity
            ? Between(earlier, later)
            : Between(earlier, null).Concat(Between(null, later))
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
        var book = now.Book;
        var used = Origins([now]);
        var dropped = now.In(then) is { } before ? Origins([before]) : [];
        used.UnionWith(Continuations(now).Select(recorded => recorded.Envelope.Version));
        return
        [
            .. book
                .Events.Skip(then.Version)
                .Where(recorded => used.Contains(recorded.Envelope.Version) || TookAway(recorded) || Revised(recorded)),
        ];

        bool Revised(BookEvent recorded) =>
            recorded is RevisionApproved { Envelope.Version: var version }
            && now.In(book.At(version - 1).Value)?.Value != now.In(book.At(version).Value)?.Value;

        bool TookAway(BookEvent recorded) =>
            recorded switch
            {
                FilingRejected rejected => WasUsed(book.Filings[rejected.Filing]),
                FilingDecided decided => WasUsed(book.Filings[decided.Filing]),
                _ => recorded.Envelope.Replaces is { } replaced && dropped.Contains(replaced),
            };
        bool WasUsed(Filing filing) =>
            filing.Decisions.Append<BookEvent>(filing.Approved!).Any(act => dropped.Contains(act.Envelope.Version));
    }

    /// <summary>The event that gave an input its value.</summary>
    public static BookEvent? Origin(Figure input) =>
        input switch
        {
            EntryFigure figure => figure.Entry,
            SettingFigure figure => figure.Setting.Origin,
            FilingFigure figure => figure.Filing.Rejected ?? figure.Decision ?? (BookEvent?)figure.Filing.Approved,
            _ => null,
        };

    /// <summary>
    /// The rejections and late filings for which an earlier rate stands in, somewhere beneath a line.
    /// </summary>
    private static IEnumerable<BookEvent> Continuations(Line line)
    {
        var book = line.Book;
        var filed = book.Rider.FiledSheets.SelectMany(sheet => sheet.FiledTerms).ToDictionary(term => term.InForce);
        return Trace
            .Beneath([line], _ => true)
            .OfType<Line>()
            .Where(beneath => filed.ContainsKey(beneath.Term))
            .Select(inForce => book.Timeline.At(filed[inForce.Term], inForce.Month).ContinuedBy)
            .OfType<BookEvent>();
    }

    /// <summary>
    /// Corrections and withdrawals between two versions, and entries added to months that were already complete.
    /// </summary>
    internal static IEnumerable<BookEvent> Restating(Book before, Book after)
    {
        var complete = before.Rider.Balances.LatestMonth;
        return after
            .Events.Skip(before.Version)
            .Where(recorded =>
                recorded is RevisionApproved
                || recorded.Envelope.Replaces is not null
                || (recorded is Entry { IsMemo: false } entry && entry.Month <= complete)
            );
    }

    private static IEnumerable<LineChange> Between(Sheet? earlier, Sheet? later)
    {
        Sheet[] both = [.. new[] { later, earlier }.OfType<Sheet>()];
        var terms = both.SelectMany(sheet => sheet.Terms)
            .DistinctBy(term => term.Id, Names.Comparer)
            .Select(term => (Any: term, Then: earlier?.Find(term.Id), Now: later?.Find(term.Id)))
            .ToList();
        return from period in both.Length == 0 ? [] : both[0].Periods(both.Max(sheet => sheet.Horizon))
            where Book.Of(both[0]).Shows(both[0], period)
            from term in terms
            let change = new LineChange(term.Any, period, ValueOf(term.Then, period), ValueOf(term.Now, period))
            where change.Before != change.After
            select change;
    }

    private static HashSet<int> Origins(IEnumerable<Figure> figures) =>
        [.. Trace.Inputs(figures).Select(input => Origin(input)!.Envelope.Version)];

    private static decimal? ValueOf(Term? term, Period period) =>
        term is not null && term.Applies(period.First) ? term[period.First].Value : null;
}
