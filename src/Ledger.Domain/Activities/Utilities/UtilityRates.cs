using Ledger.Domain.Billing;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Utilities;

/// <summary>
/// One rider's rate on one schedule, or with none, on every bill of its class. <paramref name="Previous"/> is last
/// month's.
/// </summary>
internal sealed record ScheduleRate(Book Book, string? Schedule, RateInForce Rate, decimal? Previous)
{
    public bool IsChanged => Rate.Line.Value != Previous;
}

/// <summary>Every rider's rates for one billing month.</summary>
internal sealed record UtilityRates(YearMonth Month, IReadOnlyList<ScheduleRate> Rates, IReadOnlyList<Warning> Warnings)
{
    /// <summary>
    /// A file that left a rider out would bill it at nothing, so one rate that cannot be read refuses them all.
    /// </summary>
    public static Outcome<UtilityRates> Of(UtilityBooks utility, YearMonth month) =>
        utility
            .BilledIn(month)
            .Select(book =>
                UtilityBooks.About(book, RateInForce.In(book, month)).Map(rates => (Book: book, Rates: rates))
            )
            .AllOrFirstRefusal()
            .Map(books => new UtilityRates(
                month,
                [
                    .. books
                        .SelectMany(own => Rows(utility.Utility, own.Book, month, own.Rates))
                        .OrderBy(row => row.Schedule, StringComparer.Ordinal),
                ],
                [
                    .. utility.Warnings,
                    .. utility.ArchivedIn(month),
                    .. books.SelectMany(own =>
                        RateInForce
                            .WarningsOn(own.Book, own.Rates)
                            .Concat(LeftOut(own.Book, month, own.Rates))
                            .Concat(NotCovered(utility.Utility, own.Book, month))
                            .Select(warning => UtilityBooks.About(own.Book, warning))
                    ),
                ]
            ));

    private static IEnumerable<ScheduleRate> Rows(
        Utility utility,
        Book book,
        YearMonth month,
        IReadOnlyList<RateInForce> rates
    ) =>
        from rate in rates
        let previous = rate.Rate.InForce.Applies(month - 1) ? rate.Rate.InForce[month - 1].Value : null
        from schedule in SchedulesOf(utility, book, month, rate.Rate)
        select new ScheduleRate(book, schedule, rate, previous);

    private static IEnumerable<Warning> LeftOut(Book book, YearMonth month, IReadOnlyList<RateInForce> rates) =>
        from rate in Schedules.In(book, month).Count > 0 ? rates : []
        where rate.Rate.Schedules.Count == 0 && rate.Line.Value != 0
        select new Warning(
            "no-schedule",
            $"No schedule pays {rate.Rate.Label}, so this file leaves it out. "
                + "Give a schedule its class in the book's settings."
        );

    private static IEnumerable<Warning> NotCovered(Utility utility, Book book, YearMonth month) =>
        from own in utility.BaseRatesIn(month)
        let schedules = Schedules.In(book, month)
        where schedules.Count > 0 && !schedules.Exists(schedule => Names.Same(schedule.Id, own.Schedule))
        where book.Settings.Find(CommonSettings.ScheduleApplies.For(own.Schedule), month)?.Value.IsTrue != false
        select new Warning(
            "schedule-usage",
            $"Its tariff has no schedule {own.Schedule}, so this file has no rate of it for that schedule."
        );

    // A tariff that lists no schedules applies to the utility's own, by class.
    private static IEnumerable<string?> SchedulesOf(Utility utility, Book book, YearMonth month, BilledRate rate) =>
        Schedules.In(book, month).Count > 0
            ? rate.Schedules.Select(schedule => schedule.Id)
            : utility
                .BaseRatesIn(month)
                .Where(own => rate.Class is null || Names.Same(rate.Class, own.Class ?? own.Schedule))
                .Select(own => own.Schedule)
                .DefaultIfEmpty();
}
