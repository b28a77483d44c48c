namespace Ledger.Domain.Mechanisms;

/// <summary>The warnings that a rider states for its own sheets. One whose condition has no value is silent.</summary>
internal sealed class Alerts(Book book)
{
    private readonly List<(Sheet Sheet, Term Condition)> _all = [];

    /// <summary>The warning is <paramref name="text"/>, in each period in which the condition is not 0.</summary>
    public void Add(Sheet sheet, string text, Func<YearMonth, Figure> condition, Func<YearMonth, bool>? only = null)
    {
        // As a line, a condition is worked out once, and within the evaluator's limits.
        var unlisted = new Sheet(book, sheet.Name, sheet.Title, sheet.Periodicity, SheetKind.Workings);
        _all.Add((sheet, unlisted.Section(text, "").Add("warning", text, Unit.None, condition, only)));
    }

    public bool AnyOn(Sheet sheet) =>
        _all.Exists(alert => alert.Sheet == sheet || alert.Sheet.Kind == SheetKind.Workings);

    /// <summary>A worksheet's own, and those of the workings in its months.</summary>
    public IEnumerable<Warning> On(Sheet sheet, Period period) =>
        from alert in _all
        where alert.Sheet == sheet || alert.Sheet.Kind == SheetKind.Workings
        from warning in Raised(alert.Sheet, alert.Condition, period.First, period.Last)
        select warning;

    /// <summary>Of every sheet, in the periods that hold a month.</summary>
    public IEnumerable<Warning> In(YearMonth month) =>
        _all.SelectMany(alert => Raised(alert.Sheet, alert.Condition, month, month));

    public IEnumerable<Warning> All() =>
        _all.SelectMany(alert => Raised(alert.Sheet, alert.Condition, book.Start, alert.Sheet.Horizon));

    private static IEnumerable<Warning> Raised(Sheet sheet, Term condition, YearMonth first, YearMonth last) =>
        from period in first.Through(last).Select(sheet.PeriodOf).Distinct()
        where !sheet.IsBeforeStart(period) && condition.Applies(period.First)
        where condition[period.First].Value is not (null or 0)
        select new Warning("rider", $"{condition.Label} ({sheet.Title}, {period})");
}
