namespace Ledger.Domain.Filings;

/// <summary>A rate changed from one of its period's billing months on.</summary>
public static class Amendment
{
    /// <summary>Why none of these lines of one worksheet can be amended from that month; null if one can.</summary>
    public static string? Fault(IReadOnlyList<Term> terms, Period period, YearMonth effective)
    {
        var (first, last) = terms[0].Sheet.BillingMonths(period);
        return terms.All(term => term.FiledAs != FiledAs.AmendableRate)
            ? $"{(terms is [var only] ? only.Id : terms[0].Sheet.Name)} cannot be amended from a later month. Leave out effective."
            : effective < first || effective > last
                ? $"{effective.Iso} is not one of the billing months of {period}, which run from {first.Iso} to {last.Iso}."
                : null;
    }
}
