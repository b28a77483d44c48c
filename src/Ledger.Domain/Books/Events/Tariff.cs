using System.Text.Json.Serialization;

namespace Ledger.Domain.Tariffs;

/// <summary>
/// One utility's default settings for a mechanism, with the clause that each part of the calculation carries out.
/// </summary>
public sealed record Tariff(
    string Id,
    string Title,
    string Mechanism,
    IReadOnlyDictionary<string, SettingValue> Settings,
    IReadOnlyDictionary<string, string> Clauses,
    IReadOnlyList<Schedule> Schedules,
    IReadOnlyDictionary<string, string> TimeOfUseHours
)
{
    /// <summary>From format 2: the rider file that it was read from, if it was.</summary>
    [JsonInclude]
    internal RiderText? Rider { get; init; }
}

/// <summary>A rate schedule that the tariff applies to.</summary>
public sealed record Schedule(string Id, string? Name = null, string? Class = null, bool TimeOfUse = false);
