using Ledger.Domain.Audit;

namespace Ledger.Service.Views;

/// <summary>
/// <paramref name="Status"/> is waiting (for a rate that can be calculated), calculated, filed or never-billed.
/// </summary>
public sealed record OrderView(
    YearMonth Month,
    string Balance,
    string Reference,
    string Kind,
    decimal Amount,
    string Status,
    string? Worksheet,
    string? Period,
    string? Line,
    decimal? Rate,
    YearMonth? BilledFrom,
    int? Filing,
    string Href,
    int Id,
    string? Docket,
    decimal? Total,
    YearMonth? InterestFrom,
    decimal? AnnualPercent,
    int? Months,
    YearMonth? RecoverFrom
)
{
    public static OrderView Of(Book book, OrderTrail trail) =>
        new(
            trail.Order.Month,
            trail.Order.Balance,
            trail.Order.Reference,
            trail.Order.Kind,
            trail.Order.Amount,
            trail.Status,
            trail.Rate?.Term.Sheet.Name,
            trail.Rate?.Period.ToString(),
            trail.Rate?.Term.Id,
            (trail.Filed ?? trail.Rate)?.Value,
            trail.BilledFrom,
            trail.Filing?.Id,
            Links.To(book, trail.Order),
            trail.Order.Envelope.Version,
            trail.Order.Docket,
            new OrderSchedule(book, trail.Order).Total.Value,
            trail.Order.InterestFrom,
            trail.Order.AnnualPercent,
            trail.Order.Recovery?.Count,
            trail.Order.Recovery?.First
        );
}

public sealed record BackInterestView(YearMonth Month, decimal? Interest, string Href);

/// <summary><paramref name="Status"/> is filed, calculated, or planned where the rate still lacks an input.</summary>
public sealed record OrderPartView(
    string Worksheet,
    string Period,
    string Line,
    YearMonth BilledFrom,
    string Status,
    int? Filing,
    decimal? Carried,
    decimal? Left,
    string Href
);

/// <summary><paramref name="Left"/> is what no filed rate has yet taken up.</summary>
public sealed record OrderScheduleView(
    int Version,
    OrderView Order,
    decimal? Left,
    IReadOnlyList<BackInterestView> BackInterest,
    IReadOnlyList<OrderPartView> Schedule,
    IReadOnlyList<string> Lacks,
    IReadOnlyList<Warning> Warnings
)
{
    internal static OrderScheduleView Of(Book book, OrderSchedule schedule) =>
        new(
            book.Version,
            OrderView.Of(book, OrderTrail.Of(book, schedule.Order)),
            schedule.Left,
            [.. schedule.BackInterest.Select(line => new BackInterestView(line.Month, line.Value, Links.To(line)))],
            [
                .. schedule.Parts.Select(part => new OrderPartView(
                    part.Line.Term.Sheet.Name,
                    $"{part.Line.Period}",
                    part.Line.Term.Id,
                    part.BilledFrom,
                    part.Status,
                    part.Standing.Filing?.Id,
                    part.Carried,
                    part.Left,
                    Links.To(part.Line)
                )),
            ],
            [.. Trace.Gaps([schedule.Total]).Select(gap => gap.Message)],
            [.. schedule.Review.Warnings]
        );
}

public sealed record OrderList(int Version, IReadOnlyList<OrderView> Adjustments, IReadOnlyList<Warning> Warnings);
