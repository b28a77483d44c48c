using Ledger.Domain.Balances;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Audit;

/// <summary>
/// One rate's part of an order, and what is left for later ones. Neither has a value until the total does.
/// </summary>
internal sealed record OrderPart(Line Line, Standing Standing, YearMonth BilledFrom, decimal? Carried, decimal? Left)
{
    public string Status
    {
        get
        {
            if (Line.Gap is not null && Standing.IsUndecided)
            {
                return "planned";
            }

            return Standing.IsUndecided ? "calculated" : "filed";
        }
    }
}

/// <summary>How rates carry an order, read from the rates' own formulas. The parts add up to its total.</summary>
internal sealed class OrderSchedule(Book book, AdjustmentOrdered order)
{
    /// <summary>A rate that can carry an order does so within a few periods of being set after it.</summary>
    public const int RatesTried = 4;
    private const int MonthsOfLag = 48;

    public Book Book { get; } = book;
    public AdjustmentOrdered Order { get; } = order;
    public Balance Balance { get; } = book.Rider.Balances.Find(order.Balance)!;
    public OrderLines? Lines => Balance.Ordered.LinesOf(Order);
    public Figure Total => Balance.Ordered.TotalOf(Order);

    public IReadOnlyList<OrderPart> Parts => field ??= [.. Carrying()];

    /// <summary>What no filed rate has yet taken up.</summary>
    public decimal? Left =>
        Parts.LastOrDefault(part => !part.Standing.IsUndecided) is { } filed ? filed.Left : Total.Value;

    public OrderReview Review => new(this);

    public IEnumerable<Line> BackInterest =>
        Lines is { } lines && Order.InterestFrom is { } from
            ? from.Through(Order.Month - 1).Select(month => lines.MonthsInterest[month])
            : [];

    /// <summary>By the version of any event that posted it. One that was corrected is found as it now stands.</summary>
    public static Outcome<OrderSchedule> Find(Book book, string id) =>
        book.FindEvent(id)
            .Then<OrderSchedule>(recorded =>
                recorded is AdjustmentOrdered posted && book.Entries.Find(posted.Key) is AdjustmentOrdered standing
                    ? new OrderSchedule(book, standing)
                    : Refusal.NotFound($"Event {id} of book '{book.Id}' is not an order that stands.")
            );

    /// <summary>Whether a rate was filed for its month, and since the order was first posted.</summary>
    public bool IsFiledSince(Standing standing) =>
        standing is { Basis: Basis.Filed, InPlaceOf: null }
        && (VersionOf(standing) >= Book.FirstPosted(Order) || Order.Month < Book.Start);

    /// <summary>
    /// The rates from the first that rests on the order, without their amounts. The regulator role sees no unfiled one.
    /// </summary>
    public IEnumerable<OrderPart> Rates()
    {
        var firsts =
            from term in Book.Rider.FiledSheets.SelectMany(sheet => sheet.FiledTerms)
            where term.FiledAs != FiledAs.Dollars
            let first = SetAfter(term).Take(RatesTried).FirstOrDefault(part => RestsOnOrder(part.Line))
            where first is not null
            select first;
        return firsts.MinBy(part => part.BilledFrom) is { } earliest
            ? SetAfter(earliest.Standing.Term)
                .SkipWhile(part => part.BilledFrom < earliest.BilledFrom)
                .TakeWhile(part => !(Book.IsDisclosed && part.Standing.IsUndecided))
            : [];
    }

    private IEnumerable<OrderPart> Carrying()
    {
        decimal? before = 0;
        foreach (var part in Rates())
        {
            var (taken, isWhole) =
                AsKnownTo(part) is { } then && part.Line.In(then.Book) is { } line
                    ? then.TakenBy(line)
                    : TakenBy(part.Line);
            var left = Total.Value - taken;
            yield return part with
            {
                Carried = taken - before,
                Left = left,
            };
            if (isWhole && left is null or 0)
            {
                yield break;
            }

            before = taken;
        }
    }

    /// <summary>What a rate and those before it take up, and whether it holds nothing back.</summary>
    private (decimal? Taken, bool IsWhole) TakenBy(Line rate) =>
        Beneath(rate, throughBalances: false)
            .OfType<Line>()
            .Where(line => line.Term == Lines?.Left)
            .MaxBy(line => line.Month)
            is { } held
            ? (Total.Value - held.Value, false)
            : (Total.Value, true);

    /// <summary>
    /// A filed rate carried the order as it then stood. A later correction is left for the next rate.
    /// </summary>
    private OrderSchedule? AsKnownTo(OrderPart part)
    {
        var mayHaveMoved =
            VersionOf(part.Standing) < Order.Envelope.Version
            || Order is { InterestFrom: not null, AnnualPercent: null };
        var then = mayHaveMoved && VersionOf(part.Standing) is { } version ? Book.At(version).Value : null;
        return then?.Entries.Find(Order.Key) is AdjustmentOrdered known ? new(then, known) : null;
    }

    private static int? VersionOf(Standing standing) => standing.Origin?.Envelope.PostingEnd;

    /// <summary>
    /// A rate filed before the order was posted, or turned down, did not carry it, whatever it would be today.
    /// </summary>
    private IEnumerable<OrderPart> SetAfter(Term term)
    {
        var last = Months.Earlier(
            Months.Later(Order.AfterTerm, Book.LastMonth) + MonthsOfLag,
            Book.End ?? Book.Start + (12 * Limits.YearsAfterStart)
        );
        var parts =
            from month in Months.Later(Order.Month, Book.Start).Through(last)
            let standing = Book.Timeline.At(term, month)
            where standing.Period.Last >= Order.Month && term.InForce.Applies(month)
            where standing.IsUndecided || IsFiledSince(standing)
            select new OrderPart(
                standing.Filing?.LineOf(term.Id) ?? term[standing.Period.First],
                standing,
                month,
                null,
                null
            );
        return parts.DistinctBy(part => part.Line);
    }

    private bool RestsOnOrder(Line rate) =>
        Beneath(rate, throughBalances: true)
            .Any(figure =>
                figure is EntryFigure input
                    ? ReferenceEquals(input.Entry, Order)
                    : (figure as Line)?.Term == Lines?.Left && Lines is not null
            );

    private IEnumerable<Figure> Beneath(Line rate, bool throughBalances) =>
        Trace.Beneath([rate], figure =>
            figure is not Line line
            || (
                line.Term.Sheet.Kind != SheetKind.InForce
                && line.Term.Sheet.LastOf(line.Month) >= Order.Month
                && (throughBalances || line.Term.Sheet != Book.Rider.Balances.Sheet)
            )
        );
}
