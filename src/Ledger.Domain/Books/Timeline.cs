using System.Collections.Concurrent;

namespace Ledger.Domain.Filings;

/// <summary>
/// What is in force in each billing month, and what set it. Bills, rates, calendars, worksheets and papers all ask
/// here. Events hold only what was decided; a rate that continues is derived, so it follows any later decision.
/// </summary>
internal sealed class Timeline(Book book)
{
    private readonly ConcurrentDictionary<(Term, YearMonth), Standing> _known = [];

    // The calendar asks about every period since the start, after each posting.
    private readonly ConcurrentDictionary<Sheet, List<Term>> _rates = [];

    private readonly ILookup<(string Sheet, YearMonth Month), Filing> _approved = book
        .Filings.All.Where(filing => filing.Approved is not null)
        .ToLookup(filing => (filing.Sheet.Name, filing.Drafted.Month));

    public Forgoing Forgoing { get; } = new(book);

    /// <summary>The day on which a month's own rate takes effect. The month before continues until then.</summary>
    public LocalDate FirstDay(Term rate, YearMonth month) =>
        rate.Sheet.TakesADay && At(rate, month).Day is { } day
            ? month.OnDayOfMonth((int)Math.Clamp(day, 1, month.Days))
            : month.FirstDay;

    /// <summary>What holds for a filed line in a billing month.</summary>
    public Standing At(Term term, YearMonth month) => _known.GetOrAdd((term, month), _ => Resolve(term, month));

    /// <summary>A period's billing months, split wherever the source of a filed line or a total changes.</summary>
    public IReadOnlyList<Run> Runs(Term term, Period period)
    {
        var (first, last) = term.Sheet.BillingMonths(period);
        List<Run> runs = [];
        foreach (var month in first.Through(last))
        {
            List<Standing> standings = [.. PartsIn(term, month).Select(part => At(part, month))];
            if (runs is [.., var run] && run.Standings.SequenceEqual(standings))
            {
                runs[^1] = run with { Through = month };
            }
            else
            {
                runs.Add(new(term, month, month, standings));
            }
        }

        return runs;
    }

    public Run RunAt(Term term, YearMonth month) =>
        Runs(term, term.Sheet.PeriodBilledIn(month)).First(run => run.Through >= month);

    /// <summary>Of a worksheet's line: what has been decided for its period. Empty unless the line is filed.</summary>
    public IReadOnlyList<Run> Decided(Line line) =>
        line.Term.FiledParts.Count == 0 ? [] : [.. Runs(line.Term, line.Period).Where(run => run.IsDecided)];

    /// <summary>
    /// What customers pay in a draft's first billing month without it: whatever is already decided for that month, or
    /// else the rate from before its period. The period's own unfiled calculation is the draft itself.
    /// </summary>
    public Run Without(Filing draft, Term rate)
    {
        var (month, before) = (draft.FiledFrom, rate.Sheet.BillingMonths(draft.Period).First - 1);
        return new(
            rate,
            month,
            month,
            [
                .. PartsIn(rate, month)
                    .Select(part => At(part, month) is { IsUndecided: false } decided ? decided : At(part, before)),
            ]
        );
    }

    /// <summary>
    /// Whether anything was ever approved or filed elsewhere for a period, even if it was then rejected.
    /// </summary>
    public bool HasAnyFiling(Sheet sheet, Period period) =>
        _approved.Contains((sheet.Name, period.First)) || Entries(sheet, period).Any();

    /// <summary>Whether none of a period's rates is left to its unfiled calculation.</summary>
    public bool IsSettled(Sheet sheet, Period period) =>
        HasAnyFiling(sheet, period) && Rates(sheet, period).All(rate => IsDecided(rate, period));

    /// <summary>
    /// The rejected filing in whose place a period's rates still continue, or are 0, in its last billing month.
    /// </summary>
    public Filing? RejectionOf(Sheet sheet, Period period) =>
        Rates(sheet, period)
            .Select(rate => At(rate, sheet.BillingMonths(period).Last))
            .Select(standing => standing.InPlaceOf ?? standing.Filing)
            .FirstOrDefault(filing => filing?.Rejected is not null);

    /// <summary>The amendments from later months that would go on setting rates once this filing is approved.</summary>
    public IReadOnlyList<Claim> Outlasting(Filing filing) =>
        [
            .. filing
                .Terms.SelectMany(term =>
                    Claims(term, filing.Period)
                        .GroupBy(claim => claim.From, (_, claims) => claims.MaxBy(claim => claim.Version)!)
                )
                .Where(claim =>
                    claim.Filing?.Id != filing.Id && claim.From > filing.FirstBillingMonth && !(claim.From > book.End)
                )
                .Where(claim => !(claim.Version > filing.Approved?.Envelope.Version))
                .DistinctBy(claim => claim.Version)
                .OrderBy(claim => claim.From),
        ];

    /// <summary>A total is made of the components that the book has in the month.</summary>
    private static IReadOnlyList<Term> PartsIn(Term term, YearMonth month) =>
        term.FiledParts.Where(part => part.Tenure?.IsIn(month) != false).ToList() is [_, ..] parts
            ? parts
            : term.FiledParts;

    private static bool HasRateIn(Term term, YearMonth month) =>
        term.Tenure?.IsIn(month) ?? term.Applies(term.Sheet.PeriodBilledIn(month).First);

    private static bool IsBeforeItsStart(Term term, Period period) =>
        term.Sheet.IsBeforeStart(period) || (term.Tenure is not null && !term.Applies(period.First));

    private IEnumerable<Term> Rates(Sheet sheet, Period period) =>
        _rates
            .GetOrAdd(sheet, static of => [.. of.FiledTerms.Where(term => term.FiledAs != FiledAs.Dollars)])
            .Where(term => term.Applies(period.First));

    // A filing that is not superseded sets the rate, or has another continue in its place. Failing that, whatever
    // decides a period's first billing month decides the later ones too.
    private bool IsDecided(Term rate, Period period) =>
        _approved[(rate.Sheet.Name, period.First)].Any(filing => filing.SupersededBy is null && filing.Files(rate))
        || !At(rate, rate.Sheet.BillingMonths(period).First).IsUndecided;

    private Standing Resolve(Term term, YearMonth month)
    {
        var period = term.Sheet.PeriodBilledIn(month);
        if (month > book.End && term.FiledAs != FiledAs.Dollars)
        {
            return new(term, period, Basis.Ended);
        }

        if (term.Tenure is { } tenure && !tenure.IsIn(month))
        {
            return tenure.HasBegun(month)
                ? new(term, period, Basis.Ended) { IsRetired = true }
                : new(term, period, Basis.BeforeStart);
        }

        if (Assumed(term, period, month) is { } assumed)
        {
            return new(term, period, Basis.Filed) { Filing = assumed, IsAssumed = true };
        }

        // Walks back over every month that continues the one before it.
        Filing? inPlaceOf = null;
        for (; ; month -= 1, period = term.Sheet.PeriodBilledIn(month))
        {
            if (Claimed(term, period, month) is { } claimed)
            {
                return claimed with { InPlaceOf = inPlaceOf };
            }

            if (Unfulfilled(term, period, month) is not { } filing)
            {
                return new(term, period, IsBeforeItsStart(term, period) ? Basis.BeforeStart : Basis.Calculated)
                {
                    InPlaceOf = inPlaceOf,
                };
            }

            if (term.FiledAs == FiledAs.Dollars || !HasRateIn(term, month - 1))
            {
                return new(term, period, Basis.Zeroed) { Filing = filing, InPlaceOf = inPlaceOf };
            }

            inPlaceOf ??= filing;
        }
    }

    private Standing? Claimed(Term term, Period period, YearMonth month)
    {
        if (
            Claims(term, period).Where(claim => claim.From <= month).MaxBy(claim => (claim.From, claim.Version))
            is not { } latest
        )
        {
            return null;
        }

        var basis = latest.Filing?.Rejected is null ? Basis.Filed : Basis.Zeroed;
        return new(term, period, basis)
        {
            Filing = latest.Filing,
            Entry = latest.Entry,
            Decision = latest.Decision,
        };
    }

    /// <summary>
    /// The filing whose dollars count as filed. Were they 0, the next rate would ask again for what is yet to be
    /// decided, or is being written off.
    /// </summary>
    private Filing? Assumed(Term term, Period period, YearMonth month)
    {
        if (term.FiledAs != FiledAs.Dollars)
        {
            return null;
        }

        var filings = Filings(term, period);
        if (filings.FindLast(Forgoing.Forgoes) is { } forgone)
        {
            var isReplaced =
                Claimed(term, period, month)?.Origin?.Envelope.Version > forgone.Approved!.Envelope.Version;
            return isReplaced ? null : forgone;
        }

        return
            filings.FindLast(filing => filing.Status == FilingStatus.Submitted) is { } submitted
            && Claimed(term, period, month) is null
            ? submitted
            : null;
    }

    /// <summary>
    /// For a month that nothing sets: the filing that would have, had it not been rejected or dated later.
    /// </summary>
    private Filing? Unfulfilled(Term term, Period period, YearMonth month)
    {
        var filings = Filings(term, period);
        return filings
            .Where(filing => filing.IsUndone && filing.FirstBillingMonth <= month)
            .MaxBy(filing => filing.Rejected!.Envelope.Version)
            ?? filings
                .Where(filing => filing.SupersededBy is null)
                .MinBy(filing => (filing.IsUndone, filing.FirstBillingMonth));
    }

    private IEnumerable<Claim> Claims(Term term, Period period)
    {
        var (first, filings) = (term.Sheet.BillingMonths(period).First, Filings(term, period));

        // An amendment from the first billing month displaces the entry that it amends, whichever was posted first.
        var entries = Entries(term.Sheet, period)
            .Where(entry => Names.Same(entry.Line, term.Id))
            .OrderBy(entry => entry.Effective is null)
            .Select(entry => new Claim(entry.Effective ?? first, entry.Envelope.Version, null, entry))
            .DistinctBy(claim => claim.From)
            .Where(claim => !filings.Exists(filing => filing.Sweeps(claim.From, claim.Version)));
        var filed = filings.Where(filing => !filing.IsUndone && filing.SupersededBy is null).SelectMany(Claim.Of);

        // Dollars belong to the whole period, whenever its rate began.
        return entries.Concat(
            term.FiledAs == FiledAs.Dollars ? filed.Select(claim => claim with { From = first }) : filed
        );
    }

    private List<Filing> Filings(Term term, Period period) =>
        [.. _approved[(term.Sheet.Name, period.First)].Where(filing => filing.Files(term))];

    private IEnumerable<FigureFiled> Entries(Sheet sheet, Period period) =>
        book.In<FigureFiled>(period.First).Entries.Where(entry => entry.Worksheet == sheet.Name);
}
