namespace Ledger.Documents.Import;

/// <summary>The rows that a file gives a posting, and everything in it that was converted or left out.</summary>
public sealed record Imported(IReadOnlyList<Row> Rows, IReadOnlyList<Warning> Warnings, IReadOnlyList<Skipped> Skipped)
{
    /// <summary>Each total, of the file's own or given with it, that agrees with what was read.</summary>
    public IReadOnlyList<string> Ties { get; init; } = [];

    /// <summary>Whether a title or a sheet's name gives another month than its rows were read for.</summary>
    internal bool NamesOtherMonth => Warnings.Any(warning => warning.Code is "sheet-month" or "title-month");
}

public sealed record Skipped(string Place, string Reason);
