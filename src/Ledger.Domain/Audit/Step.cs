using Ledger.Domain.Filings;

namespace Ledger.Domain.Audit;

/// <summary>A posting that can move a figure, and the book after it. Past <see cref="Limits.Steps"/>, the earliest are taken as one.</summary>
public sealed record Step(string Label, int? Posting, Book After)
{
    public static IEnumerable<Step> Between(Book earlier, Book later)
    {
        var postings = later.Events.Skip(earlier.Version).Where(recorded => recorded is Entry or EntryWithdrawn or FilingApproved or FilingRejected)
            .GroupBy(recorded => recorded.Envelope.Posting).ToList();
        var merged = postings.Count > Limits.Steps ? postings.Count - Limits.Steps + 1 : 0;
        if (merged > 0)
        {
            yield return new($"{merged} earlier postings together", null, After(postings[merged - 1]));
        }

        foreach (var posting in postings.Skip(merged))
        {
            var envelope = posting.First().Envelope;
            var reason = envelope.Reason is null ? "" : $": {envelope.Reason}";
            yield return new($"{EventText.Summary(later, [.. posting])}, by {envelope.Actor}{reason}", posting.Key, After(posting));
        }

        Book After(IEnumerable<BookEvent> posting) => later.At(posting.First().Envelope.PostingEnd).Value;
    }
}
