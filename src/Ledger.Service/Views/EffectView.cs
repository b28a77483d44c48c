using Ledger.Domain.Controls;
using Ledger.Domain.Postings;

namespace Ledger.Service.Views;

/// <summary>What a posting does to the balance or to a latest rate.</summary>
public sealed record EffectView(
    string Worksheet,
    string Period,
    string Id,
    string Label,
    string Unit,
    decimal? Before,
    decimal? After
)
{
    public static IReadOnlyList<EffectView> Of(Posted posted) => Of(posted, posted.After.Rider.LatestResults);

    /// <summary>For whoever approves it.</summary>
    internal static IReadOnlyList<EffectView> InDollars(Posted posted) =>
        [.. Of(posted, ProposalActs.BalancesMoved(posted)), .. Of(posted)];

    private static List<EffectView> Of(Posted posted, IEnumerable<Line?> lines) =>
        [
            .. lines
                .OfType<Line>()
                .Select(line => new EffectView(
                    line.Term.Sheet.Name,
                    line.Period.ToString(),
                    line.Term.Id,
                    line.Term.Title,
                    line.Term.Unit.Symbol,
                    line.In(posted.Before)?.Value,
                    line.Value
                )),
        ];
}
