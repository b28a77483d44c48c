using Ledger.Domain.Balances;

namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>
/// Splits balances and rates by plan cycle. Customers pay one charge, so revenue clears the oldest cycle first. The
/// latest cycle takes what is left of each line, and so the shares add up to the cent.
/// </summary>
internal sealed class CycleSheets
{
    private readonly DsimRider _rider;
    private readonly List<PlanCycle> _cycles;
    private readonly List<List<ServiceClass>> _savings;
    private readonly Sheet _balances,
        _rates;

    public CycleSheets(DsimRider rider)
    {
        (_rider, _cycles) = (rider, [new(null, rider.Book.Start), .. rider.Tallies.Cycles]);
        _savings = _cycles.ConvertAll(cycle => ServiceClass.All(rider, rider.Workings, cycle));
        _balances = rider.Layout.Worksheet("balance-by-cycle", "Balances by plan cycle", PeriodLength.Month);
        _rates = rider.Layout.Worksheet("rate-by-cycle", "Yearly rate by plan cycle", PeriodLength.Year);
    }

    /// <summary>Orders belong to no cycle, so their balance stays whole.</summary>
    public List<Balance> Split(IEnumerable<RateClass> classes) =>
        [
            .. from rateClass in classes
            from component in Component.All
            from share in component == Component.Orders ? [rateClass.BalanceOf(component)] : Split(rateClass, component)
            select share,
        ];

    private List<Balance> Split(RateClass rateClass, Component component)
    {
        var (whole, shares) = (rateClass.BalanceOf(component), new List<Balance>());
        var firsts = _cycles.ConvertAll(cycle =>
            cycle.Name is null ? cycle.First : cycle.FirstFor(rateClass, component)
        );
        foreach (var (index, cycle) in _cycles.Index())
        {
            var rule = new BalanceRule(
                $"{whole.Id}.{cycle.Id}",
                $"{whole.Title}, {cycle.Title}",
                whole.OffsetAccount,
                m => Share(m, balance => balance.Allowed, () => Incurred(rateClass, component, index, m)),
                m =>
                    Share(
                        m,
                        balance => balance.Billed,
                        () => Cleared(shares[index], Rest(m, balance => balance.Billed), m)
                    )
            )
            {
                Interest = m => Share(m, balance => balance.Interest, () => shares[index].UsualInterest(m)),
                Tenure = whole.Tenure,
                IsShare = true,
                StandsFor = index == 0 ? whole : null,
            };
            shares.Add(new(_rider.Book, rule, _balances, _rider.Workings, []));

            Figure Rest(YearMonth m, Func<Balance, Term> line) =>
                line(whole)[m] - Sum(shares.Take(index), share => line(share)[m]);
            Figure Share(YearMonth m, Func<Balance, Term> line, Func<Figure> own) =>
                (index - firsts.FindLastIndex(first => first <= m)) switch
                {
                    < 0 => own(),
                    0 => Rest(m, line),
                    _ => Zero,
                };
        }

        AddRate(rateClass, component, shares);
        return shares;
    }

    private static Figure Cleared(Balance share, Figure revenue, YearMonth m)
    {
        var due = share.Opening[m] + share.Allowed[m] + share.Adjustments[m];
        return Clamp(revenue, Operation.Of(Operator.Min, [due, Zero]), Operation.Of(Operator.Max, [due, Zero]));
    }

    private Figure Incurred(RateClass rateClass, Component component, int index, YearMonth month)
    {
        var cycle = _cycles[index];
        if (component == Component.Costs)
        {
            var direct = rateClass.Entries<CostIncurred>(month).Entries.Where(cycle.Holds);
            return Sum(direct, cost => cost.Input("amount")) + SharedCosts.Of(_rider, rateClass, month, cycle);
        }

        return component == Component.Earnings
            ? rateClass.Amortisation(month, cycle)
            : rateClass.Disincentive(_savings[index], month);
    }

    private void AddRate(RateClass rateClass, Component component, List<Balance> shares)
    {
        var (whole, settings) = (rateClass.BalanceOf(component), _rider.Book.Settings);
        var lines = _rates.Section(whole.Title, component.Id, $"{whole.Id}.", when: rateClass.Tenure.IsIn);
        List<Term> parts =
        [
            .. _cycles.Zip(shares, (cycle, share) =>
                lines.Add($"{cycle.Id}.balance", $"Balance at the cut-off, {cycle.Title}", Unit.Dollars, y =>
                    share.ClosingAt(settings.Cutoff(y, whole.Tenure))
                )
            ),
        ];
        var net = rateClass.Rates.Nets[component];
        var ahead = lines.Add("ahead", "Expected after the cut-off, net of revenue", Unit.Dollars, y =>
            net[y] - Sum(parts, part => part[y])
        );
        lines.Add("net", net.Label, Unit.Dollars, y => Sum(parts, part => part[y]) + ahead[y]);
    }
}
