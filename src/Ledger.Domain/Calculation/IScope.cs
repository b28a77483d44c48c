namespace Ledger.Domain.Worksheets;

/// <summary>Whatever holds sheets, such as one version of a book.</summary>
public interface ISheets
{
    Sheet? FindSheet(string name);
}

/// <summary>All that a calculation knows of the book that it belongs to.</summary>
internal interface IScope : ISheets
{
    Evaluator Evaluator { get; }

    YearMonth Start { get; }

    /// <summary>The latest month that any input is about.</summary>
    YearMonth LastMonth { get; }

    /// <summary>The last month in which anything is billed, if there is one.</summary>
    YearMonth? End { get; }

    /// <summary>The tariff's own reference for a part of the calculation.</summary>
    string ClauseOf(string key, YearMonth month);
}
