using System.Text.Json;
using Ledger.Domain.Analysis;

namespace Ledger.Service.Api.Analysis;

public sealed record OutlookRequest(JsonElement? Entries = null, JsonElement? Settings = null, IReadOnlyList<Scale>? Scale = null, int? Months = null);

public sealed record NamedFigure(string Id, string Label, decimal? Value, string Unit)
{
    public static NamedFigure Of(Line line) => new(line.Term.Id, line.Term.Title, line.Value, line.Term.Unit.Symbol);
}

public sealed record ProjectedMonth(
    YearMonth Month, bool Projected, IReadOnlyList<NamedFigure> Rates, IReadOnlyList<NamedFigure> Balances, decimal Closing, decimal? TypicalBill);

public sealed record CapReached(string Title, YearMonth Month, decimal? Amount);

public sealed record NextTarget(string Title, int Year, decimal? Value, string Unit);

/// <summary><paramref name="Lacks"/> is what stopped it.</summary>
public sealed record OutlookView(
    int Version,
    bool Projected,
    IReadOnlyList<ProjectedMonth> Months,
    IReadOnlyList<CapReached> CapsReached,
    IReadOnlyList<NextTarget> NextTargets,
    IReadOnlyList<string> Assumptions,
    IReadOnlyList<string> Lacks,
    IReadOnlyList<IReadOnlyDictionary<string, string>> Missing,
    IReadOnlyList<Warning> Warnings);

public static class OutlookEndpoint
{
    [WolverineGet("/api/books/{bookId}/outlook", OperationId = "GetOutlook", Summary = "The book rolled forward as far as its forecasts go"), Needs(Right.Read)]
    public static Reply<OutlookView> Get(Book book, int? months) => Post(new(Months: months), book);

    [WolverinePost("/api/books/{bookId}/outlook", OperationId = "OutlookIf",
        Summary = "The outlook under what-if changes; nothing is stored"), Needs(Right.Read)]
    public static Reply<OutlookView> Post(OutlookRequest request, Book book) => WhatIfEndpoint.ScenarioOf(request.Entries, request.Settings, request.Scale)
        .Then(scenario => Outlook.Of(book, scenario, request.Months ?? Limits.OutlookMonths))
        .Map(outlook => new OutlookView(
            book.Version,
            Projected: true,
            [.. outlook.Rows.Select(View)],
            [.. outlook.CapsReached.Select(reached => new CapReached(reached.Cap.Title, reached.Used.Month, reached.Used.Value))],
            [.. outlook.NextTargets.Select(next => new NextTarget(next.Band.Title, next.Year, next.Target.Value, next.Target.Term.Unit.Symbol))],
            outlook.Assumptions, [.. outlook.Lacks.Select(gap => gap.Message)], Problem.Cells(outlook.Lacks), outlook.Warnings));

    private static ProjectedMonth View(OutlookMonth row) => new(
        row.Month, Projected: true,
        [.. row.Rates.Select(rate => new NamedFigure(rate.Rate.Calculated.Id, rate.Rate.Label, rate.Value, rate.Rate.Calculated.Unit.Symbol))],
        [.. row.Balances.Select(NamedFigure.Of)], row.Closing, row.TypicalBill);
}
