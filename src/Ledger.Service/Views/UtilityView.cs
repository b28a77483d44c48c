using Ledger.Domain.Utilities;

namespace Ledger.Service.Views;

/// <summary>Dollars for each kWh up to a month's total. The last block has no <paramref name="UpToKwh"/>.</summary>
public sealed record BlockView(decimal Rate, decimal? UpToKwh = null);

/// <summary>
/// In dollars a month, a kWh and a kW. <paramref name="Class"/> is what riders with no schedules call it.
/// </summary>
public sealed record BaseRateView(
    string Schedule,
    string From,
    decimal CustomerCharge,
    IReadOnlyList<BlockView> Blocks,
    decimal? DemandRate = null,
    string? Class = null,
    decimal? TypicalKwh = null,
    decimal? TypicalKw = null
);

public sealed record ColumnView(string Header, string? Field = null, string? Text = null);

/// <summary>A utility as it is saved, and as it is read back.</summary>
public sealed record UtilityDefinition(
    string Name,
    IReadOnlyList<string> Books,
    IReadOnlyList<BaseRateView>? BaseRates = null,
    IReadOnlyList<ColumnView>? JournalColumns = null
)
{
    internal static UtilityDefinition Of(Utility utility) =>
        new(
            utility.Name,
            utility.Books,
            [
                .. utility.BaseRates.Select(rate => new BaseRateView(
                    rate.Schedule,
                    rate.From.Iso,
                    rate.CustomerCharge,
                    [.. rate.Blocks.Select(block => new BlockView(block.Rate, block.UpToKwh))],
                    rate.DemandRate,
                    rate.Class,
                    rate.TypicalKwh,
                    rate.TypicalKw
                )),
            ],
            [.. utility.JournalColumns.Select(column => new ColumnView(column.Header, column.Field, column.Text))]
        );

    internal Outcome<Utility> Read(string id) =>
        (BaseRates ?? [])
            .Select(
                (rate, i) =>
                    Months
                        .Parse(rate.From)
                        .At($"baseRates[{i}].from")
                        .Map(from => new BaseRate(
                            rate.Schedule.Trim(),
                            from,
                            rate.CustomerCharge,
                            [.. rate.Blocks.Select(block => new EnergyBlock(block.Rate, block.UpToKwh))],
                            rate.DemandRate,
                            rate.Class?.Trim(),
                            rate.TypicalKwh,
                            rate.TypicalKw
                        ))
            )
            .AllOrFirstRefusal()
            .Map(rates => new Utility(
                id,
                Name,
                Books,
                rates,
                [
                    .. (JournalColumns ?? []).Select(column => new JournalColumn(
                        column.Header,
                        column.Field,
                        column.Text
                    )),
                ]
            ));
}

/// <summary>Its definition names only the books that its reader may see.</summary>
public sealed record UtilityView(string Id, int Version, string SavedBy, Instant SavedAt, UtilityDefinition Definition)
{
    internal static UtilityView Of(StoredUtility stored, Caller caller) =>
        new(
            stored.Utility,
            stored.Version,
            stored.SavedBy,
            stored.SavedAt,
            UtilityDefinition.Of(stored.Definition) with
            {
                Books = [.. stored.Definition.Books.Where(caller.Sees)],
            }
        );
}
