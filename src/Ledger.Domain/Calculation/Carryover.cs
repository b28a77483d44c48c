namespace Ledger.Domain.Figures;

/// <summary>A line's value, with nothing in it that belongs to one version of a book.</summary>
internal sealed record Settled(decimal Amount, int Reach, Caveat? Caveat, Caveats? Caveats);

/// <summary>
/// The values that a version takes over from the one before, by each term's number. It is only ever a saving: a line
/// that
/// is not here is calculated.
/// </summary>
internal sealed class Carryover(
    IReadOnlyList<(string Id, LineTable<Settled> Lines, LineTable<Settled> Restated)> terms,
    int count
)
{
    public int Count { get; } = count;

    /// <summary>
    /// Whatever a version knows, or took over itself, that reaches only months before <paramref name="changed"/>.
    /// </summary>
    public static Carryover Of(IReadOnlyList<Term> terms, Carryover? earlier, int changed)
    {
        var count = 0;
        var kept = terms.Select(term => (term.Id, Keep(term, restated: false), Keep(term, restated: true))).ToList();
        return new(kept, count);

        LineTable<Settled> Keep(Term term, bool restated)
        {
            var table = earlier?.TableOf(term, restated)?.Where(settled => settled.Reach < changed) ?? new();
            foreach (var (key, line) in term.Calculated(restated))
            {
                if (line.Gap is null && line.Reach < changed && table.Find(key) is null)
                {
                    table.Add(key, new(line.Amount, line.Reach, line.Caveat, line.Caveats));
                }
            }

            count += table.Count;
            return table;
        }
    }

    public LineTable<Settled>? TableOf(Term term, bool restated)
    {
        if (term.Number < 0 || term.Number >= terms.Count || terms[term.Number].Id != term.Id)
        {
            return null;
        }

        return restated ? terms[term.Number].Restated : terms[term.Number].Lines;
    }
}
