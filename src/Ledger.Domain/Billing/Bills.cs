using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Billing;

/// <summary>Reads a request for a bill, and prices it.</summary>
public static class Bills
{
    /// <summary><paramref name="given"/> holds <c>from</c>, <c>to</c>, usage, and perhaps <c>class</c> or <c>schedule</c>.</summary>
    public static Outcome<Bill> Calculate(Book book, IReadOnlyDictionary<string, string> given) => Read(book, new("", given)).Then(read => Price(book, read));

    /// <summary>The charge to a typical customer of the first class, for a month.</summary>
    public static Outcome<Bill> Typical(Book book, YearMonth month) => Price(book, new(
        month.FirstDay, month.LastDay, book.Mechanism.Classes(book.Settings).FirstOrDefault(), null,
        book.Rider.Billing.Usages.Select(usage => (usage.Name, book.Settings.Number($"typical-bill.{usage.Name}", month).Value))
            .Where(usage => usage.Value is not null).ToDictionary(usage => usage.Name, usage => usage.Value!.Value)));

    private static Outcome<Bill> Price(Book book, MeterRead read) => book.Rider.Billing.Charge(read).Then<Bill>(bill => bill.Charge.Gap is null
        ? bill with { Warnings = [.. bill.Warnings, .. Caveat.Warnings(Trace.Caveats([bill.Charge])), .. BeforeStart(book, bill)] }
        : Refusal.Of(Trace.Gaps([bill.Charge])));

    private static IEnumerable<Warning> BeforeStart(Book book, Bill bill) => bill.Parts
        .Where(part => part.Rate.Month < book.Start && part.Rate.Value == 0)
        .Select(part => new Warning("before-start", $"{part.Rate.Month.Iso} is before the book's start and is billed at 0. Post that month's rate as a figure-filed entry."))
        .Distinct();

    private static Outcome<MeterRead> Read(Book book, Row given)
    {
        List<Fault> faults = [];
        string[] known = ["from", "to", "class", "schedule", .. book.Rider.Billing.Usages.Select(usage => usage.Name)];
        faults.AddRange(given.Cells.Keys.Where(name => !known.Contains(name, Names.Comparer)).Select(name => new Fault(Names.Unknown("part of a bill", name, known), Field: name)));

        var (from, to) = (Date("from"), Date("to"));
        if (!from.IsRefused && !to.IsRefused && NodaTime.Period.DaysBetween(from.Value, to.Value) is < 1 or > Limits.BillDays)
        {
            faults.Add(new($"{to.Value.Iso} must be from 1 to {Limits.BillDays} days after {from.Value.Iso}.", Field: "to"));
        }

        var quantities = book.Rider.Billing.Usages.Where(usage => given[usage.Name] is not null)
            .ToDictionary(usage => usage.Name, usage => Noted(Decimals.Parse(given[usage.Name]!).At(usage.Name)));
        var schedule = given["schedule"] is { } id && book.Tariff.Schedules.Count > 0
            && Noted(Names.Find("schedule of this tariff", id, book.Tariff.Schedules, listed => listed.Id).At("schedule")) is { IsRefused: false } found ? found.Value : null;
        var className = ClassOf(book, given, schedule, faults);
        return faults.Count > 0 ? Refusal.Invalid(faults) : new MeterRead(from.Value, to.Value, className, schedule, quantities.ToDictionary(pair => pair.Key, pair => pair.Value.Value));

        Outcome<LocalDate> Date(string field) => Noted((given[field] is { } text ? Dates.Parse(text) : Refusal.Invalid("It is required: give the meter-read date."))
            .Then(date => book.Holds(date.ToYearMonth(), early: true).Map(_ => date)).At(field));

        Outcome<T> Noted<T>(Outcome<T> outcome)
            where T : notnull
        {
            faults.AddRange(outcome.Refusal?.Faults ?? []);
            return outcome;
        }
    }

    private static string? ClassOf(Book book, Row given, Schedule? schedule, List<Fault> faults)
    {
        var classes = book.Mechanism.Classes(book.Settings).ToList();
        var name = schedule?.Class ?? given["class"] ?? (book.Tariff.Schedules.Count == 0 ? given["schedule"] : null) ?? (classes is [var only] ? only : null);
        if (classes.Count == 0 || faults.Exists(fault => fault.Field == "schedule"))
        {
            return null;
        }

        var chosen = name is null ? Refusal.Invalid($"Give a class or a schedule. The classes are {string.Join(", ", classes)}.") : Names.Choose("class", name, classes);
        faults.AddRange(chosen.At("class").Refusal?.Faults ?? []);
        return chosen.IsRefused ? null : chosen.Value;
    }
}
