using Ledger.Domain.Balances;
using Ledger.Domain.Closing;

namespace Ledger.Domain.YearEnd;

/// <summary>
/// From a balance as booked at a month's end to the same balance as restated: booked + unbilled revenue + each cause.
/// <paramref name="Restated"/> is null while a withdrawal leaves it without an input.
/// </summary>
internal sealed record Bridge(
    string Balance,
    YearMonth Month,
    decimal Booked,
    decimal Unbilled,
    IReadOnlyList<Cause> Causes,
    decimal? Restated
)
{
    public bool Differs => Restated != Booked || Items.Any();

    /// <summary>All that lies between the two, in words.</summary>
    public IEnumerable<(string Item, decimal Amount)> Items =>
        Causes
            .Select(cause => (cause.InWords, cause.Amount))
            .Prepend(("Revenue earned and not yet billed", Unbilled))
            .Where(item => item.Item2 != 0);

    /// <summary>At the range's opening, then at its closing.</summary>
    public static List<Bridge> Of(Book book, MonthRange range, IReadOnlyList<BookedRoll> rolls)
    {
        var before = range.First - 1;
        var opening =
            range.First == book.Start
                ? At(book, before, rolls.ToDictionary(roll => roll.Id, roll => (roll.Total.Opening, 0m)))
                : At(
                    book,
                    before,
                    Ends(
                        BookedRoll
                            .Of(book, new(before, before))
                            .Value.Where(earlier => rolls.Any(roll => roll.Id == earlier.Id))
                    )
                );
        return [.. opening, .. At(book, range.Last, Ends(rolls))];
    }

    private static Dictionary<string, (decimal Booked, decimal Unbilled)> Ends(IEnumerable<BookedRoll> rolls) =>
        rolls.ToDictionary(roll => roll.Id, roll => (roll.Total.Closing, roll.ByMonth[^1].UnbilledHeld));

    private static IEnumerable<Bridge> At(
        Book book,
        YearMonth month,
        Dictionary<string, (decimal Booked, decimal Unbilled)> ends
    )
    {
        var restated = ends.Keys.ToDictionary(
            id => id,
            id => book.Rider.Balances.Find(id) is { } balance ? ClosingOf(balance) : 0
        );
        var differences = (
            from end in ends
            let difference = restated[end.Key] - end.Value.Booked - end.Value.Unbilled
            where difference is not (null or 0)
            select (end.Key, difference.Value)
        ).ToDictionary();
        var closed = book.CloseOf(Months.Later(month, book.Start));
        var causes = closed is null ? [] : Cause.Between(book.At(closed.Version).Value, book, differences, ClosingOf);
        return ends.Select(end => new Bridge(
            end.Key,
            month,
            end.Value.Booked,
            end.Value.Unbilled,
            causes.FindAll(cause => cause.Balance == end.Key),
            restated[end.Key]
        ));

        decimal? ClosingOf(Balance balance) =>
            (month < book.Start ? balance.Opening[book.Start] : balance.Closing[month]).Value is { } value
                ? Decimals.Cents(value)
                : null;
    }
}
