using Ledger.Domain.Evidence;
using Marten;

namespace Ledger.Service.Store;

public sealed record KeptFile(string Id, byte[] Content)
{
    public static string IdOf(string book, string sha256) => $"{book}/{sha256}";
}

/// <summary>The uploaded and attached files of each book, by their SHA-256.</summary>
public sealed class KeptFiles(IDocumentStore store)
{
    /// <summary>Only a file that the book, at its version, refers to.</summary>
    public async Task<Outcome<Document>> Find(Book book, string sha256)
    {
        if (book.Files.NameOf(sha256) is not { } name)
        {
            return Refusal.NotFound($"Book '{book.Id}' has no file with the SHA-256 {Names.Quote(sha256)}.");
        }

        if (book.Disclosure?.KeptBack.Contains(sha256) == true)
        {
            return Refusal.Forbidden(
                $"The regulator role reads the entries from {Names.Quote(name)}, and not the file."
            );
        }

        await using var session = store.QuerySession();
        return await session.LoadAsync<KeptFile>(KeptFile.IdOf(book.Id, sha256)) is { } kept
            ? new Document(name, kept.Content)
            : Refusal.NotFound(
                $"{Names.Quote(name)} was withdrawn. The history keeps its SHA-256, and says who withdrew it and why."
            );
    }

    internal static async Task Keep(IDocumentSession session, KeptFile file)
    {
        if (!await session.CheckExistsAsync<KeptFile>(file.Id))
        {
            session.Insert(file);
        }
    }
}
