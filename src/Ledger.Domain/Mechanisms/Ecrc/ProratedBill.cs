using Ledger.Domain.Billing;

namespace Ledger.Domain.Mechanisms.Ecrc;

/// <summary>Each day from the first meter read up to the second is billed at its own month's factor.</summary>
internal sealed class ProratedBill(MonthlyFactor monthly) : IBillRule
{
    private static readonly Usage[] ByTime =
    [
        .. EcrcMechanism.Times.Select(time => new Usage($"{time}Kwh", $"{Names.Title(time)} energy", Unit.Kwh)),
    ];

    public IReadOnlyList<Usage> Usages => [Usage.Kwh, .. ByTime];

    public Outcome<Bill> Charge(MeterRead read)
    {
        var isTimeOfUse = ByTime.Any(usage => read.Quantities.ContainsKey(usage.Name));
        if (isTimeOfUse && read.Quantities.ContainsKey(Usage.Kwh.Name))
        {
            return Refusal.Invalid("Give either kwh, or daytimeKwh, overnightKwh and peakKwh.", Usage.Kwh.Name);
        }

        List<(Usage Usage, Term Rate)> priced = isTimeOfUse
            ? [.. ByTime.Zip(monthly.TimeOfUse)]
            : [(Usage.Kwh, monthly.Factor)];
        var faults = Refusal.FaultsOf(priced.Select(item => read.Quantity(item.Usage).Refusal));
        if (faults.Count > 0)
        {
            return Refusal.Invalid(faults);
        }

        var days = new DateInterval(read.From, read.To.PlusDays(-1));
        List<BillPart> parts =
        [
            .. from item in priced
            from month in days.CountBy(day => read.IgnoresDays ? day.ToYearMonth() : MonthBilled(item.Rate, day))
            let kwhDays = read.Quantity(item.Usage).Value * month.Value
            let rate = item.Rate.InForce[month.Key]
            let label = $"{item.Usage.Label}, {month.Value} of {days.Length} days, {month.Key.Iso}"
            select new BillPart(label, kwhDays / days.Length, Unit.Kwh, rate, kwhDays * rate / (100 * days.Length)),
        ];
        return new Bill(Cents(Sum(parts, part => part.Amount)), parts) { Warnings = [.. Unsuited(read, isTimeOfUse)] };
    }

    private static YearMonth MonthBilled(Term rate, LocalDate day) =>
        day < rate.Book.Timeline.FirstDay(rate, day.ToYearMonth()) ? day.ToYearMonth() - 1 : day.ToYearMonth();

    private static IEnumerable<Warning> Unsuited(MeterRead read, bool isTimeOfUse)
    {
        if (read.Schedule is { } schedule && schedule.TimeOfUse != isTimeOfUse)
        {
            yield return new(
                "schedule-usage",
                isTimeOfUse
                    ? $"Schedule {schedule.Id} is not billed by time of use, but the usage was given that way."
                    : $"Schedule {schedule.Id} is billed by time of use, but the usage was not given that way."
            );
        }
    }
}
