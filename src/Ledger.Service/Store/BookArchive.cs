using System.Text;
using System.Text.Json;
using Ledger.Domain.Evidence;
using Ledger.Service.Store.Projections;
using Marten;
using Npgsql;

namespace Ledger.Service.Store;

/// <summary>Takes whole books out of the database and puts them in.</summary>
public sealed class BookArchive(IDocumentStore store, NpgsqlDataSource source, BookWriter writer)
{
    private const int Page = 2_000;

    /// <summary>
    /// One line an event, made from the stored JSON and never from a replay, so that an event altered in the database
    /// is exported as altered. A file rides on the first line that refers to it, and the manifest on the first of all.
    /// </summary>
    /// <remarks>Given the book as its reader sees it, an event that is withheld there has only its stand-in.</remarks>
    public async IAsyncEnumerable<string> Export(string id, int throughVersion, Book? seen = null)
    {
        const string Events =
            "select type, data::text from ledger.mt_events where stream_id = $1 and version > $2::int and "
            + "version <= $3::int order by version";
        HashSet<string> carried = [.. seen?.Disclosure?.KeptBack.AsEnumerable() ?? []];
        byte[]? manifest = new Manifest(throughVersion)
        {
            Absent = await AbsentFiles(id, throughVersion, seen),
        }.Content;
        for (var done = 0; done < throughVersion; done += Page)
        {
            List<(string Type, string Data)> page;
            await using (var connection = await source.OpenConnectionAsync())
            {
                page = await connection.Rows(
                    row => (row.GetString(0), row.GetString(1)),
                    Events,
                    id,
                    $"{done}",
                    $"{Math.Min(done + Page, throughVersion)}"
                );
            }

            foreach (var (index, (type, text)) in page.Index())
            {
                if (seen?.Events[done + index] is Withheld withheld)
                {
                    yield return new StringBuilder()
                        .AppendEvent(EventTypes.Of(withheld).StoredName, EventJson.Write(withheld), withHash: true)
                        .ToString();
                    continue;
                }
                using var data = JsonDocument.Parse(text);
                var line = new StringBuilder().AppendEvent(type, data.RootElement, withHash: true);
                if (manifest is not null)
                {
                    Carry(line, Chain.Sha256(manifest), manifest);
                    manifest = null;
                }
                else if (
                    FileOf(data.RootElement) is { } sha256
                    && carried.Add(sha256)
                    && await Content(id, sha256) is { } content
                )
                {
                    Carry(line, sha256, content);
                }

                yield return line.ToString();
            }
        }
    }

    /// <summary>The number of a book's latest event, found without reading any.</summary>
    public async Task<Outcome<int>> Version(string id)
    {
        await using var session = store.QuerySession();
        return Streams.CanBeBook(id) && await session.Events.FetchStreamStateAsync(id) is { } stream
            ? (int)stream.Version
            : BookReader.NoSuchBook(id);
    }

    /// <summary>Stores a whole book with the versions, actors and times that it has, or nothing.</summary>
    public async Task<Outcome<Book>> Restore(Book book, IReadOnlyDictionary<string, byte[]> files)
    {
        if (Streams.Reserved(book.Id) is { } reserved)
        {
            return reserved;
        }

        try
        {
            _ = Projected.Of(book);
        }
        catch (Exception error) when (error is not (OutOfMemoryException or OperationCanceledException))
        {
            // Anyone can make a valid chain, so its events may still be nonsense.
            return Refusal.Invalid($"The events do not make a book that can be replayed. {error.Message}");
        }

        await using var transaction = await writer.BeginOpening(book.Id);
        if (transaction.Book is not null || transaction.Obstacle is not null)
        {
            return transaction.Obstacle
                ?? Refusal.Conflict($"The database already has a book '{book.Id}'. Nothing was restored.");
        }

        await transaction.Commit(book, files);
        return book;
    }

    private static void Carry(StringBuilder line, string sha256, byte[] content) =>
        line.Insert(line.Length - 1, $",\"files\":{{\"{sha256}\":\"{Convert.ToBase64String(content)}\"}}");

    private static string? FileOf(JsonElement data)
    {
        var holder = Member(Member(data, "envelope"), "source") ?? data;
        return Member(holder, "sha256")?.ToString();

        static JsonElement? Member(JsonElement? parent, string name) =>
            parent is { ValueKind: JsonValueKind.Object } json && json.TryGetProperty(name, out var member)
                ? member
                : null;
    }

    private async Task<List<string>?> AbsentFiles(string id, int version, Book? seen)
    {
        const string Later =
            "select distinct data ->> 'withdrawn' from ledger.mt_events where stream_id = $1 and version > $2::int "
            + "and type = 'ledger.document-withdrawn' order by 1";
        await using var connection = await source.OpenConnectionAsync();
        var files = await connection.Rows(row => row.GetString(0), Later, id, $"{version}");
        return
            files
                .Union(seen?.Disclosure?.KeptBack.AsEnumerable() ?? [])
                .Where(sha256 => seen?.Files.NameOf(sha256) is not null)
                .ToList()
                is [_, ..] held
            ? held
            : null;
    }

    private async Task<byte[]?> Content(string id, string sha256)
    {
        await using var session = store.QuerySession();
        return (await session.LoadAsync<KeptFile>(KeptFile.IdOf(id, sha256)))?.Content;
    }
}
