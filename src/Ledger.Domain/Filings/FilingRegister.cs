namespace Ledger.Domain.Filings;

/// <summary>A book's filings, and the figure that each filed line has in force.</summary>
public sealed class FilingRegister
{
    private readonly Book _book;
    private readonly List<Filing> _filings = [];
    private readonly ILookup<(string Sheet, YearMonth Month), Filing> _standing;

    internal FilingRegister(Book book)
    {
        _book = book;
        foreach (var recorded in book.Events)
        {
            Apply(recorded);
        }

        _standing = _filings.Where(filing => filing.Status is FilingStatus.Filed or FilingStatus.Rejected)
            .ToLookup(filing => (filing.Sheet.Name, filing.Drafted.Month));
    }

    public IReadOnlyList<Filing> All => _filings;

    public Outcome<Filing> Find(string id) => int.TryParse(id, out var number) && number >= 1 && number <= _filings.Count
        ? _filings[number - 1]
        : Refusal.NotFound($"Book '{_book.Id}' has no filing {Names.Quote(id)}.");

    /// <summary>The figure filed for a line of a period, as read for a billing month; null if there is none.</summary>
    public Figure? Filed(Term term, Period period, YearMonth billingMonth)
    {
        var first = term.Sheet.BillingMonths(period).First;

        // An amendment from the first billing month displaces the entry that it amends, whichever was posted first.
        var entries = _book.In<FigureFiled>(period.First).Entries
            .Where(entry => entry.Worksheet == term.Sheet.Name && Names.Same(entry.Line, term.Id))
            .OrderBy(entry => entry.Effective is null).DistinctBy(entry => entry.Effective ?? first)
            .Select(entry => (From: entry.Effective ?? first, entry.Envelope.Version, Figure: entry.Input("value")));
        var filings =
            from filing in _standing[(term.Sheet.Name, period.First)]
            where filing.Terms.Contains(term)
            let figure = (Figure)new FilingFigure(filing, term.Id, filing.ValueOf(term))
            select (From: filing.FirstBillingMonth, filing.Approved!.Envelope.Version, Figure: figure);
        return entries.Concat(filings).Where(filed => filed.From <= billingMonth).OrderBy(filed => (filed.From, filed.Version)).LastOrDefault().Figure;
    }

    /// <summary>Whether any of a period's lines has been filed, in the ledger or outside it.</summary>
    public bool IsFiled(Sheet sheet, Period period) =>
        _standing.Contains((sheet.Name, period.First)) || _book.In<FigureFiled>(period.First).Entries.Any(entry => entry.Worksheet == sheet.Name);

    /// <summary>The approved filing whose figure an entry would displace, for all or part of its period.</summary>
    public Filing? OverriddenBy(FigureFiled figure) => _standing[(figure.Worksheet, figure.Month)].LastOrDefault(filing =>
        filing.Terms.Any(term => Names.Same(term.Id, figure.Line))
        && filing.FirstBillingMonth <= (figure.Effective ?? filing.Sheet.BillingMonths(filing.Period).First));

    /// <summary>The approved filing of the same worksheet that took effect last before this one.</summary>
    public Filing? Before(Filing filing) => _filings
        .Where(other => other.Sheet == filing.Sheet && other.Approved is not null)
        .Where(other => other.Version < filing.Version && other.FirstBillingMonth <= filing.FirstBillingMonth)
        .MaxBy(other => (other.FirstBillingMonth, other.Version));

    private static bool Supersedes(Filing filing, Filing earlier) =>
        earlier.Status == FilingStatus.Filed
        && earlier.Sheet == filing.Sheet && earlier.Drafted.Month == filing.Drafted.Month && earlier.Effective == filing.Effective;

    /// <summary>Of a rejected filing: the filings of other worksheets that were set on its figures, and so go on billing them.</summary>
    public IEnumerable<Warning> StillCarrying(Filing rejected) =>
        from filing in rejected.Rejected is null ? [] : _filings
        where filing.Status == FilingStatus.Filed && filing.Sheet != rejected.Sheet && filing.Version < rejected.Rejected!.Envelope.Version
        where filing.FirstBillingMonth >= rejected.FirstBillingMonth && rejected.Sheet.PeriodBilledIn(filing.FirstBillingMonth) == rejected.Period
        select new Warning("rejected-rate", $"Filing {filing.Id} ({filing.Title}) still carries the rate of rejected filing {rejected.Id}. File it again.");

    private void Apply(BookEvent recorded)
    {
        switch (recorded)
        {
            case FilingDrafted drafted:
                _filings.Add(new(drafted, _book.Rider.Worksheets.First(sheet => sheet.Name == drafted.Worksheet)));
                break;
            case FilingWithdrawn withdrawn:
                _filings[withdrawn.Filing - 1] = _filings[withdrawn.Filing - 1] with { Withdrawn = withdrawn };
                break;
            case FilingRejected rejected:
                _filings[rejected.Filing - 1] = _filings[rejected.Filing - 1] with { Rejected = rejected };
                break;
            case FilingApproved approved:
                var filing = _filings[approved.Filing - 1];
                if (_filings.FindLast(other => Supersedes(filing, other)) is { } earlier)
                {
                    _filings[earlier.Id - 1] = earlier with { SupersededBy = filing.Id };
                }

                _filings[filing.Id - 1] = filing with { Approved = approved };
                break;
        }
    }
}
