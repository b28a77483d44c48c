using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json.Serialization;

namespace Ledger.Domain.Books;

/// <summary>Who recorded an event, when and why.</summary>
/// <remarks>A book may hold a million, so a posting's envelopes share what they have in common, and a hash is held as
/// bytes.</remarks>
public sealed record Envelope
{
    public const int CurrentFormat = 2;

    public static readonly Envelope Unrecorded = new();

    private static readonly SearchValues<char> HashDigits = SearchValues.Create("0123456789abcdef");

    private Digest _digest;

    /// <summary>Set when the event is recorded.</summary>
    public int Format
    {
        get => Shared.Format;
        init => Shared = Shared with { Format = value };
    }

    public int Version { get; init; }

    /// <summary>The first version of the posting that holds this event, which is the posting's number.</summary>
    public int Posting
    {
        get => Shared.Posting;
        init => Shared = Shared with { Posting = value };
    }

    public int PostingEnd
    {
        get => Shared.PostingEnd;
        init => Shared = Shared with { PostingEnd = value };
    }

    public Instant RecordedAt
    {
        get => Shared.RecordedAt;
        init => Shared = Shared with { RecordedAt = value };
    }

    public string Actor
    {
        get => Shared.Actor;
        init => Shared = Shared with { Actor = value };
    }

    /// <summary>
    /// From format 2, where an identity provider vouched for the actor: its issuer and subject, which outlast a change
    /// of name.
    /// </summary>
    public string? Person
    {
        get => Shared.Person;
        init => Shared = Shared with { Person = value };
    }

    public string? Reason
    {
        get => Shared.Reason;
        init => Shared = Shared with { Reason = value };
    }

    /// <summary>The version of the entry that this one corrects or withdraws.</summary>
    public int? Replaces { get; init; }

    public Source? Source
    {
        get => Shared.File is { } file ? file with { Cell = Cell! } : null;
        init => (Shared, Cell) = (Shared with { File = value is null ? null : value with { Cell = "" } }, value?.Cell);
    }

    public string? IdempotencyKey
    {
        get => Shared.IdempotencyKey;
        init => Shared = Shared with { IdempotencyKey = value };
    }

    public string Hash
    {
        get =>
            Shared.OtherHash ?? Convert.ToHexStringLower(MemoryMarshal.AsBytes(new ReadOnlySpan<Digest>(in _digest)));
        init
        {
            var isHash = value?.Length == 64 && !value.AsSpan().ContainsAnyExcept(HashDigits);
            _digest = isHash ? MemoryMarshal.Read<Digest>(Convert.FromHexString(value!)) : default;
            var other = isHash ? null : value ?? "";
            Shared = other == Shared.OtherHash ? Shared : Shared with { OtherHash = other };
        }
    }

    /// <summary>From format 2: true on an actual that was posted as an estimate.</summary>
    [JsonInclude]
    internal bool? Estimate { get; init; }

    internal SharedEnvelope Shared { get; init; } = SharedEnvelope.Unrecorded;

    /// <summary>The cell of the file in <see cref="Shared"/>.</summary>
    internal string? Cell { get; init; }

    /// <summary>The same envelope, holding another's shared part where the two are alike.</summary>
    internal Envelope Beside(Envelope? other) =>
        other is not null && other.Shared == Shared ? this with { Shared = other.Shared } : this;

    private readonly record struct Digest(ulong First, ulong Second, ulong Third, ulong Fourth);
}

/// <summary>
/// <paramref name="OtherHash"/> is whatever stands in a hash's place and is none, as in an event that is not recorded.
/// </summary>
internal sealed record SharedEnvelope(
    int Format,
    int Posting,
    int PostingEnd,
    Instant RecordedAt,
    string Actor,
    string? Person,
    string? Reason,
    string? IdempotencyKey,
    Source? File,
    string? OtherHash
)
{
    public static readonly SharedEnvelope Unrecorded = new(1, 0, 0, default, "", null, null, null, null, "");
}
