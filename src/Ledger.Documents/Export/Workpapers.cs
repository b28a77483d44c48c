using Ledger.Documents.Export.Packages;
using Ledger.Documents.Export.Pdf;
using Ledger.Documents.Export.Workbooks;
using Ledger.Domain.Filings;

namespace Ledger.Documents.Export;

/// <summary>
/// A worksheet or a filing as a file. <c>from</c> makes a workbook live from that month's year, as far back as the
/// book's start.
/// </summary>
public static class Workpapers
{
    public static IReadOnlyList<string> WorksheetFormats { get; } = ["csv", "xlsx", "pdf"];

    public static IReadOnlyList<string> FilingFormats { get; } = [.. WorksheetFormats, "zip"];

    public static Outcome<Document> Of(Worksheet page, string format, YearMonth? from = null) =>
        Names
            .Choose("format", format, WorksheetFormats)
            .At("format")
            .Then(chosen => Write(Workpaper.Of(page), chosen, from));

    /// <summary><paramref name="book"/> is as now known. The figures are those that the filing froze.</summary>
    public static Outcome<Document> Of(Book book, Filing filing, string format, YearMonth? from = null) =>
        Names
            .Choose("format", format, FilingFormats)
            .At("format")
            .Then(chosen =>
                Workpaper
                    .Of(book, filing)
                    .Then(paper =>
                        chosen == "zip" ? FilingPackage.Of(book, filing, paper, from) : Write(paper, chosen, from)
                    )
            );

    private static Outcome<Document> Write(Workpaper paper, string format, YearMonth? from) =>
        format switch
        {
            "xlsx" => Workbook.Of(paper, from),
            "pdf" => Exhibit.Of(paper),
            _ => LinesCsv(paper),
        };

    private static Document LinesCsv(Workpaper paper) =>
        Csv.Of(
                paper.FileName,
                [
                    "line",
                    "id",
                    "label",
                    "value",
                    "unit",
                    "formula",
                    "clause",
                    .. paper.Filing is null ? Array.Empty<string>() : ["replayed"],
                    "note",
                ],
                paper.Lines.Select<WorkpaperLine, IEnumerable<CsvCell>>(line =>
                    [
                        line.Number,
                        line.Id,
                        line.Title,
                        line.Value,
                        line.Unit.Symbol,
                        line.Line is { } known ? FormulaText.Formula(known) : "",
                        line.Line?.Clause,
                        .. paper.Filing is null ? Array.Empty<CsvCell>() : [line.Line?.Value],
                        paper.NoteOn(line),
                    ]
                )
            )
            .ForExcel();
}
