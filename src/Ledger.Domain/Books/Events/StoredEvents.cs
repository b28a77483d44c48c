using System.Text.Json;
using System.Text.Json.Serialization;
using Ledger.Domain.Evidence;
using NodaTime.Text;

namespace Ledger.Domain.Books;

/// <summary>
/// Reads events that the ledger itself stored, quickly and into little memory. An export, which anyone may have
/// written, is read
/// with <see cref="EventJson"/> and checked.
/// </summary>
internal static class StoredEvents
{
    private static readonly JsonSerializerOptions Options = new(EventJson.Options)
    {
        Converters = { new EnvelopeReader() },
    };

    public static BookEvent Read(Type record, ReadOnlySpan<byte> json) =>
        (BookEvent)JsonSerializer.Deserialize(json, record, Options)!;

    /// <summary>
    /// Most envelopes repeat the one before, so a text is made only where it differs from that one's.
    /// </summary>
    private sealed class EnvelopeReader : JsonConverter<Envelope>
    {
        [ThreadStatic]
        private static (SharedEnvelope Shared, string? Time)? _last;

        public override Envelope Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var (last, lastTime) = _last ?? (SharedEnvelope.Unrecorded, null);
            var (format, version, posting, end) = (1, 0, 0, 0);
            string? time = null,
                actor = null,
                person = null,
                reason = null,
                key = null,
                hash = null;
            (Source? source, int? replaces, bool? estimate) = (null, null, null);
            Span<char> name = stackalloc char[64];
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                var member = name[..reader.CopyString(name)];
                reader.Read();
                switch (member)
                {
                    case "format":
                        format = reader.GetInt32();
                        break;
                    case "version":
                        version = reader.GetInt32();
                        break;
                    case "posting":
                        posting = reader.GetInt32();
                        break;
                    case "postingEnd":
                        end = reader.GetInt32();
                        break;
                    case "replaces":
                        replaces = reader.GetInt32();
                        break;
                    case "estimate":
                        estimate = reader.GetBoolean();
                        break;
                    case "recordedAt":
                        time = Text(ref reader, lastTime);
                        break;
                    case "actor":
                        actor = Text(ref reader, last.Actor);
                        break;
                    case "person":
                        person = Text(ref reader, last.Person);
                        break;
                    case "reason":
                        reason = Text(ref reader, last.Reason);
                        break;
                    case "idempotencyKey":
                        key = Text(ref reader, last.IdempotencyKey);
                        break;
                    case "hash":
                        hash = reader.GetString();
                        break;
                    case "source":
                        source = JsonSerializer.Deserialize<Source>(ref reader, options);
                        break;
                    default:
                        reader.Skip();
                        break;
                }
            }

            var at = time == lastTime ? last.RecordedAt : InstantPattern.ExtendedIso.Parse(time!).Value;
            var shared = new SharedEnvelope(
                format,
                posting,
                end,
                at,
                actor ?? "",
                person,
                reason,
                key,
                source is null ? null : source with { Cell = "" },
                null
            );
            _last = (shared == last ? last : shared, time);
            return new()
            {
                Shared = _last.Value.Shared,
                Version = version,
                Replaces = replaces,
                Estimate = estimate,
                Cell = source?.Cell,
                Hash = hash!,
            };
        }

        public override void Write(Utf8JsonWriter writer, Envelope value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value, EventJson.Options);

        private static string? Text(ref Utf8JsonReader reader, string? likely) =>
            likely is not null && reader.TokenType == JsonTokenType.String && reader.ValueTextEquals(likely)
                ? likely
                : reader.GetString();
    }
}
