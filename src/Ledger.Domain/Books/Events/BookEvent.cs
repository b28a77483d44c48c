using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Books;

/// <summary>Anything that a book's stream holds.</summary>
public abstract record BookEvent
{
    public Envelope Envelope { get; init; } = Envelope.Unrecorded;
}

/// <summary>The uploaded file, sheet and cell that an entry came from.</summary>
public sealed record Source(string File, string Sha256, string? Sheet, string Cell);

/// <summary>
/// The book keeps its own copy of the tariff and of every default, so that no later release can change it.
/// </summary>
public sealed record BookOpened(
    string Id,
    string Name,
    YearMonth Start,
    Tariff Tariff,
    IReadOnlyDictionary<string, SettingValue> Settings
) : BookEvent;

/// <summary>Withdraws the entry that its envelope replaces.</summary>
public sealed record EntryWithdrawn(string EntryType, YearMonth Month, IReadOnlyDictionary<string, string> Key)
    : BookEvent;
