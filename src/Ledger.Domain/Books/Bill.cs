using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Billing;

/// <summary>How a mechanism turns usage into a charge.</summary>
public interface IBillRule
{
    IReadOnlyList<Usage> Usages { get; }

    Outcome<Bill> Charge(MeterRead read);
}

/// <summary>A quantity that a bill can be given.</summary>
public sealed record Usage(string Name, string Label, Unit Unit)
{
    public static readonly Usage Kwh = new("kwh", "Energy", Unit.Kwh);
}

/// <summary>One customer's usage between two meter-read dates.</summary>
public sealed record MeterRead(
    LocalDate From,
    LocalDate To,
    string? Class,
    Schedule? Schedule,
    IReadOnlyDictionary<string, decimal> Quantities
)
{
    public YearMonth BillingMonth { get; init; } = To.ToYearMonth();

    /// <summary>Whether each month is billed at its own rate throughout, whatever day that took effect.</summary>
    internal bool IgnoresDays { get; init; }

    public Outcome<decimal> Quantity(Usage usage) =>
        Quantities.TryGetValue(usage.Name, out var quantity)
            ? quantity
            : Refusal.Invalid($"It is required: give the {usage.Unit.Symbol} to be billed.", usage.Name);
}

public sealed record BillPart(string Label, decimal Quantity, Unit QuantityUnit, Line Rate, Figure Amount)
{
    /// <summary>
    /// The book's lines that it is priced at. They differ from its rate where that is worked out from them.
    /// </summary>
    internal IReadOnlyList<Line> PricedAt { get; init; } = [Rate];
}

/// <summary>The rider's charge in dollars, at the rates in force.</summary>
public sealed record Bill(Figure Charge, IReadOnlyList<BillPart> Parts)
{
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>A charge at one rate in dollars, rounded to the cent.</summary>
    public static BillPart Part(string label, decimal quantity, Usage usage, Line rate) =>
        new(label, quantity, usage.Unit, rate, Cents(quantity * rate));

    public static Bill SumOf(IReadOnlyList<BillPart> parts) => new(Sum(parts, part => part.Amount), parts);
}
