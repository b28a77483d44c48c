using Ledger.Domain.Analysis;

namespace Ledger.Service.Api.Analysis;

public sealed record PricedLine(string Worksheet, string Period, string Id, string Label, string Unit, decimal? Actual, decimal? Value, decimal? Difference);

/// <summary>The first line is the total balance; the rest are the latest rates. <paramref name="Lacks"/> says why any has no value.</summary>
public sealed record ReadingView(string Setting, string Value, string InUse, string Description, IReadOnlyList<PricedLine> Lines, string? Lacks);

public sealed record ReadingList(int Version, IReadOnlyList<ReadingView> Readings);

public static class ReadingsEndpoint
{
    [WolverineGet("/api/books/{bookId}/readings", OperationId = "PriceReadings",
        Summary = "The balance and the latest rates under each other reading of the tariff"), Needs(Right.Read)]
    public static Reply<ReadingList> Get(Book book) => Readings.Of(book).Map(readings => new ReadingList(book.Version,
    [
        .. readings.Priced.Select(priced => new ReadingView(
            priced.Alternative.Setting.Name, priced.Alternative.Value, priced.Alternative.InUse, priced.Alternative.Setting.Description,
            [.. readings.Lines.Zip(priced.Values, (line, value) => new PricedLine(
                line.Term.Sheet.Name, line.Period.ToString(), line.Term.Id, line.Term.Title, line.Term.Unit.Symbol, line.Value, value, value - line.Value))],
            priced.Lacks)),
    ]));
}
