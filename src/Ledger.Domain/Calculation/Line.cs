namespace Ledger.Domain.Worksheets;

/// <summary>A named figure: one term in one period.</summary>
/// <remarks>
/// It keeps its value and lets go of its formula, which is many times larger. The formula is worked out again, over
/// lines that
/// are already known, for whoever asks to see it.
/// </remarks>
public sealed partial class Line : Figure
{
    private Figure? _formula;

    internal Line(LineAddress address, Figure formula, Caveat? caveat, int reach)
        : base(
            IsTooLarge(formula) ? 0 : formula.Amount,
            IsTooLarge(formula) ? Undefined.TooLarge(formula) : formula.Gap,
            formula.IsProvisional || caveat is not null
        )
    {
        (Term, Month, Through, Caveat, Caveats, Reach) = (
            address.Term,
            address.Month,
            address.Through,
            caveat,
            Caveats.Of(formula, caveat),
            reach
        );

        (Gap as Undefined)?.Reaches(address);

        // A line that was given up, as in a loop, would not come out the same way twice.
        _formula = formula.Gap is Unworkable ? formula : null;
    }

    internal Line(LineAddress address, Settled settled)
        : base(settled.Amount, null, settled.Caveats is not null) =>
        (Term, Month, Through, Caveat, Caveats, Reach) = (
            address.Term,
            address.Month,
            address.Through,
            settled.Caveat,
            settled.Caveats,
            settled.Reach
        );

    public Term Term { get; }

    /// <summary>The first month of the period.</summary>
    public YearMonth Month { get; }

    /// <summary>The month that restates this one, if any.</summary>
    public YearMonth? Through { get; }

    public Period Period => Term.Sheet.PeriodOf(Month);

    internal string Clause => Term.Section.ClauseIn(Month);
    public Figure Formula => _formula ?? Keep(Term.FormulaOf(this));

    internal Caveats? Caveats { get; }

    /// <summary>As <see cref="Figures.Reach"/> counts it.</summary>
    internal int Reach { get; }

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

    /// <summary>For a walk over many lines: the formula, which is kept only while the book has room for it.</summary>
    internal Figure FormulaInPassing() =>
        _formula ?? (Term.Sheet.Scope.Evaluator.HasRoomForFormulas ? Formula : Term.FormulaOf(this));

    private Figure Keep(Figure formula)
    {
        Term.Sheet.Scope.Evaluator.Charge(formula);
        return Interlocked.CompareExchange(ref _formula, formula, null) ?? formula;
    }
}
