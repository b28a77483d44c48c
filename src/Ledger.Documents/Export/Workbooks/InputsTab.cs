using Ledger.Documents.Export.Xlsx;
using Ledger.Domain.Audit;

namespace Ledger.Documents.Export.Workbooks;

/// <summary>
/// A block for each entry type with a row for each entry, then the filed figures, then what a formula could need and
/// nobody has posted.
/// </summary>
internal sealed class InputsTab
{
    private const int FirstValue = 3;

    private readonly CellIndex _cells;
    private readonly int _valueColumns;
    private readonly List<(decimal? Value, int Places)> _values = [];

    public InputsTab(Spreadsheet workbook, Workpaper paper, LiveModel model, CellIndex cells)
    {
        _cells = cells;
        var inputs = model.Inputs.Select(use => use.Input).ToList();
        var entries = inputs.OfType<EntryFigure>().ToLookup(input => input.Entry.Type);
        _valueColumns = entries.Select(type => Numbers(type.Key).Count).Append(1).Max();

        Tab = workbook.NewTab("Inputs", "Each entry and filed figure used, with who posted it and when");
        Tab.Head("Inputs", paper);
        Tab.Add();
        var valueHeader = Padded([Look.NumberHeader.Text("Input")], Look.Header.Text(null));
        Tab.Add([Look.Header.Text("Month"), Look.Header.Text("Detail"), .. valueHeader, .. Provenance.Header]);
        foreach (var type in model.Book.Mechanism.EntryTypes.Where(entries.Contains))
        {
            AddEntries(type, entries[type]);
        }

        AddFiled([.. inputs.OfType<FilingFigure>()]);
        AddMissing(model);
        Tab.Widths =
        [
            10,
            DetailWidth(),
            .. Enumerable.Repeat(Math.Max(Look.Width(_values), 20), _valueColumns),
            .. Provenance.Widths,
        ];
        (Tab.Frozen, Tab.Colour) = ((Look.HeaderRow, 0), Look.Amber);
    }

    public Tab Tab { get; }

    /// <summary>The cells that hold the numbers.</summary>
    public InputRange Range =>
        new(
            new(Tab, Look.HeaderRow, FirstValue),
            new(Tab, Tab.Rows.Count, FirstValue + _valueColumns - 1),
            _values.Count
        );

    private static List<Field> Numbers(EntryType type) => [.. type.Values.Where(field => field.Number is not null)];

    private static string Caption(Field field) =>
        field.Unit.Symbol.Length == 0 || Names.Same(field.Name, field.Unit.Symbol)
            ? field.Name
            : $"{field.Name} ({field.Unit.Symbol})";

    private int DetailWidth() =>
        Math.Clamp(Tab.Rows.Max(row => row.ElementAtOrDefault(1)?.Text?.Length ?? 0) + 2, 36, 64);

    private void AddEntries(EntryType type, IEnumerable<EntryFigure> inputs)
    {
        var fields = Numbers(type).FindAll(field => inputs.Any(input => field.NumberIn(input.Entry) is not null));
        var rows = inputs
            .GroupBy(input => input.Entry.Key)
            .OrderBy(row => row.Key.Month)
            .ThenBy(row => row.Key.Fields, StringComparer.Ordinal)
            .Select(row => row.ToList())
            .ToList();
        var places = fields.ConvertAll(field =>
            Math.Min(Limits.Places, rows.Max(row => (int)field.Number!(row[0].Entry).Scale))
        );
        var styles = places.ConvertAll(Look.Input.WithPlaces);
        AddBand($"{type.Title} ({type.Name})", fields.Select(Caption));
        foreach (var uses in rows)
        {
            var entry = uses[0].Entry;
            var detail = EntryKey.Describe(
                entry.KeyCells.Concat(entry.ValueCells.Where(cell => type.Field(cell.Key)!.Number is null))
            );
            var row = AddRow(
                entry.Month,
                detail,
                [.. fields.Select((field, i) => styles[i].Number(field.NumberIn(entry)))],
                entry
            );
            _values.AddRange(
                fields
                    .Select((field, i) => (Value: field.NumberIn(entry), places[i]))
                    .Where(cell => cell.Value is not null)
            );
            uses.ForEach(input =>
                _cells.Add(input, new(Tab, row, FirstValue + fields.FindIndex(field => field.Name == input.Field.Name)))
            );
        }
    }

    private void AddFiled(List<FilingFigure> inputs)
    {
        if (inputs.Count > 0)
        {
            AddBand("Figures filed in the ledger", ["value"]);
        }

        var byLine = inputs.GroupBy(input => (input.Filing.Id, input.LineId, input.Value));
        foreach (
            var uses in byLine.OrderBy(uses => uses.Key.Id).ThenBy(uses => uses.Key.LineId, StringComparer.Ordinal)
        )
        {
            var (input, filing) = (uses.First(), uses.First().Filing);
            var unit = filing.Sheet.Find(input.LineId)!.Unit;
            var places = Look.Places(unit, [input.Value], isRounded: true);
            var source = input switch
            {
                { IsModified: true } => "As modified, filing",
                { Filing.Rejected: not null, Value: 0 } => "In place of rejected filing",
                _ => "Filing",
            };
            var detail = $"{source} {filing.Id}: {filing.Sheet.Name} {filing.Period}, {input.LineId} ({unit.Symbol})";
            var row = AddRow(
                filing.Period.First,
                detail,
                [Look.Input.WithPlaces(places).Number(input.Value)],
                LineChange.Origin(input)
            );
            _values.Add((input.Value, places));
            uses.ToList().ForEach(use => _cells.Add(use, new(Tab, row, FirstValue)));
        }
    }

    // A gap does not say which field it lacks, so where an entry has several, each line that reads it has its own cell.
    private void AddMissing(LiveModel model)
    {
        var missing = (
            from use in model.Inputs
            where use.Input is MissingFigure
            let gap = ((MissingFigure)use.Input).Input
            let type = model.Book.Mechanism.EntryTypes.First(type => type.Name == gap.Type)
            let purpose = Numbers(type) switch
            {
                [] => "value",
                [var only] => Caption(only),
                _ => $"for {use.Reader.Term.Title}",
            }
            group use.Input by (
                gap.Month,
                Detail: $"{gap.Type}{(gap.Key.Count > 0 ? $" ({EntryKey.Describe(gap.Key)})" : "")}: {purpose}"
            ) into uses
            orderby uses.Key.Month
            select uses
        ).ToList();
        if (missing.Count > 0)
        {
            AddBand("Not posted, and needed only if another input changes", []);
        }

        foreach (var uses in missing)
        {
            var row = AddRow(uses.Key.Month, uses.Key.Detail, [Look.Input.Number(null)], null);
            uses.ToList().ForEach(use => _cells.AddBlank(use, new(Tab, row, FirstValue)));
        }
    }

    private void AddBand(string title, IEnumerable<string> captions) =>
        Tab.AddBand(
            FirstValue - 1 + _valueColumns + Provenance.Widths.Count,
            [
                Look.Band.Text(title),
                Look.Band.Text(null),
                .. captions.Select((Look.Band with { Align = Align.Right, Wraps = true, Size = 9 }).Text),
            ]
        );

    private int AddRow(YearMonth month, string detail, List<Cell?> values, BookEvent? origin) =>
        Tab.Add([
            Look.Plain.Text(month.Iso),
            Look.Wrapped.Text(detail),
            .. Padded(values, null),
            .. origin is null ? [] : Provenance.Of(origin.Envelope),
        ]);

    private IEnumerable<Cell?> Padded(List<Cell?> values, Cell? filler) =>
        values.Concat(Enumerable.Repeat(filler, _valueColumns - values.Count));
}

/// <summary>A block of cells, and how many numbers the ledger put in it.</summary>
internal sealed record InputRange(Address First, Address Last, int Count);
