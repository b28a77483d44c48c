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

/// <summary>The book at the last approval, decision or rejection of a filing, or else at its opening.</summary>
public sealed record LastFiled(int Version, string Head, Instant RecordedAt);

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
    bool Archived = false,
    LastFiled? LastFiled = null
)
{
    private const int WarningsKept = 50;

    /// <summary>For the regulator role: the book's names, at the last act on a filing, and no figure.</summary>
    public BookSummary Disclosed() =>
        new(
            Id,
            Name,
            Tariff,
            Start,
            LastFiled!.Version,
            LastFiled.Head,
            LastFiled.RecordedAt,
            null,
            null,
            null,
            null,
            [],
            null,
            0,
            [],
            Release
        );

    public static BookSummary Of(Book book)
    {
        var duties = Calendar.Of(book, book.LastMonth.LastDay).Where(duty => !duty.IsDone).ToList();
        var filed = Disclosure.LastAct(book);
        return new(
            book.Id,
            book.Name,
            book.Tariff.Id,
            book.Start,
            book.Version,
            book.Head,
            book.RecordedAt,
            book.End,
            book.ClosedThrough,
            book.Rider.Balances.LatestMonth,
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
            duties.Find(duty => duty.Kind != DutyKind.Reminder),
            book.Filings.All.Count(filing => filing.Status == FilingStatus.Draft),
            [.. PostingReview.Open(book).Take(WarningsKept)],
            Domain.Release.Version,
            duties.Find(duty => duty.Kind == DutyKind.Filing),
            book.Proposals.Count(proposal => proposal.IsWaiting),
            book.IsArchived,
            new(filed.Version, filed.Hash, filed.RecordedAt)
        );
    }
}
