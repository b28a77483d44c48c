using System.Text.Json.Serialization;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Entries;

public sealed record SettingChanged(YearMonth Month, string Name, SettingValue Value) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<SettingChanged>(BookSettings.ChangeType, "Setting changed", Cadence.Occasional, row =>
            new(row.Month, row.Text("name"), new(row.Text("value")))
        )
        .Key("name", entry => entry.Name)
        .With(new("value", FieldKind.Setting, entry => ((SettingChanged)entry).Value.Text))
        .Rule("name", (entry, book) => SettingRules.UnknownName(book, entry.Name, entry.Month))
        .Rule("month", (entry, book) => SettingRules.WrongMonth(book, entry.Name, entry.Month))
        .AdminOnly();

    /// <summary>
    /// One that holds for a whole year or book also covers the first period's months before the start.
    /// </summary>
    internal DatedSetting DatedIn(Book book) =>
        new(
            Name,
            Month == book.Start && book.Mechanism.FindSetting(Name)?.Changes != Changes.AnyMonth
                ? book.PeriodStart
                : Month,
            Value,
            this
        );
}

public sealed record BalanceOpened(YearMonth Month, string Balance, decimal Amount) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<BalanceOpened>("balance-opened", "Opening balance", Cadence.Occasional, row =>
            new(row.Month, row.Text("balance"), row.Number("amount")) { Interest = row.OptionalNumber("interest") }
        )
        .Key("balance", entry => entry.Balance, (book, _) => book.Rider.Balances.Ids)
        .Money("amount", entry => entry.Amount, Behaviour.Erratic)
        .Optional("interest", FieldKind.Money, entry => entry.Interest, Unit.Dollars)
        .Rule("month", (entry, book) =>
            book.Rider.Balances.Find(entry.Balance) is { } balance && entry.Month != balance.Start
                ? "A balance opens only in "
                    + $"{(balance.Start == book.Start ? "the book's start month" : "its first month")}, "
                    + $"{balance.Start.Iso}."
                : null
        )
        .NeverEarly()
        .AdminOnly();

    /// <summary>The part of the amount that is interest.</summary>
    [JsonInclude]
    internal decimal? Interest { get; init; }
}

/// <summary>Rider revenue that is earned and not yet billed at a month's end.</summary>
internal sealed record RevenueUnbilled(YearMonth Month, string Balance, decimal Amount) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<RevenueUnbilled>("revenue-unbilled", "Unbilled revenue", Cadence.Occasional, row =>
            new(row.Month, row.Text("balance"), row.Number("amount"))
        )
        .Key("balance", entry => entry.Balance, (book, month) => book.Rider.Balances.IdsIn(month))
        .Money("amount", entry => entry.Amount, Behaviour.Erratic)
        .NeverEarly();
}

public sealed record InterestRateSet(YearMonth Month, decimal AnnualPercent) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<InterestRateSet>("interest-rate-set", "Interest rate", Cadence.Actual, row =>
            new(row.Month, row.Number("annualPercent"))
        )
        .Number("annualPercent", entry => entry.AnnualPercent, Unit.Percent)
        .Early();
}

/// <summary>A figure filed or ordered outside the ledger. Its month is the first of the worksheet's period.</summary>
public sealed record FigureFiled(YearMonth Month, string Worksheet, string Line, YearMonth? Effective, decimal Value)
    : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<FigureFiled>("figure-filed", "Figure filed elsewhere", Cadence.Early, row =>
            new(row.Month, row.Text("worksheet"), row.Text("line"), row.OptionalMonth("effective"), row.Number("value"))
            {
                Day = row.OptionalNumber("day"),
            }
        )
        .Key("worksheet", entry => entry.Worksheet, (book, _) => book.Rider.FiledSheets.Select(sheet => sheet.Name))
        .Key(
            "line",
            entry => entry.Line,
            (book, _) => book.Rider.FiledSheets.SelectMany(sheet => sheet.FiledTerms).Select(term => term.Id)
        )
        .Month("effective", entry => entry.Effective, isKey: true, isOptional: true)
        .Number("value", entry => entry.Value, Unit.None, Behaviour.Erratic)
        .OptionalCount("day", entry => entry.Day, most: 31)
        .Rule("day", (entry, book) =>
            entry.Day is { } day && entry.TermIn(book) is { } term
                ? Amendment.DayFault(term.Sheet, entry.Month, day)
                : null
        )
        .Rule("line", (entry, book) =>
            entry.TermIn(book) is null ? $"'{entry.Line}' is not a filed line of {entry.Worksheet}." : null
        )
        .Rule("month", (entry, book) =>
            entry.TermIn(book)?.Sheet.PeriodOf(entry.Month) is { } period && period.First != entry.Month
                ? $"Date it in the first month of {period}, which is {period.First.Iso}."
                : null
        )
        .Rule("effective", (entry, book) =>
            entry.Effective is { } from && entry.TermIn(book) is { } term
                ? Amendment.Fault([term], term.Sheet.PeriodOf(entry.Month), from)
                : null
        )
        .AdminOnly();

    /// <summary>The day of its month from which it is billed, if not the first.</summary>
    [JsonInclude]
    internal decimal? Day { get; init; }

    private Term? TermIn(Book book) =>
        book
            .Rider.FiledSheets.Where(sheet => sheet.Name == Worksheet)
            .SelectMany(sheet => sheet.FiledTerms)
            .FirstOrDefault(term => Names.Same(term.Id, Line));
}

/// <summary>Its month is the book's last.</summary>
public sealed record RiderEnded(YearMonth Month) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<RiderEnded>("rider-ended", "Rider ended", Cadence.Occasional, row => new(row.Month))
        .NeverEarly()
        .Rule("month", (entry, book) =>
            book.All<RiderEnded>().FirstOrDefault(other => other.Month != entry.Month) is { } other
                ? $"A rider ends once, and this one also ends in {other.Month.Iso}. Withdraw one of the two."
                : null
        );
}
