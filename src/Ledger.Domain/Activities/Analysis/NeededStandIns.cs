using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Analysis;

/// <summary>The stand-ins that a month needs: those whose place no posted entry takes.</summary>
internal static class NeededStandIns
{
    public static List<StandIn> Volumes(Book book, YearMonth month) =>
        Unposted(book, book.Rider.StandIns.Volumes(month).Concat(Interest(book, month)));

    public static List<StandIn> Revenue(Book book, YearMonth month) =>
        Unposted(book, book.Rider.StandIns.Revenue(month));

    public static List<StandIn> Stage(Book book, int stage, YearMonth month) =>
        Unposted(
            book,
            ((IStagedStandIns)book.Rider.StandIns).Stage(stage, month).Concat(stage == 0 ? Interest(book, month) : [])
        );

    private static IEnumerable<StandIn> Interest(Book book, YearMonth month) =>
        book.Rider.NeedsInterestRate(month)
            ? [new(InterestRateSet.Descriptor, month, [], [("annualPercent", LastInterestRate(book, month))])]
            : [];

    private static Figure LastInterestRate(Book book, YearMonth month) =>
        book.All<InterestRateSet>().LastOrDefault(rate => rate.Month <= month)?.Input("annualPercent")
        ?? book.In<InterestRateSet>(month).Missing;

    // A forecast for a name that the settings have dropped counts in no formula, so it has no stand-in.
    private static List<StandIn> Unposted(Book book, IEnumerable<StandIn> standIns) =>
        [
            .. standIns
                .Where(standIn =>
                    standIn.Key.All(key =>
                        !standIn.Type.Field(key.Field)!.Read(key.Name, book, standIn.Month).IsRefused
                    )
                )
                .GroupBy(standIn => (standIn.Type, Required: KeyOf(standIn, withDetail: false)))
                .SelectMany(alike => Unposted(book, alike.Key.Type, alike.Key.Required, [.. alike])),
        ];

    // Actuals split as their forecasts are leave the other parts to stand in. Split any other way, they are the whole.
    private static List<StandIn> Unposted(Book book, EntryType type, string required, List<StandIn> alike)
    {
        var posted = book
            .Entries.Of(type, alike[0].Month)
            .Where(entry => alike[0].Key.Count == 0 || KeyOf(entry, withDetail: false) == required)
            .Select(entry => KeyOf(entry, withDetail: true))
            .ToHashSet();
        return posted.IsSubsetOf(
            alike.Select(standIn => KeyOf(standIn, withDetail: true)).Where(_ => alike[0].Key.Count > 0)
        )
            ? alike.FindAll(standIn => !posted.Contains(KeyOf(standIn, withDetail: true)))
            : [];
    }

    private static string KeyOf(StandIn standIn, bool withDetail) =>
        KeyOf(standIn.Type, withDetail, field => standIn.Key.FirstOrDefault(key => key.Field == field.Name).Name);

    private static string KeyOf(Entry entry, bool withDetail) =>
        KeyOf(entry.Type, withDetail, field => field.Text(entry));

    private static string KeyOf(EntryType type, bool withDetail, Func<Field, string?> text) =>
        EntryKey.Join([.. type.SeriesKeys.Where(field => withDetail || !field.IsOptional)], text);
}
