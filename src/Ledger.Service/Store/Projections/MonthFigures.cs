using Ledger.Domain.Billing;

namespace Ledger.Service.Store.Projections;

public sealed record BalanceFigures(
    string Balance,
    decimal? Opening,
    decimal? Allowed,
    decimal? Billed,
    decimal? Adjustments,
    decimal? Interest,
    decimal? Closing
);

public sealed record RateFigures(
    string Line,
    string Label,
    decimal? Value,
    string Unit,
    string Status,
    int? Filing,
    bool IsHeadline
);

public sealed record BandFigures(string Line, decimal? Actual, decimal? Target, decimal? Floor, decimal? Ceiling);

public sealed record CapFigures(string Line, decimal? Used, decimal? Cap);

/// <summary>A line under its worksheet's own id. It is kept with the first month of its period.</summary>
public sealed record LineFigure(string Worksheet, string Period, string Id, decimal? Value, string Unit)
{
    public static LineFigure Of(Line line) =>
        new(line.Term.Sheet.Name, $"{line.Period}", line.Term.Id, line.Value, line.Term.Unit.Symbol);
}

/// <summary>
/// One month of one book as it now stands. A figure that cannot be calculated is null, and <paramref name="Gap"/> says
/// why the balance cannot.
/// </summary>
public sealed record MonthFigures(
    string Id,
    string Book,
    YearMonth Month,
    IReadOnlyList<BalanceFigures> Balances,
    IReadOnlyList<RateFigures> Rates,
    IReadOnlyList<BandFigures> Bands,
    IReadOnlyList<CapFigures> Caps,
    string? Gap,
    IReadOnlyList<LineFigure> Lines
)
{
    public static string IdOf(string book, YearMonth month) => $"{book}/{month.Iso}";

    /// <summary>Gives the figures of any month of the book.</summary>
    public static Func<YearMonth, MonthFigures> Of(Book book)
    {
        var (rider, rates, bands, caps) = (book.Rider, book.Rider.BilledRates, book.Rider.Bands, book.Rider.Caps);
        List<Term> tracked =
        [
            .. bands.SelectMany(band => new[] { band.Actual, band.Target, band.NextTarget }),
            .. caps.SelectMany(cap => new[] { cap.Used, cap.Limit }),
            .. rider.Tracked,
            rider.Balances.Closing,
        ];
        return m => new MonthFigures(
            IdOf(book.Id, m),
            book.Id,
            m,
            [
                .. rider.Balances.All.Select(b => new BalanceFigures(
                    b.Id,
                    b.Opening[m].Value,
                    b.Allowed[m].Value,
                    b.Billed[m].Value,
                    b.Adjustments[m].Value,
                    b.Interest[m].Value,
                    b.Closing[m].Value
                )),
            ],
            [
                .. rates
                    .Where(rate => rate.Calculated.Applies(m))
                    .Select(rate => Of(RateInForce.OfAnySchedule(book, rate, m))),
            ],
            [
                .. bands
                    .Where(band => band.Actual.Applies(m))
                    .Select(band => new BandFigures(
                        band.Actual.Id,
                        band.Actual[m].Value,
                        band.Target[m].Value,
                        band.Floor[m].Value,
                        band.Ceiling[m].Value
                    )),
            ],
            [.. caps.Select(cap => new CapFigures(cap.Used.Id, cap.Used[m].Value, cap.Limit[m].Value))],
            rider.Balances.Closing[m].Gap?.Message,
            [
                .. tracked
                    .Where(term => Months.Later(term.Sheet.PeriodOf(m).First, book.Start) == m && term.Applies(m))
                    .Select(term => LineFigure.Of(term[m])),
            ]
        );
    }

    /// <summary>Its lines, with each balance's, which are stored more briefly.</summary>
    public IEnumerable<LineFigure> AllLines() => Balances.SelectMany(LinesOf).Concat(Lines);

    public bool HasFiguresOf(MonthFigures? other) =>
        ReferenceEquals(this, other)
        || (
            other is not null
            && Gap == other.Gap
            && Balances.SequenceEqual(other.Balances)
            && Rates.SequenceEqual(other.Rates)
            && Bands.SequenceEqual(other.Bands)
            && Caps.SequenceEqual(other.Caps)
            && Lines.SequenceEqual(other.Lines)
        );

    private IEnumerable<LineFigure> LinesOf(BalanceFigures balance)
    {
        (string Name, decimal? Value)[] lines =
        [
            ("opening", balance.Opening),
            ("allowed", balance.Allowed),
            ("billed", balance.Billed),
            ("adjustments", balance.Adjustments),
            ("interest", balance.Interest),
            ("closing", balance.Closing),
        ];
        return lines.Select(line => new LineFigure(
            "balance",
            Month.Iso,
            $"{balance.Balance}.{line.Name}",
            line.Value,
            Unit.Dollars.Symbol
        ));
    }

    private static RateFigures Of(RateInForce rate) =>
        new(
            rate.Rate.Calculated.Id,
            rate.Rate.Label,
            rate.Line.Value,
            rate.Line.Term.Unit.Symbol,
            rate.Status,
            rate.Filing?.Id,
            rate.Rate.IsHeadline
        );
}
