using System.Collections.Immutable;
using Ledger.Domain.Closing;
using Ledger.Domain.Evidence;
using Ledger.Domain.Filings;
using Ledger.Domain.Mechanisms;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Books;

/// <summary>
/// One rider of one utility, as known at one version. It is immutable, and works out each thing about itself when first
/// asked.
/// </summary>
public sealed class Book : IScope
{
    private readonly Lazy<EntryIndex> _entries;
    private readonly Lazy<BookSettings> _settings;
    private readonly Lazy<FilingRegister> _filings;
    private readonly Lazy<Timeline> _timeline;
    private readonly Lazy<Rider> _rider;

    private readonly Evaluator _evaluator;
    private readonly Mechanism _opening;

    private Book(ImmutableArray<BookEvent> events, Mechanism opening, Mechanism mechanism)
    {
        _opening = opening;
        (Events, Opened, Mechanism) = (events, (BookOpened)events[0], mechanism);
        (_evaluator, Progress) = (new(Start), new(this));
        _entries = new(() => new(Events));
        _settings = new(() =>
            new(
                Opened,
                PeriodStart,
                Revised(),
                [.. All<SettingChanged>().Select(change => change.DatedIn(this)).OrderBy(dated => dated.From)],
                Mechanism.Settings
            )
        );
        _filings = new(() => new(this));
        _timeline = new(() => new(this));
        _rider = new(() => Mechanism.RiderFor(this));
    }

    /// <summary>The event at index i has version i + 1.</summary>
    public ImmutableArray<BookEvent> Events { get; }

    public BookOpened Opened { get; }

    public Mechanism Mechanism { get; }

    public string Id => Opened.Id;

    public string Name => Naming.Name;

    public Tariff Tariff => Opened.Tariff;

    public YearMonth Start => Opened.Start;

    public int Version => Events.Length;

    /// <summary>The chain hash of the latest event.</summary>
    public string Head => Events[^1].Envelope.Hash;

    public Instant RecordedAt => Events[^1].Envelope.RecordedAt;

    public EntryIndex Entries => _entries.Value;

    public BookSettings Settings => _settings.Value;

    public FilingRegister Filings => _filings.Value;

    internal Timeline Timeline => _timeline.Value;

    /// <summary>The mechanism's formulas over this book.</summary>
    public Rider Rider => _rider.Value;

    /// <summary>The closes that stand, one for each closed month.</summary>
    public IReadOnlyList<MonthClosed> Closes => Closings.Standing;

    public YearMonth FirstOpenMonth => Start + Closes.Count;

    /// <summary>The rider's last month, once it has one.</summary>
    public YearMonth? End => All<RiderEnded>() is [var ended, ..] ? ended.Month : null;

    /// <summary>The latest month that any entry is about.</summary>
    public YearMonth LastMonth => Entries.LastMonth is { } last ? Months.Later(last, Start) : Start;

    internal Progress Progress { get; }

    internal CloseRegister Closings => field ??= new(Events);

    internal Estimates Estimates => field ??= new(Events);

    internal FileRegister Files => field ??= new(Events);

    internal IReadOnlyList<Proposal> Proposals => field ??= Proposal.In(Events);

    internal BookRenamed Naming
    {
        get => field ??= Events.OfType<BookRenamed>().LastOrDefault() ?? new(Opened.Name, Tariff.Title);
        private init;
    }

    internal bool IsArchived =>
        Events.LastOrDefault(recorded => recorded is BookArchived or BookUnarchived) is BookArchived;

    /// <summary>Set where this is the book as the regulator role sees it, with some events withheld.</summary>
    internal Disclosure? Disclosure { get; private init; }

    internal bool IsDisclosed => Disclosure is not null;

    /// <summary>
    /// The first month of the year or quarter in which it starts. Entries from then on feed that period.
    /// </summary>
    internal YearMonth PeriodStart => new Period(Mechanism.StartCycle, Start).First;

    /// <summary>
    /// The latest month that any entry is about, or in which a worksheet that needs no forecast is billed.
    /// </summary>
    internal YearMonth Horizon =>
        Rider
            .FiledSheets.Where(sheet => sheet.PeriodsAhead > 0)
            .Select(sheet => sheet.BillingMonths(sheet.LatestWhole).Last)
            .Append(LastMonth)
            .Max();

    internal IReadOnlyList<Revision> Revisions => field ??= Revision.In(Events);

    /// <summary>The last revision approved, whose text is in force.</summary>
    internal Revision? LatestRevision =>
        Revisions
            .Where(revision => revision.Approved is not null)
            .MaxBy(revision => revision.Approved!.Envelope.Version);

    /// <summary>The rider file in force; null for a built-in mechanism that nothing extends.</summary>
    internal RiderText? Text => LatestRevision?.Drafted.Rider ?? Tariff.Rider;

    Evaluator IScope.Evaluator => _evaluator;

    public static Book Fold(IEnumerable<BookEvent> events)
    {
        ImmutableArray<BookEvent> all = [.. events];
        return Fold(all, Mechanism.Of(((BookOpened)all[0]).Tariff));
    }

    /// <summary>The book that a sheet belongs to.</summary>
    public static Book Of(Sheet sheet) => (Book)sheet.Scope;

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
            : new(Events.AddRange(recorded.Select(added => Binding.To(Mechanism, added))), _opening, Mechanism);

    /// <summary>The same book with stand-ins for the events that the regulator may not see.</summary>
    internal Book Disclosing(ImmutableArray<BookEvent> events, Disclosure disclosure) =>
        new(events, _opening, Mechanism) { Disclosure = disclosure };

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

    internal bool Shows(Sheet sheet, Period period) => Disclosure?.Shows(sheet, period) != false;

    public Sheet? FindSheet(string name) => Rider.Sheets.FirstOrDefault(sheet => sheet.Name == name);

    /// <summary>The events of the posting that holds a version.</summary>
    internal IReadOnlyList<BookEvent> PostingAt(int version) =>
        Events[version - 1].Envelope is var envelope ? Events[(envelope.Posting - 1)..envelope.PostingEnd] : [];

    internal Outcome<BookEvent> FindEvent(string number) =>
        int.TryParse(number, out var version) && Events.ElementAtOrDefault(version - 1) is { } found and not Withheld
            ? found
            : Refusal.NotFound($"Book '{Id}' has no event {Names.Quote(number)}: its events run from 1 to {Version}.");

    string IScope.ClauseOf(string key, YearMonth month) =>
        Citations.Changed(this, key, month)
        ?? Mechanism.Citation(key)
        ?? Tariff.Clauses.GetValueOrDefault(key)
        ?? Naming.TariffTitle;

    /// <summary>The close of a month; null while it is open.</summary>
    public MonthClosed? CloseOf(YearMonth month) =>
        month >= Start && month < FirstOpenMonth ? Closes[month.Ordinal - Start.Ordinal] : null;

    public Outcome<int> VersionAsOf(Instant instant) =>
        Events.LastOrDefault(recorded => recorded.Envelope.RecordedAt <= instant) is { } last
            ? last.Envelope.Version
            : Refusal.NotFound(
                $"Book '{Id}' was not open at {instant}: it was opened at {Opened.Envelope.RecordedAt}."
            );

    /// <summary>Refuses a month outside the book's span.</summary>
    public Outcome<YearMonth> Holds(YearMonth month, bool early = false)
    {
        var outside = month switch
        {
            _ when month < Start && !early => "before",
            _ when month.Year < Start.Year - Limits.YearsBeforeStart =>
                $"more than {Limits.YearsBeforeStart} years before",
            _ when month.Year > Start.Year + Limits.YearsAfterStart =>
                $"more than {Limits.YearsAfterStart} years after",
            _ => null,
        };
        return outside is null ? month : Refusal.Invalid($"{month.Iso} is {outside} the book's start, {Start.Iso}.");
    }

    public Outcome<YearMonth> Month(string? text, string field = "month", bool early = false) =>
        Months.Parse(text ?? "").Then(month => Holds(month, early)).At(field);

    /// <summary>Whether an entry of a type may be dated in a month, were that before the start.</summary>
    internal bool TakesEarly(EntryType type, YearMonth month) =>
        type.MayBeEarly || (month >= PeriodStart && !type.IsNeverEarly);

    internal Outcome<YearMonth> MonthFor(EntryType type, string text) =>
        Months.Parse(text).Then(month => Holds(month, TakesEarly(type, month))).At("month");

    /// <summary>The standing entries of a type, by month and key.</summary>
    public IReadOnlyList<T> All<T>()
        where T : Entry => Entries.Typed<T>();

    /// <summary>A month's standing entries of a type, for a formula.</summary>
    public Selection<T> In<T>(YearMonth month)
        where T : Entry => new(month, Entries.Typed<T>(month), []);

    private List<RevisionApproved> Revised() => Mechanism == _opening ? [] : [.. Events.OfType<RevisionApproved>()];
}

internal static class BookOfLine
{
    extension(Term term)
    {
        public Book Book => Book.Of(term.Sheet);
    }

    extension(Line line)
    {
        public Book Book => Book.Of(line.Term.Sheet);
    }
}
