namespace Ledger.Domain.Postings;

/// <summary>The way back from a posting: another one, under the same rules, so that the history keeps both.</summary>
internal static class Undoing
{
    public static bool Applies(IReadOnlyList<BookEvent> posting) =>
        posting[0] is not BookOpened && posting.Any(recorded => recorded is Entry or EntryWithdrawn);

    public static bool NeedsAdmin(Book book, IReadOnlyList<BookEvent> posting) =>
        Changes(book, posting).Any(change => change.Subject.Type.IsAdminOnly);

    /// <summary>Whether every key that it changed stands as it did before, by an undoing or by corrections.</summary>
    public static bool IsUndone(Book book, IReadOnlyList<BookEvent> posting) =>
        Applies(posting)
        && Changes(book, posting).All(change => AreAlike(book.Entries.Find(change.Subject.Key), change.Before));

    /// <summary>No event links the two postings, so the reason does.</summary>
    public static string? Reason(string number, string? given) =>
        string.IsNullOrWhiteSpace(given) ? null : $"Undoes posting {number}: {given}";

    /// <summary>The rows that put each key of a posting back as it was. Posting them again changes nothing.</summary>
    public static Outcome<IReadOnlyList<Row>> Rows(Book book, string number)
    {
        var found = Find(book, number);
        if (found.IsRefused)
        {
            return found.Refusal;
        }

        var changes = Changes(book, found.Value).ToList();
        var since = Changes(book, book.Events.Skip(found.Value[0].Envelope.PostingEnd))
            .ToLookup(change => change.Subject.Key, change => change.After);
        if (
            changes.Select(change => Overtaken(book, change, since[change.Subject.Key])).OfType<Fault>().ToList()
            is [_, ..] overtaken
        )
        {
            return new Refusal(RefusalKind.Conflict, overtaken);
        }

        return changes.Select(change => new EntryChange(change.After, change.Before).ToRow()).ToList();
    }

    private static Outcome<IReadOnlyList<BookEvent>> Find(Book book, string number)
    {
        var found = book.FindEvent(number);
        if (found.IsRefused)
        {
            return found.Refusal;
        }

        var (version, first) = (found.Value.Envelope.Version, found.Value.Envelope.Posting);
        if (version != first)
        {
            return Refusal.NotFound($"There is no posting {version}. That event is part of posting {first}.");
        }

        var posting = book.PostingAt(version);
        return Applies(posting)
            ? new Outcome<IReadOnlyList<BookEvent>>(posting)
            : Refusal.Conflict(
                $"Posting {version} is not one of entries, so it cannot be undone. A close can be reopened, "
                    + "and a draft or a proposal withdrawn."
            );
    }

    private static IEnumerable<EntryChange> Changes(Book book, IEnumerable<BookEvent> events) =>
        from recorded in events
        where recorded is Entry or EntryWithdrawn
        select new EntryChange(book.ReplacedBy(recorded), recorded as Entry);

    // Putting the old value back would silently undo someone's later work too.
    private static Fault? Overtaken(Book book, EntryChange change, IEnumerable<Entry?> later)
    {
        var standing = book.Entries.Find(change.Subject.Key);
        var wasUndone = later.Any(entry => AreAlike(entry, change.Before));
        if (AreAlike(standing, wasUndone ? change.Before : change.After))
        {
            return null;
        }

        var since = standing is null
            ? "It has been withdrawn since"
            : $"{standing.Envelope.Actor} has changed it since, in posting {standing.Envelope.Posting}";
        return new($"{since}. Undo that first, or correct the entries one by one.", change.Subject.Description);
    }

    private static bool AreAlike(Entry? one, Entry? other) =>
        one is null ? other is null : other is not null && one.IsRepeatedBy(other, other.IsEstimate);
}
