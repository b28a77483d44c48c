namespace Ledger.Domain.Figures;

/// <summary>
/// The caveats beneath a line. Lines share these, and they hold no figure, so a later version can take them over.
/// </summary>
internal sealed class Caveats(Caveat? own, Caveats[] beneath)
{
    private readonly Caveat? _own = own;
    private readonly Caveats[] _beneath = beneath;

    public static Caveats? Of(Figure formula, Caveat? own)
    {
        if (own is null && !formula.IsProvisional)
        {
            return null;
        }

        List<Caveats> beneath = [];
        Gather(formula, beneath);
        return own is null && beneath is [var only] ? only : new(own, [.. beneath]);
    }

    public static IEnumerable<Caveat> In(IEnumerable<Figure> figures)
    {
        List<Caveats> found = [];
        foreach (var figure in figures)
        {
            Gather(figure, found);
        }

        var seen = found.ToHashSet();
        for (var i = 0; i < found.Count; i++)
        {
            found.AddRange(found[i]._beneath.Where(seen.Add));
        }

        return found.Select(caveats => caveats._own).OfType<Caveat>().Distinct();
    }

    private static void Gather(Figure figure, List<Caveats> found)
    {
        if (figure is Line { Caveats: { } caveats } && (found.Count == 0 || found[^1] != caveats))
        {
            found.Add(caveats);
        }
        else if (figure is Operation { IsProvisional: true } operation)
        {
            foreach (var operand in operation.Deciding)
            {
                Gather(operand, found);
            }
        }
    }
}
