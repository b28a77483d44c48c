using Ledger.Domain.Audit;
using Ledger.Domain.Filings;

namespace Ledger.Service.Views;

/// <summary>
/// A line as frozen, beside today's. <paramref name="Causes"/> are the versions of the events that explain a
/// difference.
/// </summary>
public sealed record FiledLineView(
    string Id,
    string Label,
    decimal Value,
    string Unit,
    bool Filed,
    decimal? InForce,
    decimal? Today,
    decimal? Difference,
    IReadOnlyList<int> Causes,
    decimal? Decided = null
);

/// <summary>
/// <paramref name="Lines"/> are those that it changed; <paramref name="Document"/> links to a kept file.
/// </summary>
public sealed record DecisionView(
    string Outcome,
    string? Docket,
    LocalDate DecidedOn,
    YearMonth? Effective,
    int? Day,
    IReadOnlyDictionary<string, decimal> Lines,
    bool Forgo,
    string? Document,
    string RecordedBy,
    Instant RecordedAt,
    string? Reason
)
{
    internal static DecisionView Of(Book book, FilingDecided decided) =>
        new(
            decided.Outcome,
            decided.Docket,
            decided.DecidedOn,
            decided.From,
            decided.Day,
            decided.Lines.OrderBy(line => line.Key, StringComparer.Ordinal).ToDictionary(),
            decided.Forgo,
            decided.Document is null ? null : Links.To(book, $"files/{decided.Document}"),
            decided.Envelope.Actor,
            decided.Envelope.RecordedAt,
            decided.Envelope.Reason
        );
}

/// <summary>
/// <paramref name="Version"/> and <paramref name="Head"/> are those of the book whose figures it holds.
/// <paramref name="Reach"/> is in-force, partly-in-force or not-in-force. <paramref name="Billed"/> holds the rates now
/// in force in its billing months, and <paramref name="Previous"/> those that it replaced or would replace.
/// </summary>
public sealed record FilingView(
    int Id,
    FilingStatus Status,
    string Worksheet,
    string Period,
    YearMonth? Effective,
    string Title,
    int Version,
    string Head,
    string Release,
    string PreparedBy,
    Instant PreparedAt,
    string? ApprovedBy,
    Instant? ApprovedAt,
    string? RejectedBy,
    string? RejectionReason,
    int? SupersededBy,
    string? ReturnedBy,
    string? ReturnReason,
    string? Reach,
    IReadOnlyList<InForceView>? Billed = null,
    IReadOnlyList<InForceView>? Previous = null,
    IReadOnlyList<FiledLineView>? Lines = null,
    IReadOnlyList<EventView>? Causes = null,
    IReadOnlyList<FileView>? Files = null,
    IReadOnlyList<Warning>? Warnings = null,
    bool Interim = false,
    int? Day = null,
    IReadOnlyList<DecisionView>? Decisions = null,
    IReadOnlyList<EstimateView>? Estimates = null
)
{
    /// <summary>Without its lines, for a list.</summary>
    public static FilingView Brief(Book book, Filing filing) =>
        new(
            filing.Id,
            filing.Status,
            filing.Sheet.Name,
            filing.Period.ToString(),
            filing.Effective,
            filing.Title,
            filing.Version,
            book.Events[filing.Version - 1].Envelope.Hash,
            filing.Approved?.Release ?? filing.Drafted.Release,
            filing.Drafted.Envelope.Actor,
            filing.Drafted.Envelope.RecordedAt,
            filing.Approved?.Envelope.Actor,
            filing.Approved?.Envelope.RecordedAt,
            filing.Rejected?.Envelope.Actor,
            filing.Rejected?.Envelope.Reason,
            filing.SupersededBy,
            filing.Returned?.Envelope.Actor,
            filing.Returned?.Envelope.Reason,
            FilingReview.Reach(book, filing),
            Interim: filing.Drafted.Interim == true,
            Day: filing.Drafted.Day,
            Decisions: [.. filing.Decisions.Select(decided => DecisionView.Of(book, decided))]
        );

    /// <summary>The filing that a write has just acted on. Its figures need no replay to be trusted.</summary>
    public static FilingView Acted(Book book, string id) => Of(book, book.Filings.Find(id).Value, then: null);

    /// <summary><paramref name="then"/> is the book at the filing's version.</summary>
    public static FilingView Of(Book book, Filing filing, Book? then)
    {
        var (filed, causes) = (filing.Terms.ToDictionary(term => term.Id), new SortedDictionary<int, BookEvent>());
        var lines = filing
            .Beside(book)
            .Select(line =>
            {
                var events =
                    then is not null
                    && line.Now != line.Filed.Value
                    && filing.Page.Sheet.Find(line.Filed.Id) is { } term
                        ? LineChange.Causes(then, term[filing.Page.Period.First])
                        : [];
                foreach (var cause in events)
                {
                    causes[cause.Envelope.Version] = cause;
                }

                return new FiledLineView(
                    line.Filed.Id,
                    line.Filed.Label,
                    line.Filed.Value,
                    line.Filed.Unit,
                    filed.ContainsKey(line.Filed.Id),
                    filing is { Approved: not null, Status: not FilingStatus.Superseded }
                    && filing.Terms.Concat(filing.Rates).FirstOrDefault(term => term.Id == line.Filed.Id) is { } own
                        ? own.InForce[filing.FirstBillingMonth].Value
                        : null,
                    line.Now,
                    line.Now - line.Filed.Value,
                    [.. events.Select(cause => cause.Envelope.Version)],
                    filing.Decision?.ValueOf(line.Filed.Id)
                );
            })
            .ToList();
        var estimates = FilingBasis.Estimates(book, filing, then);
        return Brief(book, filing) with
        {
            Estimates = EstimateView.Of(estimates),
            Lines = lines,
            Billed = [.. FilingReview.Billed(book, filing).Select(InForceView.Of)],
            Previous = [.. FilingReview.Previous(book, filing).Select(InForceView.Of)],
            Causes = [.. causes.Values.Select(cause => EventView.Of(book, cause))],
            Files = [.. FileView.All(book).Where(file => file.Filing == filing.Id)],
            Warnings =
            [
                .. FilingBasis.ReplayDiffers(filing, then),
                .. FilingReview.Of(book, filing),
                .. Domain.Books.Estimates.Warnings(estimates),
            ],
        };
    }
}
