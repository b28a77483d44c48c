using Ledger.Domain.Billing;

namespace Ledger.Domain.Mechanisms.Ecrc;

/// <summary>Each day from the first meter read up to the second is billed at its own month's factor.</summary>
internal sealed class ProratedBill(MonthlyFactor monthly) : IBillRule
{
    private static readonly Usage[] ByTime = [.. EcrcMechanism.Times.Select(time => new Usage($"{time}Kwh", $"{Names.Title(time)} energy", Unit.Kwh))];

    public IReadOnlyList<Usage> Usages => [Usage.Kwh, .. ByTime];

    public Outcome<Bill> Charge(MeterRead read)
    {
        var isTimeOfUse = ByTime.Any(usage => read.Quantities.ContainsKey(usage.Name));
        if (isTimeOfUse && read.Quantities.ContainsKey(Usage.Kwh.Name))
        {
            return Refusal.Invalid("Give either kwh, or daytimeKwh, overnightKwh and peakKwh.", Usage.Kwh.Name);
        }

        List<(Usage Usage, Term Rate)> priced = isTimeOfUse ? [.. ByTime.Zip(monthly.TimeOfUse)] : [(Usage.Kwh, monthly.Factor)];
        if (priced.SelectMany(item => read.Quantity(item.Usage).Refusal?.Faults ?? []).ToList() is [_, ..] faults)
        {
            return Refusal.Invalid(faults);
        }

        var days = new DateInterval(read.From, read.To.PlusDays(-1));
        var parts = (
            from item in priced
            from month in days.CountBy(day => day.ToYearMonth())
            let kwh = read.Quantity(item.Usage).Value
            let rate = item.Rate.InForce[month.Key]
            select new BillPart($"{item.Usage.Label}, {month.Value} of {days.Length} days, {month.Key.Iso}", kwh * month.Value / days.Length, Unit.Kwh, rate, kwh * month.Value * rate / (100 * days.Length))).ToList();
        return new Bill(Cents(Sum(parts, part => part.Amount)), parts)
        {
            Warnings = read.Schedule is { } schedule && schedule.TimeOfUse != isTimeOfUse
                ? [new("schedule-usage", $"Schedule {schedule.Id} is {(schedule.TimeOfUse ? "" : "not ")}billed by time of use, but the usage was {(isTimeOfUse ? "" : "not ")}given that way.")]
                : [],
        };
    }
}
