using Ledger.Domain.Billing;

namespace Ledger.Domain.Mechanisms.Decoupling;

/// <summary>One charge for each component of the customer's class.</summary>
internal sealed class DecouplingBill(List<Charge> charges) : IBillRule
{
    public IReadOnlyList<Usage> Usages => [.. charges.Select(charge => charge.Usage).Distinct()];

    public Outcome<Bill> Charge(MeterRead read)
    {
        var own = charges.FindAll(charge =>
            Names.Same(charge.Class, read.Class) && charge.Tenure.IsIn(read.BillingMonth)
        );
        var faults = Refusal.FaultsOf(own.Select(charge => read.Quantity(charge.Usage).Refusal));
        return faults.Count > 0 ? Refusal.Invalid(faults) : Bill.SumOf(own.ConvertAll(Priced));

        BillPart Priced(Charge charge) =>
            Bill.Part(
                charge.Title,
                read.Quantity(charge.Usage).Value,
                charge.Usage,
                charge.Factor.InForce[read.BillingMonth]
            );
    }
}
