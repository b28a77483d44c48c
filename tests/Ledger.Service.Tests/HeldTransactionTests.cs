using Ledger.Service.Store.Database;
using Npgsql;

namespace Ledger.Service.Tests;

public class HeldTransactionTests
{
    [
        Theory,
        InlineData("select pg_terminate_backend(pg_backend_pid())"),
        InlineData("do $$ begin raise disk_full; end $$")
    ]
    public async Task A_retry_inside_a_transaction_that_the_database_has_ended_is_an_outage(string failing)
    {
        await using var source = NpgsqlDataSource.Create(Database);
        await using var held = await HeldTransaction.Begin(source);

        var error = await Record.ExceptionAsync(() =>
            held.Use(async connection =>
            {
                await Assert.ThrowsAnyAsync<NpgsqlException>(() => connection.Execute(failing));
                await connection.Execute("select 1");
            })
        );

        Assert.True(Outage.Is(error), $"{error}");
    }
}
