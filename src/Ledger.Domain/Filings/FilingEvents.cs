namespace Ledger.Domain.Filings;

public sealed record FiledLine(string Id, string Label, decimal Value, string Unit);

/// <summary>Holds every line of the worksheet, so that no later release can alter what was filed. Its month is the period's first.</summary>
public sealed record FilingDrafted(
    int Filing,
    string Worksheet,
    YearMonth Month,
    YearMonth? Effective,
    IReadOnlyList<FiledLine> Lines,
    string Release) : BookEvent;

public sealed record FilingWithdrawn(int Filing) : BookEvent;

/// <summary><paramref name="Head"/> is the chain hash of the book that was approved.</summary>
public sealed record FilingApproved(int Filing, string Head, string Release) : BookEvent;

/// <summary><paramref name="InPlace"/> holds what stands instead of each filed line.</summary>
public sealed record FilingRejected(int Filing, bool KeepPrevious, IReadOnlyDictionary<string, decimal> InPlace) : BookEvent;
