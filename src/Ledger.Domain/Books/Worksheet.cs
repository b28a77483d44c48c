namespace Ledger.Domain.Worksheets;

/// <summary>One sheet's lines for one period, every one of which has a value.</summary>
public sealed record Worksheet(Book Book, Sheet Sheet, Period Period, IReadOnlyList<Line> Lines)
{
    public IReadOnlyList<Heading> Headings => [.. Sheet.Headings(Period)];

    public IReadOnlyList<Warning> Warnings =>
        [
            .. Caveat.Warnings(Trace.Caveats(Lines)),
            .. Book.Rider.Balances.LeftOpen(Period.Last),
            .. Book.Rider.Alerts.On(Sheet, Period),
            .. Book.Filings.Cautions.Before(Sheet, Period, Lines),
            .. Estimates.Warnings(Book.Estimates.Beneath(Lines)),
        ];

    public Line this[string id] => Lines.First(line => line.Term.Id == id);

    public static Outcome<Worksheet> Of(Book book, string name, string period) =>
        Locate(book, name, period).Then(place => Of(book, place.Sheet, place.Period));

    public static Outcome<Worksheet> Of(Book book, Sheet sheet, Period period)
    {
        var lines = sheet.Lines(period);
        return lines.All(line => line.Gap is null)
            ? new Worksheet(book, sheet, period, lines)
            : Refusal.Of(Trace.Gaps(lines));
    }

    public static Outcome<(Sheet Sheet, Period Period)> Locate(Book book, string name, string period) =>
        Locate(book, book.Rider.Pages, name, period, forLine: false);

    /// <summary>With <paramref name="effective"/>, the worksheet as if its period began in that month.</summary>
    internal static Outcome<(Sheet Sheet, Period Period)> Locate(
        Book book,
        string name,
        string period,
        string? effective
    ) =>
        effective is null
            ? Locate(book, name, period)
            : Names
                .Find("worksheet", name, book.Rider.Worksheets, sheet => sheet.Name, RefusalKind.NotFound)
                .Then(sheet =>
                    Period
                        .Parse(sheet.Periodicity, period)
                        .Then(whole => book.Month(effective, "effective").Then(from => Interim(sheet, whole, from)))
                )
                .Then<(Sheet, Period)>(place =>
                    book.Shows(place.Sheet, place.Period) ? place : NotFiled(place.Sheet, place.Period)
                );

    internal static Outcome<(Sheet Sheet, Period Period)> Interim(Sheet sheet, Period period, YearMonth from)
    {
        if (sheet.Interim is not { } interim)
        {
            return Refusal.Invalid($"{sheet.Name} has no interim form.", "effective");
        }

        if (sheet.PeriodOf(from) != period)
        {
            return Refusal.Invalid(
                $"{from.Iso} is not in {period}, which runs from {Months.Span(period.First, period.Last)}.",
                "effective"
            );
        }

        return from == period.First ? (sheet, period) : (interim, interim.PeriodOf(from));
    }

    /// <summary>Any line, on a worksheet or in the workings, with or without a value.</summary>
    public static Outcome<Line> FindLine(Book book, string name, string period, string id, string? through = null) =>
        Locate(book, book.Rider.Sheets, name, period, forLine: true)
            .Then(place =>
                FindTerm(place.Sheet, place.Period, id)
                    .Then(term =>
                        through is null ? term[place.Period.First] : Restated(term, place.Period.First, through)
                    )
                    .Then<Line>(line => Unfiled(book, line) is { } rate ? NotFiled(rate.Term.Sheet, rate.Period) : line)
            );

    internal static Outcome<Line> FindLine(
        Book book,
        string name,
        string period,
        string id,
        string? through,
        string? effective
    ) =>
        effective is null
            ? FindLine(book, name, period, id, through)
            : Locate(book, name, period, effective)
                .Then(place => FindLine(book, place.Sheet.Name, $"{place.Period}", id, through));

    /// <summary>Where nothing is filed, a figure in force is the worksheet's own line, which may be withheld.</summary>
    private static Line? Unfiled(Book book, Line line) =>
        Trace
            .Beneath(book.IsDisclosed ? [line] : [], figure =>
                figure is not Line { Term.Sheet.Kind: not SheetKind.InForce }
            )
            .OfType<Line>()
            .SelectMany(inForce => Trace.Named(inForce.Formula).OfType<Line>())
            .FirstOrDefault(named =>
                named.Term.Sheet.Kind != SheetKind.InForce && !book.Shows(named.Term.Sheet, named.Period)
            );

    private static Refusal NotFiled(Sheet sheet, Period period) =>
        Refusal.Forbidden($"The regulator role reads filed periods, and {sheet.Name} {period} is not one.");

    private static Outcome<Term> FindTerm(Sheet sheet, Period period, string id) =>
        sheet.Find(id) is { } found
        && (sheet.Kind != SheetKind.Worksheet || found.Tenure is not null || found.Applies(period.First))
            ? found
            : Names.Find(
                "line",
                id,
                sheet.Terms.Where(term => term.Applies(period.First)),
                term => term.Id,
                RefusalKind.NotFound
            );

    private static Outcome<Line> Restated(Term term, YearMonth month, string through)
    {
        // An interim rate's estimate can reach back across a year's end.
        var latest = term.Book.Rider.FiledSheets.Any(sheet => sheet.Interim is not null) ? month + 11 : month.December;
        return Months
            .Parse(through)
            .At("through")
            .Then<Line>(last =>
                last >= month && last <= latest
                    ? term[month, last]
                    : Refusal.Invalid($"Only a month from {month.Iso} to {latest.Iso} restates {month.Iso}.", "through")
            );
    }

    private static Outcome<(Sheet Sheet, Period Period)> Locate(
        Book book,
        IEnumerable<Sheet> sheets,
        string name,
        string period,
        bool forLine
    ) =>
        Names
            .Find("worksheet", name, sheets, sheet => sheet.Name, RefusalKind.NotFound)
            .Then(sheet =>
                Period
                    .Parse(sheet.Periodicity, period)
                    .Then(parsed => Holds(book, sheet, parsed, forLine).At("period").Map(_ => (sheet, parsed)))
            );

    private static Outcome<YearMonth> Holds(Book book, Sheet sheet, Period period, bool forLine)
    {
        if (!book.Shows(sheet, period))
        {
            return NotFiled(sheet, period);
        }

        // A line is reached by following an operand, which may lie before the start.
        var isEarly =
            (forLine && (sheet.Kind == SheetKind.InForce || sheet.HasEarlyLines || period.First >= book.PeriodStart))
            || !sheet.IsBeforeStart(period);
        return !isEarly && period.Last >= book.Start
            ? Refusal.Invalid(
                $"{period} is first billed in {sheet.BillingMonths(period).First.Iso}, before the book's start, "
                    + $"{book.Start.Iso}. Post the rates that were set for it as figure-filed entries."
            )
            : book.Holds(period.First, isEarly);
    }
}
