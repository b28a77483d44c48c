using System.Text.Json.Serialization;

namespace Ledger.Domain.Entries;

/// <summary>A commission's order on one balance. It may bear interest from an earlier month, and have a term.</summary>
public sealed record AdjustmentOrdered(YearMonth Month, string Balance, string Reference, decimal Amount, string Kind)
    : Entry(Month)
{
    public const string Disallowance = "disallowance",
        Refund = "refund",
        Transfer = "transfer";
    internal const string WriteOff = "write-off";

    internal static readonly string[] Kinds = [Disallowance, Refund, Transfer, WriteOff];

    public static readonly EntryType Descriptor = EntryType
        .Of<AdjustmentOrdered>("adjustment-ordered", "Ordered adjustment", Cadence.Occasional, Create)
        .Key("balance", entry => entry.Balance, (book, month) => book.Rider.Balances.IdsIn(month))
        .Key("reference", entry => entry.Reference)
        .Money("amount", entry => entry.Amount, Behaviour.Erratic)
        .With(
            new("kind", FieldKind.Text, entry => ((AdjustmentOrdered)entry).Kind)
            {
                IsOptional = true,
                Choices = (_, _) => Kinds,
            }
        )
        .With(
            new("docket", FieldKind.Text, entry => ((AdjustmentOrdered)entry).Docket)
            {
                IsOptional = true,
                IsRare = true,
            }
        )
        .Month("interestFrom", entry => entry.InterestFrom, isOptional: true)
        .Optional("annualPercent", FieldKind.Number, entry => entry.AnnualPercent, Unit.Percent)
        .OptionalCount("months", entry => entry.MonthCount, Limits.OrderMonths)
        .Month("recoverFrom", entry => entry.RecoverFrom, isOptional: true)
        .Rule("month", (entry, book) =>
            entry.Month < book.PeriodStart && entry.MonthCount is null
                ? $"{entry.Month.Iso} is before the book's start, {book.Start.Iso}. "
                    + "Only an order with months is dated so early."
                : null
        )
        .Rule("interestFrom", (entry, book) => entry.InterestFault(book))
        .Rule("annualPercent", (entry, _) =>
            entry is { AnnualPercent: not null, InterestFrom: null }
                ? "It is the rate of back interest, so give interestFrom too."
                : null
        )
        .Rule("months", (entry, book) => entry.TermFault(book))
        .Rule("recoverFrom", (entry, book) => entry.RecoveryFault(book))
        .Rule("reference", (entry, book) =>
            entry.HasWorkings && book.Rider.Balances.WithWorkings.Count > Limits.OrdersWithWorkings
                ? $"A book takes at most {Limits.OrdersWithWorkings} orders with back interest or a term."
                : null
        )
        .Early();

    [JsonInclude]
    internal string? Docket { get; init; }

    [JsonInclude]
    internal YearMonth? InterestFrom { get; init; }

    [JsonInclude]
    internal decimal? AnnualPercent { get; init; }

    [JsonInclude, JsonPropertyName("months")]
    internal decimal? MonthCount { get; init; }

    [JsonInclude]
    internal YearMonth? RecoverFrom { get; init; }

    internal bool HasWorkings => InterestFrom is not null || MonthCount is not null;

    /// <summary>The billing months over which rates carry it; null if it has no term.</summary>
    internal (YearMonth First, int Count)? Recovery =>
        MonthCount is { } count ? (RecoverFrom ?? Month + 1, (int)Math.Clamp(count, 1, Limits.OrderMonths)) : null;

    internal string Title => Docket is null ? Reference : $"{Reference}, docket {Docket}";

    /// <summary>The month after its term or, without one, its own.</summary>
    internal YearMonth AfterTerm => Recovery is var (first, count) ? first + count : Month;

    /// <summary>Rates hold back the part of a term that lies after the rider's end, or its class's.</summary>
    internal IEnumerable<Warning> Outlasting(Book book) =>
        Recovery is not null
        && AfterTerm - 1 is var last
        && book.Rider.Balances.Find(Balance) is { } balance
        && (last > book.End || balance.Tenure.IsRetired(last))
        && !(
            book.Progress.LatestComplete is { } latest
            && latest >= Month
            && balance.ClosingAt(book.Rider.Balances.Settled ?? latest).Value == 0
        )
            ?
            [
                new(
                    "balance-left-open",
                    $"{Description} runs through {last.Iso}, past the last month in which its balance is billed. "
                        + "End its term with the last rate that is billed for all of its months, or transfer what "
                        + "is left."
                ),
            ]
            : [];

    /// <summary>The same amount, under the same reference, in another month.</summary>
    public AdjustmentOrdered? SameOrderIn(Book book) =>
        book.Entries.OrdersLike(this).FirstOrDefault(other => other.Month != Month);

    private static AdjustmentOrdered Create(Cells row) =>
        new(
            row.Month,
            row.Text("balance"),
            row.Text("reference"),
            row.Number("amount"),
            row.OptionalText("kind") ?? Disallowance
        )
        {
            Docket = row.OptionalText("docket"),
            InterestFrom = row.OptionalMonth("interestFrom"),
            AnnualPercent = row.OptionalNumber("annualPercent"),
            MonthCount = row.OptionalNumber("months"),
            RecoverFrom = row.OptionalMonth("recoverFrom"),
        };

    private string? InterestFault(Book book) =>
        InterestFrom switch
        {
            null => null,
            { } from when from > Month =>
                $"Back interest cannot run from {from.Iso}, which is after the order's month, {Month.Iso}.",
            { } from when from < Month - Limits.OrderMonths =>
                $"Back interest runs for at most {Limits.OrderMonths} months.",
            { } from => book.Holds(from, early: true).Refusal?.Message,
        };

    private string? TermFault(Book book) =>
        MonthCount is not null && book.Rider.Balances.Find(Balance) is { IsHeldInRates: false }
            ? $"No rate of this rider reads held({Balance}, …), so the order would not be spread. Revise the rider, "
                + "or leave out months."
            : null;

    private string? RecoveryFault(Book book) =>
        RecoverFrom switch
        {
            null => null,
            _ when MonthCount is null => "It is the first month of a term, so give months too.",
            { } from when from < Month =>
                $"Rates cannot carry the order from {from.Iso}, which is before its month, {Month.Iso}.",
            { } from => book.Holds(from, early: true).Refusal?.Message,
        };
}
