using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Ledger.Documents.Export;

/// <summary>
/// One cell of a CSV file. Only a number may start with a sign, so that no spreadsheet runs text as a formula.
/// </summary>
internal readonly partial record struct CsvCell(string Written)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\"\r\n\t");

    /// <summary>The text as it was given; null where the cell is a number.</summary>
    public string? Text { get; private init; }

    public static implicit operator CsvCell(decimal? number) => new(Decimals.Text(number) ?? "");

    public static implicit operator CsvCell(int? number) => new($"{number}");

    public static implicit operator CsvCell(string? text)
    {
        var inert = Misread().IsMatch(text ?? "") ? $"'{text}" : text ?? "";
        return new(inert.AsSpan().ContainsAny(NeedQuotes) ? $"\"{inert.Replace("\"", "\"\"")}\"" : inert)
        {
            Text = text ?? "",
        };
    }

    // A formula, an error such as #REF!, or text whose own apostrophe would be taken off when the file is posted.
    [GeneratedRegex(@"\A([=+\-@\t\r]|#([A-Z/0]+[!?]|N/A|#+)\z|'+[=+\-@#])")]
    private static partial Regex Misread();
}

/// <summary>Writes RFC 4180 text in UTF-8.</summary>
internal static class Csv
{
    public static Document Of(string name, IEnumerable<string> header, IEnumerable<IEnumerable<CsvCell>> rows)
    {
        var text = new StringBuilder();
        foreach (var row in rows.Prepend(header.Select(column => (CsvCell)column)))
        {
            text.AppendJoin(',', row.Select(cell => cell.Written)).Append("\r\n");
        }

        return new($"{name}.csv", Encoding.UTF8.GetBytes(text.ToString()));
    }

    public static async Task Write(Stream target, IEnumerable<string> header, IEnumerable<IEnumerable<CsvCell>> rows)
    {
        await using var writer = new StreamWriter(target, bufferSize: 32 * 1024, leaveOpen: true) { NewLine = "\r\n" };
        foreach (var row in rows.Prepend(header.Select(column => (CsvCell)column)))
        {
            await writer.WriteLineAsync(string.Join(',', row.Select(cell => cell.Written)));
        }
    }

    /// <summary>
    /// Excel reads × and ¢ rightly only after a byte-order mark, which other programs take for part of the header.
    /// </summary>
    public static Document ForExcel(this Document csv) => new(csv.Name, [.. Encoding.UTF8.Preamble, .. csv.Content]);
}
