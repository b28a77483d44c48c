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
    string Release,
    Duty? NextFiling = null,
    int Proposals = 0,
    bool Archived = false
)
{
    private const int WarningsKept = 50;

    /// <summary>Of a book as the regulator role sees it: nothing that looks ahead.</summary>
    public static BookSummary Bare(Book book) =>
        new(
            book.Id,
            book.Name,
            book.Tariff.Id,
            book.Start,
            book.Version,
            book.Head,
            book.RecordedAt,
            book.End,
            book.Closes.Count > 0 ? book.Closes[^1].Month : null,
            book.Rider.Balances.LatestMonth,
            book.Rider.Balances.Latest?.Value,
            [],
            null,
            0,
            [],
            Domain.Release.Version
        );

    public static BookSummary Of(Book book)
    {
        var duties = Calendar.Of(book, book.LastMonth.LastDay).Where(duty => !duty.IsDone).ToList();
        return Bare(book) with
        {
            LatestRates =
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
            NextDue = duties.Find(duty => duty.Kind != DutyKind.Reminder),
            NextFiling = duties.Find(duty => duty.Kind == DutyKind.Filing),
            Drafts = book.Filings.All.Count(filing => filing.Status == FilingStatus.Draft),
            Proposals = book.Proposals.Count(proposal => proposal.IsWaiting),
            Warnings = [.. PostingReview.Open(book).Take(WarningsKept)],
            Archived = book.IsArchived,
        };
    }
}
