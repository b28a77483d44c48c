using Ledger.Domain.Balances;
using Ledger.Domain.Billing;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Mechanisms;

/// <summary>
/// A mechanism over one book, and all that the rest of the ledger may know about it. It only gathers the parts: sheets,
/// balances, billed rates, a bill rule, stand-ins and checks, each of which is a class of its own.
/// </summary>
public abstract partial class Rider
{
    protected Rider(Book book)
    {
        (Book, Layout) = (book, new(book));
        Workings = new(book, "workings", "Workings", PeriodLength.Month, SheetKind.Workings);
        InForce = new(book);
        Balances = new(book, Workings);
        (Alerts, Core) = (new(book), this);
    }

    /// <summary>A rider that adds to another, and so shares its sheets.</summary>
    private protected Rider(Rider core) =>
        (Book, Layout, Workings, InForce, Balances, Alerts, Core) = (
            core.Book,
            core.Layout,
            core.Workings,
            core.InForce,
            core.Balances,
            core.Alerts,
            core
        );

    public Book Book { get; }

    public Sheet Workings { get; }

    public InForceSheet InForce { get; }

    public BalanceSheet Balances { get; }

    public IReadOnlyList<Sheet> Worksheets => [.. Layout.Worksheets, Balances.Sheet];

    public IReadOnlyList<Sheet> Sheets => [.. Pages, Workings, InForce.Sheet];

    /// <summary>The sheets that are read whole.</summary>
    internal IEnumerable<Sheet> Pages =>
        Worksheets.Concat(Layout.Worksheets.Select(sheet => sheet.Interim).OfType<Sheet>());

    public IReadOnlyList<Sheet> FiledSheets => field ??= [.. Layout.Worksheets.Where(sheet => sheet.FiledTerms.Any())];

    internal SheetLayout Layout { get; }
    internal Alerts Alerts { get; }

    /// <summary>The rider that this one adds to, or itself.</summary>
    internal Rider Core { get; }

    /// <summary>Beside the balances, bands and caps: the lines that projections keep for every period.</summary>
    internal virtual IEnumerable<Term> Tracked => [];

    /// <summary>The rates that the billing system needs.</summary>
    public abstract IReadOnlyList<BilledRate> BilledRates { get; }

    /// <summary>The rates that customers see.</summary>
    public IEnumerable<BilledRate> Headlines => BilledRates.Where(rate => rate.IsHeadline);

    /// <summary>The total balance and each rate that it sets, for the latest period that can be calculated.</summary>
    internal IEnumerable<Line> LatestResults =>
        RatesSet.Select(rate => rate.Latest).Prepend(Balances.Latest).OfType<Line>();

    /// <summary>The headline rates, and the rate of any filed worksheet that only feeds one.</summary>
    public IEnumerable<Term> RatesSet =>
        Headlines
            .Select(rate => rate.Calculated)
            .Concat(
                from sheet in FiledSheets
                where Headlines.All(rate => rate.Calculated.Sheet != sheet)
                from term in sheet.FiledTerms
                where term.FiledAs != FiledAs.Dollars
                select term
            );

    public abstract IReadOnlyList<RevenueCheck> RevenueChecks { get; }

    public virtual IReadOnlyList<Cap> Caps => [];

    public virtual IReadOnlyList<Band> Bands => [];

    public abstract IBillRule Billing { get; }

    public abstract IStandIns StandIns { get; }

    /// <summary>What only this mechanism can tell is odd about an entry.</summary>
    public virtual IEnumerable<Warning> Review(Entry entry) => [];

    /// <summary>What the tariff asks for beside filings, as far as <paramref name="last"/>.</summary>
    public virtual IEnumerable<Duty> Reminders(YearMonth last) => [];

    /// <summary>The same about the rates in force over some billing months.</summary>
    internal virtual IEnumerable<Warning> ReviewRates(YearMonth first, YearMonth last) => [];

    /// <summary>Whether its estimates of the months after a cut-off take in the revenue that is forgone.</summary>
    internal virtual bool AllowsForForgone => true;

    /// <summary>Whether a later rate bills a correction to a month; null where only its author can tell.</summary>
    internal virtual bool? TruesUp(YearMonth month) => true;

    internal virtual IEnumerable<Warning> RevenueMismatches(YearMonth month) =>
        from check in RevenueChecks
        where month >= Book.Start && !(month > Book.End) && check.Billed[month].Gap is null
        let warning = RevenueCheck.Mismatch(
            $"{check.Billed.Title} for {month.Iso}",
            check.Billed[month],
            check.Expected(month),
            check.Tolerance
        )
        where warning is not null
        select warning;

    internal virtual bool NeedsInterestRate(YearMonth month) => Balances.BearsInterest(month);

    /// <summary>What a month must hold of one type of actual, where no balance says so.</summary>
    internal virtual IEnumerable<Figure> Needs(EntryType type, YearMonth month) =>
        Book.Entries.Of(type, month).Count > 0 ? [] : [new MissingFigure(new(type.Name, month, []))];
}
