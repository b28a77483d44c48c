using System.Text;
using System.Text.Json;
using Ledger.Domain.Evidence;
using Ledger.Service.Store.Projections;
using Marten;
using Npgsql;

namespace Ledger.Service.Store;

/// <summary>One event as JSON, and the file that rides on its line, if one does.</summary>
public sealed record ExportLine(string Json, string? Sha256 = null, byte[]? File = null)
{
    // A multiple of three, so that the parts join into one text.
    private const int BytesAtOnce = 3 * 16 * 1024;

    public async Task WriteTo(TextWriter writer)
    {
        if (File is null)
        {
            await writer.WriteAsync(Json);
            return;
        }

        await writer.WriteAsync($"{Json[..^1]},\"files\":{{\"{Sha256}\":\"");
        for (var done = 0; done < File.Length; done += BytesAtOnce)
        {
            await writer.WriteAsync(Convert.ToBase64String(File, done, Math.Min(BytesAtOnce, File.Length - done)));
        }

        await writer.WriteAsync("\"}}");
    }

    public async Task<ReadOnlyMemory<byte>> Bytes()
    {
        var bytes = new MemoryStream(Json.Length + ((File?.Length ?? 0) / 3 * 4) + 128);
        await using (var writer = new StreamWriter(bytes, leaveOpen: true))
        {
            await WriteTo(writer);
        }

        return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
    }
}

/// <summary>Takes whole books out of the database and puts them in.</summary>
public sealed class BookArchive(IDocumentStore store, NpgsqlDataSource source, BookWriter writer, KeptFiles kept)
{
    private const int Page = 2_000;

    /// <summary>
    /// One line an event, made from the stored JSON and never from a replay, so that an event altered in the database
    /// is exported as altered. A file rides on the first line that refers to it, and the manifest on the first of all.
    /// </summary>
    /// <remarks>Given the book as its reader sees it, an event that is withheld there has only its stand-in.</remarks>
    public async IAsyncEnumerable<ExportLine> Export(string id, int throughVersion, Book? seen = null)
    {
        const string Events =
            "select type, data::text from ledger.mt_events where stream_id = $1 and version > $2::int and "
            + "version <= $3::int order by version";
        HashSet<string> carried = [.. seen?.Disclosure?.KeptBack.AsEnumerable() ?? []];
        var manifest = new Manifest(throughVersion) { Absent = await AbsentFiles(id, throughVersion, seen) }.Content;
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
                    yield return new(
                        new StringBuilder()
                            .AppendEvent(EventTypes.Of(withheld).StoredName, EventJson.Write(withheld), withHash: true)
                            .ToString()
                    );
                    continue;
                }
                using var data = JsonDocument.Parse(text);
                var line = new StringBuilder().AppendEvent(type, data.RootElement, withHash: true).ToString();
                if (done + index == 0)
                {
                    yield return new(line, Chain.Sha256(manifest), manifest);
                }
                else
                {
                    var sha256 = FileOf(data.RootElement);
                    yield return sha256 is not null && carried.Add(sha256)
                        ? new(line, sha256, await kept.Content(id, sha256))
                        : new(line);
                }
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
    public async Task<Outcome<Book>> Restore(Book book, IEnumerable<KeyValuePair<string, byte[]>> files)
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
}
