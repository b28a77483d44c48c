namespace Ledger.Domain.Postings;

/// <summary>
/// What a posting does to one key. An addition has no <paramref name="Before"/>, and a withdrawal no
/// <paramref name="After"/>.
/// </summary>
public sealed record EntryChange(Entry? Before, Entry? After)
{
    internal const string Confirmed = "confirmed";

    public Entry Subject => After ?? Before!;

    public string Effect
    {
        get
        {
            if (Before is null)
            {
                return "added";
            }

            if (After is null)
            {
                return "withdrawn";
            }

            return Before.IsEstimate && After.HasValuesOf(Before) ? Confirmed : "corrected";
        }
    }

    /// <summary>The row that would make this change.</summary>
    internal Row ToRow() => After?.ToRow() ?? Before!.ToRow().With("void", "true");
}

/// <summary>An accepted posting, and the book that it leads to.</summary>
public sealed record Posted(
    Book Before,
    Book After,
    IReadOnlyList<EntryChange> Changes,
    int Unchanged,
    IReadOnlyList<Warning> ReadingWarnings
)
{
    public int Added => Changes.Count(change => change.Before is null);

    public int Corrected => Changes.Count - Added;

    /// <summary>Those of the corrections that are withdrawals.</summary>
    internal int Withdrawn => Changes.Count(change => change.After is null);

    public IReadOnlyList<Warning> Warnings =>
        field ??= [.. FirstOfEachKind(ReadingWarnings.Concat(PostingReview.Of(this)).Distinct())];

    /// <summary>The additions that undo a withdrawal, as loading an old file again would.</summary>
    internal IReadOnlyList<(Entry Entry, EntryWithdrawn Withdrawal)> Restored => field ??= [.. FindRestored()];

    /// <summary>Asks a person for a reason where a program gets only a warning.</summary>
    internal Outcome<Posted> Insisting(Act act)
    {
        var fault = act switch
        {
            not { Insists: true, Reason: null } => null,
            _ when Restored is [var (entry, _), ..] => new Fault(
                "This brings back an entry that was withdrawn, so the posting needs a reason.",
                entry.Description
            ),
            _ when ReachChecks.Restating(this).Any() => new Fault(
                "This restates months that are filed, so the posting needs a reason.",
                "The change"
            ),
            _ => null,
        };
        return fault is null ? this : new Refusal(RefusalKind.Conflict, [fault]);
    }

    // One limit for all would let a thousand of one kind hide every other.
    private static IEnumerable<Warning> FirstOfEachKind(IEnumerable<Warning> warnings)
    {
        Dictionary<string, int> counts = [];
        foreach (var warning in warnings)
        {
            counts[warning.Code] = counts.GetValueOrDefault(warning.Code) + 1;
            if (counts[warning.Code] <= Limits.FaultsListed)
            {
                yield return warning;
            }
        }
    }

    private IEnumerable<(Entry, EntryWithdrawn)> FindRestored()
    {
        var withdrawals = Before
            .Events.OfType<EntryWithdrawn>()
            .ToLookup(withdrawal => Before.ReplacedBy(withdrawal)!.Key);
        return from change in withdrawals.Count == 0 ? [] : Changes
            where change.Before is null && withdrawals.Contains(change.Subject.Key)
            select (change.Subject, withdrawals[change.Subject.Key].Last());
    }
}

/// <summary>Decides a posting: book and rows to events, or to every fault. All of it is accepted, or none.</summary>
public static class Posting
{
    public static Outcome<Posted> Decide(Book book, IReadOnlyList<Row> rows, Act act)
    {
        if (rows.Count > Limits.EntriesPerPosting || book.Version + rows.Count > Limits.EventsPerBook)
        {
            return Refusal.TooLarge(
                $"A posting takes at most {Limits.EntriesPerPosting:N0} entries, "
                    + $"and a book {Limits.EventsPerBook:N0} events."
            );
        }

        var reader = new RowReader(book);
        var read = reader.Read(rows, act);
        if (!act.IsAdmin && read.Where(row => row.Key.Type.IsAdminOnly).ToList() is [_, ..] restricted)
        {
            return new Refusal(
                RefusalKind.Forbidden,
                [.. restricted.Select(row => row.Fault(null, $"Only an admin posts {row.Key.Type.Name}."))]
            );
        }

        var faults = reader.Faults;
        var changes = Compare(book, read, faults);
        var after = book.Record([.. changes.Select(change => change.Event)], act);
        faults.AddRange(PostingRules.Broken(book, after, changes));
        var unexplained = act.Reason is null
            ? changes.Select(change => NeedsReason(book, change)).OfType<Fault>().ToList()
            : [];
        if (faults.Count + unexplained.Count > 0)
        {
            var kind = faults.Count > 0 ? RefusalKind.Invalid : RefusalKind.Conflict;
            return new Refusal(kind, [.. faults.Concat(unexplained).OrderBy(fault => fault.Row ?? int.MaxValue)]);
        }

        var repeated = read.Where(row => row.Entry is FigureFiled or SettingChanged)
            .Except(changes.Select(change => change.Row))
            .SelectMany(row =>
                row.Entry is FigureFiled figure
                    ? Filings.FilingReview.OfRepeated(after, figure)
                    : SlipChecks.OfRepeated(after, (SettingChanged)row.Entry!)
            );
        var recorded = changes.Select(
            (change, i) => new EntryChange(change.Before, after.Events[book.Version + i] as Entry)
        );
        return new Posted(
            book,
            after,
            [.. recorded],
            Unchanged: read.Count - changes.Count,
            [.. reader.Warnings, .. repeated]
        ).Insisting(act);
    }

    /// <summary>The rows that change something, each with the entry that it replaces.</summary>
    internal static List<RowChange> Compare(Book book, IEnumerable<ReadRow> rows, List<Fault> faults)
    {
        List<RowChange> changes = [];
        Dictionary<EntryKey, ReadRow> seen = [];
        var withdrawn = new Lazy<HashSet<EntryKey>>(() =>
            [.. book.Events.OfType<EntryWithdrawn>().Select(withdrawal => book.ReplacedBy(withdrawal)!.Key)]
        );
        foreach (var row in rows)
        {
            var before = book.Entries.Find(row.Key);
            if (!seen.TryAdd(row.Key, row))
            {
                faults.Add(
                    row.Fault(
                        null,
                        $"The same key is also in {seen[row.Key].Row.Place}. Add the two together, "
                            + "or tell them apart by a key field."
                    )
                );
            }
            else if (row.Entry is null && before is null && !withdrawn.Value.Contains(row.Key))
            {
                faults.Add(row.Fault("void", "No such entry was ever posted, so it cannot be withdrawn."));
            }
            else if (!row.Repeats(before))
            {
                changes.Add(new(row, before));
            }
        }

        return changes;
    }

    private static Fault? NeedsReason(Book book, RowChange change)
    {
        var cause = (change.Before, change.Row.Entry) switch
        {
            ({ } before, null) => $"This withdraws the entry ({before.ValueText})",
            ({ } before, { } entry) when entry.HasValuesOf(before) => before.IsEstimate
                ? "This confirms an estimate"
                : "This makes the entry an estimate",
            ({ } before, { } entry) => $"This corrects the entry from {before.ValueText} to {entry.ValueText}",
            (_, FigureFiled figure) when book.Filings.OverriddenBy(figure) is { } filing =>
                $"This overrides approved filing {filing.Id}",
            (_, { IsMemo: false } entry) when book.IsClosed(entry.Month) =>
                $"This adds to {entry.Month.Iso}, and the book is closed through {(book.FirstOpenMonth - 1).Iso}",
            _ => null,
        };
        return cause is null ? null : change.Row.Fault(null, $"{cause}, so the posting needs a reason.");
    }
}

internal sealed record RowChange(ReadRow Row, Entry? Before)
{
    public BookEvent Event =>
        (Row.Entry ?? Withdrawal) with
        {
            Envelope = new()
            {
                Replaces = Before?.Envelope.Version,
                Source = Row.Row.Source,
                Estimate = Row.IsEstimate ? true : null,
            },
        };

    private BookEvent Withdrawal =>
        new EntryWithdrawn(Before!.Type.Name, Before.Month, new Dictionary<string, string>(Before.KeyCells));
}
