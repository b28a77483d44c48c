namespace Ledger.Domain.Filings;

/// <summary>
/// The timeline as lines, so that formulas can read what is in force. Each is indexed by billing month, and a dollar
/// line by the first billing month of its period.
/// </summary>
public sealed class InForceSheet(Book book)
{
    private const int LinesNamed = 6;

    private readonly Dictionary<Sheet, Section> _sections = [];

    public Sheet Sheet { get; } = new(book, "in-force", "Figures in force", PeriodLength.Month, SheetKind.InForce);

    /// <summary>Makes <paramref name="term"/> a filed line.</summary>
    internal void File(Term term, FiledAs filedAs)
    {
        var inForce = Add(term, month => book.Timeline.At(term, month).Figure);
        inForce.Caveat = month => CaveatOn(term, month);
        term.File(filedAs, inForce);
    }

    /// <summary>The sum in force of the filed rates that <paramref name="total"/> adds up.</summary>
    internal Term Total(Term total, IReadOnlyList<Term> rates)
    {
        total.AddsUp(
            rates,
            Add(total, month => Sum(rates.Where(rate => rate.InForce.Applies(month)), rate => rate.InForce[month]))
        );
        return total.InForce;
    }

    private Term Add(Term term, Func<YearMonth, Figure> formula)
    {
        if (!_sections.TryGetValue(term.Sheet, out var section))
        {
            _sections[term.Sheet] = section = Sheet.Section(term.Sheet.Title, term.Section.ClauseKey);
        }

        return section.Add($"{term.Sheet.Name}.{term.Id}", $"{term.Title}, in force", term.Unit, formula, only: month =>
            term.Tenure?.HasBegun(month) ?? term.Applies(month)
        );
    }

    private Caveat? CaveatOn(Term term, YearMonth month)
    {
        var standing = book.Timeline.At(term, month);
        return CauseOf(standing, month) is { } cause
            ? new(Caveat.Unfiled, term.Sheet.Name, standing.Period, cause)
            : null;
    }

    private string? CauseOf(Standing standing, YearMonth month)
    {
        var (sheet, period) = (standing.Term.Sheet, standing.Period);
        if (standing.Basis == Basis.Ended || standing is { Basis: Basis.BeforeStart, Term.Tenure.IsLate: true })
        {
            return null;
        }

        if (standing.IsPending)
        {
            return "which awaits the regulator's decision, and is taken as filed";
        }

        if (book.Timeline.HasAnyFiling(sheet, period))
        {
            var billed = Months.Earlier(month, sheet.BillingMonths(period).Last);
            var lacking = sheet
                .FiledTerms.Where(term => IsUnfiled(term, period, billed))
                .Select(term => term.Id)
                .ToList();
            var others = lacking.Count > LinesNamed ? " and others" : "";
            return lacking.Count > 0
                ? $"which is only partly filed: it lacks {string.Join(", ", lacking.Take(LinesNamed))}{others}"
                : null;
        }

        if (standing.Basis == Basis.Calculated)
        {
            return "which is not filed";
        }

        var hasHistory = book.Start > book.PeriodStart || book.All<BalanceOpened>().Any(opened => opened.Amount != 0);
        return hasHistory ? "which is before the book's start and is not filed, so it counts as 0" : null;
    }

    private bool IsUnfiled(Term term, Period period, YearMonth month) =>
        term.Applies(period.First)
        && book.Timeline.At(term, month) is { Basis: Basis.Calculated or Basis.BeforeStart, InPlaceOf: null };
}
