namespace Ledger.Domain.Books;

/// <summary>A new text for a book, and what has become of it.</summary>
internal sealed record Revision(RevisionDrafted Drafted, RevisionApproved? Approved, RevisionWithdrawn? Withdrawn)
{
    public const string Draft = "draft";

    public int Id => Drafted.Revision;

    public string Status =>
        this switch
        {
            { Approved: not null } => "approved",
            { Withdrawn: not null } => "withdrawn",
            _ => Draft,
        };

    public static List<Revision> In(IEnumerable<BookEvent> events)
    {
        List<Revision> all = [];
        foreach (var recorded in events)
        {
            switch (recorded)
            {
                case RevisionDrafted drafted:
                    all.Add(new(drafted, null, null));
                    break;
                case RevisionApproved approved:
                    Change(approved.Revision, revision => revision with { Approved = approved });
                    break;
                case RevisionWithdrawn withdrawn:
                    Change(withdrawn.Revision, revision => revision with { Withdrawn = withdrawn });
                    break;
            }
        }

        return all;

        void Change(int id, Func<Revision, Revision> change)
        {
            var place = all.FindIndex(revision => revision.Id == id);
            all[place] = change(all[place]);
        }
    }
}
