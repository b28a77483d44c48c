using Ledger.Domain.Evidence;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Books;

/// <summary>
/// A book as the regulator role sees it: as it stood at the last act on a filing, without drafts, proposals or private
/// attachments. Whatever is worked out from it can give away nothing else.
/// </summary>
internal static class Disclosure
{
    public static Book Of(Book book)
    {
        var lastFiled = book.Events.LastOrDefault(recorded =>
            recorded is FilingApproved or FilingDecided or FilingRejected
        );
        var through = (lastFiled ?? book.Opened).Envelope.PostingEnd;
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

        return book.Disclosing([.. events.Take(lastShown.PostingEnd)]);
    }

    /// <summary>Whether a book's reader may see a period's lines. An unfiled rate is a draft in all but name.</summary>
    public static bool Shows(this Book book, Sheet sheet, Period period)
    {
        if (!book.IsDisclosed)
        {
            return true;
        }

        if (sheet.Whole is not null)
        {
            return book.Filings.All.Any(filing => filing.Page == (sheet, period));
        }

        return book.Rider.FiledSheets.Contains(sheet)
            ? book.Filings.IsFiled(sheet, period)
            : book.Filings.All.Any(filing => period.First <= filing.Sheet.BillingMonths(filing.Period).Last);
    }

    private static bool IsInternal(Book book, BookEvent recorded) =>
        recorded switch
        {
            FilingDrafted drafted => book.Filings[drafted.Filing].Approved is null,
            RevisionDrafted drafted => book.Revisions[drafted.Revision - 1].Approved is null,
            DocumentAttached attached => book.Files.IsPrivate(attached.Sha256)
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
