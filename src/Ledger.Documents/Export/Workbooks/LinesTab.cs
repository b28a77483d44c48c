using System.Globalization;
using Ledger.Documents.Export.Xlsx;

namespace Ledger.Documents.Export.Workbooks;

/// <summary>One sheet of the domain, with its lines down and its periods across.</summary>
internal sealed class LinesTab
{
    private const int LabelColumns = 2,
        LabelWidth = 46,
        UnitWidth = 12,
        PrintedWidth = 135;

    private readonly LiveModel _model;
    private readonly CellIndex _cells;
    private readonly Dictionary<Period, int> _columns;
    private readonly List<(Line Line, Style Style, int Places)> _placed = [];

    /// <summary>Lays out the rows. Formulas wait for <see cref="Fill"/>, since they refer to other tabs.</summary>
    public LinesTab(Spreadsheet workbook, Workpaper paper, LiveModel model, CellIndex cells, Sheet sheet)
    {
        (_model, _cells) = (model, cells);
        var lines = model.Lines.Where(line => line.Term.Sheet == sheet).ToLookup(line => line.Term);

        // A period has the same column on every tab, which is what lets one name serve a whole row.
        // The columns before this tab's first period are empty, and hidden.
        var (first, last) = (
            lines.SelectMany(row => row).Min(line => line.Month),
            lines.SelectMany(row => row).Max(line => line.Month)
        );
        var periods = model
            .Lines.Where(line => line.Term.Sheet.Periodicity == sheet.Periodicity && line.Month <= last)
            .Select(line => line.Period)
            .Distinct()
            .OrderBy(period => period.First)
            .ToList();
        _columns = periods.Index().ToDictionary(item => item.Item, item => LabelColumns + item.Index + 1);
        var hidden = periods.Count(period => period.First < first);

        Tab = workbook.NewTab(
            Names.Title(sheet.Name),
            sheet.Kind switch
            {
                SheetKind.Workings => "The monthly steps between the inputs and the worksheets",
                SheetKind.InForce => "What was filed, by billing month; as calculated where nothing was",
                _ => sheet.Title,
            }
        );
        AddHeader(
            paper,
            sheet,
            periods,
            [.. lines.SelectMany(row => row).Where(model.IsBroughtForward).Select(line => line.Period)]
        );
        foreach (var section in sheet.Sections.Where(section => section.Terms.Any(lines.Contains)))
        {
            Tab.AddBand(LastColumn + 3, section, paper.Period.First, LabelColumns + hidden + 1);
            foreach (
                var row in section.Terms.SelectMany(term =>
                    lines[term].GroupBy(line => line.Through?.Month).OrderBy(row => row.Key)
                )
            )
            {
                AddRow(workbook, [.. row]);
            }
        }

        var width = Look.Width(_placed.Select(cell => (cell.Line.Value, cell.Places)));
        Tab.Widths = [LabelWidth, UnitWidth, .. periods.Select((_, i) => i < hidden ? 0 : width), 44, 40, 100];
        Tab.Frozen = (Look.HeaderRow, LabelColumns);

        // A narrow tab has room to print its lines' names, and needs it for its clauses.
        Tab.LastPrinted = (periods.Count - hidden) * width < PrintedWidth / 2 ? LastColumn + 1 : LastColumn;
        Tab.PagesWide = (int)Math.Ceiling((decimal)(periods.Count - hidden) / Math.Max(1, PrintedWidth / width));
    }

    public Tab Tab { get; }

    private int LastColumn => LabelColumns + _columns.Count;

    public void Fill(Func<Line, Tab, string> formula)
    {
        foreach (var (line, style, _) in _placed)
        {
            var at = _cells[line];
            Tab[at.Row, at.Column] = _model.IsBroughtForward(line)
                ? style.Number(line.Value)
                : style.Formula(formula(line, Tab), line.Value);
        }
    }

    private void AddHeader(Workpaper paper, Sheet sheet, List<Period> periods, HashSet<Period> broughtForward)
    {
        var (remark, aside) = (Look.Quiet with { Align = Align.Right, Wraps = true }, Look.Header with { Indent = 1 });
        Tab.Head(sheet.Title, paper);
        Tab.Add([null, null, .. periods.Select(RemarkOn)]);
        Tab.Add([
            Look.Header.Text("Line"),
            Look.Header.Text("Unit"),
            .. periods.Select(period => Look.NumberHeader.Text($"{period}")),
            aside.Text("Name in formulas"),
            aside.Text("Id"),
            aside.Text("Formula in the latest period"),
        ]);

        Cell? RemarkOn(Period period)
        {
            if (broughtForward.Contains(period))
            {
                return remark.Text("Brought forward");
            }

            return sheet == paper.Sheet && period == paper.Period ? remark.Text("This period") : null;
        }
    }

    // A restated line has a row for each month of the year that restates it.
    private void AddRow(Spreadsheet workbook, List<Line> lines)
    {
        var latest = lines.MaxBy(line => line.Month)!;
        var term = latest.Term;
        var through = latest.Through is { } month
            ? CultureInfo.InvariantCulture.DateTimeFormat.GetAbbreviatedMonthName(month.Month)
            : null;
        var isResult = term.IsResult;
        var label = through is null ? term.Label : $"{term.Label}, as restated in {through}";
        var row = Tab.Add(
            (Look.Wrapped with { Indent = 1, Bold = isResult }).Text(label),
            Look.Quiet.Text(term.Unit.Symbol)
        );
        var id = through is null ? term.Id : $"{term.Id}-as-of-{through.ToLowerInvariant()}";
        var name = workbook.Define(
            term.Sheet.Kind == SheetKind.InForce ? $"{id}-in-force" : id,
            term.Sheet.Name,
            new Address(Tab, row, 1).InUsersColumn
        );
        var aside = Look.Quiet with { Indent = 1 };
        Tab[row, LastColumn + 1] = aside.Text(name);
        Tab[row, LastColumn + 2] = aside.Text(term.Id);
        Tab[row, LastColumn + 3] = aside.Text(FormulaText.Formula(latest));

        var places = Look.Places(term.Unit, lines.Select(line => line.Value), isResult);
        var (live, brought) = (
            (Look.Plain with { Bold = isResult }).WithPlaces(places),
            Look.BroughtForward.WithPlaces(places)
        );
        foreach (var line in lines)
        {
            var at = new Address(Tab, row, _columns[line.Period]);
            if (_model.IsBroughtForward(line) && line.Gap is not null)
            {
                _cells.AddBlank(line, at);
            }
            else
            {
                _cells.Add(line, at, name);
            }

            _placed.Add((line, _model.IsBroughtForward(line) ? brought : live, places));
        }
    }
}
