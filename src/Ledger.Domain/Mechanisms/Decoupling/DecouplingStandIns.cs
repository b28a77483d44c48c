namespace Ledger.Domain.Mechanisms.Decoupling;

internal sealed class DecouplingStandIns(Book book, List<Charge> charges) : IStandIns
{
    public IReadOnlyList<string> Assumptions =>
        [
            "Each class keeps the customers last counted.",
            "Base revenue is the forecast units at the current tariff.",
            "The units behind that base revenue are billed at the month's factor.",
        ];

    public IEnumerable<StandIn> Volumes(YearMonth month) =>
        [
            .. book
                .Mechanism.Classes(book.Settings)
                .Select(rateClass => new StandIn(
                    CustomersCounted.Descriptor,
                    month,
                    [("class", rateClass)],
                    [("customers", LastCounted(rateClass, month))]
                )),
            .. In(month)
                .Select(charge =>
                    Amount(
                        BaseRevenueBilled.Descriptor,
                        charge,
                        month,
                        Cents(charge.Forecast[month] * charge.Target.Tariff[month])
                    )
                ),
        ];

    public IEnumerable<StandIn> Revenue(YearMonth month) =>
        In(month).Select(charge => Amount(RevenueBilled.Descriptor, charge, month, charge.RevenueAtFactor(month)));

    private List<Charge> In(YearMonth month) => charges.FindAll(charge => charge.Tenure.IsIn(month));

    private static StandIn Amount(EntryType type, Charge charge, YearMonth month, Figure amount) =>
        new(type, month, [("class", charge.Class), ("component", charge.Component)], [("amount", amount)]);

    private Figure LastCounted(string rateClass, YearMonth month) =>
        book.All<CustomersCounted>()
            .LastOrDefault(count => count.Month <= month && Names.Same(count.Class, rateClass))
            ?.Input("customers")
        ?? book.In<CustomersCounted>(month).Where("class", rateClass).Missing;
}
