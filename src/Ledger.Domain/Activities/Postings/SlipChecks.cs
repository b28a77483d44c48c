using Ledger.Domain.Filings;

namespace Ledger.Domain.Postings;

/// <summary>
/// Everyday slips that break no rule: an amount counted twice, a wrong unit in a setting or a rate, a refund that
/// charges.
/// </summary>
internal static class SlipChecks
{
    private const decimal HighestInterest = 25,
        LowestInterest = 0.25m,
        NearlyEqual = 0.2m;

    // Comparing each pair of a month's entries is worth it only for as many as a person types.
    private const int MostCompared = 50;

    public static IEnumerable<Warning> Of(Book book, Entry entry) =>
        entry switch
        {
            AdjustmentOrdered order => Order(book, order),
            SettingChanged change => Setting(book, change),
            FigureFiled figure => Filed(book, figure),
            RiderEnded => CutShort(book, entry)
                .Concat(book.All<AdjustmentOrdered>().SelectMany(order => order.Outlasting(book))),
            InterestRateSet rate => Interest(entry, rate.AnnualPercent),
            { Type.IsMonthly: true } => Doubled(book, entry),
            _ => [],
        };

    /// <summary>
    /// A row that the book already holds stores nothing, and so does not become the value posted last.
    /// </summary>
    public static IEnumerable<Warning> OfRepeated(Book book, SettingChanged setting)
    {
        if (
            Names.Same(setting.Name, CommonSettings.SecondPerson)
            && book.Settings.NeedsSecondPerson is var isOn
            && setting.Value.IsTrue != isOn
        )
        {
            yield return new(
                "control-unchanged",
                $"The book already holds {setting.Description}, so nothing is stored, and the control stays "
                    + $"{(isOn ? "on" : "off")}: the value posted last decides. Post it from another month."
            );
        }
    }

    /// <summary>The numbers that a book was opened with, beside its tariff's own.</summary>
    public static IEnumerable<Warning> OfOpening(Book book) =>
        from given in book.Opened.Settings
        let definition = book.Mechanism.FindSetting(given.Key)
        where definition is not null && book.Settings.Find(given.Key, book.Start)?.Origin is BookOpened
        let usual = book.Tariff.Settings.GetValueOrDefault(given.Key)?.Text ?? definition.Default
        where AreFarApart(definition, usual, given.Value.Text)
        select new Warning("magnitude", $"{given.Key} is {given.Value}, and the tariff has {usual}. Check its unit.");

    /// <summary>Each setting that some events change, beside what it was in that month without them.</summary>
    public static IEnumerable<Warning> OfSupposed(Book real, Book supposed) =>
        from change in supposed.Events.Skip(real.Version).OfType<SettingChanged>()
        from warning in Apart(supposed, change, real.Settings.Find(change.Name, change.Month))
        select warning;

    // A low one is more often 5.25% typed as 0.0525 than a real rate.
    private static IEnumerable<Warning> Interest(Entry entry, decimal? percent) =>
        percent is > HighestInterest or (> 0 and < LowestInterest)
            ? [new("magnitude", $"{entry.Description}: annualPercent is {percent}. Give 4.5 for 4.5% a year.")]
            : [];

    private static IEnumerable<Warning> Order(Book book, AdjustmentOrdered order)
    {
        if (order is { Kind: AdjustmentOrdered.Refund or AdjustmentOrdered.Disallowance, Amount: > 0 })
        {
            yield return new(
                "sign",
                $"{order.Description} is a {order.Kind} with a positive amount, which charges customers. "
                    + "Check its sign."
            );
        }

        foreach (var warning in Interest(order, order.AnnualPercent).Concat(order.Outlasting(book)))
        {
            yield return warning;
        }

        if (order.Month < book.Start)
        {
            yield return new(
                "before-start",
                $"{order.Description} is before the book's start, so it is taken to be in the opening balance already. "
                    + "If its amount changes, correct that too."
            );
        }

        if (order.SameOrderIn(book) is { } other)
        {
            yield return new(
                "counted-twice",
                $"{order.Description} has the same reference and amount as the one in {other.Month.Iso}."
            );
        }
    }

    private static IEnumerable<Warning> Setting(Book book, SettingChanged change)
    {
        var earlier = book.Settings.History(change.Name).TakeWhile(setting => setting.Origin != change);
        var isUnread = Names.Same(change.Name, CommonSettings.InterestMethod) && book.Rider.Balances.StateAllInterest;
        return isUnread
            ?
            [
                new(
                    "no-change",
                    $"{change.Description}: each balance has its own formula for interest, so this "
                        + "counts only if one of them reads it."
                ),
            ]
            : Apart(book, change, earlier.LastOrDefault());
    }

    private static IEnumerable<Warning> Apart(Book book, SettingChanged change, DatedSetting? earlier) =>
        AreFarApart(book.Mechanism.FindSetting(change.Name), earlier?.Value.Text, change.Value.Text)
            ?
            [
                new(
                    "magnitude",
                    $"{change.Description}: the value goes from {earlier!.Value} to {change.Value}. Check its unit."
                ),
            ]
            : [];

    // A revision can turn a word setting into a number, so an earlier value need not be one.
    private static bool AreFarApart(SettingDefinition? setting, string? earlier, string now) =>
        setting?.Kind.Name == "number"
        && decimal.TryParse(earlier, out var before)
        && ScaleChecks.AreFarApart(before, decimal.Parse(now));

    private static IEnumerable<Warning> Filed(Book book, FigureFiled figure) =>
        book.Rider.FiledSheets.First(sheet => sheet.Name == figure.Worksheet).Find(figure.Line) is { } term
            ? ScaleChecks.OfRate(
                term,
                figure.Month + term.Sheet.BillingLag,
                figure.Value,
                $"{figure.Description}: the value"
            )
            : [];

    private static IEnumerable<Warning> CutShort(Book book, Entry ended) =>
        from filing in book.Filings.All
        where filing.Status == FilingStatus.Filed && filing.Sheet.BillingMonths(filing.Period).Last > ended.Month
        select new Warning(
            "filed-period",
            $"The rates of approved filing {filing.Id} ({filing.Title}) are not billed after {ended.Month.Iso}."
        );

    private static IEnumerable<Warning> Doubled(Book book, Entry entry)
    {
        var beside = book.Entries.Of(entry.Type, entry.Month);
        return from other in beside.Count <= MostCompared ? beside : []
            where other.Envelope.Version < entry.Envelope.Version
            let cause = Likeness(entry, other)
            where
                cause is not null
                && entry.Type.Values.All(field => IsNearlyEqual(field.Number!(entry), field.Number!(other)))
            select new Warning(
                "counted-twice",
                $"{entry.Description} is added to {other.Description}, which has nearly the same values. {cause}"
            );
    }

    /// <summary>Why two entries whose keys differ in one optional field may be one fact.</summary>
    private static string? Likeness(Entry entry, Entry other)
    {
        if (
            entry.Type.Keys.Where(key => !Names.Same(key.Text(entry), key.Text(other))).ToList()
            is not [{ IsOptional: true } field]
        )
        {
            return null;
        }

        return (field.Text(entry), field.Text(other)) switch
        {
            (null, _) or (_, null) => "If an invoice replaces an accrual, withdraw the accrual.",
            ({ } given, { } known) when field.IsDetail && Names.IsSlip(given, known) =>
                $"Is '{given}' a slip for '{known}'?",
            _ => null,
        };
    }

    private static bool IsNearlyEqual(decimal a, decimal b) => Math.Abs(a - b) <= Math.Abs(b) * NearlyEqual;
}
