using Ledger.Domain.Billing;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Utilities;

/// <summary>One part of a bill in both months. A base charge has no <paramref name="Book"/>.</summary>
internal sealed record BillRow(string Label, string? Book, decimal Before, decimal After)
{
    public decimal Change => After - Before;
}

internal sealed record ScheduleBill(string Schedule, decimal Kwh, decimal? Kw, IReadOnlyList<BillRow> Rows)
{
    public BillRow Total => new("Total", null, Rows.Sum(row => row.Before), Rows.Sum(row => row.After));

    public decimal? Percent => Total.Before > 0 ? Decimals.Round(Total.Change / Total.Before * 100, 2) : null;
}

/// <summary>
/// What was asked of a typical bill, as it was typed. Usage that is left out is the schedule's typical.
/// </summary>
internal sealed record BillQuestion(
    string? Month,
    string? Before,
    string? Schedule,
    string? Kwh,
    string? Kw,
    bool WithDrafts
);

/// <summary>A typical bill on each schedule, in one month and in an earlier one.</summary>
internal sealed class UtilityBill
{
    private readonly UtilityBooks _utility;
    private readonly Dictionary<string, Book> _after;
    private readonly List<Warning> _warnings;

    private UtilityBill(UtilityBooks utility, YearMonth before, YearMonth month, bool withDrafts)
    {
        (_utility, Before, Month, _warnings) = (
            utility,
            before,
            month,
            [.. utility.Warnings, .. utility.ArchivedIn(before), .. utility.ArchivedIn(month)]
        );
        _after = utility.Active.ToDictionary(book => book.Id, book => withDrafts ? Approving(book) : book);
    }

    public YearMonth Before { get; }

    public YearMonth Month { get; }

    public IReadOnlyList<ScheduleBill> Bills { get; private set; } = [];

    public IReadOnlyList<Warning> Warnings => [.. _warnings.Distinct()];

    /// <summary>
    /// By default it is for this month or, with drafts, for the first month that one would be billed in.
    /// </summary>
    public static Outcome<UtilityBill> Of(UtilityBooks utility, BillQuestion asked, LocalDate today)
    {
        var drafted = asked.WithDrafts
            ? utility.Active.SelectMany(DraftsOf).Min(draft => (YearMonth?)draft.FiledFrom)
            : null;
        return Months
            .Parse(asked.Month ?? (drafted ?? today.ToYearMonth()).Iso)
            .At("month")
            .Then(month =>
                Months
                    .Parse(asked.Before ?? (month - 1).Iso)
                    .At("before")
                    .Then(before => new UtilityBill(utility, before, month, asked.WithDrafts).Price(asked))
            );
    }

    private static IEnumerable<Filing> DraftsOf(Book book) =>
        book.Filings.All.Where(filing => filing.Status == FilingStatus.Draft);

    /// <summary>Null where it is neither given nor typical.</summary>
    private static Outcome<decimal>? Usage(string? text, decimal? typical, string field) =>
        (text ?? Decimals.Text(typical)) is { } given ? Quantity(given).At(field) : (Outcome<decimal>?)null;

    private static Outcome<decimal> Quantity(string text) =>
        Decimals
            .Parse(text)
            .Then<decimal>(number =>
                number is >= 0 and < BaseRate.Largest
                    ? number
                    : Refusal.Invalid($"{number} is not from 0 to under {BaseRate.Largest:N0}.")
            );

    private Book Approving(Book book)
    {
        var drafts = DraftsOf(book).ToList();
        _warnings.AddRange(
            drafts.Select(draft => new Warning(
                "draft",
                $"{book.Id}: draft {draft.Id} ({draft.Title}) is taken as approved."
            ))
        );
        return book.Record(
            [.. drafts.Select(draft => new FilingApproved(draft.Id, book.Head, Release.Version))],
            Act.Supposed(book)
        );
    }

    private Outcome<UtilityBill> Price(BillQuestion asked)
    {
        var rates = _utility.Utility.BaseRatesIn(Month);
        if (rates.Count == 0)
        {
            return Refusal.Conflict($"The utility has no base rates for {Month.Iso}, and a bill needs them.", "month");
        }

        var chosen = asked.Schedule is null
            ? rates
            : Names
                .Find("schedule", asked.Schedule, rates, rate => rate.Schedule)
                .At("schedule")
                .Map<List<BaseRate>>(rate => [rate]);
        return chosen
            .Then(schedules => schedules.Select(rate => Price(rate, asked)).AllOrFirstRefusal())
            .Map(bills =>
            {
                Bills = bills;
                return this;
            });
    }

    private Outcome<ScheduleBill> Price(BaseRate rate, BillQuestion asked)
    {
        if (
            _utility.Utility.BaseRatesIn(Before).Find(earlier => Names.Same(earlier.Schedule, rate.Schedule))
            is not { } before
        )
        {
            return Refusal.Conflict($"Schedule {rate.Schedule} has no base rates for {Before.Iso}.", "before");
        }

        var (kwh, kw) = (Usage(asked.Kwh, rate.TypicalKwh, "kwh"), Usage(asked.Kw, rate.TypicalKw, "kw"));
        if ((kwh?.Refusal ?? kw?.Refusal) is { } refusal)
        {
            return refusal;
        }

        if (kwh?.Value is not { } energy)
        {
            return Refusal.Invalid($"Schedule {rate.Schedule} has no typical use, so give the kWh.", "kwh");
        }

        return before
            .Charges(energy, kw?.Value)
            .Then(then => rate.Charges(energy, kw?.Value).Map(now => BaseRows(then, now)))
            .Then(rows =>
                _utility
                    .Active.Select(book => RiderRow(book, before, rate, energy, kw?.Value))
                    .AllOrFirstRefusal()
                    .Map(riders => new ScheduleBill(rate.Schedule, energy, kw?.Value, [.. rows, .. riders]))
            );
    }

    private static List<BillRow> BaseRows(List<Charge> then, List<Charge> now) =>
        [
            .. from label in now.Concat(then).Select(charge => charge.Label).Distinct()
            select new BillRow(
                label,
                null,
                then.Find(charge => charge.Label == label)?.Amount ?? 0,
                now.Find(charge => charge.Label == label)?.Amount ?? 0
            ),
        ];

    private Outcome<BillRow> RiderRow(Book book, BaseRate then, BaseRate now, decimal kwh, decimal? kw) =>
        RiderCharge(book, Before, then, kwh, kw)
            .Then(before =>
                RiderCharge(_after[book.Id], Month, now, kwh, kw)
                    .Map(after => new BillRow(book.Name, book.Id, before, after))
            );

    private Outcome<decimal> RiderCharge(Book book, YearMonth month, BaseRate rate, decimal kwh, decimal? kw)
    {
        if (
            Schedules.In(book, month) is [_, ..] schedules
            && !schedules.Exists(schedule => Names.Same(schedule.Id, rate.Schedule))
        )
        {
            _warnings.Add(
                new(
                    "schedule-usage",
                    $"{book.Id}: its tariff has no schedule {rate.Schedule}, so it adds nothing to that bill."
                )
            );
            return 0.00m;
        }

        var given = new Dictionary<string, string?>
        {
            ["schedule"] = rate.Schedule,
            ["class"] = rate.Class,
            ["kwh"] = Decimals.Text(kwh),
            ["kw"] = Decimals.Text(kw),
        };
        var bill = UtilityBooks.About(book, Billing.Bills.ForMonth(book, month, given), $"its rate for {month.Iso}");
        _warnings.AddRange(
            bill.IsRefused ? [] : bill.Value.Warnings.Select(warning => UtilityBooks.About(book, warning))
        );
        return bill.Map(priced => Decimals.Cents(priced.Charge.Amount));
    }
}
