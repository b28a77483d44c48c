using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Ledger.Domain.Evidence;

/// <summary>Checks an export one line at a time, and names the first place where it fails.</summary>
public sealed class ChainReader(string? expectedHead = null)
{
    private const string OnlyPartial =
        "Such an export cannot be restored, and 'verify --partial' checks the rest of it.";

    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = false };
    private static readonly JsonSerializerOptions Complete = new(EventJson.Options)
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RequireMembers } },
    };

    private readonly HashSet<string> _files = [];
    private readonly StreamRules _rules = new();

    // The files that an event refers to and no line carried. Each must turn out to have been withdrawn.
    private readonly Dictionary<string, (string Name, int Version)> _absent = [];
    private IReadOnlyList<string> _saidAbsent = [];
    private Envelope? _last;
    private bool _metHead;

    public int Count => _last?.Version ?? 0;

    /// <summary>The number of events that the export says it holds. One made by release 1.0.0 does not say.</summary>
    public int? Stated { get; private set; }

    /// <summary>
    /// Whether an export that withholds events or files is read as far as it can be, and not refused.
    /// </summary>
    internal bool TakesPartial { get; init; }

    internal int EventsWithheld { get; private set; }

    internal int FilesAbsent => _absent.Count;

    /// <summary>The next event, and the files that ride on its line by their SHA-256.</summary>
    public Outcome<(BookEvent Event, IReadOnlyDictionary<string, byte[]> Files)> Read(ReadOnlyMemory<byte> line)
    {
        try
        {
            using var json = JsonDocument.Parse(line, Strict);
            return Read(json.RootElement);
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or InvalidOperationException
                        or KeyNotFoundException
                        or FormatException
                        or ArgumentException
            )
        {
            return Broken(
                error is JsonException
                    ? $"It is not an event. {error.Message}"
                    : "It is not an event: a member is absent or of the wrong kind."
            );
        }
    }

    /// <summary>The last hash, once the whole export has been read.</summary>
    public Outcome<string> Finish()
    {
        if (_last is null)
        {
            return Refusal.Invalid("The export is empty.");
        }

        if (Count < Stated)
        {
            return Broken(
                $"It is missing: the export says that it holds {Stated:N0} events, and stops after {Count:N0}. "
                    + "Download it again."
            );
        }

        if (_last.PostingEnd != _last.Version)
        {
            return Broken($"It is missing: the export stops inside a posting that runs to event {_last.PostingEnd}.");
        }

        if (
            _absent.Where(file => !TakesPartial || !_saidAbsent.Contains(file.Key)).ToList()
            is [var (sha256, (name, version)), ..]
        )
        {
            var cause = _saidAbsent.Contains(sha256)
                ? $" It is said to be private, or withdrawn since. {OnlyPartial}"
                : "";
            return Refusal.Invalid([
                new Fault(
                    $"Its file, {Names.Quote(name)}, is not in the export.{cause}",
                    $"event {version}",
                    Row: version
                ),
            ]);
        }

        return expectedHead is not null && !_metHead
            ? Refusal.Invalid(
                $"No event has the hash {Names.Quote(expectedHead)}: the chain was cut short or rewritten. "
                    + $"It ends at event {Count}."
            )
            : _last.Hash;
    }

    private static void RequireMembers(JsonTypeInfo type)
    {
        foreach (
            var member in type.Properties.Where(member =>
                member.AssociatedParameter is { IsNullable: false, HasDefaultValue: false }
            )
        )
        {
            member.IsRequired = true;
        }
    }

    private Outcome<(BookEvent, IReadOnlyDictionary<string, byte[]>)> Read(JsonElement line)
    {
        var name = line.GetProperty("type").GetString() ?? "";
        var envelope = line.GetProperty("envelope").Deserialize<Envelope>(EventJson.Options) ?? Envelope.Unrecorded;
        if (envelope.Version != Count + 1)
        {
            return Broken($"Event {envelope.Version} stands in its place: an event was removed, added or moved.");
        }

        if (EventTypes.Stored(name)?.Record == typeof(Withheld) && _last is not null)
        {
            return Skip(new() { Envelope = envelope });
        }

        if (Chain.Hash(_last?.Hash ?? "", name, line) != envelope.Hash)
        {
            return Broken("It does not match its hash: it was altered.");
        }

        if (envelope.Format > Envelope.CurrentFormat || EventTypes.Stored(name) is not { } type)
        {
            return Broken(
                $"{Names.Quote(name)} in format {envelope.Format} is not known to this release. Upgrade the ledger."
            );
        }

        var recorded = (BookEvent)line.Deserialize(type.Record, Complete)!;
        recorded = recorded with { Envelope = recorded.Envelope.Beside(_last) };
        var files = line.TryGetProperty("files", out var carried)
            ? carried.EnumerateObject().ToDictionary(file => file.Name, file => file.Value.GetBytesFromBase64())
            : [];
        if (
            _last is null
            && files.Count == 1
            && files.Single() is var (sha256, content)
            && Chain.Sha256(content) == sha256
            && Manifest.Read(content) is { } manifest
        )
        {
            (Stated, _saidAbsent, files) = (manifest.Events, manifest.Absent ?? [], []);
        }

        if (envelope.Version > Stated)
        {
            return Broken($"The export says that it holds only {Stated:N0} events.");
        }

        if (
            (
                Misshapen(name, recorded)
                ?? Misplaced(recorded)
                ?? FileFault(recorded, files)
                ?? (EventsWithheld == 0 ? _rules.Admit(recorded) : null)
            ) is
            { } cause
        )
        {
            return Broken(cause);
        }

        _last = recorded.Envelope;
        _metHead |= Names.Same(envelope.Hash, expectedHead?.Trim());
        return (recorded, files);
    }

    // Its hash is taken on trust, so the events after it no longer vouch for those before.
    private Outcome<(BookEvent, IReadOnlyDictionary<string, byte[]>)> Skip(Withheld withheld)
    {
        if (!TakesPartial)
        {
            return Broken(
                $"It is withheld, as from the regulator role, and a chain verifies only with every event. {OnlyPartial}"
            );
        }

        (_last, EventsWithheld) = (withheld.Envelope, EventsWithheld + 1);
        _metHead |= Names.Same(_last.Hash, expectedHead?.Trim());
        return (withheld, new Dictionary<string, byte[]>());
    }

    // A restored event is stored as it was read, and must still match its hash.
    private string? Misshapen(string name, BookEvent recorded) =>
        Chain.Hash(_last?.Hash ?? "", name, EventJson.Write(recorded)) == recorded.Envelope.Hash
            ? null
            : $"It does not have the members of a {name} event.";

    private string? Misplaced(BookEvent recorded)
    {
        var envelope = recorded.Envelope;
        var fitsPosting =
            _last is not null && _last.PostingEnd > _last.Version
                ? envelope.Posting == _last.Posting && envelope.PostingEnd == _last.PostingEnd
                : envelope.Posting == envelope.Version && envelope.PostingEnd >= envelope.Version;
        if (recorded is BookOpened != (_last is null))
        {
            return "A book is opened by its first event, and by no other.";
        }

        if (!fitsPosting)
        {
            return "It does not fit its posting.";
        }

        if (envelope.RecordedAt < _last?.RecordedAt)
        {
            return "It is recorded earlier than the event before it.";
        }

        return envelope.Replaces < 2 || envelope.Replaces >= envelope.Version ? "It replaces no earlier entry." : null;
    }

    private string? FileFault(BookEvent recorded, Dictionary<string, byte[]> files)
    {
        var own = DocumentAttached.FileOf(recorded);
        _files.UnionWith(files.Keys);
        var isAltered = files.Any(file => file.Key != own?.Sha256 || Chain.Sha256(file.Value) != file.Key);
        if (isAltered)
        {
            return "The file on its line does not match its SHA-256: it was altered.";
        }

        if (own is { } named && !_files.Contains(named.Sha256))
        {
            _absent.TryAdd(named.Sha256, (named.File, recorded.Envelope.Version));
        }

        if (recorded is DocumentWithdrawn withdrawal)
        {
            _absent.Remove(withdrawal.Withdrawn);
            _files.Add(withdrawal.Withdrawn);
        }

        return null;
    }

    private Refusal Broken(string cause) => Refusal.Invalid([new Fault(cause, $"event {Count + 1}", Row: Count + 1)]);
}
