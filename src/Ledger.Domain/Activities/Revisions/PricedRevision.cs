using Ledger.Domain.Audit;
using Ledger.Domain.Language;

namespace Ledger.Domain.Revisions;

/// <summary>A book without a text and with it, and what its reader should know.</summary>
internal sealed record PricedRevision(Book Before, Book After)
{
    private const int CausesListed = 5;

    public IReadOnlyList<LineChange> Lines => field ??= [.. LineChange.Between(Before, After)];

    /// <summary>The total balance and the latest rates, whether or not they move.</summary>
    public IEnumerable<LineChange> Headlines =>
        from line in After.Rider.LatestResults
        select new LineChange(line.Term, line.Period, line.In(Before)?.Value, line.Value);

    /// <summary>
    /// A typical customer's charge in the next month to be posted, since a bill is no line of a worksheet.
    /// </summary>
    public (YearMonth Month, decimal? Before, decimal? After) TypicalBill =>
        Before.Progress.NextMonth is var month
            ? (month, Billing.Bills.TypicalCharge(Before, month), Billing.Bills.TypicalCharge(After, month))
            : default;

    public IReadOnlyList<Warning> Warnings =>
        RiderFile.Read(After.Text!).Value is var file
            ?
            [
                .. file.Warnings,
                .. Unchanged(),
                .. Settings(file),
                .. Lost().Take(CausesListed),
                .. Restated(),
                .. Unfiled(),
            ]
            : [];

    /// <summary>
    /// A draft is priced on the book as it is now, and an approved revision on the book that it changed.
    /// </summary>
    public static Outcome<PricedRevision> Of(Book book, Revision revision)
    {
        if (revision.Approved?.Envelope.Version is { } version)
        {
            return new PricedRevision(book.At(version - 1).Value, book.At(version).Value);
        }

        return RevisionActs.Overtaken(book, revision)
            ?? RevisionActs.Suppose(book, revision.Drafted).Map(after => new PricedRevision(book, after));
    }

    private IEnumerable<Warning> Unchanged() =>
        Before.Text == After.Text ? [new("no-change", "The text is the one that the book already has.")] : [];

    private IEnumerable<Warning> Settings(RiderFile file)
    {
        var earlier = Before.Text is { } text ? RiderFile.Read(text).Value : null;
        foreach (
            var setting in file.Mechanism.Settings.Where(setting =>
                Before.Mechanism.FindSetting(setting.Name) is not null
            )
        )
        {
            var (held, now) = (
                After.Settings.Find(setting.Name, After.LastMonth)?.Value,
                DefaultOf(file, setting.Name)
            );
            var wasStated = earlier is not null || file.Tariff.Settings.ContainsKey(setting.Name);
            if (
                wasStated
                && held is not null
                && now is not null
                && !held.Means(now)
                && (earlier is null || DefaultOf(earlier, setting.Name)?.Means(now) != true)
            )
            {
                yield return new(
                    "default-changed",
                    $"The text gives {setting.Name} as {now}, and the book keeps {held}. "
                        + "An admin changes a book's setting, from a month."
                );
            }

            if (
                Before.Mechanism.FindSetting(setting.Name)!.Unit.Symbol is var unit
                && unit != setting.Unit.Symbol
                && held is not null
            )
            {
                yield return new(
                    "unit",
                    $"The unit of {setting.Name} changes from '{unit}' to '{setting.Unit.Symbol}', "
                        + $"and the book keeps its value, {held}."
                );
            }
        }

        static SettingValue? DefaultOf(RiderFile of, string name) =>
            of.Tariff.Settings.GetValueOrDefault(name)
            ?? (of.Mechanism.FindSetting(name) is { Default: { } given } known ? known.Parse(given).Value : null);
    }

    private IEnumerable<Warning> Lost() =>
        from change in Lines
        where change.After is null && change.Term.In(After) is { } term && term.Applies(change.Period.First)
        group change by change.Term.In(After)![change.Period.First].Gap?.Message into lost
        where lost.Key is not null
        orderby lost.Count() descending
        select new Warning("left-incomplete", $"{lost.Count():N0} figures that have a value would lose it: {lost.Key}");

    /// <summary>A new rate has a line in every period, so one that was filed without it is no longer settled.</summary>
    private IEnumerable<Warning> Unfiled() =>
        from sheet in After.Rider.FiledSheets
        let earlier = Before.FindSheet(sheet.Name)
        where earlier is not null
        let periods = sheet
            .Periods(After.Horizon)
            .Where(period => Before.Timeline.IsSettled(earlier, period) && !After.Timeline.IsSettled(sheet, period))
            .Select(period => $"{period}")
            .ToList()
        where periods.Count > 0
        select new Warning(
            "filed-period",
            $"It adds a rate to {sheet.Title}, {string.Join(" to ", new[] { periods[0], periods[^1] }.Distinct())}, "
                + "that was not filed then. Those periods would count as unfiled, and bill it provisionally, until a "
                + "figure-filed of 0 or a new filing sets it in each."
        );

    private IEnumerable<Warning> Restated()
    {
        var moved = Lines.Where(change => change.Before is not null).ToList();
        if (
            moved.Exists(change =>
                change.Period.Last < Before.FirstOpenMonth && change.Term.Sheet.Name == Before.Rider.Balances.Sheet.Name
            )
        )
        {
            yield return new(
                "closed-period",
                "It moves the balance in closed months. Their journals stay as they are; "
                    + $"the difference is a catch-up in {Before.FirstOpenMonth.Iso}."
            );
        }

        var filed = moved.Where(change =>
            change.Term.In(Before) is { FiledParts.Count: > 0 } term
            && Before.Filings.IsFiled(term.Sheet, change.Period)
        );
        foreach (var sheet in filed.GroupBy(change => change.Term.Sheet.Title, change => change.Period))
        {
            var (first, last) = (sheet.MinBy(period => period.First), sheet.MaxBy(period => period.First));
            yield return new(
                "filed-period",
                $"It recalculates what is filed for {sheet.Key}, {(first == last ? first : $"{first} to {last}")}. "
                    + "What was filed stays in force."
            );
        }
    }
}
