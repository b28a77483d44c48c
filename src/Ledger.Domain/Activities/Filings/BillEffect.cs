using Ledger.Domain.Billing;

namespace Ledger.Domain.Filings;

/// <summary>
/// A typical bill in a filing's first billing month: at the rates that stood before it, and at its own. Nothing else
/// differs.
/// </summary>
internal sealed record BillEffect(YearMonth Month, string? Class, Bill Present, Bill Proposed)
{
    /// <summary>What had set the present rates.</summary>
    public IReadOnlyList<string> PresentSetBy { get; init; } = [];

    public decimal Change => Charges(Present.Charge, Proposed.Charge)[^1];

    public IEnumerable<(BillPart Present, BillPart Proposed)> Parts => Present.Parts.Zip(Proposed.Parts);

    /// <summary>
    /// Supposes the filing approved, and then turned down with the earlier rates continuing, on the book as the filing
    /// knew it.
    /// </summary>
    public static Outcome<BillEffect> Of(Book book, Filing filing) =>
        book.At(Math.Max(filing.Version, filing.Drafted.Envelope.Version))
            .Then(drafted =>
            {
                var (act, month) = (Act.Supposed(drafted), filing.FiledFrom);
                var approved = drafted.Record([new FilingApproved(filing.Id, drafted.Head, Release.Version)], act);
                var (rejected, own) = (
                    approved.Record([FilingRejected.Of(filing.Id)], act),
                    drafted.Filings[filing.Id]
                );
                return Bills
                    .Typical(rejected, month, atOneRate: true)
                    .Then(present =>
                        Bills
                            .Typical(approved, month, atOneRate: true)
                            .Map(proposed => new BillEffect(
                                month,
                                book.Mechanism.ClassesIn(book.Settings, month).FirstOrDefault(),
                                present,
                                proposed
                            )
                            {
                                PresentSetBy =
                                [
                                    .. own.Rates.Select(rate => drafted.Timeline.Without(own, rate).SetBy).Distinct(),
                                ],
                            })
                    );
            });

    /// <summary>Present, proposed and the change, in cents, so that the three agree as printed.</summary>
    public static decimal[] Charges(Figure present, Figure proposed)
    {
        var (before, after) = (Decimals.Cents(present.Value!.Value), Decimals.Cents(proposed.Value!.Value));
        return [before, after, after - before];
    }
}
