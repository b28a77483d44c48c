using System.Runtime.CompilerServices;
using Ledger.Domain.Language;
using Ledger.Domain.Mechanisms;

[assembly: Catalog(typeof(ShippedCatalog))]

namespace Ledger.Domain.Mechanisms;

internal sealed class ShippedCatalog : Catalog
{
    // Kept as long as the event that holds the text, so every version of a book shares one mechanism.
    private readonly ConditionalWeakTable<RiderText, StrongBox<Outcome<Mechanism>>> _read = [];

    public override IReadOnlyList<Mechanism> BuiltIn { get; } =
    [new Ecrc.EcrcMechanism(), new Pca.PcaMechanism(), new Dsim.DsimMechanism(), new Decoupling.DecouplingMechanism()];

    public override Outcome<Mechanism> Read(RiderText rider) =>
        _read.GetValue(rider, _ => new(RiderFile.Read(rider).Map<Mechanism>(file => file.Mechanism))).Value;
}
