using Ledger.Service.Store.Projections;

namespace Ledger.Service.Views;

/// <summary>A book's projected lines. One that cannot be calculated has no value.</summary>
public sealed record FiguresView(int Version, IReadOnlyList<LineFigure> Lines)
{
    public static Outcome<FiguresView> Of(Projected projected, string? from, string? to) =>
        Months
            .Parse(from ?? $"{Limits.FirstYear}-01")
            .At("from")
            .Then(first =>
                Months.Parse(to ?? $"{Limits.LastYear}-12").At("to").Then(last => MonthRange.Between(first, last))
            )
            .Map(range => new FiguresView(
                projected.Summary.Version,
                [
                    .. projected
                        .Months.Where(month => month.Month >= range.First && month.Month <= range.Last)
                        .SelectMany(month => month.AllLines()),
                ]
            ));
}
