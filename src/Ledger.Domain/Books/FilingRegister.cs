namespace Ledger.Domain.Filings;

/// <summary>A book's filings, each with what has become of it.</summary>
public sealed class FilingRegister
{
    private readonly Book _book;
    private readonly List<Filing> _filings = [];

    // A disclosed book lacks its drafts, so an id is not always a place in the list.
    private readonly Dictionary<int, int> _places = [];

    internal FilingRegister(Book book)
    {
        _book = book;
        foreach (var recorded in book.Events)
        {
            Apply(recorded);
        }

        MarkSuperseded();
    }

    public IReadOnlyList<Filing> All => _filings;

    internal Filing this[int id] => _filings[_places[id]];

    public Outcome<Filing> Find(string id) =>
        int.TryParse(id, out var number) && _places.ContainsKey(number)
            ? this[number]
            : Refusal.NotFound($"Book '{_book.Id}' has no filing {Names.Quote(id)}.");

    /// <summary>
    /// The filed figure that a line of a period has in force in a billing month; null if there is none.
    /// </summary>
    public Figure? Filed(Term term, Period period, YearMonth billingMonth)
    {
        var (first, last) = term.Sheet.BillingMonths(period);
        var standing = billingMonth < first ? null : _book.Timeline.At(term, Months.Earlier(billingMonth, last));
        return standing is { Basis: Basis.Filed or Basis.Zeroed } ? standing.Figure : null;
    }

    /// <summary>Whether any of a period's lines has been filed, in the ledger or outside it.</summary>
    public bool IsFiled(Sheet sheet, Period period) => _book.Timeline.HasAnyFiling(sheet, period);

    /// <summary>The approved filing whose figure an entry would displace, for all or part of its period.</summary>
    public Filing? OverriddenBy(FigureFiled figure) =>
        _filings.LastOrDefault(filing =>
            filing.Status is FilingStatus.Filed or FilingStatus.Rejected
            && filing.Sheet.Name == figure.Worksheet
            && filing.Drafted.Month == figure.Month
            && filing.Terms.Any(term => Names.Same(term.Id, figure.Line))
            && filing.FirstBillingMonth <= (figure.Effective ?? filing.Sheet.BillingMonths(filing.Period).First)
        );

    /// <summary>
    /// The filing of the same worksheet that stood last before this one. One that had been rejected by then never
    /// stood.
    /// </summary>
    public Filing? Before(Filing filing)
    {
        var then = _book.At(filing.Version).Value.Filings.All;
        var before = then.Where(other => other.Sheet.Name == filing.Sheet.Name && other.Status == FilingStatus.Filed)
            .Where(other => other.FirstBillingMonth <= filing.FirstBillingMonth)
            .MaxBy(other => (other.FirstBillingMonth, other.Version));
        return before is null ? null : this[before.Id];
    }

    /// <summary>
    /// Of a filing that was rejected or changed: the filings whose own formulas took up its rates, and so go on billing
    /// them.
    /// </summary>
    public IEnumerable<Warning> StillCarrying(Filing rejected) => Cautions.TakenUp.StillCarrying(rejected);

    internal RateCautions Cautions => field ??= new(_book);

    /// <summary>The filings of one period of a worksheet, oldest first.</summary>
    internal IEnumerable<Filing> Of(Sheet sheet, Period period) =>
        _filings.Where(filing => filing.Sheet == sheet && filing.Period == period);

    private static bool Supersedes(Filing later, Filing earlier) =>
        (
            later.Effective == earlier.Effective
            && !later.SetsNothing
            && later.FirstBillingMonth <= earlier.FirstBillingMonth
        ) || later.Sweeps(earlier.FirstBillingMonth, earlier.Approved!.Envelope.Version);

    // Derived and not folded, so that rejecting a filing puts back whatever it had superseded.
    private void MarkSuperseded()
    {
        var periods = _filings
            .Where(filing => filing.Approved is not null)
            .OrderBy(filing => filing.Version)
            .GroupBy(filing => (filing.Sheet, filing.Drafted.Month))
            .ToList();
        foreach (var approved in periods)
        {
            foreach (var (index, earlier) in approved.Index().Where(item => !item.Item.IsUndone))
            {
                var later = approved.Skip(index + 1).FirstOrDefault(other => Supersedes(other, earlier));
                _filings[_places[earlier.Id]] = earlier with { SupersededBy = later?.Id };
            }
        }
    }

    private void Apply(BookEvent recorded)
    {
        switch (recorded)
        {
            case FilingDrafted drafted:
                _places[drafted.Filing] = _filings.Count;
                _filings.Add(new(drafted, _book.Rider.Worksheets.First(sheet => sheet.Name == drafted.Worksheet)));
                break;
            case FilingWithdrawn withdrawn:
                Change(withdrawn.Filing, filing => filing with { Withdrawn = withdrawn });
                break;
            case FilingReturned returned:
                Change(returned.Filing, filing => filing with { Returned = returned });
                break;
            case FilingApproved approved:
                Change(approved.Filing, filing => filing with { Approved = approved });
                break;
            case AmendmentsSuperseded superseded:
                Change(superseded.Filing, filing => filing with { SupersedesAmendments = true });
                break;
            case FilingSubmitted submitted:
                Change(submitted.Filing, filing => filing with { Submitted = submitted });
                break;
            case FilingDecided decided:
                Change(decided.Filing, filing => filing with { Decisions = [.. filing.Decisions, decided] });
                break;
            case FilingRejected rejected:
                Change(rejected.Filing, filing => filing with { Rejected = rejected });
                break;
        }
    }

    private void Change(int id, Func<Filing, Filing> change) => _filings[_places[id]] = change(this[id]);
}
