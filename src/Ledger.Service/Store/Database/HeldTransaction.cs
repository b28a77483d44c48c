using Marten;
using Marten.Services;
using Npgsql;

namespace Ledger.Service.Store.Database;

/// <summary>
/// A transaction that tells PostgreSQL that its node is alive, however long the node calculates between statements.
/// </summary>
internal sealed class HeldTransaction : IAsyncDisposable
{
    private readonly NpgsqlConnection _connection;
    private readonly NpgsqlTransaction _transaction;
    private readonly SemaphoreSlim _oneAtATime = new(1);
    private readonly PeriodicTimer _pulse = new(Locks.Silence / 5);
    private readonly Task _beating;

    private HeldTransaction(NpgsqlConnection connection, NpgsqlTransaction transaction)
    {
        (_connection, _transaction) = (connection, transaction);
        _beating = Beat();
    }

    public static async Task<HeldTransaction> Begin(NpgsqlDataSource source)
    {
        var connection = await source.OpenConnectionAsync();
        return new(connection, await connection.BeginTransactionAsync());
    }

    public async Task<T> Use<T>(Func<NpgsqlConnection, Task<T>> work)
    {
        await _oneAtATime.WaitAsync();
        try
        {
            return await work(_connection);
        }
        catch (InvalidOperationException error) when (!_connection.FullState.HasFlag(System.Data.ConnectionState.Open))
        {
            // A connection that the server has ended is an outage, and no misuse.
            throw new NpgsqlException("The database ended the transaction.", error);
        }
        finally
        {
            _oneAtATime.Release();
        }
    }

    public Task Use(Func<NpgsqlConnection, Task> work) =>
        Use(async connection =>
        {
            await work(connection);
            return true;
        });

    /// <summary>What the session saves is committed only with the whole transaction.</summary>
    public Task<T> InSession<T>(IDocumentStore store, Func<IDocumentSession, Task<T>> work) =>
        Use(async _ =>
        {
            await using var session = store.LightweightSession(
                Marten.Services.SessionOptions.ForTransaction(_transaction)
            );
            return await work(session);
        });

    public Task Save(IDocumentStore store, Action<IDocumentSession> change) => InSession(store, async session =>
        {
            change(session);
            await session.SaveChangesAsync();
            return true;
        });

    public Task Commit() => Use(_ => _transaction.CommitAsync());

    public async ValueTask DisposeAsync()
    {
        _pulse.Dispose();
        await _beating;
        await _connection.DisposeAsync();
    }

    private async Task Beat()
    {
        try
        {
            while (await _pulse.WaitForNextTickAsync())
            {
                await Use(connection => connection.Execute("select 1"));
            }
        }
        catch (NpgsqlException)
        {
            // The transaction's own next statement meets the same failure, and reports it.
        }
    }
}
