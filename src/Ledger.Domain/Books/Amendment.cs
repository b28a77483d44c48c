namespace Ledger.Domain.Filings;

/// <summary>A rate changed from one of its period's billing months on.</summary>
public static class Amendment
{
    /// <summary>The months from which a period's rates can be amended, after its first.</summary>
    internal static IEnumerable<YearMonth> Months(Sheet sheet, Period period)
    {
        var (first, last) = sheet.BillingMonths(period);
        return (first + 1).Through(last).Where(month => Fault([.. sheet.FiledTerms], period, month) is null);
    }

    /// <summary>Why none of these lines of one worksheet can be amended from that month; null if one can.</summary>
    public static string? Fault(IReadOnlyList<Term> terms, Period period, YearMonth effective)
    {
        var (first, last) = terms[0].Sheet.BillingMonths(period);
        if (terms.All(term => term.FiledAs != FiledAs.AmendableRate))
        {
            return $"{(terms is [var only] ? only.Id : terms[0].Sheet.Name)} cannot be amended from a later "
                + "month. Leave out effective.";
        }

        return effective < first || effective > last
            ? $"{effective.Iso} is not one of the billing months of {period}, which run from {first.Iso} to {last.Iso}."
            : null;
    }

    /// <summary>Why a worksheet's rates cannot take effect on a day of a month; null if they can.</summary>
    internal static string? DayFault(Sheet sheet, YearMonth month, decimal day)
    {
        if (!sheet.TakesADay)
        {
            return $"The rates of {sheet.Name} take effect with a billing month, not on a day.";
        }

        return day > month.Days ? $"{month.Iso} has no day {day}." : null;
    }

    internal static bool IsDate(string effective) => effective.Count('-') > 1;

    /// <summary>A billing month or, for a worksheet that takes one, a date. The first of a month is no day.</summary>
    internal static Outcome<(YearMonth Month, int? Day)> Read(Sheet sheet, string effective)
    {
        if (!IsDate(effective))
        {
            return Domain.Months.Parse(effective).At("effective").Map(month => (month, (int?)null));
        }

        return Dates
            .Parse(effective)
            .Then<(YearMonth, int?)>(date =>
                date.Day > 1 && DayFault(sheet, date.ToYearMonth(), date.Day) is { } fault
                    ? Refusal.Invalid(fault)
                    : (date.ToYearMonth(), date.Day > 1 ? date.Day : null)
            )
            .At("effective");
    }
}
