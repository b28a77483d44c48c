namespace Ledger.Domain.Filings;

/// <summary>
/// Filed lines as in force: what was filed; else 0 before the book's start; else the line as calculated. Each is indexed by
/// billing month, and a dollar line by the first billing month of its period.
/// </summary>
public sealed class InForceSheet(Book book)
{
    private readonly Dictionary<Sheet, Section> _sections = [];

    public Sheet Sheet { get; } = new(book, "in-force", "Figures in force", PeriodLength.Month, SheetKind.InForce);

    /// <summary>Makes <paramref name="term"/> a filed line.</summary>
    internal void File(Term term, FiledAs filedAs)
    {
        var inForce = Add(term, month => Read(term, month));
        inForce.Caveat = month => CaveatOn(term, month);
        term.File(filedAs, inForce);
    }

    /// <summary>The sum in force of the filed rates that <paramref name="total"/> adds up.</summary>
    internal Term Total(Term total, IReadOnlyList<Term> rates) => Add(total, month => Sum(rates, rate => rate.InForce[month]));

    private Term Add(Term term, Func<YearMonth, Figure> formula)
    {
        if (!_sections.TryGetValue(term.Sheet, out var section))
        {
            _sections[term.Sheet] = section = Sheet.Section(term.Sheet.Title, term.Section.ClauseKey);
        }

        return section.Add($"{term.Sheet.Name}.{term.Id}", $"{term.Title}, in force", term.Unit, formula, only: term.Applies);
    }

    private Figure Read(Term term, YearMonth month)
    {
        var period = term.Sheet.PeriodBilledIn(month);
        return IsEnded(term, month) ? Zero : book.Filings.Filed(term, period, month) ?? (period.First < book.Start ? Zero : term[period.First]);
    }

    private bool IsEnded(Term term, YearMonth month) => month > book.End && term.FiledAs != FiledAs.Dollars;

    private Caveat? CaveatOn(Term term, YearMonth month)
    {
        var period = term.Sheet.PeriodBilledIn(month);
        var isFiled = book.Filings.IsFiled(term.Sheet, period);
        var cause = IsEnded(term, month) || (isFiled && IsWhollyFiled(term.Sheet, period, month)) ? null
            : isFiled ? "which is only partly filed"
            : period.First >= book.Start ? "which is not filed"
            : book.All<BalanceOpened>().Any(opened => opened.Amount != 0) ? "which is before the book's start and is not filed, so it counts as 0"
            : null;
        return cause is null ? null : new(Caveat.Unfiled, term.Sheet.Name, period, cause);
    }

    private bool IsWhollyFiled(Sheet sheet, Period period, YearMonth month) =>
        sheet.FiledTerms.All(term => book.Filings.Filed(term, period, month) is not null || !term.Applies(period.First));
}
