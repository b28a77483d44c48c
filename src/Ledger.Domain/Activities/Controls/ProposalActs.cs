using Ledger.Domain.Evidence;
using Ledger.Domain.Postings;

namespace Ledger.Domain.Controls;

/// <summary>
/// What was sent, and the book that it leads to. With a <paramref name="Proposal"/>, none of it counts yet.
/// </summary>
internal sealed record Submitted(Posted Posted, Book After, Proposal? Proposal);

/// <summary>The decisions in a proposal's life.</summary>
internal static class ProposalActs
{
    public static Outcome<Proposal> Find(Book book, string id) =>
        int.TryParse(id, out var number) && book.Proposals.ElementAtOrDefault(number - 1) is { } found
            ? found
            : Refusal.NotFound($"Book '{book.Id}' has no proposal {Names.Quote(id)}.");

    /// <summary>
    /// Posts rows or, where they need a second person, proposes them. Proposing them again changes nothing.
    /// </summary>
    public static Outcome<Submitted> Submit(Book book, IReadOnlyList<Row> rows, Act act) =>
        Posting
            .Decide(book, rows, act)
            .Map(posted =>
                SecondPerson.Causes(posted).Count == 0
                    ? new Submitted(posted, posted.After, null)
                    : Propose(posted, act)
            );

    /// <summary>What a waiting proposal would do to the book as it now stands, or what an approved one did.</summary>
    public static Outcome<Posted> Price(Book book, Proposal proposal)
    {
        var basis = proposal.Settled is { } settled ? book.At(settled.Envelope.Version - 1).Value : book;
        return Posting.Decide(basis, proposal.Rows, AsProposer(proposal, basis.RecordedAt));
    }

    /// <summary>
    /// <paramref name="pricedAt"/> is the version at which the approver saw its effect, if later than the proposal.
    /// </summary>
    public static Outcome<Book> Approve(Book book, string id, int? pricedAt, Act act) =>
        Waiting(book, id, "approved")
            .Then(proposal =>
            {
                if ((Own(book, proposal, act) ?? Unpriced(book, proposal, pricedAt, act)) is { } refusal)
                {
                    return refusal;
                }

                var approved = book.Record([new ProposalApproved(proposal.Id)], act);
                return Posting
                    .Decide(approved, proposal.Rows, AsProposer(proposal, act.At))
                    .Map(posted => posted.After);
            });

    public static Outcome<Book> Decline(Book book, string id, Act act) =>
        Waiting(book, id, "declined")
            .Then<Book>(proposal =>
                act.Reason is null
                    ? Refusal.Invalid("Say why, so that whoever proposed it knows what to mend.", "reason")
                    : book.Record([new ProposalDeclined(proposal.Id)], act)
            );

    public static Outcome<Book> Withdraw(Book book, string id, Act act) =>
        Waiting(book, id, "withdrawn").Map(proposal => book.Record([new ProposalWithdrawn(proposal.Id)], act));

    public static Refusal? Own(Book book, Proposal proposal, Act act) =>
        act.Recorded(proposal.Proposed, book)
            ? Refusal.Forbidden($"{act.Actor} made proposal {proposal.Id}, so someone else must approve it.")
            : null;

    /// <summary>The entries that someone has posted since it was made, and that it would now replace.</summary>
    public static IEnumerable<Warning> Overtaken(Proposal proposal, Posted priced) =>
        from change in priced.Changes
        where change.Before?.Envelope.Version > proposal.Proposed.Envelope.Version
        select new Warning(
            "overtaken",
            $"{change.Before!.Envelope.Actor} posted {change.Before.Description} after this was proposed, and "
                + "this replaces it."
        );

    /// <summary>
    /// What an approver must see: each balance that moves at its opening, or at the last audited, closed or complete
    /// month.
    /// </summary>
    public static IEnumerable<Line> BalancesMoved(Posted posted)
    {
        var (before, balances) = (posted.Before, posted.After.Rider.Balances);
        YearMonth?[] months = [before.Closings.Audit?.Through, before.ClosedThrough, before.Rider.Balances.LatestMonth];
        var closings =
            from month in months.OfType<YearMonth>().Where(month => month >= before.Start).Distinct()
            from balance in balances.In(month)
            select balance.Closing[month];
        return balances
            .All.Select(balance => balance.Opening[balance.Start])
            .Concat(closings)
            .Where(line => line.In(before)?.Value != line.Value);
    }

    /// <summary>Whether anything that can alter a proposal's effect was recorded after a version.</summary>
    private static bool HasMovedOn(Book book, int version) =>
        book
            .Events.Skip(version)
            .Any(recorded =>
                recorded is not (PostingProposed or ProposalDeclined or ProposalWithdrawn or DocumentAttached)
            );

    private static Refusal? Unpriced(Book book, Proposal proposal, int? pricedAt, Act act)
    {
        if (pricedAt > book.Version)
        {
            return Refusal.Invalid($"The book has no version {pricedAt}.", "pricedAt");
        }

        if (!HasMovedOn(book, Math.Max(pricedAt ?? 0, proposal.Proposed.Envelope.Version)))
        {
            return null;
        }

        var moved =
            $"The book has moved on since proposal {proposal.Id} was priced. Read it again for its effect now, ";
        return act.Insists
            ? Refusal.Conflict($"{moved}then approve it.")
            : Refusal.Conflict($"{moved}then approve it as priced at version {book.Version}.", "pricedAt");
    }

    private static Outcome<Proposal> Waiting(Book book, string id, string done) =>
        Find(book, id)
            .Then<Proposal>(proposal =>
                proposal.IsWaiting
                    ? proposal
                    : Refusal.Conflict(
                        $"Proposal {proposal.Id} is {proposal.Status}; only one that is waiting can be {done}."
                    )
            );

    // Only the rows that change something are kept, so that approval cannot undo what others post meanwhile.
    private static Submitted Propose(Posted posted, Act act)
    {
        var book = posted.Before;
        List<ProposedRow> rows =
        [
            .. posted.Changes.Select(change => new ProposedRow(change.ToRow().Cells, change.After?.Envelope.Source)),
        ];
        if (
            book.Proposals.FirstOrDefault(other =>
                other.IsWaiting && other.Proposed.Rows.Select(TextOf).SequenceEqual(rows.Select(TextOf))
            ) is
            { } same
        )
        {
            return new(posted, book, same);
        }

        var source = rows.Select(row => row.Source).OfType<Source>().FirstOrDefault();
        var after = book.Record(
            [new PostingProposed(book.Proposals.Count + 1, rows) { Envelope = new() { Source = source } }],
            act
        );
        return new(posted, after, after.Proposals[^1]);
    }

    private static string TextOf(ProposedRow row) =>
        Names.OfCells(row.Cells.OrderBy(cell => cell.Key, StringComparer.Ordinal));

    // The proposer's right to post these types was checked when they were proposed.
    private static Act AsProposer(Proposal proposal, Instant at) =>
        new(proposal.Proposed.Envelope.Actor, at)
        {
            IsAdmin = true,
            Person = proposal.Proposed.Envelope.Person,
            Reason = proposal.Proposed.Envelope.Reason ?? $"Proposal {proposal.Id}.",
        };
}
