using System.Text.Json.Serialization;

namespace Ledger.Domain;

/// <summary>Something to look at. A warning never blocks.</summary>
public sealed record Warning(string Code, string Message)
{
    /// <summary>In a rider file, from 1.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Line { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Column { get; init; }
}
