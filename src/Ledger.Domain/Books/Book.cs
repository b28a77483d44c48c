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
public sealed partial class Book : IScope
{
    private readonly Lazy<EntryIndex> _entries;
    private readonly Lazy<BookSettings> _settings;
    private readonly Lazy<FilingRegister> _filings;
    private readonly Lazy<Timeline> _timeline;
    private readonly Lazy<Rider> _rider;

    private readonly Evaluator _evaluator;
    private readonly Mechanism _opening;
    private int _filedLines = -1;

    /// <summary><paramref name="earlier"/> is a version to take over from. Nothing here holds on to it.</summary>
    private Book(ImmutableArray<BookEvent> events, Mechanism opening, Mechanism mechanism, Book? earlier = null)
    {
        _opening = opening;
        (Events, Opened, Mechanism) = (events, (BookOpened)events[0], mechanism);
        var carried = earlier?._evaluator.Through(Reuse.FirstChanged(events, earlier.Version));
        (_evaluator, Progress) = (new(Start, carried), new(this));
        _entries = earlier is { _entries.IsValueCreated: true }
            ? new(new EntryIndex(events, earlier.Version, earlier.Entries))
            : new(() => new(Events));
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
        _rider = new(() => _evaluator.Define(() => Mechanism.RiderFor(this)));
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

    internal YearMonth? ClosedThrough => Closes.Count > 0 ? FirstOpenMonth - 1 : null;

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

    /// <summary>The lines that its filings and proposals hold, which weigh as much as events do.</summary>
    internal int FiledLines =>
        _filedLines >= 0
            ? _filedLines
            : _filedLines = Events.Sum(recorded =>
                (recorded as FilingDrafted)?.Lines.Count ?? (recorded as PostingProposed)?.Rows.Count ?? 0
            );

    /// <summary>Roughly the memory that it has taken for calculating, beside its events.</summary>
    internal long CalculatedBytes => _evaluator.Bytes;

    /// <summary>
    /// A result of the version that this was made from still holds if it reached only months before this ordinal.
    /// </summary>
    internal int FirstChangedSince(Book earlier) =>
        _evaluator.HasCarryover ? Reuse.FirstChanged(Events, earlier.Version) : Reach.Nothing;

    Evaluator IScope.Evaluator => _evaluator;

    /// <summary>The book that a sheet belongs to.</summary>
    public static Book Of(Sheet sheet) => (Book)sheet.Scope;

    internal bool Shows(Sheet sheet, Period period) => Disclosure?.Shows(sheet, period) != false;

    public Sheet? FindSheet(string name) => Rider.Sheets.FirstOrDefault(sheet => sheet.Name == name);

    /// <summary>The events of the posting that holds a version.</summary>
    internal IReadOnlyList<BookEvent> PostingAt(int version)
    {
        var envelope = Events[version - 1].Envelope;
        return Events[(envelope.Posting - 1)..envelope.PostingEnd];
    }

    /// <summary>The entry that an event corrects or withdraws.</summary>
    internal Entry? ReplacedBy(BookEvent recorded) =>
        recorded.Envelope.Replaces is { } version ? (Entry)Events[version - 1] : null;

    /// <summary>The version of the entry that an event corrects, through any corrections between.</summary>
    internal int FirstPosted(BookEvent recorded)
    {
        while (ReplacedBy(recorded) is { } replaced)
        {
            recorded = replaced;
        }

        return recorded.Envelope.Version;
    }

    internal Outcome<BookEvent> FindEvent(string number) =>
        int.TryParse(number, out var version) && Events.ElementAtOrDefault(version - 1) is { } found and not Withheld
            ? found
            : Refusal.NotFound($"Book '{Id}' has no event {Names.Quote(number)}: its events run from 1 to {Version}.");

    string IScope.ClauseOf(string key, YearMonth month) =>
        Citations.Changed(this, key, month)
        ?? Mechanism.Citation(key)
        ?? Tariff.Clauses.GetValueOrDefault(key)
        ?? Naming.TariffTitle;

    /// <summary>The first close covers the months before the start too.</summary>
    internal bool IsClosed(YearMonth month) => month <= ClosedThrough;

    /// <summary>The close of a month; null while it is open.</summary>
    public MonthClosed? CloseOf(YearMonth month) =>
        month >= Start && month < FirstOpenMonth ? Closes[month.Ordinal - Start.Ordinal] : null;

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
