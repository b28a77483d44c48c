using System.Text.Json.Serialization;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Books;

/// <summary>Anything that a book's stream holds.</summary>
public abstract record BookEvent
{
    public Envelope Envelope { get; init; } = Envelope.Unrecorded;
}

/// <summary>
/// Who recorded an event, when and why. A stored event can never gain a field, so all of it is here from the first.
/// </summary>
public sealed record Envelope
{
    public const int CurrentFormat = 2;

    public static readonly Envelope Unrecorded = new();

    /// <summary>Set when the event is recorded.</summary>
    public int Format { get; init; } = 1;

    public int Version { get; init; }

    /// <summary>The first version of the posting that holds this event, which is the posting's number.</summary>
    public int Posting { get; init; }

    public int PostingEnd { get; init; }

    public Instant RecordedAt { get; init; }

    public string Actor { get; init; } = "";

    /// <summary>
    /// From format 2, where an identity provider vouched for the actor: its issuer and subject, which outlast a change
    /// of name.
    /// </summary>
    public string? Person { get; init; }

    public string? Reason { get; init; }

    /// <summary>The version of the entry that this one corrects or withdraws.</summary>
    public int? Replaces { get; init; }

    public Source? Source { get; init; }

    public string? IdempotencyKey { get; init; }

    /// <summary>From format 2: true on an actual that was posted as an estimate.</summary>
    [JsonInclude]
    internal bool? Estimate { get; init; }

    public string Hash { get; init; } = "";
}

/// <summary>The uploaded file, sheet and cell that an entry came from.</summary>
public sealed record Source(string File, string Sha256, string? Sheet, string Cell);

/// <summary>
/// The book keeps its own copy of the tariff and of every default, so that no later release can change it.
/// </summary>
public sealed record BookOpened(
    string Id,
    string Name,
    YearMonth Start,
    Tariff Tariff,
    IReadOnlyDictionary<string, SettingValue> Settings
) : BookEvent;

/// <summary>Withdraws the entry that its envelope replaces.</summary>
public sealed record EntryWithdrawn(string EntryType, YearMonth Month, IReadOnlyDictionary<string, string> Key)
    : BookEvent;
