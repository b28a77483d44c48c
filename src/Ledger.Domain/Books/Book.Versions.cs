using System.Collections.Immutable;
using Ledger.Domain.Closing;
using Ledger.Domain.Evidence;
using Ledger.Domain.Filings;
using Ledger.Domain.Mechanisms;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Books;

// How a book is made from events, and how one version leads to another.
public sealed partial class Book
{
    public static Book Fold(IEnumerable<BookEvent> events)
    {
        ImmutableArray<BookEvent> all = [.. events];
        return Fold(all, Mechanism.Of(((BookOpened)all[0]).Tariff));
    }

    /// <summary>A book's mechanism is the one that it opened on, as its events have changed it since.</summary>
    internal static Book Fold(ImmutableArray<BookEvent> events, Mechanism opening)
    {
        var (bound, mechanism) = Binding.Of(events, opening);
        return new(bound, opening, mechanism);
    }

    /// <summary>A book with nothing but a tariff's settings and any given, which describes that tariff.</summary>
    internal static Book Blank(Tariff tariff, IReadOnlyDictionary<string, SettingValue>? settings = null) =>
        Fold([
            new BookOpened(
                tariff.Id,
                tariff.Title,
                new(2000, 1),
                tariff,
                settings ?? new Dictionary<string, SettingValue>()
            ),
        ]);

    public static Book Begin(BookOpened opened, Act act) => Fold(Chain.Seal([opened], act, previous: null));

    /// <summary>The book after one more posting.</summary>
    public Book Record(IReadOnlyList<BookEvent> posting, Act act) =>
        posting.Count == 0 ? this : With(Chain.Seal(posting, act, Events[^1].Envelope));

    /// <summary>The book after events that are already recorded.</summary>
    internal Book With(IReadOnlyList<BookEvent> recorded) =>
        recorded.Any(added => added is RevisionApproved)
            ? Fold(Events.AddRange(recorded), _opening)
            : new(Events.AddRange(recorded.Select(added => Binding.To(Mechanism, added))), _opening, Mechanism, this)
            {
                Disclosure = Disclosure,
            };

    /// <summary>A later version of this book, from the events of one that is later still.</summary>
    internal Book Advanced(Book later, int version) =>
        Mechanism == later.Mechanism
        && ReferenceEquals(Opened, later.Opened)
        && version < later.Version
        && Revisions.Count == later.Revisions.Count
            ? new(later.Events[..version], _opening, Mechanism, this) { Disclosure = Disclosure }
            : later.At(version).Value;

    /// <summary>The same version with nothing calculated.</summary>
    internal Book Afresh() => new(Events, _opening, Mechanism) { Disclosure = Disclosure };

    /// <summary>The same book with stand-ins for the events that the regulator may not see.</summary>
    internal Book Disclosing(ImmutableArray<BookEvent> events, Disclosure disclosure)
    {
        // A revision that is withheld must not govern the figures either.
        var (bound, mechanism) = Binding.Of(events, _opening);
        return new(bound, _opening, mechanism) { Disclosure = disclosure };
    }

    /// <summary>An earlier version under today's names, for a paper that is printed today.</summary>
    internal Book NamedAs(Book later) =>
        Naming == later.Naming
            ? this
            : new(Events, _opening, Mechanism) { Naming = later.Naming, Disclosure = Disclosure };

    /// <summary>The book as it was. A version inside a posting reads as the end of the posting before.</summary>
    public Outcome<Book> At(long version)
    {
        if (version < 1 || version > Version)
        {
            return Refusal.NotFound($"Book '{Id}' has no version {version}: its versions run from 1 to {Version}.");
        }

        var whole = WholeVersion((int)version);
        if (whole == Version)
        {
            return this;
        }

        var past = Fold(Events[..whole], _opening);
        return Disclosure is null ? past : past.Disclosing(past.Events, Disclosure);
    }

    public int WholeVersion(int version)
    {
        var envelope = Events[version - 1].Envelope;
        return envelope.PostingEnd == version ? version : envelope.Posting - 1;
    }

    public Outcome<int> VersionAsOf(Instant instant) =>
        Events.LastOrDefault(recorded => recorded.Envelope.RecordedAt <= instant) is { } last
            ? last.Envelope.Version
            : Refusal.NotFound(
                $"Book '{Id}' was not open at {instant}: it was opened at {Opened.Envelope.RecordedAt}."
            );
}
