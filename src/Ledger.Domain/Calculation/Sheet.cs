namespace Ledger.Domain.Worksheets;

public enum SheetKind
{
    /// <summary>Read whole, for a period.</summary>
    Worksheet,

    /// <summary>Steps behind the worksheets, reached by following an operand.</summary>
    Workings,

    /// <summary>Filed lines as in force, by billing month.</summary>
    InForce,

    /// <summary>A worksheet as if its period began in a later month, which names it.</summary>
    Interim,
}

/// <summary>A page of lines, defined once for all periods.</summary>
public sealed partial class Sheet
{
    private readonly List<Section> _sections = [];

    internal Sheet(IScope scope, string name, string title, PeriodLength length, SheetKind kind)
        : this(scope, name, title, Periodicity.Of(length), kind) { }

    internal Sheet(IScope scope, string name, string title, Periodicity periodicity, SheetKind kind) =>
        (Scope, Name, Title, Periodicity, Kind) = (scope, name, title, periodicity, kind);

    public string Name { get; }

    public string Title { get; }

    public PeriodLength Length => Periodicity.Length;

    public SheetKind Kind { get; }

    internal IScope Scope { get; }
    internal Periodicity Periodicity { get; }

    /// <summary>The same lines for what is left of a period, where its mechanism has them.</summary>
    internal Sheet? Interim { get; set; }

    /// <summary>Of an interim sheet: the worksheet that it stands for.</summary>
    internal Sheet? Whole { get; init; }

    /// <summary>Whether its rates may take effect on a day inside their month.</summary>
    internal bool TakesADay { get; set; }

    /// <summary>The most periods past the latest entry that may have values, as where a rate looks back.</summary>
    internal int PeriodsAhead { get; set; }

    /// <summary>
    /// Whether formulas read its lines for periods before the start, so that a reader can follow them there.
    /// </summary>
    internal bool HasEarlyLines { get; set; }

    /// <summary>
    /// The latest month that any entry is about or, if later, that begins a period which can be calculated.
    /// </summary>
    internal YearMonth Horizon
    {
        get
        {
            var (horizon, next) = (Scope.LastMonth, PeriodOf(Scope.LastMonth).Next);
            for (var ahead = 0; ahead < PeriodsAhead && IsWhole(next); ahead++, next = next.Next)
            {
                horizon = next.First;
            }

            return horizon;
        }
    }

    /// <summary>The first period that is not before the start.</summary>
    internal Period FirstPeriod => PeriodOf(Scope.Start) is var first && IsBeforeStart(first) ? first.Next : first;

    /// <summary>The last period in which every line has a value, or else the first.</summary>
    internal Period LatestWhole => Periods(Horizon).Reverse().FirstOrDefault(IsWhole, FirstPeriod);

    /// <summary>Months from a period's first month to the first month in which its rates are billed.</summary>
    public int BillingLag { get; internal set; }

    /// <summary>The day by which a period must be filed.</summary>
    public Func<Period, LocalDate>? FilingDue { get; internal set; }

    /// <summary>What heads a period's page, such as the months in which it is billed.</summary>
    public Func<Period, IEnumerable<Heading>> Headings { get; internal set; } = _ => [];

    public IReadOnlyList<Section> Sections => _sections;

    public IEnumerable<Term> Terms => _sections.SelectMany(section => section.Terms);

    public IEnumerable<Term> FiledTerms => Terms.Where(term => term.FiledAs != FiledAs.NotFiled);

    private Dictionary<string, Term> ById =>
        field ??= Terms.DistinctBy(term => term.Id, Names.Comparer).ToDictionary(term => term.Id, Names.Comparer);

    public Term? Find(string id) => ById.GetValueOrDefault(id.Trim());

    public Period PeriodOf(YearMonth month) => new(Periodicity, month);

    public Period PeriodBilledIn(YearMonth month) => PeriodOf(month - BillingLag);

    public (YearMonth First, YearMonth Last) BillingMonths(Period period) =>
        (period.First + BillingLag, period.Last + BillingLag);

    /// <summary>The periods from the book's start through the one that holds <paramref name="last"/>.</summary>
    public IEnumerable<Period> Periods(YearMonth last) =>
        Months.Later(Scope.Start, FirstPeriod.First).Through(last).Select(PeriodOf).Distinct();

    /// <summary>A period's lines, whether or not each can be calculated.</summary>
    public IReadOnlyList<Line> Lines(Period period) =>
        [.. Terms.Where(term => term.Applies(period.First)).Select(term => term[period.First])];

    /// <summary>Whether a period ends, or is first billed, before the book's start.</summary>
    internal bool IsBeforeStart(Period period) => period.Last < Scope.Start || period.First + BillingLag < Scope.Start;

    /// <summary>The last month of a period, or of the one whose rest an interim sheet covers.</summary>
    internal YearMonth LastOf(YearMonth first) => (Whole ?? this).PeriodOf(first).Last;

    /// <summary>
    /// Whether a period has lines for an item. A rate is set only for one that is billed from the outset.
    /// </summary>
    internal bool Shows(Tenure tenure, YearMonth first) =>
        tenure.IsInAny(first, PeriodOf(first).Last) && (FilingDue is null || tenure.IsIn(first + BillingLag));

    internal Section SectionFor(Tenure tenure, string heading, string clause, string prefix)
    {
        _sections.Add(
            new(this, heading, prefix, clause, tenure.IsWhole ? null : month => Shows(tenure, month))
            {
                Tenure = tenure,
            }
        );
        return _sections[^1];
    }

    internal void MoveLast(Section section)
    {
        _sections.Remove(section);
        _sections.Add(section);
    }

    internal bool IsWhole(Period period) => Lines(period).All(line => line.Gap is null);

    /// <summary>
    /// Starts a group of lines. Their ids begin with <paramref name="prefix"/>, and they show only
    /// <paramref name="when"/>.
    /// </summary>
    public Section Section(string heading, string clause, string prefix = "", Func<YearMonth, bool>? when = null)
    {
        var section = new Section(this, heading, prefix, clause, when);
        _sections.Add(section);
        return section;
    }
}

public sealed record Heading(string Label, string Text)
{
    internal const string BilledIn = "Billed in";
}
