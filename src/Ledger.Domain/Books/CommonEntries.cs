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
        .Rule("month", (entry, book) =>
            book.Mechanism.FindSetting(entry.Name)?.WrongMonth(entry.Name, entry.Month, book.Start)
        )
        .AdminOnly();

    internal DatedSetting Dated => new(Name, Month, Value, this);
}

public sealed record BalanceOpened(YearMonth Month, string Balance, decimal Amount) : Entry(Month)
{
    public static readonly EntryType Descriptor = EntryType
        .Of<BalanceOpened>("balance-opened", "Opening balance", Cadence.Occasional, row =>
            new(row.Month, row.Text("balance"), row.Number("amount"))
        )
        .Key("balance", entry => entry.Balance, (book, _) => book.Rider.Balances.Ids)
        .Money("amount", entry => entry.Amount, Behaviour.Erratic)
        .Rule("month", (entry, book) =>
            entry.Month == book.Start ? null : $"A balance opens only in the book's start month, {book.Start.Iso}."
        )
        .AdminOnly();
}

public sealed record AdjustmentOrdered(YearMonth Month, string Balance, string Reference, decimal Amount, string Kind)
    : Entry(Month)
{
    public const string Disallowance = "disallowance",
        Refund = "refund",
        Transfer = "transfer";

    public static readonly EntryType Descriptor = EntryType
        .Of<AdjustmentOrdered>("adjustment-ordered", "Ordered adjustment", Cadence.Occasional, row =>
            new(
                row.Month,
                row.Text("balance"),
                row.Text("reference"),
                row.Number("amount"),
                row.OptionalText("kind") ?? Disallowance
            )
        )
        .Key("balance", entry => entry.Balance, (book, _) => book.Rider.Balances.Ids)
        .Key("reference", entry => entry.Reference)
        .Money("amount", entry => entry.Amount, Behaviour.Erratic)
        .With(
            new("kind", FieldKind.Text, entry => ((AdjustmentOrdered)entry).Kind)
            {
                IsOptional = true,
                Choices = (_, _) => [Disallowance, Refund, Transfer],
            }
        );

    /// <summary>The same amount, under the same reference, in another month.</summary>
    public AdjustmentOrdered? SameOrderIn(Book book) =>
        book.Entries.OrdersLike(this).FirstOrDefault(other => other.Month != Month);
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
        )
        .Key("worksheet", entry => entry.Worksheet, (book, _) => book.Rider.FiledSheets.Select(sheet => sheet.Name))
        .Key(
            "line",
            entry => entry.Line,
            (book, _) => book.Rider.FiledSheets.SelectMany(sheet => sheet.FiledTerms).Select(term => term.Id)
        )
        .Month("effective", entry => entry.Effective, isKey: true, isOptional: true)
        .Number("value", entry => entry.Value, Unit.None, Behaviour.Erratic)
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
        .Rule("month", (entry, book) =>
            book.All<RiderEnded>().FirstOrDefault(other => other.Month != entry.Month) is { } other
                ? $"A rider ends once, and this one also ends in {other.Month.Iso}. Withdraw one of the two."
                : null
        );
}
