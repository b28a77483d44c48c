namespace Ledger.Domain.Filings;

/// <summary>The decisions in a filing's life. Each gives the book that it leads to.</summary>
public static class FilingActs
{
    /// <summary>The new draft is the book's last filing.</summary>
    public static Outcome<Book> Draft(Book book, string worksheet, string period, string? effective, Act act) =>
        Draft(book, worksheet, period, effective, interim: false, act);

    public static Outcome<Book> Draft(Book book, Sheet sheet, Period period, YearMonth? effective, Act act) =>
        new Drafting(book, sheet, period) { Effective = effective }.Decide(act);

    /// <summary><paramref name="effective"/> is a billing month or, for a rate that takes one, a day.</summary>
    internal static Outcome<Book> Draft(
        Book book,
        string worksheet,
        string period,
        string? effective,
        bool interim,
        Act act
    ) => Drafting.Read(book, worksheet, period, effective, interim).Then(drafting => drafting.Decide(act));

    public static Outcome<Book> Withdraw(Book book, string id, Act act) =>
        FilingMove.Withdraw.On(book, id).Map(filing => book.Record([new FilingWithdrawn(filing.Id)], act));

    public static Outcome<Book> Approve(Book book, string id, Act act) => Approve(book, id, supersede: null, act);

    public static Outcome<Book> Reject(Book book, string id, bool keepPrevious, Act act) =>
        FilingMove
            .Reject.On(book, id)
            .Then<Book>(filing =>
                act.Reason is null
                    ? Refusal.Invalid("A rejection needs a reason, such as the order's number.", "reason")
                    : Ruling.UnlessItRestates(book, book.Record([FilingRejected.Of(filing.Id, keepPrevious)], act), act)
            );

    /// <summary>The lines that are no longer as drafted.</summary>
    public static IReadOnlyList<Fault> Moved(Book book, Filing filing) =>
        [
            .. from line in filing.Beside(book)
            where line.Now != line.Filed.Value
            let now = line.Now is null ? "now has no value" : $"is now {Decimals.Text(line.Now)}"
            select new Fault($"It was {Decimals.Text(line.Filed.Value)}, and {now}.", Field: line.Filed.Id),
            // A line that a later release adds, and that is 0, changes nothing on a draft.
            .. filing
                .Lines.Where(line => line.Value != 0 || line.Term.FiledAs != FiledAs.NotFiled)
                .Where(line => filing.Drafted.Lines.All(filed => !Names.Same(filed.Id, line.Term.Id)))
                .Select(line => new Fault("It was not on the draft.", Field: line.Term.Id)),
        ];

    /// <summary>
    /// Later amendments stay unless <paramref name="supersede"/> is true. A person at a page must say.
    /// </summary>
    internal static Outcome<Book> Approve(Book book, string id, bool? supersede, Act act) =>
        FilingMove
            .Approve.On(book, id)
            .Then<Book>(filing =>
            {
                if ((OwnDraft(book, filing, act) ?? Stale(book, filing)) is { } refusal)
                {
                    return refusal;
                }

                if (
                    act is { Insists: true, Reason: null }
                    && ScaleChecks.OfDraft(book, filing).FirstOrDefault() is { } odd
                )
                {
                    return Refusal.Conflict($"{odd.Message} To approve it all the same, say why.", "reason");
                }

                var outlasting = book.Timeline.Outlasting(filing);
                if (outlasting.Count > 0 && supersede is null && act.Insists)
                {
                    return Refusal.Conflict(
                        "An amendment would outlast this filing. Choose whether it stays or is superseded.",
                        "amendments"
                    );
                }

                List<BookEvent> posting = [new FilingApproved(filing.Id, book.Head, Release.Version)];
                posting.AddRange(
                    outlasting.Count > 0 && supersede == true ? [new AmendmentsSuperseded(filing.Id)] : []
                );
                posting.AddRange(NeedsDecision(book, filing) ? [new FilingSubmitted(filing.Id)] : []);
                return Ruling.UnlessItRestates(book, book.Record(posting, act), act);
            });

    internal static bool NeedsDecision(Book book, Filing filing) =>
        book.Settings.Flag(CommonSettings.NeedsDecision, filing.FiledFrom);

    /// <summary>
    /// An approver turns a draft down. It ends as a withdrawn one does, with the reason for its preparer to read.
    /// </summary>
    internal static Outcome<Book> SendBack(Book book, string id, Act act) =>
        FilingMove
            .SendBack.On(book, id)
            .Then<Book>(filing =>
                act.Reason is null
                    ? Refusal.Invalid("Say why the draft goes back, so that its preparer knows what to mend.", "reason")
                    : book.Record([new FilingReturned(filing.Id)], act)
            );

    /// <summary>Why this person may not approve a draft, if they may not.</summary>
    internal static Refusal? OwnDraft(Book book, Filing draft, Act act)
    {
        var preparer = draft.Drafted.Envelope.Actor;
        var formerly = Names.Same(preparer, act.Actor) ? "" : $", under the name {preparer}";
        return act.Recorded(draft.Drafted, book)
            ? Refusal.Forbidden($"{act.Actor} prepared filing {draft.Id}{formerly}, so someone else must approve it.")
            : null;
    }

    /// <summary>Why nobody can approve a draft as the book now stands, if nobody can.</summary>
    internal static Refusal? Stale(Book book, Filing draft)
    {
        if (NeverBilled(book, draft.FirstBillingMonth) is { } ended)
        {
            return ended;
        }

        var moved = Moved(book, draft);
        var changed = new Fault(
            $"The book has changed since filing {draft.Id} was drafted. Withdraw it and draft it again."
        );
        return moved.Count > 0 ? new(RefusalKind.Conflict, [changed, .. moved]) : null;
    }

    internal static Refusal? NeverBilled(Book book, YearMonth firstBillingMonth) =>
        book.End is { } end && firstBillingMonth > end
            ? Refusal.Conflict($"The rider ends in {end.Iso}, so this rate would never be billed.", "period")
            : null;
}
