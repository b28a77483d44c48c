namespace Ledger.Domain.Closing;

/// <summary>What is lacking of one entry type, with each key named once beside its months.</summary>
internal sealed record GapGroup(string Type, string Title, YearMonth First, IReadOnlyList<string> Items)
{
    public const int MostListedSingly = 8;

    public static List<GapGroup> Of(Book book, IEnumerable<Gap> gaps) =>
        [
            .. from gap in gaps.OfType<MissingInput>()
            group gap by gap.Type into type
            select new GapGroup(
                type.Key,
                book.Mechanism.EntryTypeNamed(type.Key)?.Title ?? type.Key,
                type.Min(gap => gap.Month),
                [.. ItemsOf(type)]
            ),
        ];

    /// <summary>Keys that lack the same months share a line.</summary>
    private static IEnumerable<string> ItemsOf(IEnumerable<MissingInput> gaps) =>
        from gap in gaps
        group gap.Month by string.Join(' ', gap.Key.Select(cell => cell.Value)) into key
        group key.Key by Spans([.. key.Distinct().Order()]) into alike
        select alike.Any(key => key.Length > 0) ? $"{alike.Key}: {string.Join(", ", alike)}" : alike.Key;

    private static string Spans(List<YearMonth> months) =>
        string.Join(
            ", ",
            months
                .Index()
                .GroupBy(
                    item => item.Item.Ordinal - item.Index,
                    (_, run) => Months.Span(run.First().Item, run.Last().Item)
                )
        );
}
