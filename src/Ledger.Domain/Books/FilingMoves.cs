namespace Ledger.Domain.Filings;

/// <summary>
/// An act on a filing, and the status that it needs and leaves. <paramref name="Done"/> completes "can be".
/// </summary>
internal sealed record FilingMove(FilingStatus From, FilingStatus To, string Done)
{
    public static readonly FilingMove Withdraw = new(FilingStatus.Draft, FilingStatus.Withdrawn, "withdrawn");
    public static readonly FilingMove SendBack = new(FilingStatus.Draft, FilingStatus.Withdrawn, "sent back");
    public static readonly FilingMove Approve = new(FilingStatus.Draft, FilingStatus.Filed, "approved");
    public static readonly FilingMove SupersedeAmendments = new(
        FilingStatus.Filed,
        FilingStatus.Filed,
        "made to supersede amendments"
    );
    public static readonly FilingMove Reject = new(FilingStatus.Filed, FilingStatus.Rejected, "rejected");
    public static readonly FilingMove Submit = new(FilingStatus.Filed, FilingStatus.Filed, "submitted");
    public static readonly FilingMove Decide = new(FilingStatus.Filed, FilingStatus.Filed, "decided on");

    /// <summary>The move that an event records, and the filing that it moves.</summary>
    public static (FilingMove Move, int Filing)? Of(BookEvent recorded) =>
        recorded switch
        {
            FilingWithdrawn withdrawn => (Withdraw, withdrawn.Filing),
            FilingReturned returned => (SendBack, returned.Filing),
            FilingApproved approved => (Approve, approved.Filing),
            AmendmentsSuperseded superseded => (SupersedeAmendments, superseded.Filing),
            FilingRejected rejected => (Reject, rejected.Filing),
            FilingSubmitted submitted => (Submit, submitted.Filing),
            FilingDecided decided => (Decide, decided.Filing),
            _ => null,
        };

    /// <summary>A filing that waits for the regulator can make the same moves as one in force.</summary>
    public bool IsOpenTo(Filing filing) =>
        From
        == (filing.Status is FilingStatus.Submitted or FilingStatus.Suspended ? FilingStatus.Filed : filing.Status);

    /// <summary>The filing with this id, if it can make the move.</summary>
    public Outcome<Filing> On(Book book, string id) =>
        book
            .Filings.Find(id)
            .Then<Filing>(filing =>
                IsOpenTo(filing)
                    ? filing
                    : Refusal.Conflict(
                        $"Filing {filing.Id} has the status {filing.StatusName}; "
                            + "only one with the status "
                            + $"{(From == FilingStatus.Filed ? "filed, submitted or suspended" : "draft")} "
                            + $"can be {Done}."
                    )
            );
}
