using Ledger.Documents.Export.Xlsx;

namespace Ledger.Documents.Export.Workbooks;

/// <summary>The period's numbered lines, each as the workbook calculates it beside the ledger's figure.</summary>
internal sealed class ExhibitTab
{
    public const string Agrees = "agrees",
        Differs = "differs";
    private const int Columns = 9;

    // Twelve significant digits.
    private const string Tolerance = "1E-12";

    public ExhibitTab(Spreadsheet workbook, Workpaper paper, CellIndex cells, Precision precision)
    {
        Tab = workbook.NewTab("Exhibit", $"The lines of {paper.Period}, each checked against the ledger's figure");
        Tab.Head(paper.Title, paper);
        Tab.Add();
        var indented = Look.Header with { Indent = 1 };
        Tab.Add(
            Look.Header.Text("Line"),
            Look.Header.Text("Description"),
            Look.Header.Text("Unit"),
            Look.NumberHeader.Text("Workbook"),
            Look.NumberHeader.Text(paper.Filing is null ? "Ledger" : "As frozen"),
            Look.NumberHeader.Text("Difference"),
            (Look.Header with { Align = Align.Center }).Text("Check"),
            indented.Text("Formula"),
            indented.Text("Id")
        );
        Section? above = null;
        foreach (var line in paper.Lines)
        {
            if (line.Section is { } section && (section.Heading, section.Clause) != (above?.Heading, above?.Clause))
            {
                Tab.AddBand(Columns, above = section, paper.Period.First, clauseColumn: 3);
            }

            AddRow(
                paper,
                line,
                line.Line is { } live ? (cells[live], precision.IsExact(live), precision.DustExponent(live)) : null
            );
        }

        var width = Look.Width(paper.Lines.Select(line => ((decimal?)line.Value, Places(line))));
        Tab.Widths = [6, 42, 12, width, width, width, 9, 56, 44];
        (Tab.Frozen, Tab.LastPrinted, Tab.Colour) = ((Look.HeaderRow, 0), Columns - 1, Look.Navy);
    }

    public Tab Tab { get; }

    public string CheckRange => $"{Tab.Prefix}G{Look.HeaderRow}:G{Tab.Rows.Count}";

    private static int Places(WorkpaperLine line) =>
        Look.Places(line.Unit, [line.Value], line.Line?.Term.IsResult == true);

    private void AddRow(Workpaper paper, WorkpaperLine line, (Address At, bool IsExact, int? Dust)? live)
    {
        var (row, text) = (Tab.Rows.Count + 1, Look.Wrapped with { Bold = line.Line?.Term.IsResult == true });
        var (number, quiet) = (
            text.WithPlaces(Places(line)) with
            {
                Wraps = false,
            },
            Look.Plain.WithPlaces(Places(line))
        );
        var tolerance = live?.Dust is { } exponent ? $"1E{exponent}" : $"ABS(E{row})*{Tolerance}";
        var same = live?.IsExact == true ? $"D{row}=E{row}" : $"ABS(D{row}-E{row})<={tolerance}";
        Tab.Add(
            (Look.Plain with { Align = Align.Center }).Number(line.Number),
            text.Text(line.Label),
            Look.Quiet.Text(line.Unit.Symbol),
            number.Formula(live?.At.From(Tab) ?? "NA()", line.Line?.Value),
            quiet.Number(line.Value),
            (quiet with { Format = $"{quiet.Format};\"–\"_)" }).Formula(
                $"IF({same},0,D{row}-E{row})",
                line.Line?.Value - line.Value
            ),
            (Look.Quiet with { Align = Align.Center }).Formula(
                $"IF(IFERROR(F{row}=0,FALSE),\"{Agrees}\",\"{Differs}\")",
                line.Replays ? Agrees : Differs
            ),
            Look.Remark.Text(line.FormulaOn(paper)),
            (Look.Quiet with { Indent = 1 }).Text(line.Id)
        );
        Tab.Checks.Add(($"G{row}", Agrees));
    }
}
