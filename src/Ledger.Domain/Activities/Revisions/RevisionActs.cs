using Ledger.Domain.Language;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Revisions;

/// <summary>The decisions in a revision's life. Each gives the book that it leads to.</summary>
internal static class RevisionActs
{
    /// <summary>The new draft is the book's last revision.</summary>
    public static Outcome<Book> Draft(Book book, string text, IReadOnlyDictionary<string, string> settings, Act act)
    {
        if (act.Reason is null)
        {
            return Refusal.Invalid("A revision needs a reason, such as the order's number.", "reason");
        }

        return Read(book, text, settings)
            .Then(drafted =>
                Approval(book.Record([drafted], Act.Supposed(book)), drafted).Map(_ => book.Record([drafted], act))
            );
    }

    /// <summary>The book as it would be under a text. Nothing of it can be stored.</summary>
    public static Outcome<Book> Suppose(Book book, string text, IReadOnlyDictionary<string, string> settings) =>
        Read(book, text, settings).Then(drafted => Suppose(book.Record([drafted], Act.Supposed(book)), drafted));

    /// <summary>The book as it would be if a draft of its own were approved now.</summary>
    public static Outcome<Book> Suppose(Book book, RevisionDrafted drafted) =>
        Approval(book, drafted).Map(found => found.Supposed);

    public static Outcome<Book> Withdraw(Book book, string id, Act act) =>
        FindDraft(book, id, "withdrawn").Map(draft => book.Record([new RevisionWithdrawn(draft.Id)], act));

    public static Outcome<Book> Approve(Book book, string id, Act act) =>
        FindDraft(book, id, "approved")
            .Then<Book>(draft =>
            {
                if ((OwnDraft(book, draft, act) ?? Overtaken(book, draft)) is { } refusal)
                {
                    return refusal;
                }

                // It fitted when it was drafted, so only what has been posted or filed since can stand in its way.
                var approval = Approval(book, draft.Drafted);
                return approval.IsRefused
                    ? approval.Refusal with
                    {
                        Kind = RefusalKind.Conflict,
                    }
                    : book.Record([approval.Value.Approved], act);
            });

    public static Outcome<Revision> Find(Book book, string id) =>
        int.TryParse(id, out var number)
        && book.Revisions.FirstOrDefault(revision => revision.Id == number) is { } found
            ? found
            : Refusal.NotFound($"Book '{book.Id}' has no revision {Names.Quote(id)}.");

    public static Refusal? OwnDraft(Book book, Revision draft, Act act) =>
        act.Recorded(draft.Drafted, book)
            ? Refusal.Forbidden($"{act.Actor} wrote revision {draft.Id}, so someone else must approve it.")
            : null;

    /// <summary>A draft was written against the text of its day, and would silently undo any approved since.</summary>
    public static Refusal? Overtaken(Book book, Revision draft) =>
        book.LatestRevision is { } latest && latest.Approved!.Envelope.Version > draft.Drafted.Envelope.Version
            ? Refusal.Conflict(
                $"Revision {latest.Id} was approved after revision {draft.Id} was drafted. Withdraw this one, "
                    + "and draft it again from the book's text."
            )
            : null;

    /// <summary>Whether a book has no value for a setting that a mechanism can use.</summary>
    public static bool Lacks(Book book, Mechanism mechanism, string name) =>
        book.Settings.Find(name, book.Start) is not { } held
        || mechanism.FindSetting(name)?.Parse(held.Value.Text).IsRefused != false;

    private static Outcome<Revision> FindDraft(Book book, string id, string done) =>
        Find(book, id)
            .Then<Revision>(revision =>
                revision.Status == Revision.Draft
                    ? revision
                    : Refusal.Conflict($"Revision {revision.Id} is {revision.Status}; only a draft can be {done}.")
            );

    private static Outcome<RevisionDrafted> Read(Book book, string text, IReadOnlyDictionary<string, string> settings)
    {
        var rider = RiderText.Of(text);
        return Catalog
            .Current.Read(rider)
            .Then<RevisionDrafted>(mechanism =>
            {
                if (mechanism.Name != book.Mechanism.Name)
                {
                    var heading =
                        book.Mechanism.Name == FileMechanism.Standalone
                            ? "no 'extends'"
                            : $"'extends {book.Mechanism.Name}'";
                    return Refusal.Invalid([
                        Place.Top.Fault($"A book keeps its mechanism, so this text's first statement needs {heading}."),
                    ]);
                }

                var given = settings
                    .Select(setting => Given(book, mechanism, setting.Key, setting.Value).At(setting.Key))
                    .ToList();
                return Refusal.FaultsOf(given.Select(setting => setting.Refusal)) is [_, ..] faults
                    ? Refusal.Invalid(faults)
                    : new RevisionDrafted(
                        book.Revisions.Count + 1,
                        rider,
                        given.Select(setting => setting.Value).DistinctBy(setting => setting.Name).ToDictionary()
                    );
            });
    }

    private static Outcome<(string Name, SettingValue Value)> Given(
        Book book,
        Mechanism mechanism,
        string name,
        string text
    ) =>
        SettingRules
            .Read(mechanism, name, text, [])
            .Then<(string, SettingValue)>(setting =>
            {
                var isHeld =
                    !Lacks(book, mechanism, setting.Name)
                    && !book.Settings.Find(setting.Name, book.Start)!.Value.Means(setting.Value);
                return isHeld || IsControl(setting.Name)
                    ? Refusal.Invalid("The book already has this setting. Change it with a setting-changed entry.")
                    : setting;
            });

    // Its value posted last holds, so even its default would turn it off.
    private static bool IsControl(string setting) => Names.Same(setting, CommonSettings.SecondPerson);

    /// <summary>The event that would approve a draft, once the book that it leads to is found sound.</summary>
    private static Outcome<(RevisionApproved Approved, Book Supposed)> Approval(Book book, RevisionDrafted drafted)
    {
        var file = RiderFile.Read(drafted.Rider).Value;
        var defaults =
            from setting in file.Mechanism.Settings
            where setting is { IsPattern: false, Default: not null }
            select KeyValuePair.Create(setting.Name, setting.Parse(setting.Default!).Value);
        var gained = drafted
            .Settings.Concat(
                file.Tariff.Settings.Concat(defaults)
                    .Where(setting => book.Settings.Find(setting.Key, book.Start) is null)
            )
            .Where(setting => Lacks(book, file.Mechanism, setting.Key) && !IsControl(setting.Key))
            .DistinctBy(setting => setting.Key, Names.Comparer);
        var approved = new RevisionApproved(drafted.Revision, gained.ToDictionary(), book.Head, Release.Version);
        var supposed = book.Record([approved], Act.Supposed(book));
        return Stranding.Of(book, supposed) is [_, ..] faults ? Refusal.Invalid(faults) : (approved, supposed);
    }
}
