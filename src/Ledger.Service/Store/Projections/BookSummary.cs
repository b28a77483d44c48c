using Ledger.Domain.Closing;
using Ledger.Domain.Filings;
using Ledger.Domain.Postings;

namespace Ledger.Service.Store.Projections;

/// <summary>
/// A headline rate as calculated for the latest period that can be. <paramref name="InForce"/> is there where another
/// figure is in force.
/// </summary>
public sealed record LatestRate(
    string Label,
    string Worksheet,
    string Period,
    string Line,
    decimal Value,
    string Unit,
    decimal? InForce = null
);

/// <summary>What a list of books shows, kept so that listing them replays none.</summary>
public sealed record BookSummary(
    string Id,
    string Name,
    string Tariff,
    YearMonth Start,
    int Version,
    string Head,
    Instant RecordedAt,
    YearMonth? End,
    YearMonth? ClosedThrough,
    YearMonth? BalanceMonth,
    decimal? Balance,
    IReadOnlyList<LatestRate> LatestRates,
    Duty? NextDue,
    int Drafts,
    IReadOnlyList<Warning> Warnings,
    string Release
)
{
    private const int WarningsKept = 50;

    public static BookSummary Of(Book book)
    {
        var month = book.Rider.Balances.LatestMonth;
        return new(
            book.Id,
            book.Name,
            book.Tariff.Id,
            book.Start,
            book.Version,
            book.Head,
            book.RecordedAt,
            book.End,
            book.Closes.Count > 0 ? book.Closes[^1].Month : null,
            month,
            book.Rider.Balances.Latest?.Value,
            [
                .. from rate in book.Rider.Headlines
                let line = rate.Calculated.Latest
                where line is not null
                select new LatestRate(
                    rate.Label,
                    line.Term.Sheet.Name,
                    line.Period.ToString(),
                    line.Term.Id,
                    line.Value!.Value,
                    line.Term.Unit.Symbol,
                    Restatements.Differing(line).LastOrDefault()?.Line.Value
                ),
            ],
            Calendar
                .Of(book, book.LastMonth.LastDay)
                .FirstOrDefault(duty => !duty.IsDone && duty.Kind != DutyKind.Reminder),
            book.Filings.All.Count(filing => filing.Status == FilingStatus.Draft),
            [.. PostingReview.Open(book).Take(WarningsKept)],
            Domain.Release.Version
        );
    }
}
