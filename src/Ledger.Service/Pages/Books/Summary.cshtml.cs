using Ledger.Domain.Billing;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Charts;
using Ledger.Service.Store.Projections;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

[Needs(Right.ReadFiled)]
public sealed class SummaryModel : BookPage
{
    private const int DutiesListed = 6;

    public override string Title => "Summary";

    public override string Tab => "";

    public BookSummary Summary => Projected.Of(Book).Summary;

    public IEnumerable<RateInForce> InForce =>
        Book.Holds(At.Today.ToYearMonth()) is { IsRefused: false } month
            ? RateInForce.All(Book, month.Value).Where(rate => rate.Rate.IsHeadline && rate.Line.Gap is null)
            : [];

    public IEnumerable<Duty> Duties =>
        Calendar.Of(Book, At.Today).Where(duty => duty.IsOpen(At.Today)).Take(DutiesListed);

    public IEnumerable<YearMonth> Years =>
        Book.Start.January.Through(Months.Later(LastShown, Book.FirstOpenMonth)).Where(month => month.Month == 1);

    public IEnumerable<Chart> Charts =>
        Summary.BalanceMonth is { } last && Book.Start.Through(last).ToList() is var months
            ?
            [
                .. BookCharts.Rates(Book, [.. Book.Start.Through(LastShown)]),
                .. BookCharts.Balance(Book, months),
                .. BookCharts.Caps(Book, months),
                .. BookCharts.Bands(Book, months),
            ]
            : [];

    /// <summary>
    /// The month after the latest actuals, or the last whose rate is filed. Later rates are the outlook's to show.
    /// </summary>
    private YearMonth LastShown =>
        Months.Later(
            Book.Progress.LatestActuals + 1 ?? Book.Start,
            Book.Start.Through(Book.Horizon).LastOrDefault(IsFiled, Book.Start)
        );

    public static string Mark(MonthStatus status) =>
        status switch
        {
            MonthStatus.Closed => "✓",
            MonthStatus.Complete => "●",
            MonthStatus.Incomplete => "◐",
            _ => "○",
        };

    public bool IsFiled(YearMonth month) =>
        Book.Rider.Headlines.Any()
        && Book.Rider.Headlines.All(rate => Book.Timeline.RunAt(rate.Calculated, month).Status == Run.Filed);

    public IActionResult OnGet() => Caller.May(Right.Read) ? Page() : Redirect(At.Link("filings"));
}
