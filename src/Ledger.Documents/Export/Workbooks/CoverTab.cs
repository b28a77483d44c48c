using Ledger.Documents.Export.Xlsx;

namespace Ledger.Documents.Export.Workbooks;

/// <summary>
/// What the workbook is, whether it still agrees with the ledger, how to read it, and the readings that its formulas
/// follow.
/// </summary>
internal sealed class CoverTab(Spreadsheet workbook)
{
    private const string Yes = "Yes";

    public Tab Tab { get; } = workbook.NewTab("Cover", "");

    /// <summary>Called last, since it lists the other tabs.</summary>
    public void Fill(Workpaper paper, LiveModel model, ExhibitTab exhibit, IReadOnlyList<InputRange> inputs)
    {
        (Tab.Widths, Tab.IsPortrait, Tab.Colour) = ([34, 74], true, Look.Navy);
        Tab.Add(Look.Title.Text(paper.Title));
        Tab.Add(Look.Strong.Text(paper.Book.Name));
        Section("Workpaper", [.. paper.Facts, .. paper.Signatures, new("Live from", LiveFrom(model))]);
        Section("Notes", [.. paper.Notes.Select((note, i) => new Heading($"Note {i + 1}", note))]);

        Band("Checks");
        var differing = $"COUNTIF({exhibit.CheckRange},\"{ExhibitTab.Differs}\")";
        var moved = paper.Lines.Count(line => !line.Replays);
        Check(
            "Every line agrees with the ledger",
            $"IF({differing}=0,\"{Yes}\",\"No. Lines that differ: \"&{differing})",
            moved == 0 ? Yes : $"No. Lines that differ: {moved}"
        );
        var counted = string.Join(',', inputs.Select(range => range.First.Through(range.Last, Tab)));
        Check(
            "Every input still holds a number",
            $"IF(COUNT({counted})>={inputs.Sum(range => range.Count)},\"{Yes}\",\"No. A blank input is read as 0.\")",
            Yes
        );

        Band("Contents");
        foreach (var tab in workbook.Tabs.Where(tab => tab != Tab))
        {
            Tab.Links.Add((new(Tab, Tab.Add(Look.Link.Text(tab.Name), Look.Wrapped.Text(tab.Purpose)), 1), tab));
        }

        Band("How to read it");
        Explain(
            Look.Input,
            "Input",
            "A figure that was posted, set or filed. Change it, and every live line follows; months before "
                + "'Live from' stay as they are. "
                + "Filed figures stay as filed, as they do in the ledger."
        );
        Explain(
            Look.BroughtForward,
            "Brought forward",
            "An input: the ledger's figure for a period before the live range."
        );
        Explain(
            Look.Plain,
            "Formula",
            "Calculated here. A name in a formula is a setting, or another line in the same period. "
                + "Negative figures are in parentheses, and a positive balance is owed by customers."
        );
        Explain(
            Look.Plain,
            "ROUND(ROUND(x, 8), 2)",
            "The inner rounding removes binary error, "
                + "so that an exact half rounds away from zero as it does in the ledger."
        );

        var readings = ReadingUsed
            .In(paper.Book, model.From, paper.Period.Last)
            .Select(reading => new Heading(reading.Name, reading.Value));
        Section("Readings used: these shape the formulas, and are changed in the ledger", [.. readings]);
    }

    private static string LiveFrom(LiveModel model) =>
        model.From == model.Book.Start
            ? $"{model.From.Iso}, the book's start"
            : $"{model.From.Iso}. Any earlier figure is brought forward; the book starts in {model.Book.Start.Iso}.";

    private void Explain(Style style, string sample, string meaning) =>
        Tab.Add(style.Text(sample), Look.Wrapped.Text(meaning));

    private void Section(string title, List<Heading> rows)
    {
        if (rows.Count > 0)
        {
            Band(title);
            rows.ForEach(row => Tab.Add(Look.Wrapped.Text(row.Label), Look.Wrapped.Text(row.Text)));
        }
    }

    private void Band(string title)
    {
        Tab.Add();
        Tab.AddBand(2, Look.Band.Text(title));
    }

    private void Check(string claim, string formula, string result)
    {
        var row = Tab.Add(Look.Plain.Text(claim), Look.Strong.Formula(formula, result));
        Tab.Checks.Add(($"B{row}", Yes));
    }
}
