using Ledger.Domain.Filings;

namespace Ledger.Documents.Export;

/// <summary>A worksheet or a filing as a file.</summary>
public static class Workpapers
{
    public static Outcome<Document> Of(Worksheet page, string format, YearMonth? from = null) =>
        Names.Choose("format", format, ["csv"]).At("format").Map(_ => Csv.Of(
            $"{page.Book.Id}-{page.Sheet.Name}-{page.Period}",
            ["line", "id", "label", "value", "unit", "formula", "clause"],
            page.Lines.Select((line, i) => new CsvCell[] { i + 1, line.Term.Id, line.Term.Title, line.Value, line.Term.Unit.Symbol, FormulaText.Formula(line), line.Term.Section.Clause })).ForExcel());

    public static Outcome<Document> Of(Book book, Filing filing, string format, YearMonth? from = null) =>
        Names.Choose("format", format, ["csv"]).At("format").Map(_ => Csv.Of(
            $"{book.Id}-filing-{filing.Id}",
            ["line", "id", "label", "value", "unit"],
            filing.Drafted.Lines.Select((line, i) => new CsvCell[] { i + 1, line.Id, line.Label, line.Value, line.Unit })).ForExcel());
}
