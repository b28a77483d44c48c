namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>
/// One rate class's lines of <c>rate/{year}</c>. A formula's month is the first that the rate is for.
/// </summary>
internal sealed class ClassRates
{
    private readonly DsimRider _rider;
    private readonly RateClass _class;
    private readonly Sheet _sheet;
    private readonly Term _kwh;
    private readonly Dictionary<Component, Term> _rates = [];

    public ClassRates(DsimRider rider, RateClass rateClass, Sheet sheet)
    {
        (_rider, _class, _sheet) = (rider, rateClass, sheet);
        _kwh = Lines()
            .Add("projected-kwh", "Projected energy (PE)", Unit.Kwh, y => rateClass.ForecastKwh.Sum(y, y.December));
        foreach (var component in Component.All)
        {
            _rates[component] = Add(component);
        }

        Total = Lines().Add("rate", "DSIM rate", Unit.DollarsPerKwh, y => Sum(All, rate => rate[y]));
        Total.Parts = [.. All.SelectMany(rate => rate.Parts)];

        Section Lines() =>
            sheet.SectionFor(rateClass.Tenure, rateClass.Title, DsimMechanism.RateClause, $"{rateClass.Name}.");
    }

    public Term Total { get; }
    public IReadOnlyList<Term> All => [.. _rates.Values];
    public Dictionary<Component, Term> Nets { get; } = [];

    public Term this[Component component] => _rates[component];

    private Term Add(Component component)
    {
        var (book, expected, estimate) = (_rider.Book, _class.Expected(component), _class.Estimates[component]);
        var lines = _sheet.SectionFor(
            _class.Tenure,
            _class.TitleOf(component),
            component.Id,
            $"{_class.IdOf(component)}."
        );
        var projected = lines.Add("projected", $"Projected ({component.Projected})", Unit.Dollars, y =>
            expected?.Sum(y, y.December) ?? _class.BalanceOf(component).OrderedOver(y - 12, y - 1)
        );
        var reconciliation = lines.Add(
            "reconciliation",
            $"Reconciliation ({component.Reconciliation})",
            Unit.Dollars,
            y => expected is null ? estimate.Before(y) - projected[y] : estimate.Before(y)
        );
        var held = lines.Add("held", "Orders held for later rates", Unit.Dollars, y =>
            _class.BalanceOf(component).Ordered.Held(y - 1, y.December)
        );
        var net = Nets[component] = lines.Add("net", $"Net ({component.Net})", Unit.Dollars, y =>
            projected[y] + reconciliation[y] - held[y]
        );
        var rate = lines.Add("rate", "Rate", Unit.DollarsPerKwh, y =>
            Round(net[y] / _kwh[y], book.Settings.Number(CommonSettings.RateDecimals, y))
        );
        Part[] ifHeld = _rider.Balances.HasTerms ? [PartOf(held, y => -held[y])] : [];
        rate.Parts = [PartOf(projected, y => projected[y]), PartOf(reconciliation, y => reconciliation[y]), .. ifHeld];
        return rate;

        Part PartOf(Term term, Func<YearMonth, Figure> dollars) =>
            new($"{Names.Title(component.Title)}: {term.Label}", y => dollars(y) / _kwh[y]);
    }
}
