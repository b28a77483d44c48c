using Ledger.Domain.Closing;

namespace Ledger.Domain.YearEnd;

/// <summary>
/// The roll-forward as booked, with what explains its corrections and its distance from the restated one.
/// </summary>
internal sealed record BookedReport(Book Book, MonthRange Range, IReadOnlyList<BookedRoll> Rolls)
{
    public const string Booked = "booked",
        Restated = "restated";

    public IReadOnlyList<Bridge> Bridges => field ??= Bridge.Of(Book, Range, Rolls);

    public IReadOnlyList<Correction> Corrections => field ??= Correction.In(Book, Range, Rolls);

    public IEnumerable<Warning> Warnings => [.. Range.Warnings, .. NotClosed];

    private IEnumerable<Warning> NotClosed =>
        Book.FirstOpenMonth <= Range.Last
            ?
            [
                new(
                    "not-closed",
                    $"{Months.Span(Months.Later(Book.FirstOpenMonth, Range.First), Range.Last)} is not closed, "
                        + "so those figures can still change."
                ),
            ]
            : [];

    public static Outcome<BookedReport> Of(Book book, MonthRange range, string? balance = null) =>
        BookedRoll.Of(book, range, balance).Map(rolls => new BookedReport(book, range, rolls));

    /// <summary>Whether a request is for this basis.</summary>
    public static Outcome<bool> IsAsked(string? basis, string? by) =>
        Names
            .Choose("basis", basis ?? Restated, [Restated, Booked])
            .At("basis")
            .Then<bool>(known =>
                (known, by) is (Booked, not null)
                    ? Refusal.Invalid("Journals are not split by plan cycle, so only the restated basis can be.", "by")
                    : known == Booked
            );
}
