namespace Ledger.Domain.Filings;

public enum FilingStatus
{
    Draft,
    Withdrawn,
    Filed,
    Superseded,
    Rejected,

    /// <summary>Approved, and waiting for the regulator's decision.</summary>
    Submitted,
    Suspended,
}

/// <summary>A worksheet put before the regulator, and what has become of it.</summary>
public sealed record Filing(FilingDrafted Drafted, Sheet Sheet)
{
    public int Id => Drafted.Filing;

    public Period Period => Sheet.PeriodOf(Drafted.Month);

    public YearMonth? Effective => Drafted.Effective;

    public FilingApproved? Approved { get; init; }

    public FilingWithdrawn? Withdrawn { get; init; }

    public FilingRejected? Rejected { get; init; }

    public int? SupersededBy { get; init; }

    internal FilingReturned? Returned { get; init; }
    internal FilingSubmitted? Submitted { get; init; }

    /// <summary>Oldest first.</summary>
    internal IReadOnlyList<FilingDecided> Decisions { get; init; } = [];
    internal FilingDecided? Decision => Decisions is [.., var last] ? last : null;

    /// <summary>Submitted or suspended, so that the rates before it continue.</summary>
    internal bool IsWaiting => Approved is not null && Claim.Of(this).Count == 0;

    internal bool SetsNothing => IsUndone || IsWaiting;

    /// <summary>The first billing month that it asks for.</summary>
    internal YearMonth FiledFrom => Effective ?? Sheet.BillingMonths(Period).First;

    /// <summary>The sheet and period whose lines it froze.</summary>
    internal (Sheet Sheet, Period Period) Page =>
        (Drafted.Interim, Sheet.Interim) is (true, { } interim)
            ? (interim, interim.PeriodOf(FiledFrom))
            : (Sheet, Period);

    /// <summary>Those lines, as its own book calculates them.</summary>
    internal IReadOnlyList<Line> Lines => Page.Sheet.Lines(Page.Period);

    /// <summary>Whether its approver chose that it replace the amendments from later months.</summary>
    internal bool SupersedesAmendments { get; init; }

    /// <summary>Rejected, with the rates before it to continue: as though it had never set any.</summary>
    internal bool IsUndone => Rejected is { KeepPrevious: true };

    public FilingStatus Status
    {
        get
        {
            if (Rejected is not null)
            {
                return FilingStatus.Rejected;
            }

            if (SupersededBy is not null)
            {
                return FilingStatus.Superseded;
            }

            if (IsWaiting)
            {
                return Decision is null ? FilingStatus.Submitted : FilingStatus.Suspended;
            }

            if (Approved is not null)
            {
                return FilingStatus.Filed;
            }

            return Withdrawn is not null || Returned is not null ? FilingStatus.Withdrawn : FilingStatus.Draft;
        }
    }

    public string StatusName => Status.ToString().ToLowerInvariant();

    /// <summary>The version of the book whose figures it holds: the one approved, or the one drafted.</summary>
    public int Version => (Approved ?? (BookEvent)Drafted).Envelope.Version - 1;

    /// <summary>The first billing month that it asks for or, if a decision delayed it, that it got.</summary>
    public YearMonth FirstBillingMonth =>
        Decisions.Count > 0 && Claim.Of(this) is [var first, ..] ? first.From : FiledFrom;

    public string Title =>
        (Effective, Drafted.Day) switch
        {
            ({ } from, _) =>
                $"{Sheet.Title}, {Period}, {(Drafted.Interim == true ? "interim" : "amended")} from {from.Iso}",
            (_, { } day) => $"{Sheet.Title}, {Period}, from day {day}",
            _ => $"{Sheet.Title}, {Period}",
        };

    /// <summary>The lines that it puts in force. An amendment files only the rates that can be amended.</summary>
    public IEnumerable<Term> Terms => Sheet.FiledTerms.Where(Files);

    /// <summary>The rates that it sets, as customers see them.</summary>
    internal IEnumerable<Term> Rates => Book.Of(Sheet).Rider.RatesSet.Where(term => term.Sheet == Sheet && Holds(term));

    /// <summary>What it holds for one of its <see cref="Terms"/> or, once rejected, what stands in its place.</summary>
    public decimal ValueOf(Term term) => Rejected is null ? Frozen(term) : term.InForce[FirstBillingMonth].Amount;

    internal decimal Frozen(Term term) => Drafted.Lines.First(line => Names.Same(line.Id, term.Id)).Value;

    /// <summary>The line of its own book that it froze under an id, if the book still has it.</summary>
    internal Line? LineOf(string id) =>
        Page.Sheet.Find(id) is { } term && term.Applies(Page.Period.First) ? term[Page.Period.First] : null;

    internal bool Files(Term term) => (Effective is null || term.FiledAs == FiledAs.AmendableRate) && Holds(term);

    /// <summary>
    /// Whether it replaces an amendment from a month, recorded at a version, because its approver chose so.
    /// </summary>
    internal bool Sweeps(YearMonth from, int version) =>
        SupersedesAmendments && !SetsNothing && from > FirstBillingMonth && version < Approved!.Envelope.Version;

    /// <summary>Each frozen line beside the same line as <paramref name="book"/> calculates it.</summary>
    public IEnumerable<(FiledLine Filed, decimal? Now)> Beside(Book book)
    {
        var now = book.FindSheet(Page.Sheet.Name)!
            .Lines(Page.Period)
            .ToDictionary(line => line.Term.Id, line => line.Value, Names.Comparer);
        return Drafted.Lines.Select(line => (line, now.GetValueOrDefault(line.Id)));
    }

    private bool Holds(Term term) => Drafted.Lines.Any(line => Names.Same(line.Id, term.Id));
}
