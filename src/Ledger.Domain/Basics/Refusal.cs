using System.Text.Json.Serialization;

namespace Ledger.Domain.Refusals;

public enum RefusalKind
{
    Unreadable,
    Forbidden,
    NotFound,
    Conflict,
    Stale,
    TooLarge,
    Invalid,
}

/// <summary>
/// One thing wrong, and where: <paramref name="Place"/> is an entry, a row, a cell or a path in a file.
/// </summary>
public sealed record Fault(string Message, string? Place = null, string? Field = null, int? Row = null)
{
    /// <summary>In a rider file, from 1.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Line { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Column { get; init; }

    public override string ToString() =>
        (Place ?? Field) is null ? Message : $"{string.Join(", ", new[] { Place, Field }.OfType<string>())}: {Message}";
}

/// <summary>Why the ledger said no, with every fault that it found.</summary>
public sealed record Refusal(RefusalKind Kind, IReadOnlyList<Fault> Faults)
{
    public IReadOnlyList<MissingInput> Missing { get; init; } = [];

    public string Message =>
        Faults.Count > 3
            ? $"{string.Join(" ", Faults.Take(3))} ({Faults.Count} faults in all.)"
            : string.Join(" ", Faults);

    public static Refusal Unreadable(string message, string? place = null) =>
        new(RefusalKind.Unreadable, [new(message, place)]);

    public static Refusal Forbidden(string message) => new(RefusalKind.Forbidden, [new(message)]);

    public static Refusal NotFound(string message) => new(RefusalKind.NotFound, [new(message)]);

    public static Refusal Conflict(string message, string? field = null) =>
        new(RefusalKind.Conflict, [new(message, Field: field)]);

    public static Refusal TooLarge(string message) => new(RefusalKind.TooLarge, [new(message)]);

    public static Refusal Invalid(string message, string? field = null) =>
        new(RefusalKind.Invalid, [new(message, Field: field)]);

    public static Refusal Invalid(IEnumerable<Fault> faults) => new(RefusalKind.Invalid, [.. faults]);

    /// <summary>
    /// Missing inputs are a conflict, which posting them ends; arithmetic that cannot be done is invalid.
    /// </summary>
    public static Refusal Of(IReadOnlyList<Gap> gaps)
    {
        MissingInput[] missing = [.. gaps.OfType<MissingInput>()];
        return new(
            missing.Length > 0 ? RefusalKind.Conflict : RefusalKind.Invalid,
            [.. gaps.Select(gap => new Fault(gap.Message))]
        )
        {
            Missing = missing,
        };
    }

    /// <summary>Every fault of several checks, of which any may have passed.</summary>
    public static List<Fault> FaultsOf(IEnumerable<Refusal?> refusals) =>
        [.. refusals.SelectMany(refusal => refusal?.Faults ?? [])];

    /// <summary>The same faults, laid at a field.</summary>
    public Refusal At(string field) => this with { Faults = [.. Faults.Select(fault => fault with { Field = field })] };
}
