using System.Runtime.CompilerServices;

namespace Ledger.Service.Store.Projections;

/// <summary>
/// Every projected document of one version of a book, calculated once and kept as long as that version is.
/// </summary>
public sealed record Projected(BookSummary Summary, IReadOnlyList<MonthFigures> Months)
{
    private static readonly ConditionalWeakTable<Book, Projected> Known = [];

    /// <summary>How far each month's figures reach, as <see cref="Reach"/> counts it.</summary>
    private List<int> Reaches { get; init; } = [];

    public static Projected Of(Book book) => After(null, book);

    /// <summary>The months that a write cannot have changed are taken from the version that it was made on.</summary>
    internal static Projected After(Book? before, Book after) => Known.GetValue(after, _ =>
        {
            var (earlier, changed) = before is null
                ? (null, Reach.Nothing)
                : (Of(before), after.FirstChangedSince(before));
            var (summary, figuresIn) = (BookSummary.Of(after), MonthFigures.Of(after));
            var months = after
                .Start.Through(after.Horizon)
                .Select(
                    (month, i) =>
                        i < earlier?.Months.Count && earlier.Reaches[i] < changed
                            ? (earlier.Months[i], earlier.Reaches[i])
                            : Reach.Of(() => figuresIn(month))
                )
                .ToList();
            return new(summary, months.ConvertAll(month => month.Item1))
            {
                Reaches = months.ConvertAll(month => month.Item2),
            };
        });

    internal static int MonthsKept(Book book) =>
        Known.TryGetValue(book, out var projected) ? projected.Months.Count : 0;
}
