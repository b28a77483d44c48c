using Ledger.Documents.Import;

namespace Ledger.Documents;

/// <summary>A spreadsheet's names for its columns. Column A has the index 0.</summary>
internal static class ColumnLetters
{
    public static string Of(int index) => index < 0 ? "" : Of((index / 26) - 1) + (char)('A' + (index % 26));

    /// <summary>The column that letters such as AB name, if a sheet has it.</summary>
    public static int? IndexOf(ReadOnlySpan<char> letters)
    {
        var number = 0;
        foreach (var letter in letters)
        {
            number = (number * 26) + char.ToUpperInvariant(letter) - 'A' + 1;
            if (!char.IsAsciiLetter(letter) || number > ImportLimits.Columns)
            {
                return null;
            }
        }

        return number > 0 ? number - 1 : null;
    }
}
