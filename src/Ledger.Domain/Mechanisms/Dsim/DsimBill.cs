using Ledger.Domain.Billing;

namespace Ledger.Domain.Mechanisms.Dsim;

/// <summary>One charge, at the sum of the class's four rates for the month of the second meter read.</summary>
internal sealed class DsimBill(List<RateClass> classes) : IBillRule
{
    public IReadOnlyList<Usage> Usages => [Usage.Kwh];

    public Outcome<Bill> Charge(MeterRead read) =>
        read.Quantity(Usage.Kwh)
            .Map(kwh =>
            {
                // A class that the month lacks is billed as in another month, and so at 0.
                var months = classes[0].Total.Calculated.Book.Settings.ChangeMonths.Prepend(read.BillingMonth);
                var rate = months
                    .SelectMany(month =>
                        classes.Where(rateClass => rateClass.Tenure.IsIn(month) && rateClass.Holds(read.Class!, month))
                    )
                    .First()
                    .Total;
                return Bill.SumOf([Bill.Part(rate.Label, kwh, Usage.Kwh, rate.InForce[read.BillingMonth])]);
            });
}
