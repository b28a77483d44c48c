using Ledger.Documents.Export.Xlsx;

namespace Ledger.Documents.Export.Workbooks;

/// <summary>
/// The workbook's styles. Blue type marks a figure that was typed in, and black a formula, as accountants expect.
/// </summary>
internal static class Look
{
    public const string Navy = "1F3864",
        Amber = "FFC000";

    /// <summary>The row of the column headings, under a title, a subtitle and a row for remarks.</summary>
    public const int HeaderRow = 4;

    private const decimal LargestWithFraction = 1_000_000;

    public static readonly Style Plain = new();
    public static readonly Style Wrapped = Plain with { Wraps = true };
    public static readonly Style Strong = Plain with { Bold = true };
    public static readonly Style Title = Strong with { Size = 14, Ink = Navy };
    public static readonly Style Quiet = Plain with { Size = 9, Ink = "595959" };
    public static readonly Style Remark = Quiet with { Wraps = true, Indent = 1 };
    public static readonly Style Header = Strong with { Ink = "FFFFFF", Fill = Navy };
    public static readonly Style NumberHeader = Header with { Align = Align.Right };
    public static readonly Style Band = Strong with { Ink = Navy, Fill = "DDE4F0" };
    public static readonly Style Input = Plain with { Ink = "0000FF", Fill = "FFF9DB" };
    public static readonly Style BroughtForward = Input with { Fill = "E2EFDA" };
    public static readonly Style Link = Plain with { Ink = "0563C1" };

    /// <summary>Adds the title and subtitle of a tab.</summary>
    public static void Head(this Tab tab, string title, Workpaper paper)
    {
        tab.Add(Title.Text(title));
        tab.Add(Quiet.Text(paper.Book.Name));
    }

    /// <summary>Adds a shaded row that starts with some cells.</summary>
    public static void AddBand(this Tab tab, int width, params IReadOnlyList<Cell> cells) =>
        tab.Add([.. cells, .. Enumerable.Repeat(Band.Text(null), Math.Max(0, width - cells.Count))]);

    /// <summary>Adds a section's heading, with its clause.</summary>
    public static void AddBand(this Tab tab, int width, Section section, YearMonth month, int clauseColumn)
    {
        var clause = (Quiet with { Fill = Band.Fill }).Text($"Clause: {section.ClauseIn(month)}");
        tab.AddBand(
            width,
            [Band.Text(section.Heading), .. Enumerable.Repeat(Band.Text(null), clauseColumn - 2), clause]
        );
    }

    /// <summary>The places that show rates whole, and other figures as far as they are worth reading.</summary>
    public static int Places(Unit unit, IEnumerable<decimal?> values, bool isRounded = false)
    {
        var shown = values
            .OfType<decimal>()
            .Where(value => Math.Abs(value) < LargestWithFraction)
            .Select(PlacesShown)
            .DefaultIfEmpty()
            .Max();
        var fewest = isRounded && shown > 0 ? 0 : unit.Places;
        var most = unit.Places > Unit.Dollars.Places || unit == Unit.None ? Limits.Places : unit.Places + 2;
        return Math.Clamp(shown, fewest, most);

        int PlacesShown(decimal value) =>
            unit.Format(value).TrimEnd(')').Split('.') is [_, var fraction] ? fraction.Length : 0;
    }

    /// <summary>Of a column that must show these cells: their digits, separators and parentheses.</summary>
    public static int Width(IEnumerable<(decimal? Value, int Places)> figures) =>
        figures.Select(figure => Math.Abs(figure.Value ?? 0).ToString($"N{figure.Places}").Length + 3).Append(12).Max();
}
