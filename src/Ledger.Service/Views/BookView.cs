namespace Ledger.Service.Views;

public sealed record BookView(
    string Id,
    string Name,
    string Tariff,
    YearMonth Start,
    int Version,
    string Head,
    Instant RecordedAt,
    YearMonth? ClosedThrough,
    YearMonth? End,
    IReadOnlyList<Warning>? Warnings = null,
    string? TariffTitle = null,
    YearMonth? AuditedThrough = null,
    bool SecondPerson = false,
    bool Archived = false
)
{
    public static BookView Of(Book book) =>
        new(
            book.Id,
            book.Name,
            book.Tariff.Id,
            book.Start,
            book.Version,
            book.Head,
            book.RecordedAt,
            book.ClosedThrough,
            book.End,
            TariffTitle: book.Naming.TariffTitle,
            AuditedThrough: book.Closings.Audit?.Through,
            SecondPerson: book.Settings.NeedsSecondPerson,
            Archived: book.IsArchived
        );
}
