using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Books;

/// <summary>
/// Follows a book's mechanism through its revisions, and gives each of a rider file's entries its descriptor.
/// </summary>
internal static class Binding
{
    /// <summary>The book's mechanism after all of its events, and those events as it describes them.</summary>
    public static (ImmutableArray<BookEvent>, Mechanism) Of(ImmutableArray<BookEvent> events, Mechanism opening)
    {
        var texts = (
            from revision in Revision.In(events)
            where revision.Approved is not null
            orderby revision.Approved!.Envelope.Version
            select revision.Drafted.Rider
        ).ToList();
        var (latest, revised) = (After(texts.Count), 0);
        BookEvent[]? bound = null;
        for (var i = 0; i < events.Length; i++)
        {
            revised += events[i] is RevisionApproved ? 1 : 0;

            // An entry that was withdrawn before a revision dropped its type keeps the descriptor of its day.
            if (
                events[i] is RiderEntry entry
                && (entry.In(latest) ?? entry.In(After(revised))) is { } described
                && !ReferenceEquals(described, entry)
            )
            {
                (bound ??= [.. events])[i] = described;
            }
        }

        return (bound is null ? events : ImmutableCollectionsMarshal.AsImmutableArray(bound), latest);

        Mechanism After(int revisions) => revisions == 0 ? opening : Catalog.Current.Read(texts[revisions - 1]).Value;
    }

    public static BookEvent To(Mechanism mechanism, BookEvent recorded) =>
        (recorded as RiderEntry)?.In(mechanism) ?? recorded;
}
