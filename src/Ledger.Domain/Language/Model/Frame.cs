using Ledger.Domain.Balances;
using Ledger.Domain.Billing;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Language;

/// <summary>Where a formula is being worked out: in which month, and for which item of each list.</summary>
internal readonly record struct Frame(Reckoning Reckoning, YearMonth Month, int[] Items)
{
    public static readonly int[] NoItems = new int[RiderLimits.Lists];

    public Book Book => Reckoning.Terms.Book;
    public RiderTerms Terms => Reckoning.Terms;

    /// <summary>
    /// Whether a total includes an item: in the month being worked on, or else in the formula's period.
    /// </summary>
    public bool Has(ItemList list, int item, bool isOneMonth)
    {
        var (name, period) = (list.Items[item], Reckoning.Period);
        return isOneMonth || Reckoning.IsBilledAtOnce || list.Dated.Count == 0
            ? list.Has(name, Month)
            : period.First.Through(period.Last).Any(month => list.Has(name, month));
    }

    public Frame With(ItemList list, int item)
    {
        int[] items = [.. Items];
        items[list.Number] = item;
        return this with { Items = items };
    }
}

/// <summary>One working-out of one formula.</summary>
internal sealed class Reckoning(RiderTerms terms, Period period)
{
    public RiderTerms Terms { get; } = terms;
    public Period Period { get; } = period;

    /// <summary>
    /// The steps left for ranges whose length the file does not fix. It is negative once they have run out.
    /// </summary>
    public long Allowance { get; set; }

    /// <summary>In a replaced line: the built-in formula, by month.</summary>
    public Func<YearMonth, Figure>? Original { get; init; }

    /// <summary>In a bill.</summary>
    public MeterRead? Read { get; init; }

    /// <summary>On a filed worksheet with no lag, which sets rates only for the items of its first month.</summary>
    public bool IsBilledAtOnce { get; init; }

    /// <summary>
    /// In a replaced line of an interim worksheet: that sheet, whose lines stand in for the period's.
    /// </summary>
    public Sheet? Interim { get; init; }

    /// <summary>Whether a rate in force reads as it was filed, where a decision forgoes the difference.</summary>
    public bool AsAsked { get; init; }

    /// <summary>
    /// Gives a line's figure, by instance and month, where it is to be worked out afresh under these terms.
    /// </summary>
    public Func<LineSymbol, int, YearMonth, Figure?>? Afresh { get; init; }

    /// <summary>In an outlook: the month's stand-ins that are worked out and not yet posted.</summary>
    public IReadOnlyList<StandIn> Pending { get; init; } = [];
}

/// <summary>
/// What a file's names stand for in one version of a book: by a symbol's number, and then by instance.
/// </summary>
internal sealed class RiderTerms(Book book, int lines, int balances)
{
    public Book Book { get; } = book;
    public Term[][] Lines { get; } = new Term[lines][];
    public Balance[][] Balances { get; } = new Balance[balances][];

    /// <summary>Null in a file that has no balance of its own to read.</summary>
    public Term EarlyMovement { get; set; } = null!;

    /// <summary>Sums of many entries, so that reading one again costs what reading a line does.</summary>
    public System.Collections.Concurrent.ConcurrentDictionary<(Field, YearMonth, string), Figure> Totals { get; } = [];
}

/// <summary>A month, or the figure whose gap says why there is none.</summary>
internal readonly record struct When(YearMonth Month, Figure? Gap = null)
{
    public static When Never(Figure gap) => new(default, gap);
}
