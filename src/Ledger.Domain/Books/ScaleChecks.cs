using Ledger.Domain.Filings;

namespace Ledger.Domain.Books;

/// <summary>
/// Catches a wrong unit that a series has had from its first month, so that its own history hides it.
/// </summary>
internal static class ScaleChecks
{
    private const string Forecast = "-forecast";
    private const decimal FarOff = 40;

    public static bool AreFarApart(decimal a, decimal b) =>
        a != 0 && b != 0 && Math.Max(Math.Abs(a), Math.Abs(b)) / FarOff >= Math.Min(Math.Abs(a), Math.Abs(b));

    /// <summary>
    /// Each forecast volume against the latest actual of its name, as sales-forecast against sales-recorded.
    /// </summary>
    public static IEnumerable<Warning> OfForecasts(Book book, IReadOnlyList<YearMonth> months)
    {
        if (months.Count == 0 || book.Progress.LatestActuals is not { } latest)
        {
            return [];
        }

        return from forecast in book.Mechanism.EntryTypes
            where forecast.Cadence == Cadence.Forecast
            from actual in book.Mechanism.EntryTypes.Where(type => IsActualOf(type, forecast))
            from field in forecast.Values
            where
                field is { Kind: not FieldKind.Money, Number: not null }
                && actual.Field(field.Name) is { Number: not null }
            let recorded = Total(actual, field.Name, latest)
            from month in months.Where(month => AreFarApart(Total(forecast, field.Name, month), recorded)).Take(1)
            select new Warning(
                "magnitude",
                $"{forecast.Title} for {month.Iso} is "
                    + $"{field.Unit.WithSymbol(Total(forecast, field.Name, month))}, and {latest.Iso} had "
                    + $"{field.Unit.WithSymbol(recorded)}. Check the units of both."
            );

        decimal Total(EntryType type, string field, YearMonth month) =>
            book.Entries.Of(type, month).Sum(entry => entry.Input(field).Amount);
    }

    /// <summary>
    /// A rate can swing through zero, so only one far above all that were filed for the year before is odd.
    /// </summary>
    public static IEnumerable<Warning> OfRate(Term rate, YearMonth billed, decimal value, string subject)
    {
        var usual = rate.FiledAs is FiledAs.Dollars or FiledAs.NotFiled
            ? 0
            : (billed - 12).Through(billed - 1).Max(month => Math.Abs(FiledIn(month) ?? 0));
        return usual > 0 && Math.Abs(value) / FarOff >= usual
            ? [new("magnitude", $"{subject} is {value}, and was at most {usual} in the year before. Check its unit.")]
            : [];

        decimal? FiledIn(YearMonth month) =>
            rate.Book.Timeline.At(rate, month).IsUndecided ? null : rate.InForce[month].Value;
    }

    public static IEnumerable<Warning> OfDraft(Book book, Filing draft) =>
        draft
            .Terms.SelectMany(term => OfRate(term, draft.FiledFrom, draft.Frozen(term), term.Title))
            .Concat(OfForecasts(book, [.. draft.FiledFrom.Through(draft.Sheet.BillingMonths(draft.Period).Last)]));

    private static bool IsActualOf(EntryType actual, EntryType forecast) =>
        actual.Cadence == Cadence.Actual
        && forecast.Name.EndsWith(Forecast, StringComparison.Ordinal)
        && $"{actual.Name}-".StartsWith($"{forecast.Name[..^Forecast.Length]}-", StringComparison.Ordinal);
}
