namespace Ledger.Domain.Mechanisms;

/// <summary>A rider's own worksheets, in the order in which it lays them out.</summary>
internal sealed class SheetLayout(Book book)
{
    private readonly List<Sheet> _worksheets = [];

    public IReadOnlyList<Sheet> Worksheets => _worksheets;

    /// <summary>A sheet for the same lines as a rate worksheet's, from any month of its period.</summary>
    public Sheet InterimOf(Sheet whole) =>
        whole.Interim = new(
            book,
            $"interim-{whole.Name}",
            $"Interim {whole.Name}",
            PeriodLength.Month,
            SheetKind.Interim
        )
        {
            Whole = whole,
            Headings = month =>
                [
                    new("Part of", $"{whole.Title}, {whole.PeriodOf(month.First)}"),
                    .. BillingHeadings(month.First, whole.LastOf(month.First)),
                ],
        };

    /// <summary>For a rate that is set on the actuals through a cut-off month.</summary>
    public IReadOnlyList<Heading> BillingHeadings(YearMonth first, YearMonth last) =>
        [new(Heading.BilledIn, Months.Span(first, last)), new("Cut-off month", book.Settings.Cutoff(first).Iso)];

    public Sheet Worksheet(string name, string title, PeriodLength length) =>
        Worksheet(name, title, Periodicity.Of(length));

    public Sheet Worksheet(string name, string title, Periodicity periodicity)
    {
        _worksheets.Add(new(book, name, title, periodicity, SheetKind.Worksheet));
        return _worksheets[^1];
    }

    public Sheet RateWorksheet(string name, string title, PeriodLength length, int lag = 0) =>
        RateWorksheet(name, title, Periodicity.Of(length), lag);

    /// <summary>
    /// A worksheet whose rates are billed from <paramref name="lag"/> months after its period begins, with notice
    /// before that.
    /// </summary>
    public Sheet RateWorksheet(string name, string title, Periodicity periodicity, int lag)
    {
        var sheet = Worksheet(name, title, periodicity);
        sheet.BillingLag = lag;
        sheet.FilingDue = period =>
            (period.First + lag).FirstDay.PlusDays(
                -(int)(book.Settings.Number(CommonSettings.Notice, period.First).Value ?? 0)
            );
        sheet.Headings = period => [new(Heading.BilledIn, Months.Span(period.First + lag, period.Last + lag))];
        return sheet;
    }
}
