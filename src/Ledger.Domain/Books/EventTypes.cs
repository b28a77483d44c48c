using System.Collections.Frozen;
using Ledger.Domain.Closing;
using Ledger.Domain.Evidence;
using Ledger.Domain.Filings;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Books;

/// <summary>A kind of event. <see cref="StoredName"/> is in databases and exports, so it never changes.</summary>
public sealed record EventType(string Owner, string Name, Type Record, EntryType? Entry = null)
{
    public string StoredName { get; } = $"{Owner}.{Name}";
}

public static class EventTypes
{
    private const string Common = "ledger";

    public static IReadOnlyList<EventType> All { get; } =
    [
        new(Common, "book-opened", typeof(BookOpened)),
        new(Common, "entry-withdrawn", typeof(EntryWithdrawn)),
        new(Common, "filing-drafted", typeof(FilingDrafted)),
        new(Common, "filing-withdrawn", typeof(FilingWithdrawn)),
        new(Common, "filing-returned", typeof(FilingReturned)),
        new(Common, "filing-approved", typeof(FilingApproved)),
        new(Common, "amendments-superseded", typeof(AmendmentsSuperseded)),
        new(Common, "filing-rejected", typeof(FilingRejected)),
        new(Common, "filing-submitted", typeof(FilingSubmitted)),
        new(Common, "filing-decided", typeof(FilingDecided)),
        new(Common, "month-closed", typeof(MonthClosed)),
        new(Common, "document-attached", typeof(DocumentAttached)),
        new(Common, "revision-drafted", typeof(RevisionDrafted)),
        new(Common, "revision-withdrawn", typeof(RevisionWithdrawn)),
        new(Common, "revision-approved", typeof(RevisionApproved)),
        new(Common, "posting-proposed", typeof(PostingProposed)),
        new(Common, "proposal-approved", typeof(ProposalApproved)),
        new(Common, "proposal-declined", typeof(ProposalDeclined)),
        new(Common, "proposal-withdrawn", typeof(ProposalWithdrawn)),
        new(Common, "month-reopened", typeof(MonthReopened)),
        new(Common, "months-audited", typeof(MonthsAudited)),
        new(Common, "book-renamed", typeof(BookRenamed)),
        new(Common, "book-archived", typeof(BookArchived)),
        new(Common, "book-unarchived", typeof(BookUnarchived)),
        new(Common, "document-withdrawn", typeof(DocumentWithdrawn)),
        new(Common, "withheld", typeof(Withheld)),
        new("rider", "entry-posted", typeof(RiderEntry)),
        .. Mechanism.CommonEntryTypes.Select(type => new EventType(Common, type.Name, type.Record, type)),
        .. Mechanism.All.SelectMany(mechanism =>
            mechanism.OwnEntryTypes.Select(type => new EventType(mechanism.Name, type.Name, type.Record, type))
        ),
    ];

    private static FrozenDictionary<Type, EventType> ByRecord { get; } = All.ToFrozenDictionary(type => type.Record);

    private static FrozenDictionary<string, EventType> ByStoredName { get; } =
        All.ToFrozenDictionary(type => type.StoredName);

    public static EventType Of(BookEvent recorded) => ByRecord[recorded.GetType()];

    /// <summary>What users call an event: of an entry, the name of its type.</summary>
    internal static string NameOf(BookEvent recorded) => (recorded as Entry)?.Type.Name ?? Of(recorded).Name;

    public static EventType? Stored(string name) => ByStoredName.GetValueOrDefault(name);

    public static EntryType EntryTypeOf(Type record) => ByRecord[record].Entry!;
}
