using Ledger.Domain.Evidence;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Books;

/// <summary>
/// A book as the regulator role sees it: as it stood at the last act on a filing, without drafts, proposals or private
/// attachments. Whatever is worked out from it can give away nothing else.
/// </summary>
internal sealed class Disclosure
{
    private readonly HashSet<(string Sheet, YearMonth First)> _filed;
    private readonly YearMonth? _lastBilled;

    private Disclosure(Book book, IEnumerable<string> files)
    {
        var approved = book.Filings.All.Where(filing => filing.Approved is not null).ToList();
        _filed =
        [
            .. approved.SelectMany(filing =>
                new[] { (filing.Sheet.Name, filing.Period.First), (filing.Page.Sheet.Name, filing.Page.Period.First) }
            ),
            .. book.All<FigureFiled>()
                .Where(figure => figure.Envelope.Version <= LastAct(book).PostingEnd)
                .Select(figure => (figure.Worksheet, figure.Month)),
        ];
        _lastBilled = approved.Max(filing => (YearMonth?)filing.Sheet.BillingMonths(filing.Period).Last);
        KeptBack = files.Where(book.Files.IsPrivate).ToHashSet();
    }

    /// <summary>
    /// The private files that entries were read from. An entry's hash covers the file's name, but the content stays
    /// back.
    /// </summary>
    public IReadOnlySet<string> KeptBack { get; }

    /// <summary>The end of the last posting that acted on an approved filing, or else the opening.</summary>
    public static Envelope LastAct(Book book) =>
        book.Events[
            (
                book.Events.LastOrDefault(recorded => recorded is FilingApproved or FilingDecided or FilingRejected)
                ?? book.Opened
            )
                .Envelope
                .PostingEnd - 1
        ].Envelope;

    public static Book Of(Book book)
    {
        var through = LastAct(book).Version;
        var (events, files, lastShown) = (new List<BookEvent>(), new HashSet<string>(), book.Opened.Envelope);
        foreach (var recorded in book.Events)
        {
            var isShown = recorded is DocumentWithdrawn withdrawal
                ? files.Contains(withdrawal.Withdrawn)
                : !IsInternal(book, recorded)
                    && (recorded.Envelope.Version <= through || AmendsWhatIsShown(recorded, events));
            events.Add(isShown ? recorded : StandIn(recorded.Envelope, lastShown.RecordedAt));
            lastShown = isShown ? recorded.Envelope : lastShown;
            if (isShown && DocumentAttached.FileOf(recorded) is { } file)
            {
                files.Add(file.Sha256);
            }
        }

        return book.Disclosing([.. events.Take(lastShown.PostingEnd)], new(book, files));
    }

    /// <summary>
    /// Whether a period's lines may be read, at any version. An unfiled rate is a draft in all but name.
    /// </summary>
    public bool Shows(Sheet sheet, Period period) =>
        Book.Of(sheet).Rider.FiledSheets.Contains(sheet.Whole ?? sheet)
            ? _filed.Contains((sheet.Name, period.First))
            : period.First <= _lastBilled;

    private static bool IsInternal(Book book, BookEvent recorded) =>
        recorded switch
        {
            FilingDrafted drafted => book.Filings[drafted.Filing].Approved is null,
            RevisionDrafted drafted => !(
                book.Revisions[drafted.Revision - 1].Approved?.Envelope.Version <= LastAct(book).Version
            ),
            DocumentAttached attached => attached.Private == true
                || book.Files.IsPrivate(attached.Sha256)
                || (attached.Filing is { } filing && book.Filings[filing].Approved is null)
                || (attached.Posting is { } posting && IsInternal(book, book.Events[posting - 1])),
            FilingWithdrawn or FilingReturned or RevisionWithdrawn or PostingProposed => true,
            _ => Proposal.SettledBy(recorded) is not null,
        };

    private static bool AmendsWhatIsShown(BookEvent recorded, List<BookEvent> earlier) =>
        recorded switch
        {
            DocumentAttached { Posting: { } posting } => earlier[posting - 1] is not Withheld,
            _ => recorded is DocumentAttached or BookRenamed,
        };

    // With its own time, what it held could be guessed from its hash.
    private static Withheld StandIn(Envelope own, Instant shownAt) =>
        new()
        {
            Envelope = new()
            {
                Format = own.Format,
                Version = own.Version,
                Posting = own.Posting,
                PostingEnd = own.PostingEnd,
                RecordedAt = shownAt,
                Hash = own.Hash,
            },
        };
}
