using Marten;
using Npgsql;

namespace Ledger.Service.Store.Database;

/// <summary>
/// Each holds until its transaction ends. PostgreSQL ends one whose node has gone silent, so that others can go on.
/// </summary>
internal static class Locks
{
    /// <summary>A writer must be heard from this often. Whoever waits for it outlasts that.</summary>
    public static readonly TimeSpan Silence = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan Wait = TimeSpan.FromSeconds(20);

    public static Task HoldBook(this NpgsqlConnection connection, string id) =>
        Hold(connection, "select from ledger.mt_streams where id = $1 for update", Streams.CanBeBook(id) ? id : "");

    /// <summary>For what has no row to lock, such as a book that is not open yet.</summary>
    public static Task HoldName(this NpgsqlConnection connection, string name) =>
        Hold(connection, "select pg_advisory_xact_lock(1, hashtext($1))", Names.Id(name).IsRefused ? "" : name);

    /// <summary>Starts the session's transaction.</summary>
    public static async Task HoldName(this IDocumentSession session, string name)
    {
        await session.BeginTransactionAsync(CancellationToken.None);
        await session.Connection.HoldName(name);
    }

    // Set for the transaction alone, which works through a connection pooler too.
    private static async Task Hold(NpgsqlConnection connection, string sql, string name)
    {
        await using var batch = new NpgsqlBatch(connection)
        {
            BatchCommands =
            {
                new($"set local lock_timeout = {Wait.TotalMilliseconds}"),
                new($"set local idle_in_transaction_session_timeout = {Silence.TotalMilliseconds}"),
                new(sql) { Parameters = { new NpgsqlParameter<string> { TypedValue = name } } },
            },
        };
        await batch.ExecuteNonQueryAsync();
    }
}
