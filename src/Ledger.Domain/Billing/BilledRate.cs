using Ledger.Domain.Filings;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Billing;

/// <summary>A rate on bills: its line as calculated, and as in force by billing month.</summary>
public sealed record BilledRate(string Label, Term Calculated, Term InForce, IReadOnlyList<Schedule> Schedules)
{
    public bool IsHeadline { get; init; }

    /// <summary>The id of the billed rate that already holds this one, so that nobody bills both.</summary>
    public string? PartOf { get; init; }

    public string? Class { get; init; }

    public string? Hours { get; init; }
}

/// <summary>A rate for one billing month, with the run of months over which its source holds.</summary>
public sealed record RateInForce(BilledRate Rate, Line Line, Period Period, LocalDate From, LocalDate Through, Filing? Filing, string Status)
{
    public static Outcome<IReadOnlyList<RateInForce>> In(Book book, YearMonth month)
    {
        var rates = All(book, month);
        return rates.All(rate => rate.Line.Gap is null)
            ? new Outcome<IReadOnlyList<RateInForce>>(rates)
            : Refusal.Of(Trace.Gaps(rates.Select(rate => rate.Line)));
    }

    /// <summary>Whether or not each has a value.</summary>
    public static IReadOnlyList<RateInForce> All(Book book, YearMonth month) =>
        [.. book.Rider.BilledRates.Where(rate => rate.Calculated.Applies(month)).Select(rate => Of(book, rate, month))];

    public static RateInForce Of(Book book, BilledRate rate, YearMonth month)
    {
        var period = rate.Calculated.Sheet.PeriodBilledIn(month);
        var (first, last) = rate.Calculated.Sheet.BillingMonths(period);
        var sources = Sources(rate.InForce[month]);
        bool IsSame(YearMonth other) => Sources(rate.InForce[other]).Select(Identity).SequenceEqual(sources.Select(Identity));
        var isFiled = sources.All(source => source is FilingFigure or EntryFigure);
        var isRejected = sources.Any(source => source is FilingFigure { Filing.Status: FilingStatus.Rejected });
        var status =
            month > book.End ? "ended"
            : isFiled && isRejected ? "continued"
            : isFiled ? "filed"
            : period.First < book.Start ? "before-start"
            : "provisional";
        return new(rate, rate.InForce[month], period,
            first.Through(month).Reverse().TakeWhile(IsSame).Last().FirstDay, month.Through(last).TakeWhile(IsSame).Last().LastDay,
            sources.OfType<FilingFigure>().Select(source => source.Filing).MaxBy(filing => filing.Version), status);
    }

    // A total in force is a sum of other lines in force; each of those has one source.
    private static List<Figure> Sources(Line line) =>
        [.. Trace.Named(line.Formula).SelectMany(operand => operand is Line { Term.Sheet.Kind: SheetKind.InForce } part ? Sources(part) : [operand])];

    private static int Identity(Figure source) => source switch
    {
        FilingFigure filed => filed.Filing.Drafted.Envelope.Version,
        EntryFigure filed => filed.Entry.Envelope.Version,
        Worksheets.Line _ => 0,
        _ => -1,
    };
}
