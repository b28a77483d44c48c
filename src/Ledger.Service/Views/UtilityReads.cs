using Ledger.Domain.Closing;
using Ledger.Domain.Controls;
using Ledger.Domain.Utilities;

namespace Ledger.Service.Views;

/// <summary>
/// With no <paramref name="Schedule"/>, it is on every bill of its class. <paramref name="Previous"/> is last month's.
/// </summary>
public sealed record ScheduleRateView(string? Schedule, string Book, RateView Rate, decimal? Previous, bool Changed);

public sealed record UtilityRatesView(
    YearMonth Month,
    IReadOnlyList<ScheduleRateView> Rates,
    IReadOnlyList<Warning> Warnings
)
{
    internal static UtilityRatesView Of(UtilityRates rates) =>
        new(
            rates.Month,
            [
                .. rates.Rates.Select(row => new ScheduleRateView(
                    row.Schedule,
                    row.Book.Id,
                    RateView.Of(row.Rate),
                    row.Previous,
                    row.IsChanged
                )),
            ],
            rates.Warnings
        );
}

public sealed record BookJournalView(string Book, int Version, bool Closed, IReadOnlyList<JournalLine> Lines);

public sealed record UtilityJournalView(
    YearMonth Month,
    IReadOnlyList<BookJournalView> Books,
    decimal Debits,
    decimal Credits,
    IReadOnlyList<Warning> Warnings
)
{
    internal static UtilityJournalView Of(UtilityJournal journal) =>
        new(
            journal.Month,
            [
                .. journal.Books.Select(own => new BookJournalView(
                    own.Book.Id,
                    own.Journal.Closed?.Version ?? own.Book.Version,
                    own.Journal.Closed is not null,
                    own.Lines
                )),
            ],
            journal.Books.SelectMany(own => own.Lines).Sum(line => line.Debit),
            journal.Books.SelectMany(own => own.Lines).Sum(line => line.Credit),
            journal.Warnings
        );
}

/// <summary>A base charge has no <paramref name="Book"/>.</summary>
public sealed record BillRowView(string Label, string? Book, decimal Before, decimal After, decimal Change);

public sealed record ScheduleBillView(
    string Schedule,
    decimal Kwh,
    decimal? Kw,
    IReadOnlyList<BillRowView> Parts,
    decimal Before,
    decimal After,
    decimal Change,
    decimal? Percent
);

public sealed record UtilityBillView(
    YearMonth Before,
    YearMonth Month,
    IReadOnlyList<ScheduleBillView> Bills,
    IReadOnlyList<Warning> Warnings
)
{
    internal static UtilityBillView Of(UtilityBill bill) =>
        new(
            bill.Before,
            bill.Month,
            [
                .. bill.Bills.Select(own => new ScheduleBillView(
                    own.Schedule,
                    own.Kwh,
                    own.Kw,
                    [
                        .. own.Rows.Select(row => new BillRowView(
                            row.Label,
                            row.Book,
                            row.Before,
                            row.After,
                            row.Change
                        )),
                    ],
                    own.Total.Before,
                    own.Total.After,
                    own.Total.Change,
                    own.Percent
                )),
            ],
            bill.Warnings
        );
}

public sealed record BookDutyView(string Book, DutyView Duty);

/// <summary>
/// <paramref name="Kind"/> is proposal, filing, revision or close. The caller cannot approve one that is their
/// <paramref name="Own"/>.
/// </summary>
public sealed record WaitingView(string Book, string Kind, string Id, string Title, string? PreparedBy, bool Own);

public sealed record UtilityCalendarView(
    LocalDate Today,
    IReadOnlyList<BookDutyView> Duties,
    IReadOnlyList<WaitingView> Waiting,
    IReadOnlyList<Warning> Warnings
)
{
    internal static UtilityCalendarView Of(UtilityBooks utility, LocalDate today, bool all, Caller caller) =>
        new(
            today,
            [.. utility.Duties(today, all).Select(due => new BookDutyView(due.Book.Id, DutyView.Of(due.Duty, today)))],
            [
                .. utility
                    .Books.SelectMany(Agenda.Of)
                    .Select(item => new WaitingView(
                        item.Book.Id,
                        $"{item.Kind}".ToLowerInvariant(),
                        item.Id,
                        item.Title,
                        item.Prepared?.Envelope.Actor,
                        item.IsOwn(caller.Acting(item.Book.RecordedAt))
                    )),
            ],
            [.. utility.Warnings]
        );
}
