using System.Text.Json.Serialization;

namespace Ledger.Domain.Mechanisms.Dsim;

public sealed record MeasuresInstalled(
    YearMonth Month,
    string Class,
    string Program,
    string Measure,
    string? Reference,
    decimal Count,
    decimal AnnualKwh
) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<MeasuresInstalled>("measures-installed", "Measures installed", Cadence.Early, row =>
            new(
                row.Month,
                row.Text("class"),
                row.Text("program"),
                row.Text("measure"),
                row.OptionalText("reference"),
                row.Number("count"),
                row.Number("annualKwh")
            )
            {
                Cycle = row.OptionalText(PlanCycle.Key),
            }
        )
        .Key(
            "class",
            entry => entry.Class,
            (book, month) => book.Settings.Ever(m => DsimMechanism.ServiceClasses(book.Settings, m), from: month)
        )
        .Key("program", entry => entry.Program)
        .Key("measure", entry => entry.Measure)
        .OptionalKey("reference", entry => entry.Reference)
        .InCycle(entry => entry.Cycle)
        .Number("count", entry => entry.Count, Unit.None)
        .Number("annualKwh", entry => entry.AnnualKwh, Unit.Kwh)
        .Rule("program", (entry, book) => ((DsimRider)book.Rider.Core).Programs.Fault(entry.Program));

    [JsonInclude]
    internal string? Cycle { get; init; }
}

public sealed record SavingsReported(YearMonth Month, string Class, string Program, decimal Kwh) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<SavingsReported>("savings-reported", "Savings reported", Cadence.Occasional, row =>
            new(row.Month, row.Text("class"), row.Text("program"), row.Number("kwh"))
            {
                Cycle = row.OptionalText(PlanCycle.Key),
            }
        )
        .Key("class", entry => entry.Class, (book, month) => DsimMechanism.ServiceClasses(book.Settings, month))
        .Key("program", entry => entry.Program)
        .InCycle(entry => entry.Cycle)
        .Number("kwh", entry => entry.Kwh, Unit.Kwh);

    [JsonInclude]
    internal string? Cycle { get; init; }
}

public sealed record SavingsRebased(YearMonth Month, YearMonth Through) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<SavingsRebased>("savings-rebased", "Savings rebased", Cadence.Early, row =>
            new(row.Month, row.MonthOf("through"))
        )
        .Month("through", entry => entry.Through)
        .Rule("through", (entry, _) =>
            entry.Through < entry.Month
                ? null
                : $"{entry.Through.Iso} must be before {entry.Month.Iso}, when the rate case's rates take effect."
        );
}

public sealed record AwardDetermined(YearMonth Month, string Class, int PlanYear, decimal Amount) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<AwardDetermined>("award-determined", "Award determined", Cadence.Early, row =>
            new(row.Month, row.Text("class"), (int)row.Number("planYear"), row.Number("amount"))
            {
                Cycle = row.OptionalText(PlanCycle.Key),
            }
        )
        .Key("class", entry => entry.Class, (book, month) => book.Settings.Ever(DsimMechanism.RateClasses, from: month))
        .YearKey("planYear", entry => entry.PlanYear)
        .InCycle(entry => entry.Cycle)
        .Money("amount", entry => entry.Amount, minimum: 0)
        .Rule("amount", (entry, book) =>
        {
            var (total, cap) = (
                ((DsimRider)book.Rider.Core).Tallies.Awarded(entry.PlanYear),
                book.Settings.Number("award.cap", entry.Month).Value
            );
            return total > cap
                ? $"With {entry.Amount}, the awards for {entry.PlanYear} add up to {total}, "
                    + $"past the award.cap of {cap}."
                : null;
        });

    [JsonInclude]
    internal string? Cycle { get; init; }
}

/// <summary>Dated in the month in which a prudence review began. Only the calendar reads it.</summary>
public sealed record PrudenceReviewed(YearMonth Month) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType.Of<PrudenceReviewed>(
        "prudence-reviewed",
        "Prudence review",
        Cadence.Early,
        row => new(row.Month)
    );
}
