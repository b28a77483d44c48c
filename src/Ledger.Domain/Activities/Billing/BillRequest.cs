using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Billing;

/// <summary>Reads a request for a bill, and gathers every fault on the way.</summary>
internal sealed class BillRequest(Book book, Row given)
{
    private readonly List<Fault> _faults = [];

    private YearMonth _month = book.Start;

    private IEnumerable<string> ClassNames => new[] { book.Mechanism.ClassName, "class" }.Distinct();

    public Outcome<MeterRead> Read()
    {
        var usages = book.Rider.Billing.Usages.Select(usage => usage.Name).ToList();
        string[] known = ["from", "to", .. ClassNames, "schedule", .. usages];
        var unknown = given.Cells.Keys.Where(name => !known.Contains(name, Names.Comparer));
        _faults.AddRange(unknown.Select(name => new Fault(Names.Unknown("part of a bill", name, known), Field: name)));

        var (from, to) = (ReadDate("from"), ReadDate("to"));
        if (
            !from.IsRefused
            && !to.IsRefused
            && NodaTime.Period.DaysBetween(from.Value, to.Value) is < 1 or > Limits.BillDays
        )
        {
            _faults.Add(
                new($"{to.Value.Iso} must be from 1 to {Limits.BillDays} days after {from.Value.Iso}.", Field: "to")
            );
        }

        var quantities = usages
            .Where(name => given[name] is not null)
            .ToDictionary(name => name, name => Noted(name, Decimals.Parse(given[name]!)));
        _month = to.IsRefused ? book.Start : to.Value.ToYearMonth();
        var schedule = ReadSchedule();
        var className = ReadClass(schedule);
        return _faults.Count > 0
            ? Refusal.Invalid(_faults)
            : new MeterRead(
                from.Value,
                to.Value,
                className,
                schedule,
                quantities.ToDictionary(pair => pair.Key, pair => pair.Value.Value)
            );
    }

    /// <summary>A schedule decides the class, so a class given beside it may have been passed over.</summary>
    public IEnumerable<Warning> Warnings(MeterRead read)
    {
        if (
            read is { Schedule: { } schedule, Class: { } billed }
            && given["class"]?.Trim() is { } named
            && !Names.Same(named, billed)
            && !IsBilledIn(schedule, named)
        )
        {
            yield return new(
                "schedule-usage",
                $"Schedule {schedule.Id} belongs to class {billed}, not {Names.Quote(named)}, "
                    + $"so it is billed as {billed}."
            );
        }
    }

    // A schedule's own class may be one member of the class for which a rate is set.
    private bool IsBilledIn(Schedule schedule, string className) =>
        book.Rider.BilledRates.Any(rate =>
            Names.Same(rate.Class, className) && rate.In(_month).Schedules.Contains(schedule)
        );

    private Outcome<LocalDate> ReadDate(string field)
    {
        var parsed = given[field] is { } text
            ? Dates.Parse(text)
            : Refusal.Invalid("It is required: give the meter-read date.");
        return Noted(field, parsed.Then(date => book.Holds(date.ToYearMonth(), early: true).Map(_ => date)));
    }

    private Schedule? ReadSchedule()
    {
        if (given["schedule"] is not { } id || Schedules.In(book, _month) is not [_, ..] schedules)
        {
            return null;
        }

        var found = Noted("schedule", Names.Find("schedule of this tariff", id, schedules, listed => listed.Id));
        return found.IsRefused ? null : found.Value;
    }

    private string? ReadClass(Schedule? schedule)
    {
        var classes = book.Mechanism.Classes(book.Settings).ToList();
        if (classes.Count == 0 || _faults.Exists(fault => fault.Field == "schedule"))
        {
            return null;
        }

        var field = book.Mechanism.ClassName;
        var unlistedSchedule = Schedules.In(book, _month).Count == 0 ? given["schedule"] : null;
        var name = schedule?.Class
            ?? given[field]
            ?? given["class"]
            ?? unlistedSchedule
            ?? (classes is [var only] ? only : null);
        var chosen = Noted(
            field,
            name is null
                ? Refusal.Invalid($"Give a {field} or a schedule. Choose from {string.Join(", ", classes)}.")
                : Names.Choose(field, name, classes)
        );
        return chosen.IsRefused ? null : chosen.Value;
    }

    private Outcome<T> Noted<T>(string field, Outcome<T> outcome)
        where T : notnull
    {
        _faults.AddRange(outcome.At(field).Refusal?.Faults ?? []);
        return outcome;
    }
}
