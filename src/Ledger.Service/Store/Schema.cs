using JasperFx;
using Ledger.Service.Store.Projections;
using Marten;
using Npgsql;

namespace Ledger.Service.Store;

/// <summary>Brings a database to this release's schema, or checks that its owner has.</summary>
public sealed class Schema(IDocumentStore store, NpgsqlDataSource source, Rebuilder rebuilder)
{
    private const string Migrate = "Run 'ledger migrate' as the schema's owner.";

    private static string Expected => $"{Stamp.Ours}";

    /// <summary>What every start does. A role that does not own the schema changes nothing.</summary>
    public async Task<Outcome<string>> Prepare()
    {
        await using var connection = await source.OpenConnectionAsync();
        const string Owns = "select pg_has_role(nspowner, 'usage') from pg_namespace where nspname = 'ledger'";
        const string Guards =
            "select tgname::text from pg_trigger where tgname in ('events_append_only', "
            + "'files_append_only', 'files_go_by_withdrawal', 'first_release_stopped') and tgenabled in ('O', 'A')";
        var isOwner = await connection.Rows(row => row.GetBoolean(0), Owns) is not [false];
        var guards = await connection.Rows(row => row.GetString(0), Guards);
        var stamp = await Stamp.Of(connection);
        if (stamp == Stamp.Ours && guards.Count == 4)
        {
            return Expected;
        }

        return stamp?.TooNew
            ?? (
                isOwner
                    ? await Apply()
                    : Refusal.Conflict(
                        $"The database is not ready for release {Release.Version}, "
                            + $"or its append-only triggers are gone. {Migrate}"
                    )
            );
    }

    /// <summary>
    /// Applies every change, and lets <paramref name="serviceRole"/> read and add events but never alter them.
    /// </summary>
    public async Task<Outcome<string>> Apply(string? serviceRole = null)
    {
        await using var connection = await source.OpenConnectionAsync();
        await using var turn = await connection.BeginTransactionAsync();
        await connection.Execute("select pg_advisory_xact_lock(hashtext('ledger schema'))");
        if ((await Stamp.Of(connection))?.TooNew is { } tooNew)
        {
            return tooNew;
        }

        if (
            serviceRole is not null
            && await connection.Rows(_ => true, "select from pg_roles where rolname = $1", serviceRole) is []
        )
        {
            return Refusal.NotFound($"The database has no role {Names.Quote(serviceRole)}. Create it first.");
        }

        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync(AutoCreate.CreateOrUpdate);

        // Committed at once, so that a node of release 1.0.0 cannot spoil a book that has been rebuilt.
        await using (var apart = await source.OpenConnectionAsync())
        {
            await apart.Execute(Script("Guards.sql"));
        }

        // Projections hold what a release calculates, so a new release calculates them again.
        await rebuilder.RebuildStale();
        await connection.Execute(Script("Views.sql") + $"comment on schema ledger is '{Expected}';");
        if (serviceRole is not null)
        {
            await connection.Execute(
                Script("Grants.sql").Replace("service_role", new NpgsqlCommandBuilder().QuoteIdentifier(serviceRole))
            );
        }

        await turn.CommitAsync();
        return Expected;
    }

    private static string Script(string name)
    {
        using var reader = new StreamReader(typeof(Schema).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
