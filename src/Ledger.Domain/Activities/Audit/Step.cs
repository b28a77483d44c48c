using Ledger.Domain.Filings;

namespace Ledger.Domain.Audit;

/// <summary>A posting that can move a figure, or a run of them taken as one, and the book after it.</summary>
public sealed record Step(string Label, int? Posting, Book After)
{
    /// <summary>
    /// Each step costs a replay. Past <see cref="Limits.Steps"/>, corrections keep steps of their own before routine
    /// postings do.
    /// </summary>
    public static IEnumerable<Step> Between(Book earlier, Book later)
    {
        var postings = later
            .Events.Skip(earlier.Version)
            .Where(recorded =>
                recorded
                    is Entry { IsMemo: false }
                        or EntryWithdrawn
                        or FilingApproved
                        or FilingRejected
                        or FilingDecided
                        or RevisionApproved
            )
            .GroupBy(recorded => recorded.Envelope.Posting)
            .ToList();
        var alone = postings
            .OrderBy(posting => posting.All(IsRoutine))
            .ThenByDescending(posting => posting.Key)
            .Take(postings.Count > Limits.Steps ? Limits.Steps / 2 : postings.Count)
            .ToHashSet();
        var run = 0;
        foreach (var (index, posting) in postings.Index())
        {
            run++;
            if (alone.Contains(posting) || index == postings.Count - 1 || alone.Contains(postings[index + 1]))
            {
                var after = earlier = earlier.Advanced(later, posting.First().Envelope.PostingEnd);
                yield return run == 1
                    ? new(LabelOf(later, [.. posting]), posting.Key, after)
                    : new($"{run} postings together, through version {after.Version}", null, after);
                run = 0;
            }
        }
    }

    private static bool IsRoutine(BookEvent recorded) =>
        recorded is FilingApproved or Entry { Type.IsMonthly: true, Envelope.Replaces: null };

    private static string LabelOf(Book book, List<BookEvent> posting)
    {
        var envelope = posting[0].Envelope;
        return $"{EventText.Summary(book, posting)}, "
            + $"by {envelope.Actor}{(envelope.Reason is null ? "" : $": {envelope.Reason}")}";
    }
}
