using System.Text.Json;
using System.Text.Json.Serialization;
using Ledger.Domain.Analysis;

namespace Ledger.Domain.Examples;

/// <summary>
/// The recipe for a made-up book: monthly series, from which actuals stray a little, and postings made along the way.
/// </summary>
public sealed record Example(
    string Id,
    string Name,
    string Tariff,
    string Start,
    string Through,
    int Seed,
    JsonElement Settings,
    IReadOnlyDictionary<string, IReadOnlyList<decimal>> Seasons,
    IReadOnlyList<Series> Series,
    IReadOnlyList<ExamplePosting> Postings
)
{
    public static IReadOnlyList<Example> Shipped =>
        field ??= [.. Embedded.Json("examples/").Select(json => json.Deserialize<Example>(JsonSerializerOptions.Web)!)];

    /// <summary>How far an actual strays from its forecast, at most, as a share of it.</summary>
    public decimal Noise { get; init; } = 0.03m;

    /// <summary>
    /// A rider of the library: the book's tariff or, where it has another, the extension that it is revised by.
    /// </summary>
    [JsonInclude]
    internal string? Rider { get; init; }

    /// <summary>Months before the start that have actuals, for a rider that looks back.</summary>
    [JsonInclude]
    internal int EarlyMonths { get; init; }

    /// <summary>Years of forecasts beyond the next.</summary>
    [JsonInclude]
    internal int FurtherYears { get; init; }

    public static Example Named(string id) =>
        Shipped.Concat(RiderLibrary.All.Select(rider => rider.Example)).First(example => example.Id == id);

    /// <summary>The whole history: posted, filed and closed month by month, with the last month left open.</summary>
    public Book Build() => new Bookkeeper(this).Keep();
}

/// <summary>
/// An entry made every month. Its numbers follow a season, and each may grow by a percent of its first value a year.
/// </summary>
public sealed record Series(
    JsonElement Entry,
    string? Season = null,
    IReadOnlyDictionary<string, decimal>? Growth = null
)
{
    /// <summary>Fields that neither follow the season nor stray, such as a count of customers.</summary>
    [JsonInclude]
    internal IReadOnlyList<string> Steady { get; init; } = [];
}

/// <summary>Made just before the actuals of <paramref name="Month"/>; in the start month, on opening.</summary>
public sealed record ExamplePosting(
    string Month,
    string? Reason = null,
    JsonElement? Entries = null,
    IReadOnlyList<Scale>? Scale = null
);
