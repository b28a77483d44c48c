using Ledger.Domain.Audit;
using Ledger.Domain.Evidence;

namespace Ledger.Service.Views;

/// <summary>
/// Who recorded what, when and why. Of a correction or withdrawal, <paramref name="Before"/> holds the values that it
/// replaced.
/// </summary>
public sealed record EventView(
    int Version,
    int Posting,
    string Type,
    YearMonth? Month,
    string Description,
    IReadOnlyDictionary<string, string>? Key,
    IReadOnlyDictionary<string, string>? Values,
    IReadOnlyDictionary<string, string>? Before,
    int? Replaces,
    string Actor,
    Instant RecordedAt,
    string? Reason,
    Source? Source,
    string? File,
    string Hash,
    bool Estimate = false
)
{
    public static EventView Of(Book book, BookEvent recorded)
    {
        var (envelope, entry, before) = (recorded.Envelope, recorded as Entry, EventText.Replaced(book, recorded));
        return new(
            envelope.Version,
            envelope.Posting,
            EventTypes.NameOf(recorded),
            EventText.MonthOf(recorded),
            EventText.Of(book, recorded),
            (entry ?? before)?.KeyCells.ToDictionary(),
            recorded is BookOpened or RevisionApproved
                ? SettingsGiven(book, recorded)
                : entry?.ValueCells.ToDictionary(),
            before?.ValueCells.ToDictionary(),
            envelope.Replaces,
            envelope.Actor,
            envelope.RecordedAt,
            envelope.Reason,
            envelope.Source,
            DocumentAttached.FileOf(recorded) is { } file ? Links.To(book, $"files/{file.Sha256}") : null,
            envelope.Hash,
            entry?.IsEstimate == true
        );
    }

    private static Dictionary<string, string> SettingsGiven(Book book, BookEvent giver) =>
        book
            .Settings.Names.Select(name => book.Settings.History(name)[0])
            .Where(setting => setting.Origin == giver)
            .ToDictionary(setting => setting.Name, setting => setting.Value.Text);
}
