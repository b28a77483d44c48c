using System.Data;
using Npgsql;

namespace Ledger.Service.Store;

/// <summary>
/// The form of a row. PostgreSQL turns the content to and from base 64, so a node holds a file only once.
/// </summary>
public sealed record KeptFile(string Id, byte[] Content);

/// <summary>The uploaded and attached files of each book, by their SHA-256.</summary>
public sealed class KeptFiles(NpgsqlDataSource source)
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

        return await Content(book.Id, sha256) is { } content
            ? new Document(name, content)
            : Refusal.NotFound(
                $"{Names.Quote(name)} was withdrawn. The history keeps its SHA-256, and says who withdrew it and why."
            );
    }

    internal static async Task Keep(NpgsqlConnection connection, string book, string sha256, byte[] content)
    {
        const string Insert =
            "insert into ledger.mt_doc_kept_file (id, data) select $1, jsonb_build_object('id', $1, 'content', "
            + "replace(encode($2, 'base64'), E'\\n', '')) on conflict do nothing";
        await using var command = connection.Command(Insert, IdOf(book, sha256));
        command.Parameters.Add(new NpgsqlParameter<byte[]> { TypedValue = content });
        await command.ExecuteNonQueryAsync();
    }

    internal static Task Delete(NpgsqlConnection connection, string book, string sha256) =>
        connection.Execute("delete from ledger.mt_doc_kept_file where id = $1", IdOf(book, sha256));

    internal async Task<byte[]?> Content(string book, string sha256)
    {
        await Turn.NeedRoomFor(await Size(book, sha256));
        await using var connection = await source.OpenConnectionAsync();
        await using var command = connection.Command(
            "select decode(data ->> 'content', 'base64') from ledger.mt_doc_kept_file where id = $1",
            IdOf(book, sha256)
        );
        await using var row = await command.ExecuteReaderAsync(CommandBehavior.SequentialAccess);
        return await row.ReadAsync() ? await row.GetFieldValueAsync<byte[]>(0) : null;
    }

    private static string IdOf(string book, string sha256) => $"{book}/{sha256}";

    private async Task<int> Size(string book, string sha256)
    {
        await using var connection = await source.OpenConnectionAsync();
        const string Length =
            "select octet_length(data ->> 'content') / 4 * 3 from ledger.mt_doc_kept_file where id = $1";
        return (await connection.Rows(row => row.GetInt32(0), Length, IdOf(book, sha256))).FirstOrDefault();
    }
}
