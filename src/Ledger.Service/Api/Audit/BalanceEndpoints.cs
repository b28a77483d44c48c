using Ledger.Documents.Export;
using Ledger.Domain.Audit;
using Ledger.Domain.Postings;

namespace Ledger.Service.Api.Audit;

/// <summary><paramref name="AsClosed"/> is the closing balance as it stood when the month was closed.</summary>
public sealed record MovementView(YearMonth Month, decimal Opening, decimal Allowed, decimal Billed, decimal Adjustments, decimal Interest, decimal Closing, decimal? AsClosed);

public sealed record BalanceRoll(string Balance, string Direction, Movement Total, IReadOnlyList<MovementView> Months)
{
    public static BalanceRoll Of(RollForward roll) => new(roll.Balance.Id, Domain.Balances.Balance.Direction(roll.Total.Closing), roll.Total,
        [.. roll.ByMonth.Select(month => new MovementView(
            month.Movement.From, month.Movement.Opening, month.Movement.Allowed, month.Movement.Billed, month.Movement.Adjustments, month.Movement.Interest, month.Movement.Closing, month.AsClosed))]);
}

public sealed record RollForwardView(int Version, IReadOnlyList<BalanceRoll> Balances);

/// <summary><paramref name="Status"/> is waiting (for a rate that can be calculated), calculated, filed or never-billed.</summary>
public sealed record OrderView(
    YearMonth Month, string Balance, string Reference, string Kind, decimal Amount, string Status, string? Worksheet, string? Period, string? Line, decimal? Rate, YearMonth? BilledFrom, int? Filing, string Href)
{
    public static OrderView Of(Book book, OrderTrail trail) => new(
        trail.Order.Month, trail.Order.Balance, trail.Order.Reference, trail.Order.Kind, trail.Order.Amount, trail.Status,
        trail.Rate?.Term.Sheet.Name, trail.Rate?.Period.ToString(), trail.Rate?.Term.Id, (trail.Filed ?? trail.Rate)?.Value, trail.BilledFrom, trail.Filing?.Id, Links.To(book, trail.Order));
}

public sealed record OrderList(int Version, IReadOnlyList<OrderView> Adjustments, IReadOnlyList<Warning> Warnings);

public static class BalanceEndpoints
{
    [WolverineGet("/api/books/{bookId}/roll-forward", OperationId = "GetRollForward", Summary = "One balance or all, over a range of months, as json or csv"), Needs(Right.Read)]
    public static Reply<RollForwardView> Roll(Book book, string? balance, string? from, string? to, string? format) =>
        RollForward.Of(book, balance, from, to).JsonOrCsv(format, rolls => new RollForwardView(book.Version, [.. rolls.Select(BalanceRoll.Of)]), rolls => Tables.RollForward(book, rolls));

    [WolverineGet("/api/books/{bookId}/adjustments", OperationId = "ListAdjustments", Summary = "Each ordered adjustment, with the rate that first carried it"), Needs(Right.Read)]
    public static Reply<OrderList> Orders(Book book) => new OrderList(
        book.Version, [.. OrderTrail.Of(book).Select(trail => OrderView.Of(book, trail))], [.. PostingReview.OfOrders(book)]);
}
