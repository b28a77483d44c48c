using Ledger.Domain.Balances;
using Ledger.Domain.Billing;
using Ledger.Domain.Closing;

namespace Ledger.Domain.Mechanisms.Decoupling;

/// <summary>One component of one class: its balance, and its column of the model form.</summary>
internal sealed class Charge
{
    private readonly Book _book;
    private readonly Sheet _sheet;

    public Charge(DecouplingRider rider, string rateClass, string component, Sheet sheet)
    {
        (_book, _sheet, Class, Component) = (rider.Book, sheet, rateClass, component);
        (Usage, RateUnit) =
            component == "demand" ? (DecouplingMechanism.Kw, Unit.DollarsPerKw) : (Usage.Kwh, Unit.DollarsPerKwh);
        Tenure = _book.Settings.TenureOf(component, month =>
            DecouplingMechanism.Components(_book.Settings, rateClass, month)
        );
        Target = new(this);

        var lines = Lines(DecouplingMechanism.ShortfallClause);
        var customers = lines.Add("customers", "Customers in the reference month", Unit.Customers, m =>
            _book.In<CustomersCounted>(m).Where("class", Class).Needed("customers")
        );
        var allowed = lines.Add("allowed", "Allowed revenue", Unit.Dollars, m =>
            Cents(Target.AllowedPerCustomer[m] * customers[m])
        );
        BaseRevenue = lines.Add("base-revenue", "Base revenue billed", Unit.Dollars, m =>
            Entries<BaseRevenueBilled>(m).Needed("amount")
        );
        var shortfall = lines.Add("shortfall", "Shortfall in the reference month", Unit.Dollars, m =>
            allowed[m] - BaseRevenue[m]
        );

        var factor = Lines(DecouplingMechanism.FactorClause);
        Expected = factor.Add("expected", "Rider revenue expected", Unit.Dollars, m => TotalInForce[m]);
        Collected = factor.Add("collected", "Rider revenue billed", Unit.Dollars, m =>
            Entries<RevenueBilled>(m).Needed("amount")
        );
        var prior = factor.Add("prior-shortfall", "Shortfall from the earlier factor", Unit.Dollars, m =>
            Expected[m] - Collected[m]
        );
        var held = factor.Add("held", "Orders held for later factors", Unit.Dollars, m =>
            rider.Balances[Id].Ordered.Held(m, m + sheet.BillingLag)
        );
        Total = factor.Add("total", "Total to bill", Unit.Dollars, m =>
            rider.Balances[Id].Closing[m] - TotalInForce.Sum(m + 1, m + sheet.BillingLag - 1) - held[m]
        );
        rider.InForce.File(Total, FiledAs.Dollars);
        var other = factor.Add("other", "Of which corrections, interest, orders and opening balance", Unit.Dollars, m =>
            Total[m] - shortfall[m] - prior[m]
        );
        Forecast = rider
            .Workings.SectionFor(Tenure, Title, DecouplingMechanism.FactorClause, $"{Id}.")
            .Add("forecast-units", "Forecast billing units", Usage.Unit, m =>
                Entries<UnitsForecast>(m).Needed("units")
            );
        var units = factor.Add("units", "Forecast units of the billing month", Usage.Unit, m =>
            Forecast[m + sheet.BillingLag]
        );
        Factor = factor.Add("factor", "Adjustment factor", RateUnit, m =>
            Round(Total[m] / units[m], _book.Settings.Number(CommonSettings.RateDecimals, m))
        );
        rider.InForce.File(Factor, FiledAs.Rate);
        Factor.Parts =
        [
            .. new[] { shortfall, prior, other }.Select(term => new Part(term.Label.Replace("Of which c", "C"), m =>
                term[m] / units[m]
            )),
        ];
        BalanceRule = new(Id, Title, JournalAccounts.Revenue, m => shortfall[m], m => Collected[m])
        {
            Tenure = Tenure,
            Forgone = m => _book.Timeline.Forgoing.On(Factor, m, () => BaseRevenue[m] / Target.Tariff[m]),
        };
    }

    public string Class { get; }

    public string Component { get; }

    public string Title => $"{Names.Title(Class)} {Component}";

    public Tenure Tenure { get; }
    public Usage Usage { get; }

    public Unit RateUnit { get; }

    public RevenueTarget Target { get; }

    public Term BaseRevenue { get; }

    public Term Expected { get; }

    public Term Collected { get; }

    public Term Forecast { get; }

    public Term Factor { get; }

    public BalanceRule BalanceRule { get; }

    private string Id => $"{Class}.{Component}";

    private Term Total { get; }

    /// <summary>By billing month: the dollars meant to be billed in it.</summary>
    private Term TotalInForce => Total.InForce;

    public Section Lines(string clause) => _sheet.SectionFor(Tenure, Title, clause, $"{Id}.");

    public Selection<T> Entries<T>(YearMonth month)
        where T : ChargeEntry => _book.In<T>(month).Where("class", Class).Where("component", Component);

    public T? Latest<T>(YearMonth month, Func<T, bool>? where = null)
        where T : ChargeEntry =>
        _book
            .All<T>()
            .LastOrDefault(entry =>
                entry.Month <= month
                && where?.Invoke(entry) != false
                && entry.Component == Component
                && Names.Same(entry.Class, Class)
            );

    /// <summary>A rate case after which the tariff of before it would pass for a cut, and be refunded.</summary>
    public IEnumerable<Warning> Review(TestYearSet test) =>
        Latest<TestYearSet>(test.Month - 1) is not null
        && Latest<TariffRateSet>(test.Month) is { } tariff
        && tariff.Month < test.Month
        && tariff.Rate != test.Rate
            ?
            [
                new(
                    "old-tariff",
                    $"{Title} has a new test year from {test.Month.Iso} at {test.Rate}, and its tariff is still the "
                        + $"{tariff.Rate} of {tariff.Month.Iso}. Post a tariff-rate-set, or the target is "
                        + "scaled to that."
                ),
            ]
            : [];

    /// <summary>Units are not posted, so base revenue over the tariff stands for them.</summary>
    public Figure RevenueAtFactor(YearMonth month) =>
        !Tenure.IsIn(month) ? Zero : Cents(Factor.InForce[month] * BaseRevenue[month] / Target.Tariff[month]);
}
