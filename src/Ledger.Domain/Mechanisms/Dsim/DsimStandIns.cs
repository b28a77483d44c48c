namespace Ledger.Domain.Mechanisms.Dsim;

internal sealed class DsimStandIns(Book book, List<RateClass> classes) : IStandIns
{
    public IReadOnlyList<string> Assumptions =>
        [
            "Sales and program costs equal their forecasts.",
            "No further measure is installed or saving reported, "
                + "so the throughput disincentive is that of the measures already posted.",
            "All of a month's sales are billed at that month's rate.",
        ];

    public IEnumerable<StandIn> Volumes(YearMonth month) =>
        classes
            .Where(rateClass => rateClass.Tenure.IsIn(month))
            .SelectMany(rateClass =>
                StandIn
                    .Copies(SalesRecorded.Descriptor, month, rateClass.Entries<SalesForecast>(month))
                    .Concat(StandIn.Copies(CostIncurred.Descriptor, month, rateClass.Forecasts(Component.Costs, month)))
            )
            .Where(FitsPosted);

    public IEnumerable<StandIn> Revenue(YearMonth month) =>
        classes
            .Select(rateClass => new StandIn(
                RevenueBilled.Descriptor,
                month,
                [("class", rateClass.Name)],
                [("amount", rateClass.RevenueAtRate(month))]
            ))
            .Where(FitsPosted);

    // A class's total cannot stand in beside its members' actuals, nor a member beside the total.
    private bool FitsPosted(StandIn standIn) =>
        standIn.Key is not [(_, var name), ..]
        || !book
            .Entries.Of(standIn.Type, standIn.Month)
            .Any(entry =>
                DsimMechanism.AreTotalAndDetail(book.Settings, name, ((ClassEntry)entry).Class, standIn.Month)
            );
}
