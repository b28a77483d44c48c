using Ledger.Domain.Filings;

namespace Ledger.Domain.Billing;

/// <summary>A rate for one billing month, with the run of months over which its source holds.</summary>
public sealed record RateInForce(
    BilledRate Rate,
    Line Line,
    Period Period,
    LocalDate From,
    LocalDate Through,
    Filing? Filing,
    string Status
)
{
    /// <summary>The filing, decision, rejection or entry that really set it, in words.</summary>
    public string SetBy { get; init; } = "";

    /// <summary>The <c>figure-filed</c> entry that set it, if one did.</summary>
    public FigureFiled? Entry { get; init; }

    public static Outcome<IReadOnlyList<RateInForce>> In(Book book, YearMonth month)
    {
        var rates = All(book, month);
        return rates.All(rate => rate.Line.Gap is null)
            ? new Outcome<IReadOnlyList<RateInForce>>(rates)
            : Refusal.Of(Trace.Gaps(rates.Select(rate => rate.Line)));
    }

    /// <summary>What whoever bills these rates must know.</summary>
    internal static IReadOnlyList<Warning> WarningsOn(Book book, IReadOnlyList<RateInForce> rates) =>
        [
            .. Caveat.Warnings(Trace.Caveats(rates.Select(rate => rate.Line))),
            .. book.Filings.Cautions.On(rates.Select(rate => rate.Line)),
        ];

    /// <summary>
    /// Whether or not each has a value. One that takes effect on a day follows the rate of the days before.
    /// </summary>
    public static IReadOnlyList<RateInForce> All(Book book, YearMonth month) =>
        [
            .. from rate in book.Rider.BilledRates
            where rate.InForce.Applies(month)
            from span in Spans(book, rate, month)
            select span,
        ];

    public static RateInForce Of(Book book, BilledRate rate, YearMonth month) =>
        OfAnySchedule(book, rate.In(month), month);

    /// <summary>For a reader of every month, who has no use for the schedules that pay it in each.</summary>
    internal static RateInForce OfAnySchedule(Book book, BilledRate rate, YearMonth month)
    {
        var (period, run) = (rate.Calculated.Sheet.PeriodBilledIn(month), book.Timeline.RunAt(rate.Calculated, month));
        return new(
            rate,
            rate.InForce[month],
            period,
            book.Timeline.FirstDay(
                rate.Calculated,
                rate.Calculated.Tenure is { IsLate: true } late ? Months.Later(run.From, late.First) : run.From
            ),
            run.Through.LastDay,
            run.Filing,
            run.Status
        )
        {
            SetBy = run.SetBy,
            Entry = run.Entry,
        };
    }

    private static IEnumerable<RateInForce> Spans(Book book, BilledRate rate, YearMonth month)
    {
        var own = Of(book, rate, month);
        if (own.From > month.FirstDay)
        {
            var before = Of(book, rate, month - 1);
            yield return before with
            {
                Rate = own.Rate,
                Through = own.From.PlusDays(-1),
            };
        }

        yield return own;
    }
}
