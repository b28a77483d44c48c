using Ledger.Domain.Balances;

namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>
/// Carries a balance from the cut-off to a rate's first month on forecasts, by the rules of the books. Its lines are
/// for the next January's rate; as restated in another month, they are for the interim rate from that month.
/// </summary>
internal sealed class YearEndEstimate
{
    public const string Interest = "rolled-interest";

    private readonly RateClass _class;
    private readonly Component _component;
    private readonly BookSettings _settings;
    private readonly Term _interest,
        _closing;

    public YearEndEstimate(DsimRider rider, RateClass rateClass, Component component)
    {
        (_class, _component, _settings) = (rateClass, component, rider.Book.Settings);
        var lines = rider.Workings.Section(
            $"{rateClass.TitleOf(component)}, rolled forward",
            component.Id,
            $"{rateClass.IdOf(component)}.",
            when: m => m > Cutoff(m.December + 1) && rateClass.Tenure.IsIn(m)
        );
        var flow = lines.Add("rolled-flow", "Expected under-recovery", Unit.Dollars, Flow);
        _interest = Add(Interest, "Expected interest", (m, first) =>
            Balance.InterestIn(
                m,
                Closing(m - 1, first),
                flow[m],
                () => InterestBefore(m, first),
                rateMonth: Months.Later(Cutoff(first), Balance.Start)
            )
        );
        _closing = Add("rolled-closing", "Expected closing balance", (m, first) =>
            Closing(m - 1, first) + flow[m] + For(_interest, m, first)
        );

        Term Add(string name, string label, Func<YearMonth, YearMonth, Figure> formula) =>
            lines.AddRestated(name, label, Unit.Dollars, (m, through) =>
                formula(m, through == m ? m.December + 1 : through)
            );
    }

    private Balance Balance => _class.BalanceOf(_component);

    /// <summary>The balance expected at the end of the month before a rate's first.</summary>
    public Figure Before(YearMonth first) => Closing(first - 1, first);

    private static Line For(Term term, YearMonth month, YearMonth first) =>
        first == month.December + 1 ? term[month] : term[month, first];

    private YearMonth Cutoff(YearMonth first) => _settings.Cutoff(first, _class.Tenure);

    private Figure Flow(YearMonth m)
    {
        var adjustments = Balance.Expected(m, _class.Forgone(_component, _class.ForecastKwh, m));
        var due = _class.Expected(_component) is { } expected ? expected[m] + adjustments : adjustments;
        return due - Cents(_class.ForecastKwh[m] * _class.Rates[_component].InForce[m]);
    }

    private Figure Closing(YearMonth month, YearMonth first) =>
        month <= Cutoff(first) ? Balance.ClosingAt(month) : For(_closing, month, first);

    private Figure InterestBefore(YearMonth month, YearMonth first) =>
        Balance.InterestThrough(Cutoff(first))
        + Sum((Cutoff(first) + 1).Through(month - 1), m => For(_interest, m, first));
}
