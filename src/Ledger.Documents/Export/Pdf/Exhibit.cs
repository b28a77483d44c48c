using System.Text.RegularExpressions;

namespace Ledger.Documents.Export.Pdf;

/// <summary>
/// A workpaper to file: numbered lines, each with its formula, its arithmetic and its clause, then the settings behind
/// them and who signed.
/// </summary>
internal static partial class Exhibit
{
    private const int LongestArithmetic = 400;
    private const string Legend =
        "Negative figures are in parentheses. cents and round go half away from zero; no other line is rounded, "
        + "though it may be shown to fewer places. "
        + "Σ is a sum, a ÷ b is 0 where b is 0, clamp(x, a, b) holds x between a and b, "
        + "and brackets name another period. "
        + "A name that is not a line here is a setting, a posted entry or a line in this exhibit's workbook.";

    private static readonly Column[] SettingColumns = [new("Setting", 27), new("Value", 25), new("Meaning", 48)];
    private static readonly Column[] LineColumns =
    [
        new("Line", 5, IsNumber: true),
        new("Description", 27),
        new("Calculation", 44),
        new("Amount", 15, IsNumber: true),
        new("Unit", 9),
    ];

    public static Document Of(Workpaper paper) => new($"{paper.FileName}.pdf", Report.Of(paper, paper.Title, report =>
            {
                report.Facts(paper);
                report.Table(LineColumns, LineRows(paper));
                report.Rows([new("", 100)], [TableRow.Of(new Passage(Legend, Voice.Quiet))]);

                report.Heading("Readings and settings used");
                report.Table(SettingColumns, SettingRows(paper));
                report.Signatures(
                    paper.Signatures is [_, ..] signed ? signed : [new("Prepared by", ""), new("Approved by", "")]
                );
            }));

    /// <summary>What the paper is, and anything that a reader must know before its figures.</summary>
    public static void Facts(this Report report, Workpaper paper) =>
        report.Rows(
            [new("", 16), new("", 84)],
            [
                .. paper.Facts.Select(fact => TableRow.Of(new(fact.Label, Voice.Quiet), fact.Text)),
                .. paper
                    .Lines.Where(line => line.Line?.Term.IsHeadline == true)
                    .Select(
                        (line, i) =>
                            TableRow.Of(
                                new(i == 0 ? "Result" : "", Voice.Strong),
                                new(
                                    $"{line.Title}: {WithUnit(line.Unit.Format(line.Value), line.Unit)} (line "
                                        + $"{line.Number})",
                                    Voice.Strong
                                )
                            )
                    ),
                .. paper.Notes.Select(note => TableRow.Of(new("Note", Voice.Strong), note)),
            ]
        );

    private static IEnumerable<TableRow> LineRows(Workpaper paper)
    {
        Section? above = null;
        foreach (var line in paper.Lines)
        {
            if (line.Section is { } section && (section.Heading, section.Clause) != (above?.Heading, above?.Clause))
            {
                yield return TableRow.Band((above = section).Heading, $"Clause: {line.Line!.Clause}");
            }

            var voice = line.Line?.Term.IsResult == true ? Voice.Strong : Voice.Plain;
            yield return new(
                [$"{line.Number}"],
                [new(line.Label, voice), new(line.Id, Voice.Quiet)],
                [line.FormulaOn(paper), new(Arithmetic(line), Voice.Quiet)],
                [new(line.Unit.Format(line.Value), voice)],
                [new(line.Unit.Symbol, Voice.Quiet)]
            );
        }
    }

    // A lone operand is the amount itself, and a replay that differs is not how the amount was reached.
    private static string Arithmetic(WorkpaperLine line) =>
        line is { Replays: true, Line: { } known }
        && Trace.Named(known.Formula).Skip(1).Any()
        && FormulaText.WithNumbers(known) is { Length: <= LongestArithmetic } text
            ? $"= {LongFraction().Replace(text, number => Shortened(decimal.Parse(number.Value)))}"
            : "";

    private static string Shortened(decimal number) => number >= 1000 ? $"{number:0.####}" : $"{number:0.##########}";

    private static string WithUnit(string number, Unit unit)
    {
        if (unit == Unit.Dollars)
        {
            return number.Insert(number.StartsWith('(') ? 1 : 0, "$");
        }

        if (unit == Unit.Percent)
        {
            return $"{number}%";
        }

        return unit == Unit.Ratio || unit == Unit.None ? number : $"{number} {unit.Symbol}";
    }

    private static string Shown(DatedSetting setting, Unit unit) =>
        string.Join(", ", setting.Figures.Select(figure => WithUnit($"{figure.Value:#,##0.##########}", unit)));

    private static IEnumerable<TableRow> SettingRows(Workpaper paper)
    {
        var first = paper.Period.First;
        var numbers =
            from figure in Trace
                .Beneath(paper.Calculated, figure => figure is not Line line || line.Month >= first.January)
                .OfType<SettingFigure>()
            group figure.Setting by figure.Setting.Name into uses
            let definition = paper.Book.Mechanism.FindSetting(uses.Key)
            where definition is not null && !ReadingUsed.Shapes(definition)
            let dated = uses.Distinct().OrderBy(setting => setting.From).ToList()
            orderby uses.Key
            let values = dated.Select(setting =>
                $"{(dated.Count > 1 ? $"from {setting.From.Iso}, " : "")}{Shown(setting, definition.Unit)}"
            )
            select TableRow.Of(uses.Key, string.Join("; ", values), new(definition.Description, Voice.Quiet));
        return ReadingUsed
            .In(paper.Book, Months.Later(first.January, paper.Book.Start), paper.Period.Last)
            .Select(reading => TableRow.Of(reading.Name, reading.Value, new(reading.Meaning, Voice.Quiet)))
            .Concat(numbers);
    }

    [GeneratedRegex(@"\d+\.\d{6,}")]
    private static partial Regex LongFraction();
}
