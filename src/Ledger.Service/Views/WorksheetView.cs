using Ledger.Domain.Filings;

namespace Ledger.Service.Views;

/// <summary>
/// <paramref name="Value"/> is always as calculated today. <paramref name="InForce"/> is what was filed or decided for
/// a filed line.
/// </summary>
public sealed record LineView(
    string Id,
    string Label,
    decimal Value,
    string Unit,
    string Formula,
    string Clause,
    string Section,
    string Href,
    IReadOnlyList<InForceView> InForce
)
{
    public static LineView Of(Line line) =>
        new(
            line.Term.Id,
            line.Term.Label,
            line.Value!.Value,
            line.Term.Unit.Symbol,
            FormulaText.Formula(line),
            line.Clause,
            line.Term.Section.Heading,
            Links.To(line),
            InForceView.Of(line)
        );
}

public sealed record WorksheetView(
    string Book,
    int Version,
    string Worksheet,
    string Period,
    string Title,
    IReadOnlyList<Heading> Headings,
    IReadOnlyList<LineView> Lines,
    IReadOnlyList<Warning> Warnings
)
{
    public static WorksheetView Of(Worksheet page) =>
        new(
            page.Book.Id,
            page.Book.Version,
            page.Sheet.Name,
            page.Period.ToString(),
            page.Sheet.Title,
            page.Headings,
            [.. page.Lines.Select(LineView.Of)],
            [.. page.Warnings, .. Restatements.On(page.Sheet, page.Period)]
        );
}
