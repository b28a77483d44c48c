using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Ledger.Domain.Evidence;

/// <summary>
/// Each event's hash covers the event and the hash before it, so the last one vouches for the whole book.
/// </summary>
public static class Chain
{
    /// <summary>Gives a posting's events their versions, actor, time and hashes.</summary>
    public static IReadOnlyList<BookEvent> Seal(IReadOnlyList<BookEvent> posting, Act act, Envelope? previous)
    {
        var (first, hash) = ((previous?.Version ?? 0) + 1, previous?.Hash ?? "");

        // A clock that is behind must not put a posting before the one that it follows.
        var at = previous is null ? act.At : Instant.Max(act.At, previous.RecordedAt + Duration.FromNanoseconds(1000));
        var chained = new List<BookEvent>(posting.Count);
        var shared = new SharedEnvelope(
            Envelope.CurrentFormat,
            first,
            first + posting.Count - 1,
            at,
            act.Actor,
            act.Person,
            act.Reason,
            act.IdempotencyKey,
            File: null,
            OtherHash: act.IsSupposed ? "" : null
        );
        foreach (var recorded in posting)
        {
            var file = recorded.Envelope.Shared.File;
            shared = shared.File == file ? shared : shared with { File = file };
            var envelope = recorded.Envelope with { Shared = shared, Version = first + chained.Count };
            hash = act.IsSupposed
                ? ""
                : Hash(
                    hash,
                    EventTypes.Of(recorded).StoredName,
                    EventJson.Write(recorded with { Envelope = envelope })
                );
            chained.Add(recorded with { Envelope = envelope with { Hash = hash } });
        }

        return chained;
    }

    public static string Hash(string previous, string type, JsonElement data) =>
        Sha256(
            Encoding.UTF8.GetBytes(new StringBuilder(previous, 512).AppendEvent(type, data, withHash: false).ToString())
        );

    public static string Sha256(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content));
}
