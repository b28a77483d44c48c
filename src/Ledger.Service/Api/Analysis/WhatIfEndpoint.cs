using System.Text.Json;
using Ledger.Domain.Analysis;
using Ledger.Service.Api.Plumbing;

namespace Ledger.Service.Api.Analysis;

/// <summary>
/// <paramref name="Entries"/> are as in a posting; <paramref name="Settings"/> is a flat object, and holds for the
/// whole book.
/// </summary>
public sealed record WhatIfRequest(
    string Worksheet,
    string Period,
    JsonElement? Entries = null,
    JsonElement? Settings = null,
    IReadOnlyList<Scale>? Scale = null,
    string? Rider = null
);

public static class WhatIfEndpoint
{
    [
        WolverinePost(
            "/api/books/{bookId}/what-if",
            OperationId = "WhatIf",
            Summary = "A worksheet as it would be, beside the real one; nothing is stored"
        ),
        Needs(Right.Read),
        Takes(typeof(WhatIfRequest))
    ]
    public static Reply<WhatIfView> Post([NotBody] Book book, HttpContext http) =>
        http.Body<WhatIfRequest>()
            .Then(request =>
                ScenarioOf(request.Entries, request.Settings, request.Scale)
                    .Then(scenario =>
                        WhatIf.Of(book, request.Worksheet, request.Period, scenario with { Rider = request.Rider })
                    )
            )
            .Map(whatIf => new WhatIfView(
                book.Version,
                whatIf.Supposed.Sheet.Name,
                whatIf.Supposed.Period.ToString(),
                [.. whatIf.Lines.Select(pair => Beside(pair.Line, pair.Actual))],
                whatIf.Warnings,
                [.. whatIf.WouldChange.Select(place => new WorksheetPeriod(place.Sheet.Name, $"{place.Period}"))]
            ));

    internal static Outcome<Scenario> ScenarioOf(
        JsonElement? entries,
        JsonElement? settings,
        IReadOnlyList<Scale>? scales
    ) =>
        JsonRows
            .Read(entries ?? JsonElement.Parse("[]"))
            .Then(rows =>
                JsonRows
                    .Cells(settings ?? JsonElement.Parse("{}"))
                    .At("settings")
                    .Map(cells => new Scenario
                    {
                        Entries = rows,
                        Settings = cells,
                        Scales = scales ?? [],
                    })
            );

    private static WhatIfLine Beside(Line line, decimal? actual) =>
        new(
            line.Term.Id,
            line.Term.Label,
            line.Value!.Value,
            actual,
            line.Value - actual,
            line.Term.Unit.Symbol,
            FormulaText.Formula(line),
            line.Clause,
            line.Term.Section.Heading
        );
}
