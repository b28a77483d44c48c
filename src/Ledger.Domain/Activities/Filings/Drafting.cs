namespace Ledger.Domain.Filings;

/// <summary>A request to freeze a worksheet as a draft filing.</summary>
internal sealed record Drafting(Book Book, Sheet Sheet, Period Period)
{
    public YearMonth? Effective { get; init; }
    public int? Day { get; init; }
    public bool IsInterim { get; init; }

    public static Outcome<Drafting> Read(Book book, string worksheet, string period, string? effective, bool interim) =>
        Names
            .Find("worksheet that is filed", worksheet, book.Rider.FiledSheets, sheet => sheet.Name)
            .At("worksheet")
            .Then(sheet =>
                interim
                    // The rest of a period can be filed even where the period began before the book.
                    ? Period
                        .Parse(sheet.Periodicity, period)
                        .Map(whole => new Drafting(book, sheet, whole) { IsInterim = true })
                    : Worksheet.Locate(book, sheet.Name, period).Map(place => new Drafting(book, sheet, place.Period))
            )
            .Then(drafting =>
                string.IsNullOrWhiteSpace(effective)
                    ? drafting
                    : Amendment
                        .Read(drafting.Sheet, effective)
                        .Map(start => drafting.From(start.Month, start.Day, Amendment.IsDate(effective)))
            );

    public Outcome<Book> Decide(Act act)
    {
        if (Effective is { } from && Amendment.Fault([.. Sheet.FiledTerms], Period, from) is { } fault)
        {
            return Refusal.Invalid(fault, "effective");
        }

        return FilingActs.NeverBilled(Book, Effective ?? Sheet.BillingMonths(Period).First)
            ?? Page()
                .Then(place => Worksheet.Of(Book, place.Sheet, place.Period))
                .Map(page => Book.Record([Drafted(page)], act));
    }

    /// <summary>A day inside a rate's one billing month amends nothing.</summary>
    private Drafting From(YearMonth month, int? day, bool isDate) =>
        this with
        {
            Effective = isDate && Sheet.TakesADay && month == Period.First ? null : month,
            Day = day,
        };

    private Outcome<(Sheet Sheet, Period Period)> Page() =>
        (IsInterim, Effective) switch
        {
            (false, _) => (Sheet, Period),
            (_, { } from) => Book.Holds(from).At("effective").Then(_ => Worksheet.Interim(Sheet, Period, from)),
            _ => Refusal.Invalid("An interim filing needs the month from which it is billed.", "effective"),
        };

    private FilingDrafted Drafted(Worksheet page)
    {
        var lines = page.Lines.Select(line => new FiledLine(
            line.Term.Id,
            line.Term.Title,
            line.Amount,
            line.Term.Unit.Symbol
        ));
        return new(Book.Filings.All.Count + 1, Sheet.Name, Period.First, Effective, [.. lines], Release.Version)
        {
            Interim = page.Sheet == Sheet ? null : true,
            Day = Day,
        };
    }
}
