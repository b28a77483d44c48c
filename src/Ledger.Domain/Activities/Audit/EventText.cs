using Ledger.Domain.Closing;
using Ledger.Domain.Evidence;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Audit;

/// <summary>Events in an accountant's words.</summary>
public static class EventText
{
    public static string Of(Book book, BookEvent recorded) =>
        recorded switch
        {
            Entry entry when Replaced(book, entry) is { } before => Correction(before, entry),
            Entry entry => $"Added {Marked(entry)}{(entry.ValueCells.Count > 0 ? $": {entry.ValueText}" : "")}",
            EntryWithdrawn => $"Withdrew {Replaced(book, recorded)!.Description}",
            BookOpened opened => $"Opened the book on {opened.Tariff.Id} from {opened.Start.Iso}",
            FilingDrafted drafted => Filing("Drafted", drafted.Filing, book),
            FilingWithdrawn withdrawn => Filing("Withdrew", withdrawn.Filing, book),
            FilingReturned returned => Filing("Sent back", returned.Filing, book),
            FilingApproved approved => Filing("Approved", approved.Filing, book),
            AmendmentsSuperseded superseded => Filing("Superseded the later amendments by", superseded.Filing, book),
            FilingRejected rejected => Filing("Recorded the rejection of", rejected.Filing, book),
            FilingSubmitted submitted => Filing("Submitted", submitted.Filing, book),
            FilingDecided decided => $"{Filing("Recorded the decision on", decided.Filing, book)}: {decided.InWords}",
            RevisionDrafted drafted => $"Drafted revision {drafted.Revision} of the rider",
            RevisionWithdrawn withdrawn => $"Withdrew revision {withdrawn.Revision} of the rider",
            RevisionApproved approved => $"Approved revision {approved.Revision} of the rider",
            MonthClosed closed => $"Closed {closed.Month.Iso}",
            MonthReopened reopened => $"Reopened {reopened.Month.Iso}",
            MonthsAudited audited => $"Locked the months through {audited.Through.Iso} as audited",
            PostingProposed proposed =>
                $"Made proposal {proposed.Proposal}, which counts once a second person approves it",
            ProposalApproved approved => $"Approved proposal {approved.Proposal}",
            ProposalDeclined declined => $"Declined proposal {declined.Proposal}",
            ProposalWithdrawn withdrawn => $"Withdrew proposal {withdrawn.Proposal}",
            BookRenamed renamed => $"Named the book {renamed.Name}, and its tariff {renamed.TariffTitle}",
            BookArchived => "Archived the book",
            BookUnarchived => "Brought the book back from the archive",
            DocumentWithdrawn withdrawn => $"Withdrew the file {book.Files.NameOf(withdrawn.Withdrawn)}",
            DocumentAttached attached => $"Attached {attached.File}{(attached.Private == true ? " privately" : "")} to "
                + $"{(attached.Filing is { } id ? $"filing {id}" : $"posting {attached.Posting}")}",
            _ => EventTypes.Of(recorded).Name,
        };

    /// <summary>One posting in one line.</summary>
    public static string Summary(Book book, IReadOnlyList<BookEvent> posting)
    {
        var months = posting.Select(MonthOf).OfType<YearMonth>().ToList();
        if (posting.Count == 1 || months.Count == 0)
        {
            return Of(book, posting[0])
                + (
                    posting.Any(recorded => recorded is AmendmentsSuperseded)
                        ? ", superseding its later amendments"
                        : ""
                );
        }

        var span = Months.Span(months.Min(), months.Max());
        var withdrawn = posting.Count(recorded => recorded is EntryWithdrawn);
        if (withdrawn == months.Count)
        {
            return $"Withdrew {withdrawn} entries for {span}";
        }

        var corrected = posting.Count(recorded => recorded is Entry { Envelope.Replaces: not null });
        return $"Posted {months.Count} entries for {span}"
            + (corrected > 0 ? $", correcting {corrected}" : "")
            + (withdrawn > 0 ? $", withdrawing {withdrawn}" : "");
    }

    public static Entry? Replaced(Book book, BookEvent recorded) => book.ReplacedBy(recorded);

    /// <summary>The entry that an event posts or withdraws.</summary>
    internal static Entry? SubjectOf(Book book, BookEvent recorded) => recorded as Entry ?? Replaced(book, recorded);

    /// <summary>Every event under an entry's key, oldest first.</summary>
    internal static IEnumerable<BookEvent> HistoryOf(Book book, Entry entry) =>
        entry.Key is var key
            ? book.Events.Where(recorded =>
                SubjectOf(book, recorded) is { } other && other.Month == key.Month && other.Key == key
            )
            : [];

    /// <summary>The month that an event is about.</summary>
    public static YearMonth? MonthOf(BookEvent recorded) =>
        recorded switch
        {
            Entry entry => entry.Month,
            EntryWithdrawn withdrawn => withdrawn.Month,
            FilingDrafted drafted => drafted.Month,
            MonthClosed closed => closed.Month,
            MonthReopened reopened => reopened.Month,
            _ => null,
        };

    private static string Marked(Entry entry) =>
        entry.IsEstimate ? $"{entry.Description}, as an estimate" : entry.Description;

    private static string Correction(Entry before, Entry after)
    {
        if (!after.HasValuesOf(before))
        {
            return $"Corrected {Marked(after)}: {Differences(before, after)}";
        }

        return before.IsEstimate
            ? $"Confirmed the estimate of {after.Description}"
            : $"Marked {after.Description} as an estimate";
    }

    private static string Differences(Entry before, Entry after) =>
        string.Join(
            ", ",
            after
                .Type.Values.Where(field => field.Text(before) != field.Text(after))
                .Select(field => $"{field.Name} from {field.Text(before) ?? "none"} to {field.Text(after) ?? "none"}")
        );

    private static string Filing(string verb, int id, Book book) => $"{verb} filing {id} ({book.Filings[id].Title})";
}
