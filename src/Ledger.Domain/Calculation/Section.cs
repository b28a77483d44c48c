namespace Ledger.Domain.Worksheets;

/// <summary>Lines that stand under one heading and carry out one clause of the tariff.</summary>
public sealed class Section(Sheet sheet, string heading, string prefix, string clause, Func<YearMonth, bool>? when)
{
    private readonly List<Term> _terms = [];

    public Sheet Sheet { get; } = sheet;

    public string Heading { get; } = heading;

    public string Prefix { get; } = prefix;

    public string ClauseKey { get; } = clause;

    /// <summary>The tariff's own reference for <see cref="ClauseKey"/>.</summary>
    public string Clause => ClauseIn(Sheet.Scope.Start);

    public IReadOnlyList<Term> Terms => _terms;

    /// <summary>Of a section for one class or component. Its lines are 0 in a period that lacks the item.</summary>
    internal Tenure? Tenure { get; init; }

    /// <summary>The reference as it stands in a month.</summary>
    internal string ClauseIn(YearMonth month) => Sheet.Scope.ClauseOf(ClauseKey, month);

    /// <summary>Defines a line. The formula is given the first month of the period.</summary>
    public Term Add(
        string name,
        string label,
        Unit unit,
        Func<YearMonth, Figure> formula,
        Func<YearMonth, bool>? only = null
    ) => AddRestated(name, label, unit, (month, _) => formula(month), only);

    /// <summary>
    /// Defines a line that later months restate. The formula is given its month and the month that restates it.
    /// </summary>
    public Term AddRestated(
        string name,
        string label,
        Unit unit,
        Func<YearMonth, YearMonth, Figure> formula,
        Func<YearMonth, bool>? only = null
    )
    {
        var whileIn = Tenure is { IsWhole: false } tenure
            ? (month, through) => tenure.IsInAny(month, Sheet.PeriodOf(month).Last) ? formula(month, through) : Zero
            : formula;
        var term = new Term(this, name, label, unit, whileIn, month =>
            when?.Invoke(month) != false && only?.Invoke(month) != false
        );
        _terms.Add(term);
        return term;
    }
}
