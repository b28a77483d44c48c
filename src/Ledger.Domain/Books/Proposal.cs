namespace Ledger.Domain.Books;

/// <summary>A posting that needs a second person, and the approval, refusal or withdrawal that settled it.</summary>
internal sealed record Proposal(PostingProposed Proposed, BookEvent? Settled)
{
    public int Id => Proposed.Proposal;

    public bool IsWaiting => Settled is null;

    public string Status =>
        Settled switch
        {
            null => "waiting",
            ProposalApproved => "approved",
            ProposalDeclined => "declined",
            _ => "withdrawn",
        };

    public List<Row> Rows =>
        [
            .. Proposed.Rows.Select(
                (row, i) => new Row($"entry {i + 1}", row.Cells) { Number = i + 1, Source = row.Source }
            ),
        ];

    /// <summary>The proposal that an event settles, if it settles one.</summary>
    public static int? SettledBy(BookEvent recorded) =>
        recorded switch
        {
            ProposalApproved approved => approved.Proposal,
            ProposalDeclined declined => declined.Proposal,
            ProposalWithdrawn withdrawn => withdrawn.Proposal,
            _ => null,
        };

    public static List<Proposal> In(IEnumerable<BookEvent> events)
    {
        List<Proposal> all = [];
        foreach (var recorded in events)
        {
            if (recorded is PostingProposed proposed)
            {
                all.Add(new(proposed, null));
            }
            else if (SettledBy(recorded) is { } id)
            {
                all[id - 1] = all[id - 1] with { Settled = recorded };
            }
        }

        return all;
    }
}
