using Ledger.Domain.Billing;

namespace Ledger.Service.Projections;

public sealed record BalanceFigures(
    string Balance, decimal? Opening, decimal? Allowed, decimal? Billed, decimal? Adjustments, decimal? Interest, decimal? Closing);

public sealed record RateFigures(string Line, string Label, decimal? Value, string Unit, string Status, int? Filing, bool IsHeadline);

public sealed record BandFigures(string Line, decimal? Actual, decimal? Target, decimal? Floor, decimal? Ceiling);

public sealed record CapFigures(string Line, decimal? Used, decimal? Cap);

/// <summary>
/// One month of one book as it now stands. A figure that cannot be calculated is null, and <paramref name="Gap"/> says why the
/// balance cannot.
/// </summary>
public sealed record MonthFigures(
    string Id,
    string Book,
    YearMonth Month,
    IReadOnlyList<BalanceFigures> Balances,
    IReadOnlyList<RateFigures> Rates,
    IReadOnlyList<BandFigures> Bands,
    IReadOnlyList<CapFigures> Caps,
    string? Gap)
{
    public static string IdOf(string book, YearMonth month) => $"{book}/{month.Iso}";

    public static IEnumerable<MonthFigures> Of(Book book)
    {
        var (rider, rates, bands, caps) = (book.Rider, book.Rider.BilledRates, book.Rider.Bands, book.Rider.Caps);
        return book.Start.Through(book.LastMonth).Select(m => new MonthFigures(
            IdOf(book.Id, m), book.Id, m,
            [.. rider.Balances.All.Select(b => new BalanceFigures(
                b.Id, b.Opening[m].Value, b.Allowed[m].Value, b.Billed[m].Value, b.Adjustments[m].Value, b.Interest[m].Value, b.Closing[m].Value))],
            [.. rates.Where(rate => rate.Calculated.Applies(m)).Select(rate => Of(RateInForce.Of(book, rate, m)))],
            [.. bands.Where(band => band.Actual.Applies(m)).Select(band => new BandFigures(
                band.Actual.Id, band.Actual[m].Value, band.Target[m].Value, band.Floor[m].Value, band.Ceiling[m].Value))],
            [.. caps.Select(cap => new CapFigures(cap.Used.Id, cap.Used[m].Value, cap.Limit[m].Value))],
            rider.Balances.Closing[m].Gap?.Message));
    }

    public bool HasFiguresOf(MonthFigures? other) =>
        other is not null && Gap == other.Gap
        && Balances.SequenceEqual(other.Balances) && Rates.SequenceEqual(other.Rates) && Bands.SequenceEqual(other.Bands) && Caps.SequenceEqual(other.Caps);

    private static RateFigures Of(RateInForce rate) =>
        new(rate.Rate.Calculated.Id, rate.Rate.Label, rate.Line.Value, rate.Line.Term.Unit.Symbol, rate.Status, rate.Filing?.Id, rate.Rate.IsHeadline);
}
