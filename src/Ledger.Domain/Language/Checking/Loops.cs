namespace Ledger.Domain.Language;

/// <summary>Finds the lines that depend on themselves.</summary>
internal static class Loops
{
    private const int LinesNamed = 8;

    /// <summary>
    /// Faults each loop that the text alone shows, and marks the lines that rest on their own earlier values.
    /// </summary>
    public static void Check(IReadOnlyDictionary<Symbol, Formula> formulas, Findings findings)
    {
        foreach (var loop in Find(formulas, IsSure))
        {
            var names = string.Join(", ", loop.Take(LinesNamed).Select(formula => $"'{formula.Name}'"));
            var message = loop is [var only]
                ? $"{names} depends on itself, in a loop that does not go back in time. {Remedy(only)}"
                : $"{names} depend on one another, in a loop that does not go back in time. "
                    + "Read an earlier month in one of them.";
            var members = loop.Select(formula => formula.Defines).ToHashSet();
            foreach (var formula in loop.Where(formula => formula.Place != default))
            {
                findings.Fault(formula.Reads.First(read => IsSure(read) && members.Contains(read.On)).Place, message);
            }
        }

        foreach (var loop in Find(formulas, IsDirect))
        {
            var members = loop.Select(formula => formula.Defines).ToHashSet();
            var movesInTime = loop.SelectMany(formula => formula.Reads)
                .Any(read => IsDirect(read) && members.Contains(read.On) && (read.Shift != 0 || read.IsInRange));
            loop.ForEach(formula => formula.IsRecursive = movesInTime);
        }
    }

    private static bool IsSure(Dependency read) => read is { IsCertain: true, Shift: >= 0 };

    private static bool IsDirect(Dependency read) =>
        read.On is not (BalanceSymbol or BuiltInSymbol { IsOfBalance: true });

    private static string Remedy(Formula formula) =>
        formula.Defines is BuiltInSymbol
            ? "Write 'original' for the built-in formula."
            : $"Read an earlier one, as in {formula.Name}[first - 1]. If something else of that name is meant, "
                + "rename this line.";

    /// <summary>
    /// The groups of formulas that reach one another, by Kosaraju's two searches, each with a stack of its own.
    /// </summary>
    private static IEnumerable<List<Formula>> Find(
        IReadOnlyDictionary<Symbol, Formula> formulas,
        Func<Dependency, bool> counts
    )
    {
        var edges = (
            from formula in formulas.Values
            from read in formula.Reads
            where counts(read) && formulas.ContainsKey(read.On)
            select (From: formula, To: formulas[read.On])
        )
            .Distinct()
            .ToList();
        var (forward, backward) = (
            edges.ToLookup(edge => edge.From, edge => edge.To),
            edges.ToLookup(edge => edge.To, edge => edge.From)
        );
        HashSet<Formula> seen = [],
            placed = [];
        var finished = formulas.Values.SelectMany(formula => Finish(formula, forward, seen)).ToList();
        foreach (var formula in Enumerable.Reverse(finished))
        {
            var group = Finish(formula, backward, placed);
            if (group.Count > 1 || (group.Count == 1 && forward[formula].Contains(formula)))
            {
                yield return [.. group.OrderBy(member => member.Place.Line)];
            }
        }
    }

    /// <summary>What a depth-first search from a formula newly reaches, each after all that it reaches.</summary>
    private static List<Formula> Finish(Formula root, ILookup<Formula, Formula> edges, HashSet<Formula> seen)
    {
        List<Formula> finished = [];
        var pending = new Stack<(Formula Formula, bool IsDone)>([(root, false)]);
        while (pending.TryPop(out var next))
        {
            if (next.IsDone)
            {
                finished.Add(next.Formula);
            }
            else if (seen.Add(next.Formula))
            {
                pending.Push((next.Formula, true));
                foreach (var other in edges[next.Formula])
                {
                    pending.Push((other, false));
                }
            }
        }

        return finished;
    }
}
