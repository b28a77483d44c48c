using System.Security.Cryptography;
using System.Text;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;
using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Evidence;

/// <summary>
/// Anyone can hash a stream, so a sound chain may still be no book. These are the things that reading a book relies on.
/// </summary>
internal sealed class StreamRules
{
    private const decimal LargestBooked = Limits.LineMagnitude * 10_000;

    // By a hash of each key, since a million keys would not fit beside their events.
    private readonly Dictionary<(long, long), int> _standing = [];

    // The events that decide the book's mechanism.
    private readonly List<BookEvent> _shaping = [];
    private readonly List<FilingStatus> _filings = [];
    private Book _book = null!;
    private readonly HashSet<int> _waiting = [];
    private int _closes,
        _audited,
        _proposals;

    /// <summary>
    /// Takes the next event, or says why no ledger would have recorded it. The first must open the book.
    /// </summary>
    public string? Admit(BookEvent recorded) =>
        recorded switch
        {
            RiderEntry entry => entry.Keys.Values.Contains(null) || entry.In(_book.Mechanism) is not { } bound
                ? "The book's rider takes no such entry."
                : Post(bound),
            Entry entry => Post(entry),
            EntryWithdrawn withdrawn => Withdraw(withdrawn),
            { Envelope.Replaces: not null } => "Only an entry can replace another.",
            BookOpened opened => Open(opened),
            FilingDrafted drafted => Draft(drafted),
            FilingDecided decided when !IsSound(decided) => "It holds no decision that the ledger records.",
            _ when FilingMove.Of(recorded) is var (move, filing) => Move(filing, move.From, move.To),
            MonthClosed closed => Close(closed),
            MonthReopened reopened => Reopen(reopened.Month),
            MonthsAudited audited => Lock(audited.Through),
            PostingProposed proposed => Propose(proposed),
            _ when Proposal.SettledBy(recorded) is { } proposal => _waiting.Remove(proposal)
                ? null
                : $"There is no proposal {proposal} that is waiting.",
            BookRenamed renamed => (
                Names.Text(renamed.Name).Refusal ?? Names.Text(renamed.TariffTitle).Refusal
            )?.Message,
            DocumentAttached attached
                when attached.Filing is < 1
                    || attached.Filing > _filings.Count
                    || attached.Posting is < 1
                    || attached.Posting >= attached.Envelope.Version =>
                "It is attached to nothing that came before it.",
            Withheld => "No ledger stores such an event.",
            RevisionDrafted drafted => Draft(drafted),
            RevisionWithdrawn withdrawn => Settle(withdrawn.Revision, withdrawn),
            RevisionApproved approved => Settle(approved.Revision, approved) ?? SettingsFault(approved.Settings),
            _ => null,
        };

    private bool IsSound(FilingDecided decided) =>
        FilingDecided.Outcomes.Contains(decided.Outcome)
        && decided.Lines.Values.All(value => Math.Abs(value) < Limits.Magnitude)
        && !_book.Holds(decided.From ?? _book.Start).IsRefused;

    private static string? SettingFault(Mechanism mechanism, string name, SettingValue? value) =>
        value is null
            ? $"The setting {Names.Quote(name)} has no value."
            : SettingRules.Read(mechanism, name, value.Text, []).At(name).Refusal?.Message;

    private static (long, long) KeyOf(string type, YearMonth month, IEnumerable<KeyValuePair<string, string>> key)
    {
        var cells = string.Join('\u001f', key.Select(cell => $"{cell.Key}={cell.Value}").Order(StringComparer.Ordinal));
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{type}\u001f{month.Iso}\u001f{cells.ToUpperInvariant()}"));
        return (BitConverter.ToInt64(hash), BitConverter.ToInt64(hash, sizeof(long)));
    }

    private static Outcome<Mechanism> MechanismOf(Tariffs.Tariff tariff) =>
        tariff.Rider is { } rider
            ? Catalog.Current.Read(rider)
            : Names.Find(
                "mechanism",
                tariff.Mechanism,
                Mechanism.All.Where(known => known.Name == tariff.Mechanism),
                known => known.Name
            );

    private string? SettingsFault(IEnumerable<KeyValuePair<string, SettingValue>> settings) =>
        settings
            .Select(setting => SettingFault(_book.Mechanism, setting.Key, setting.Value))
            .OfType<string>()
            .FirstOrDefault();

    private string? Open(BookOpened opened)
    {
        var fault = Names
            .Id(opened.Id)
            .Then(_ => MechanismOf(opened.Tariff))
            .Then(_ => Months.Parse(opened.Start.Iso))
            .Refusal?.Message;
        if (fault is not null || opened.Tariff.Schedules.Any(schedule => schedule is null))
        {
            return fault ?? "A schedule is empty.";
        }

        Shape(opened);
        return SettingsFault(opened.Tariff.Settings.Concat(opened.Settings));
    }

    private void Shape(BookEvent recorded)
    {
        _shaping.Add(recorded);
        _book = Book.Fold(_shaping);
    }

    private string? Draft(RevisionDrafted drafted)
    {
        var mechanism = Catalog.Current.Read(drafted.Rider);
        if (
            mechanism.IsRefused
            || mechanism.Value.Name != _book.Mechanism.Name
            || drafted.Revision != _book.Revisions.Count + 1
        )
        {
            return mechanism.Refusal?.Message ?? "It is not the next revision of this book's rider.";
        }

        Shape(drafted);
        return drafted
            .Settings.Select(setting => SettingFault(mechanism.Value, setting.Key, setting.Value))
            .OfType<string>()
            .FirstOrDefault();
    }

    private string? Settle(int revision, BookEvent recorded)
    {
        if (_book.Revisions.ElementAtOrDefault(revision - 1)?.Status != Revision.Draft)
        {
            return $"There is no revision {revision} that is a draft.";
        }

        Shape(recorded);
        return null;
    }

    private string? Post(Entry entry)
    {
        var key = KeyOf(entry.Type.Name, entry.Month, entry.KeyCells);
        var replaced = _standing.TryGetValue(key, out var version) ? version : (int?)null;
        _standing[key] = entry.Envelope.Version;
        if (!_book.Mechanism.EntryTypes.Contains(entry.Type))
        {
            return $"This kind of book takes no such {entry.Type.Name}.";
        }

        return replaced != entry.Envelope.Replaces
            ? "It does not replace the entry that stands under its key."
            : _book.MonthFor(entry.Type, entry.Month.Iso).Refusal?.Message
                ?? entry.Type.Fields.Select(field => FieldFault(entry, field)).OfType<string>().FirstOrDefault()
                ?? (entry is SettingChanged change ? SettingFault(_book.Mechanism, change.Name, change.Value) : null);
    }

    private string? FieldFault(Entry entry, Field field) =>
        field.Text(entry) is { } text ? field.Read(text, _book, null).At(field.Name).Refusal?.Message : null;

    private string? Withdraw(EntryWithdrawn withdrawn) =>
        _standing.Remove(KeyOf(withdrawn.EntryType, withdrawn.Month, withdrawn.Key), out var version)
        && version == withdrawn.Envelope.Replaces
            ? null
            : "It withdraws no entry that stands.";

    private string? Draft(FilingDrafted drafted)
    {
        _filings.Add(FilingStatus.Draft);
        var sheet = _book.Rider.Worksheets.FirstOrDefault(known =>
            known.Name == drafted.Worksheet && known.FilingDue is not null
        );
        var hasSoundLines = drafted.Lines.All(line => line is not null && Math.Abs(line.Value) < Limits.LineMagnitude);
        if (drafted.Filing != _filings.Count)
        {
            return $"The next filing is {_filings.Count}, not {drafted.Filing}.";
        }

        return sheet is null || !hasSoundLines
            ? "It holds no worksheet that this book files."
            : _book
                .Holds(
                    drafted.Month,
                    early: drafted.Month.Year >= _book.Start.Year - 1
                        && (drafted.Interim == true || !sheet.IsBeforeStart(sheet.PeriodOf(drafted.Month)))
                )
                .Refusal?.Message
                ?? AmendmentFault(drafted, sheet);
    }

    private string? AmendmentFault(FilingDrafted drafted, Sheet sheet) =>
        drafted.Effective is { } from
        && sheet.PeriodBilledIn(Months.Later(from, _book.Start)) != sheet.PeriodOf(drafted.Month)
            ? $"{from.Iso} is not one of its billing months."
            : null;

    private string? Move(int filing, FilingStatus from, FilingStatus to)
    {
        if (filing < 1 || filing > _filings.Count || _filings[filing - 1] != from)
        {
            return $"There is no filing {filing} with the status {from.ToString().ToLowerInvariant()}.";
        }

        _filings[filing - 1] = to;
        return null;
    }

    private string? Close(MonthClosed closed)
    {
        if (closed.Month != _book.Start + _closes++)
        {
            return "Months close in order.";
        }

        return !closed.Amounts.All(IsBookable) ? "Its journal holds an amount that the ledger does not book." : null;
    }

    private string? Reopen(YearMonth month) =>
        _closes > _audited && month == _book.Start + --_closes
            ? null
            : "Only the latest closed month reopens, unless it is audited.";

    private string? Lock(YearMonth through)
    {
        var before = _audited;
        _audited = through.Ordinal - _book.Start.Ordinal + 1;
        return _audited > before && _audited <= _closes
            ? null
            : "Only closed months are locked as audited, and only once.";
    }

    private string? Propose(PostingProposed proposed)
    {
        _waiting.Add(++_proposals);
        var isSound = proposed.Rows.Count > 0 && proposed.Rows.All(row => row?.Cells.Values.Contains(null) == false);
        return proposed.Proposal == _proposals && isSound ? null : "It is not the next proposal, with its rows.";
    }

    private static bool IsBookable(JournalAmount? amount) =>
        amount is not null
        && Math.Abs(amount.Amount) < LargestBooked
        && Math.Abs(amount.CatchUp) < LargestBooked
        && JournalAccounts.Settings.Any(role => role.Name == amount.Role);
}
