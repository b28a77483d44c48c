namespace Ledger.Service.Views;

/// <summary>An actual that was posted as an estimate, by the version of its event.</summary>
public sealed record EstimateView(int Version, YearMonth Month, string Entry, string Values)
{
    internal static List<EstimateView> Of(IEnumerable<Entry> estimates) =>
        [
            .. estimates.Select(entry => new EstimateView(
                entry.Envelope.Version,
                entry.Month,
                entry.Description,
                entry.ValueText
            )),
        ];
}
