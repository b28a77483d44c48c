using System.Buffers;
using System.Text;

namespace Ledger.Documents.Export;

/// <summary>One cell of a CSV file. Only a number may start with a sign, so that no spreadsheet runs text as a formula.</summary>
internal readonly record struct CsvCell(string Written)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    public static implicit operator CsvCell(decimal? number) => new(Decimals.Text(number) ?? "");

    public static implicit operator CsvCell(int? number) => new($"{number}");

    public static implicit operator CsvCell(string? text)
    {
        var inert = text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? $"'{text}" : text ?? "";
        return new(inert.AsSpan().ContainsAny(NeedQuotes) ? $"\"{inert.Replace("\"", "\"\"")}\"" : inert);
    }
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

    /// <summary>Excel reads × and ¢ rightly only after a byte-order mark, which other programs take for part of the header.</summary>
    public static Document ForExcel(this Document csv) => new(csv.Name, [.. Encoding.UTF8.Preamble, .. csv.Content]);
}
