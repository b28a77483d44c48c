namespace Ledger.Service.Store;

/// <summary>A book under its lock.</summary>
public sealed class BookTransaction : IAsyncDisposable
{
    private readonly BookWriter _writer;
    private readonly HeldTransaction _held;

    internal BookTransaction(BookWriter writer, HeldTransaction held, Book? book, Instant now, Refusal? obstacle) =>
        (_writer, _held, Book, Now, Obstacle) = (writer, held, book, now, obstacle);

    /// <summary>Null if there is none yet.</summary>
    public Book? Book { get; }

    /// <summary>The database's time.</summary>
    public Instant Now { get; }

    /// <summary>
    /// Why this node may not write at all: a later release has taken the database over since it started.
    /// </summary>
    public Refusal? Obstacle { get; }

    public Task<Receipt?> FindReceipt(string id) => _writer.FindReceipt(_held, id);

    /// <summary>Events, projections, files and the receipt are stored together, or not at all.</summary>
    public async Task Commit(Book after, IEnumerable<KeyValuePair<string, byte[]>> files, Receipt? receipt = null)
    {
        foreach (
            var (sha256, content) in after == Book
                ? []
                : files.Where(file => after.Files.WithdrawalOf(file.Key) is null)
        )
        {
            await _held.Use(connection => KeptFiles.Keep(connection, after.Id, sha256, content));
        }

        foreach (var withdrawal in Book is null ? [] : after.Events.Skip(Book.Version).OfType<DocumentWithdrawn>())
        {
            await _held.Use(connection => KeptFiles.Delete(connection, after.Id, withdrawal.Withdrawn));
        }

        await _writer.Commit(_held, Book, after, receipt);
    }

    public ValueTask DisposeAsync() => _held.DisposeAsync();
}

/// <summary>The first answer to a write that had an idempotency key.</summary>
public sealed record Receipt(string Id, string Fingerprint, string Answer, int Version);
