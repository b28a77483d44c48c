namespace Ledger.Domain.Analysis;

/// <summary>
/// One way to read the tariff that the book does not follow throughout, and the book as it would then be.
/// </summary>
public sealed record Alternative(SettingDefinition Setting, string Value, string InUse, Outcome<Book> Book)
{
    public static IEnumerable<Alternative> Of(Book book) =>
        from setting in book.Mechanism.Settings
        from value in setting.Readings
        let history = book
            .Settings.History(setting.Name)
            .Select(dated => book.Settings.Find(setting.Name, dated.From)!.Value)
            .ToList()
        where !history.TrueForAll(used => used.Means(new(value)))
        where
            setting.Name != CommonSettings.InterestCompound
            || book.Settings.ChangeMonths.Any(book.Rider.Balances.BearsInterest)
        select new Alternative(
            setting,
            value,
            string.Join(", then ", history.Distinct()),
            Scenario.Setting(setting.Name, value).Apply(book)
        );
}

/// <summary>The balance and rates under one alternative, in the order of <see cref="Readings.Lines"/>.</summary>
public sealed record PricedReading(Alternative Alternative, IReadOnlyList<decimal?> Values, string? Lacks);

/// <summary>
/// What each reading of the tariff is worth over a book's own history. Filed figures and billed revenue stay as they
/// were.
/// </summary>
public sealed record Readings(IReadOnlyList<Line> Lines, IReadOnlyList<PricedReading> Priced)
{
    /// <summary>The first line is the total balance; the rest are the latest rates.</summary>
    public static Outcome<Readings> Of(Book book)
    {
        if (book.Rider.Balances.LatestMonth is not { } month)
        {
            return Refusal.Of(book.Progress.Lacks(book.Start));
        }

        List<Line> lines =
        [
            book.Rider.Balances.Closing[month],
            .. book.Rider.RatesSet.Select(term => term.Latest).OfType<Line>(),
        ];
        var priced = Alternative.Of(book).Select(alternative => Price(alternative, lines));
        return new Readings(lines, [.. priced.Where(reading => !IsUnread(reading))]);

        // A difference of 0 would say that the basis of interest does not matter, when it was never tried.
        bool IsUnread(PricedReading reading) =>
            reading.Alternative.Setting.Name is CommonSettings.InterestMethod or CommonSettings.InterestCompound
            && book.Rider.Balances.StateAllInterest
            && reading.Values.SequenceEqual(lines.Select(line => line.Value));
    }

    private static PricedReading Price(Alternative alternative, List<Line> lines)
    {
        var supposed = lines.ConvertAll(line => alternative.Book.IsRefused ? null : line.In(alternative.Book.Value));
        var lacks = alternative.Book.Refusal?.Message ?? supposed.Find(line => line?.Gap is not null)?.Gap!.Message;
        return new(
            alternative with
            {
                Book = alternative.Book.Map(book => book.Afresh()),
            },
            supposed.ConvertAll(line => line?.Value),
            lacks
        );
    }
}
