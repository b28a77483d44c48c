using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Ledger.Domain.Evidence;

/// <summary>
/// Says how many events an export holds. It rides on the first line as a file, the one place where a reader written for
/// format 1 takes something that is outside the chain.
/// </summary>
internal sealed record Manifest(int Events)
{
    /// <summary>
    /// Its files that are not in it: private ones, and those that were withdrawn after its last version.
    /// </summary>
    public IReadOnlyList<string>? Absent { get; init; }

    [JsonIgnore]
    public byte[] Content => JsonSerializer.SerializeToUtf8Bytes(this, EventJson.Options);

    public static Manifest? Read(byte[] content)
    {
        try
        {
            return JsonSerializer.Deserialize<Manifest>(content, EventJson.Options) is { Events: > 0 } manifest
                ? manifest
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
