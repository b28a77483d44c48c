namespace Ledger.Service.Cli;

/// <summary>Results go to standard output; progress, warnings and faults to standard error.</summary>
internal static class Terminal
{
    public static void Progress(string text) => Console.Error.WriteLine(text);

    public static void Warn(IEnumerable<Warning> warnings)
    {
        foreach (var warning in warnings)
        {
            Console.Error.WriteLine($"warning: {warning.Message}");
        }
    }

    public static string Warned(IEnumerable<Warning> warnings, string result)
    {
        Warn(warnings);
        return result;
    }

    public static string Blocks(params string[] blocks) => string.Join("\n\n", blocks.Where(block => block.Length > 0));

    public static string Word(Enum value) => value.ToString().ToLowerInvariant();

    /// <summary>
    /// A heading that starts with &gt; is right-aligned, with its column. A table with no rows is no text.
    /// </summary>
    public static string Table(IReadOnlyList<string> headings, IEnumerable<IReadOnlyList<string?>> rows)
    {
        List<IReadOnlyList<string?>> lines =
        [
            [.. headings.Select(heading => heading.TrimStart('>'))],
            .. rows.Select(row => row.Select(cell => cell?.ReplaceLineEndings(" ")).ToList()),
        ];
        var widths = headings.Select((_, i) => lines.Max(line => line[i]?.Length ?? 0)).ToList();
        lines.Insert(1, widths.ConvertAll(width => new string('-', width)));
        return lines.Count == 2
            ? ""
            : string.Join("\n", lines.Select(line => string.Join("  ", line.Select(Pad)).TrimEnd()));

        string Pad(string? cell, int i) =>
            headings[i].StartsWith('>') ? (cell ?? "").PadLeft(widths[i]) : (cell ?? "").PadRight(widths[i]);
    }

    /// <summary>As on a financial statement. A figure that cannot be calculated is a dash.</summary>
    public static string Figure(decimal? value, string unit = "$") =>
        value is { } known ? Domain.Language.DeclaredUnits.Of(unit).Format(known) : "–";
}
