using Ledger.Domain.Audit;
using Ledger.Domain.Balances;

namespace Ledger.Domain.YearEnd;

/// <summary>A posting, or a run of them, and what it did to one balance.</summary>
internal sealed record Cause(string Balance, int? Posting, string Description, decimal Amount)
{
    public const string Unexplained = "No posting: another release calculated the close";

    public string InWords => Posting is null ? Description : $"Posting {Posting}. {Description}";

    /// <summary>
    /// What each posting between two versions did to some balances. <paramref name="totals"/> holds what the causes
    /// must add up to, by balance, and whatever no posting explains is a cause of its own.
    /// </summary>
    public static List<Cause> Between(
        Book before,
        Book after,
        IReadOnlyDictionary<string, decimal> totals,
        Func<Balance, decimal?> figure
    )
    {
        var latest = totals.Keys.ToDictionary(id => id, id => ValueIn(before, id) ?? 0);
        List<Cause> causes = [];
        foreach (var step in totals.Count == 0 ? [] : Step.Between(before, after))
        {
            foreach (var id in totals.Keys)
            {
                if (ValueIn(step.After, id) is { } now && now != latest[id])
                {
                    causes.Add(new(id, step.Posting, step.Label, now - latest[id]));
                    latest[id] = now;
                }
            }
        }

        var rest =
            from total in totals
            let unexplained = total.Value - causes.Where(cause => cause.Balance == total.Key).Sum(cause => cause.Amount)
            where unexplained != 0
            select new Cause(total.Key, null, Unexplained, unexplained);
        return [.. causes, .. rest];

        decimal? ValueIn(Book book, string id) =>
            (book.Rider.Balances.Find(id) is { } balance ? figure(balance) : 0) is { } value
                ? Decimals.Cents(value)
                : null;
    }
}
