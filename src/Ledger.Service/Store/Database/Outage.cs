using Npgsql;

namespace Ledger.Service.Store.Database;

public static class Outage
{
    private const string IdleTransactionEnded = "25P03";

    public static bool IsLockWait(Exception? error) =>
        error is PostgresException { SqlState: PostgresErrorCodes.LockNotAvailable }
        || (error is not null && IsLockWait(error.InnerException));

    /// <summary>
    /// Whether the database is away, restarting, read-only after a failover or out of room, so that trying later may
    /// work.
    /// </summary>
    public static bool Is(Exception? error) =>
        error switch
        {
            null => false,

            // The cause is an earlier failure in the same transaction, which the database has ended.
            PostgresException { SqlState: PostgresErrorCodes.InFailedSqlTransaction } => true,
            PostgresException refused => refused.IsTransient
                || refused.SqlState[..2] is "08" or "53" or "57" or "58"
                || refused.SqlState
                    is PostgresErrorCodes.ReadOnlySqlTransaction
                        or PostgresErrorCodes.ObjectNotInPrerequisiteState
                        or IdleTransactionEnded,
            NpgsqlException or TimeoutException => true,
            AggregateException many => many.InnerExceptions.Any(Is),
            _ => Is(error.InnerException),
        };
}
