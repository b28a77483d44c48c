namespace Ledger.Domain.Worksheets;

/// <summary>A named figure: one term in one period.</summary>
public sealed partial class Line : Figure
{
    internal Line(Term term, YearMonth month, YearMonth? through, Figure formula, Caveat? caveat)
        : base(
            IsTooLarge(formula) ? 0 : formula.Amount,
            IsTooLarge(formula) ? Undefined.TooLarge(formula) : formula.Gap,
            formula.IsProvisional || caveat is not null
        ) => (Term, Month, Through, Formula, Caveat) = (term, month, through, formula, caveat);

    public Term Term { get; }

    /// <summary>The first month of the period.</summary>
    public YearMonth Month { get; }

    /// <summary>The month that restates this one, if any.</summary>
    public YearMonth? Through { get; }

    public Period Period => Term.Sheet.PeriodOf(Month);

    internal string Clause => Term.Section.ClauseIn(Month);
    public Figure Formula { get; }

    public Caveat? Caveat { get; }

    public override IReadOnlyList<Figure> Operands => [Formula];

    /// <summary>The same line in another version of the book, if that has it.</summary>
    public Line? In(ISheets other)
    {
        if (Term.In(other) is not { } term || !term.Applies(Month))
        {
            return null;
        }

        return Through is { } through ? term[Month, through] : term[Month];
    }

    /// <summary>Whether the figures are one term's lines for consecutive periods.</summary>
    public static bool IsRange(IReadOnlyList<Figure> figures) =>
        figures[0] is Line first
        && figures
            .Index()
            .All(item =>
                item.Item is Line line
                && line.Term == first.Term
                && line.Through == first.Through
                && (item.Index == 0 || line.Month == ((Line)figures[item.Index - 1]).Period.Last + 1)
            );

    internal static bool IsTooLarge(Figure formula) => Math.Abs(formula.Amount) >= Limits.LineMagnitude;
}
