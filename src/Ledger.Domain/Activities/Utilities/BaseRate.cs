namespace Ledger.Domain.Utilities;

/// <summary>
/// A price in dollars for each kWh up to a month's total. The last block has no <paramref name="UpToKwh"/>.
/// </summary>
internal sealed record EnergyBlock(decimal Rate, decimal? UpToKwh = null);

internal sealed record Charge(string Label, decimal Amount);

/// <summary>
/// One schedule's base rates from a month on. <paramref name="Class"/> is what riders with no schedules call it.
/// </summary>
internal sealed record BaseRate(
    string Schedule,
    YearMonth From,
    decimal CustomerCharge,
    IReadOnlyList<EnergyBlock> Blocks,
    decimal? DemandRate,
    string? Class,
    decimal? TypicalKwh,
    decimal? TypicalKw
)
{
    /// <summary>Far above any real bill, and small enough that no product overflows.</summary>
    public const decimal Largest = 1e12m;

    private const decimal DearestKwh = 2;

    public IEnumerable<Fault> Faults(string place)
    {
        foreach (var (field, text) in new[] { ("schedule", Schedule), ("class", Class) })
        {
            if (text is not null && Names.Text(text).Refusal is { } refusal)
            {
                yield return new(refusal.Message, Field: $"{place}.{field}");
            }
        }

        decimal?[] numbers =
        [
            CustomerCharge,
            DemandRate,
            TypicalKwh,
            TypicalKw,
            .. Blocks.SelectMany(block => new[] { block.Rate, block.UpToKwh }),
        ];
        if (numbers.Any(number => number is < 0 or >= Largest))
        {
            yield return new($"Every charge, rate and quantity must be from 0 to under {Largest:N0}.", Field: place);
        }

        if (Blocks.FirstOrDefault(block => block.Rate >= DearestKwh) is { } dear)
        {
            yield return new(
                $"{dear.Rate} is dollars for one kWh. For cents, write {dear.Rate / 100}.",
                Field: $"{place}.blocks"
            );
        }

        var tops = Blocks.SkipLast(1).Select(block => block.UpToKwh).Prepend(0).ToList();
        if (
            Blocks is not [.., { UpToKwh: null }]
            || Blocks.Count > Limits.ListLength
            || tops.Zip(tops.Skip(1)).Any(pair => !(pair.Second > pair.First))
        )
        {
            yield return new(
                "Give the blocks in rising order of upToKwh, and leave it out of the last one alone.",
                Field: $"{place}.blocks"
            );
        }
    }

    public Outcome<List<Charge>> Charges(decimal kwh, decimal? kw)
    {
        List<Charge> charges =
        [
            new("Customer charge", Decimals.Cents(CustomerCharge)),
            new("Energy", Decimals.Cents(Energy(kwh))),
        ];
        if (DemandRate is not { } rate)
        {
            return charges;
        }

        return kw is { } demand
            ? (List<Charge>)[.. charges, new("Demand", Decimals.Cents(rate * demand))]
            : Refusal.Invalid($"Schedule {Schedule} has a demand charge, so give the kW.", "kw");
    }

    private decimal Energy(decimal kwh)
    {
        var (total, billed) = (0m, 0m);
        foreach (var block in Blocks)
        {
            var through = Math.Min(kwh, block.UpToKwh ?? kwh);
            (total, billed) = (total + ((through - billed) * block.Rate), through);
        }

        return total;
    }
}
