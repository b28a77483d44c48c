using System.Text.Json.Serialization;

namespace Ledger.Domain.Entries;

/// <summary>
/// An entry of a type that a rider file declares. It is stored by names, and a book binds it to its descriptor.
/// </summary>
internal sealed record RiderEntry(
    YearMonth Month,
    string EntryType,
    IReadOnlyDictionary<string, string> Keys,
    IReadOnlyDictionary<string, decimal> Numbers
) : Entry(Month)
{
    public IReadOnlyDictionary<string, string> Keys { get; init; } = SmallMap.Of(Keys);

    public IReadOnlyDictionary<string, decimal> Numbers { get; init; } = SmallMap.Of(Numbers);

    [JsonIgnore]
    public EntryType? BoundTo { get; init; }

    private protected override EntryType Described =>
        BoundTo ?? throw new InvalidOperationException($"The book's rider has no entry type {EntryType}.");

    /// <summary>Why a type cannot describe it; null if it can.</summary>
    public string? Misfit(EntryType type)
    {
        var dropped = Keys.Keys.FirstOrDefault(key => type.Field(key) is not { IsKey: true })
            ?? Numbers.Keys.FirstOrDefault(name => type.Field(name) is not { IsKey: false });
        if (dropped is not null)
        {
            return $"it has {dropped}, which the rider does not";
        }

        var lacked = type.Fields.FirstOrDefault(field =>
            !field.IsOptional && !Keys.ContainsKey(field.Name) && !Numbers.ContainsKey(field.Name)
        );
        var remedy = lacked is { IsKey: true }
            ? "Make the key optional with a '?'"
            : "Give the field a value, as in '= 0', for the entries that lack it";
        return lacked is null ? null : $"it has no {lacked.Name}. {remedy}";
    }

    /// <summary>Itself, as a mechanism describes it; null if that has no type that fits.</summary>
    public RiderEntry? In(Mechanisms.Mechanism mechanism)
    {
        var type = mechanism.EntryTypeNamed(EntryType);
        if (type is not null && type == BoundTo)
        {
            return this;
        }

        return type?.Record == typeof(RiderEntry) && Misfit(type) is null
            ? this with
            {
                BoundTo = type,
                EntryType = type.Name == EntryType ? type.Name : EntryType,
            }
            : null;
    }
}
