using System.Text.RegularExpressions;
using Ledger.Documents.Import.Grids;
using Ledger.Documents.Import.Notations;

namespace Ledger.Documents.Import.Tables;

/// <summary>
/// What a sheet says of time outside its month cells: its titles, its name, and its years, which may be fiscal.
/// </summary>
internal sealed partial class MonthEvidence(Table table, Findings findings)
{
    private bool? _isFiscal;
    private bool? _runsPastDecember;

    private IEnumerable<string> Titles =>
        table.Captions.Where(caption => caption.Row.Number < table.Header.Number).Select(caption => caption.Cell.Text);

    private bool IsFiscal =>
        _isFiscal ??= table
            .Captions.Select(caption => caption.Cell.Text)
            .Append(table.Grid.Name ?? "")
            .Append(table.RoleColumn(Role.Year)?.Title ?? "")
            .Any(Fiscal().IsMatch);

    private List<int> YearsNamed =>
        field ??= [
            .. table
                .Captions.Select(caption => caption.Cell.Text)
                .Append(table.Grid.Name ?? "")
                .Append(table.Header.Cells[0].Text)
                .SelectMany(text => FourDigits().Matches(text))
                .Select(year => int.Parse(year.Value[..4]) + (year.Groups["next"].Success ? 1 : 0))
                .Distinct(),
        ];

    /// <summary>Last month's extract under this month's name is an everyday slip.</summary>
    public void CompareWithStated()
    {
        var plan = Titles
            .Append(table.Grid.Name ?? "")
            .FirstOrDefault(text =>
                Planned().IsMatch(text) && !text.Contains("actual", StringComparison.OrdinalIgnoreCase)
            );
        if (
            plan is not null
            && table.Type?.Cadence == Cadence.Actual
            && !table.Columns.ContainsKey(Role.Type)
            && table.Mapping?.Subheader is null
        )
        {
            findings.Warn(
                "title-plan",
                table.Grid.Place,
                $"it says {Names.Quote(plan)}, and is being posted as actuals."
            );
        }

        if (table is not { Month: { } stated, Across: [] } || table.Columns.ContainsKey(Role.Month))
        {
            return;
        }

        var titles = Titles.Where(text => !Printed().IsMatch(text));
        var named = titles.SelectMany(MonthsIn).ToList();
        if (named.Count > 0 && !named.Contains(stated))
        {
            findings.Warn(
                "title-month",
                table.Grid.Place,
                $"its title names {named[0].Iso}, and it is being posted to {stated.Iso}."
            );
        }
        else if (titles.FirstOrDefault(Longer().IsMatch) is { } longer)
        {
            findings.Warn(
                "title-month",
                table.Grid.Place,
                $"{Names.Quote(longer)} may cover more than {stated.Iso}, to which it is being posted."
            );
        }

        var name = table.Grid.Name ?? "";
        var isOtherName = MonthsIn(name).ToList() is [_, ..] own
            ? !own.Contains(stated)
            : name.Any(char.IsLetter) && DateText.MonthOfYear(name) is { } month && month != stated.Month;
        if (isOtherName)
        {
            findings.Warn(
                "sheet-month",
                table.Grid.Place,
                $"it is named for another month than {stated.Iso}, to which it is being posted."
            );
        }
    }

    /// <summary>
    /// A month that is only a name or a number, in the year of its row, of the heading over it, or of the title.
    /// </summary>
    public Outcome<YearMonth>? Complete(int month, Cell cell, Cell? yearCell)
    {
        var given = yearCell?.Text ?? YearAbove(cell.Column);
        var isOnlyInTitle = given is null;
        var year = given is null ? YearOfTitle(cell) : DateText.Year(given.TrimStart('F', 'Y', 'f', 'y', ' '));
        if (year is null)
        {
            return null;
        }

        if (table.Mapping?.FiscalYearEnds is { } last)
        {
            var countsPeriods =
                char.IsDigit(cell.Text[0])
                && table
                    .Columns.GetValueOrDefault(Role.Month)
                    ?.Title.Contains("period", StringComparison.OrdinalIgnoreCase) == true;
            return countsPeriods
                ? new YearMonth(year.Value - 1, last) + month
                : new YearMonth(month > last ? year.Value - 1 : year.Value, month);
        }

        var doubt = IsFiscal || Fiscal().IsMatch(given ?? "") ? "The year is fiscal" : null;
        doubt ??=
            (isOnlyInTitle || yearCell is not null) && RunsPastDecember(isOnlyInTitle)
                ? "The months run past December under one year"
                : null;
        return doubt is null
            ? new YearMonth(year.Value, month)
            : Refusal.Invalid(
                $"{doubt}, so {Names.Quote(cell.Text)} may be in either of two years. Write its year, "
                    + "or give the year's last month as a mapping's fiscalYearEnds."
            );
    }

    private static IEnumerable<YearMonth> MonthsIn(string text) =>
        DateText
            .Within(text)
            .SelectMany(found => new[] { found.Date.MonthFirst, found.Date.DayFirst })
            .OfType<LocalDate>()
            .Select(date => date.ToYearMonth());

    // A bare number is too slight a sign of a month to take its year from a title.
    private int? YearOfTitle(Cell month) => YearsNamed is [var only] && char.IsLetter(month.Text[0]) ? only : null;

    private string? YearAbove(int column)
    {
        if (table.Across.Count == 0 || table.Titles is not [.., var above])
        {
            return null;
        }

        var years = above
            .Cells.Where(cell =>
                cell.Column >= table.Across[0].Column && cell.Text.Length == 4 && DateText.Year(cell.Text) is not null
            )
            .ToList();
        return years.Count > 1 ? years.FindLast(cell => cell.Column <= column).Text : null;
    }

    private bool RunsPastDecember(bool downTheRows)
    {
        var cells =
            table.Across.Count > 0 || !downTheRows
                ? table.Across
                : table.Body.Select(row => table.CellOf(row, Role.Month)).OfType<Cell>();
        return _runsPastDecember ??=
            cells.Select(cell => DateText.MonthOfYear(cell.Text)).OfType<int>().Distinct().ToList() is var months
            && !months.SequenceEqual(months.Order())
            && !months.SequenceEqual(months.OrderDescending().Where(_ => months.Count > 2));
    }

    [GeneratedRegex(
        @"\b20[0-9]{2}[-/–](1[3-9]|[2-9][0-9])\b|\bfiscal\b|\bFY(?![a-z])|\byear end(ed|ing) (?!dec)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Fiscal();

    [GeneratedRegex(@"\b(budget(ed)?|forecast|projected|prior year)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Planned();

    // 2024-25 is named for the year in which it ends.
    [GeneratedRegex(@"(?<![0-9])(19|20)[0-9]{2}(?![0-9])(?<next>[-/–](1[3-9]|[2-9][0-9])\b)?")]
    private static partial Regex FourDigits();

    [GeneratedRegex(@"\b(printed|run|generated|created|exported|prepared)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Printed();

    [GeneratedRegex(
        @"\b(year.to.date|ytd|quarter|(three|six|nine|twelve|[0-9]+) months|year end(ed|ing))\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Longer();
}
