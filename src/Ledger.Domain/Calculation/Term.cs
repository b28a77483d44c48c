namespace Ledger.Domain.Worksheets;

public enum FiledAs
{
    NotFiled,
    Dollars,
    Rate,

    /// <summary>A rate that can be amended from a later billing month.</summary>
    AmendableRate,
}

/// <summary>
/// One formula, written once. Indexing it by a month gives that period's <see cref="Line"/>, calculated at most once.
/// </summary>
public sealed partial class Term
{
    private readonly LineTable<Line> _lines = new(),
        _restated = new();
    private Func<YearMonth, YearMonth, Figure> _formula;
    private readonly Func<YearMonth, bool> _applies;
    private Term? _inForce;

    internal Term(
        Section section,
        string name,
        string label,
        Unit unit,
        Func<YearMonth, YearMonth, Figure> formula,
        Func<YearMonth, bool> applies
    )
    {
        (Section, Name, Label, Unit, _formula, _applies) = (section, name, label, unit, formula, applies);
        Id = section.Prefix + name;
        Number = section.Sheet.Scope.Evaluator.Register(this);
    }

    public Section Section { get; }

    public Sheet Sheet => Section.Sheet;

    /// <summary>The id without its section's prefix.</summary>
    public string Name { get; }

    public string Id { get; }

    public string Label { get; }

    /// <summary>The label, with whatever it needs to stand away from its section.</summary>
    public string Title => Section.Prefix.Length == 0 ? Label : $"{Section.Heading}: {Label}";

    public Unit Unit { get; }

    public FiledAs FiledAs { get; private set; }

    /// <summary>This filed line as in force, indexed by billing month.</summary>
    public Term InForce => _inForce ?? throw new InvalidOperationException($"{Id} is not a filed line.");

    /// <summary>For a rate: what it is the sum of, before rounding.</summary>
    public IReadOnlyList<Part> Parts { get; internal set; } = [];

    /// <summary>Its formula in its author's own words, where someone wrote it out.</summary>
    internal string? Written { get; set; }

    internal Func<YearMonth, Caveat?>? Caveat { get; set; }

    /// <summary>
    /// Its place among the terms that the rider defines, the same in each version of one shape; otherwise negative.
    /// </summary>
    internal int Number { get; }

    /// <summary>Null unless the book lacks its class or component in some month.</summary>
    internal Tenure? Tenure => Section.Tenure is { IsWhole: false } tenure ? tenure : null;

    /// <summary>
    /// The filed lines that put it in force: itself, or the rates of which it is the total; else none.
    /// </summary>
    internal IReadOnlyList<Term> FiledParts { get; private set; } = [];

    public Line this[YearMonth month] => Calculate(new(this, Sheet.PeriodOf(month).First, null));

    /// <summary>The line for <paramref name="month"/> as a later month of the same year restates it.</summary>
    public Line this[YearMonth month, YearMonth through] => Calculate(new(this, month, through));

    /// <summary>
    /// The line of the latest period that can be calculated and, if the rider has an end, is billed before it.
    /// </summary>
    public Line? Latest =>
        Sheet
            .Periods(Sheet.Horizon)
            .Reverse()
            .Where(period => !(period.First + Sheet.BillingLag > Sheet.Scope.End) && Applies(period.First))
            .Select(period => this[period.First])
            .FirstOrDefault(line => line.Gap is null);

    public bool Applies(YearMonth month) => _applies(month);

    /// <summary>The same term in another version of the book, if that has it.</summary>
    public Term? In(ISheets other) => other.FindSheet(Sheet.Name)?.Find(Id);

    /// <summary>The sum of the lines from one month through another; 0 where there are none.</summary>
    public Figure Sum(YearMonth first, YearMonth last) => Formulas.Sum(first.Through(last), month => this[month]);

    public Figure YearToDate(YearMonth month) => Sum(month.January, month);

    internal void File(FiledAs filedAs, Term inForce) => (FiledAs, FiledParts, _inForce) = (filedAs, [this], inForce);

    /// <summary>
    /// Gives it another formula, made from the one that it has. Nothing may have been calculated yet.
    /// </summary>
    internal void Replace(Func<Func<YearMonth, YearMonth, Figure>, Func<YearMonth, YearMonth, Figure>> change) =>
        _formula = change(_formula);

    internal void AddsUp(IReadOnlyList<Term> rates, Term inForce) => (FiledParts, _inForce) = (rates, inForce);

    internal Line? Known(LineAddress address) => TableFor(address).Find(KeyOf(address));

    internal void Keep(LineAddress address, Line line) => TableFor(address).Add(KeyOf(address), line);

    /// <summary>Runs the formula, unless an earlier version's result still holds. Only the evaluator may.</summary>
    internal Line Evaluate(LineAddress address, Carryover? carried)
    {
        if (carried?.TableOf(this, address.Through is not null)?.Find(KeyOf(address)) is { } settled)
        {
            return new(address, settled);
        }

        var outer = Reach.Begin();
        var (formula, caveat) = (
            _formula(address.Month, address.Through ?? address.Month),
            Caveat?.Invoke(address.Month)
        );
        return new(address, formula, caveat, Reach.End(outer));
    }

    internal Figure FormulaOf(Line line) => _formula(line.Month, line.Through ?? line.Month);

    internal IEnumerable<(int Key, Line Line)> Calculated(bool restated) => (restated ? _restated : _lines).All;

    private static int KeyOf(LineAddress address) =>
        address.Through is { } through ? (address.Month.Ordinal * 12) + through.Month - 1 : address.Month.Ordinal;

    private LineTable<Line> TableFor(LineAddress address) => address.Through is null ? _lines : _restated;

    private Line Calculate(LineAddress address)
    {
        var line = Known(address) ?? Sheet.Scope.Evaluator.Calculate(address);
        Reach.Touch(line.Reach);
        return line;
    }
}

public sealed record Part(string Label, Func<YearMonth, Figure> Figure);
