using Ledger.Domain.Evidence;

namespace Ledger.Service.Views;

public sealed record FileView(
    string Name,
    string Sha256,
    int? Posting,
    int? Filing,
    string Actor,
    Instant RecordedAt,
    string Href,
    bool Private = false,
    bool Withdrawn = false
)
{
    public static IEnumerable<FileView> All(Book book) =>
        (
            from recorded in book.Events
            let file = DocumentAttached.FileOf(recorded)
            where file is not null
            let attached = recorded as DocumentAttached
            select new FileView(
                file.Value.File,
                file.Value.Sha256,
                attached is null ? recorded.Envelope.Posting : attached.Posting,
                attached?.Filing,
                recorded.Envelope.Actor,
                recorded.Envelope.RecordedAt,
                Links.To(book, $"files/{file.Value.Sha256}"),
                book.Disclosure?.KeptBack.Contains(file.Value.Sha256) ?? book.Files.IsPrivate(file.Value.Sha256),
                book.Files.WithdrawalOf(file.Value.Sha256) is not null
            )
        ).Distinct();
}
