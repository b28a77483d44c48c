using Ledger.Domain.Billing;

namespace Ledger.Domain.Mechanisms.Pca;

/// <summary>Each component is charged at its rate for the month of the second meter read.</summary>
internal sealed class PcaBill(List<Component> components) : IBillRule
{
    public IReadOnlyList<Usage> Usages => [Usage.Kwh];

    public Outcome<Bill> Charge(MeterRead read) =>
        read.Quantity(Usage.Kwh)
            .Map(kwh =>
                Bill.SumOf(
                    components
                        .FindAll(component => component.Rate.InForce.Applies(read.BillingMonth))
                        .ConvertAll(component =>
                            Bill.Part(
                                Names.Title(component.Name),
                                kwh,
                                Usage.Kwh,
                                component.Rate.InForce[read.BillingMonth]
                            )
                        )
                )
            );
}
