namespace Ledger.Domain.Figures;

/// <summary>
/// Walks down from figures to what they rest on, without recursion: a balance is as deep as its book is long.
/// </summary>
public static class Trace
{
    /// <summary>Every reason that these figures have no value, each once, earliest month first.</summary>
    public static IReadOnlyList<Gap> Gaps(IEnumerable<Figure> figures) =>
        [
            .. Beneath(figures, figure => figure.Gap is not null)
                .Select(figure => figure.Gap!)
                .Distinct()
                .DistinctBy(gap => (gap as Undefined)?.Cause ?? gap.Message)
                .OrderBy(gap => (gap as MissingInput)?.Month.Ordinal ?? int.MaxValue),
        ];

    /// <summary>The entries, settings and filed figures that decide these figures.</summary>
    public static IEnumerable<Figure> Inputs(IEnumerable<Figure> figures) =>
        Beneath(figures, _ => true).Where(figure => figure is IInput);

    public static IEnumerable<Caveat> Caveats(IEnumerable<Figure> figures) => Figures.Caveats.In(figures);

    /// <summary>The lines and leaves that a line's own formula names, in both branches of an <c>If</c>.</summary>
    public static IEnumerable<Figure> Named(Figure formula) =>
        formula is Operation ? formula.Operands.SelectMany(Named) : [formula];

    /// <summary>
    /// The figures and all that decides them, nearest first, as far as <paramref name="follow"/> holds.
    /// </summary>
    public static IEnumerable<Figure> Beneath(IEnumerable<Figure> figures, Func<Figure, bool> follow)
    {
        var seen = new HashSet<Line>();
        var pending = new Queue<Figure>(figures.Where(follow));
        while (pending.TryDequeue(out var figure))
        {
            if (figure is Line line && !seen.Add(line))
            {
                continue;
            }

            if (figure is Line && seen.Count % 1024 == 0)
            {
                Cancellation.Check(work: 1024);
            }

            yield return figure;
            var operands = figure switch
            {
                Operation operation => operation.Deciding,
                Line named => [named.FormulaInPassing()],
                _ => figure.Operands,
            };
            for (var i = 0; i < operands.Count; i++)
            {
                if (follow(operands[i]))
                {
                    pending.Enqueue(operands[i]);
                }
            }
        }
    }
}
