using System.Text.Json.Serialization;

namespace Ledger.Domain.Filings;

public sealed record FiledLine(string Id, string Label, decimal Value, string Unit);

/// <summary>
/// Holds every line of the worksheet, so that no later release can alter what was filed. Its month is the period's
/// first.
/// </summary>
public sealed record FilingDrafted(
    int Filing,
    string Worksheet,
    YearMonth Month,
    YearMonth? Effective,
    IReadOnlyList<FiledLine> Lines,
    string Release
) : BookEvent
{
    /// <summary>True where its lines are those of the interim worksheet from <see cref="Effective"/>.</summary>
    [JsonInclude]
    internal bool? Interim { get; init; }

    /// <summary>The day of its month from which it is billed, if not the first.</summary>
    [JsonInclude]
    internal int? Day { get; init; }
}

/// <summary>Follows an approval: the filing's rates wait for the regulator's decision.</summary>
internal sealed record FilingSubmitted(int Filing) : BookEvent;

/// <summary>
/// What the regulator decided. <paramref name="Lines"/> are the filed lines that it changed, and
/// <paramref name="Document"/> is the SHA-256 of a kept file. A rejection is followed by <see cref="FilingRejected"/>.
/// </summary>
internal sealed record FilingDecided(
    int Filing,
    string Outcome,
    string? Docket,
    LocalDate DecidedOn,
    YearMonth? From,
    int? Day,
    IReadOnlyDictionary<string, decimal> Lines,
    bool Forgo,
    string? Document
) : BookEvent
{
    public const string Approved = "approved",
        Modified = "modified",
        Suspended = "suspended",
        Rejected = "rejected";
    public static readonly string[] Outcomes = [Approved, Modified, Suspended, Rejected];

    /// <summary>As in "modified on 2026-03-04 in docket 26-01".</summary>
    internal string InWords => $"{Outcome} on {DecidedOn.Iso}{(Docket is null ? "" : $" in docket {Docket}")}";

    internal decimal? ValueOf(string id) =>
        Lines.Where(line => Names.Same(line.Key, id)).Select(line => (decimal?)line.Value).FirstOrDefault();
}

public sealed record FilingWithdrawn(int Filing) : BookEvent;

/// <summary><paramref name="Head"/> is the chain hash of the book that was approved.</summary>
public sealed record FilingApproved(int Filing, string Head, string Release) : BookEvent;

/// <summary>An approver turned a draft down. The envelope holds the reason.</summary>
internal sealed record FilingReturned(int Filing) : BookEvent;

/// <summary>
/// Follows an approval: the filing also replaces the amendments from later months that were recorded before it.
/// </summary>
internal sealed record AmendmentsSuperseded(int Filing) : BookEvent;

/// <summary>
/// In format 1, <paramref name="InPlace"/> holds the figures that stood instead on the day. It is now empty, and
/// decides nothing: the timeline derives them.
/// </summary>
public sealed record FilingRejected(int Filing, bool KeepPrevious, IReadOnlyDictionary<string, decimal> InPlace)
    : BookEvent
{
    internal static FilingRejected Of(int filing, bool keepPrevious = true) =>
        new(filing, keepPrevious, new Dictionary<string, decimal>());
}
