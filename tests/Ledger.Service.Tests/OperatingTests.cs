using System.Collections.Concurrent;
using System.Net;
using Alba;
using Ledger.Service.Configuration;
using Ledger.Service.Hosting;
using Ledger.Service.Store;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Ledger.Service.Tests;

[Slow]
public class OperatingTests
{
    [Fact]
    public async Task With_the_database_away_or_full_it_answers_503_loses_nothing_and_recovers()
    {
        var database = await Cluster.NewDatabase();
        var name = new NpgsqlConnectionStringBuilder(database).Database;
        await using var service = await LedgerProcess.Serve("serve", "unused", TestCluster.Environment(database));
        using var client = service.Client();
        var (book, posting) = (await client.OpenBook(), Http.Posting(Rows(Actuals("2024-01"))));

        await TestCluster.Sql(
            Database,
            $"alter database {name} allow_connections false; commit; select pg_terminate_backend(pid, "
                + $"5000) from pg_stat_activity where datname = '{name}'"
        );
        Assert.NotNull((await client.Post($"{book}/entries", posting)).Is(503).Message.Headers.RetryAfter);
        (await client.Get("/health")).Is(503);
        await client.Read("/health/live");
        await TestCluster.Sql(Database, $"alter database {name} allow_connections true");

        // The last statement of a posting fails as it does when the disk fills.
        await TestCluster.Sql(
            database,
            """
            create function full_disk() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
            create constraint trigger full_disk after insert on ledger.mt_doc_month_figures
                deferrable initially deferred for each row execute function full_disk();
            """
        );
        (await client.Post($"{book}/entries", Http.Posting(Rows(Actuals("2024-02"))))).Is(503);
        Assert.Equal(1, (await client.Read(book)).Version);
        await TestCluster.Sql(database, "drop function full_disk cascade");

        Assert.Equal(6, (await client.Post($"{book}/entries", posting)).Is(200).Version);

        // A failed commit leaves a stream of Marten's own, which is no book.
        Assert.Equal(0, (await LedgerProcess.Run(["check"], TestCluster.Environment(database))).ExitCode);
        (await client.Get("/api/books/mt_tombstone/export")).Is(404);
        (await client.Post("/api/books", """{"id":"mt_tombstone","tariff":"crmu-pca","start":"2024-01"}""")).Is(422);
    }

    [Fact]
    public async Task The_service_runs_as_a_role_that_cannot_alter_events()
    {
        var (owner, role) = (await Cluster.NewDatabase(), $"Service {Guid.NewGuid():N}");
        await TestCluster.Sql(owner, $"create role \"{role}\" login password 'secret'");
        var restricted = new NpgsqlConnectionStringBuilder(owner)
        {
            Username = role,
            Password = "secret",
        }.ConnectionString;
        Assert.Equal(
            0,
            (await LedgerProcess.Run(["migrate", "--grant", role], TestCluster.Environment(owner))).ExitCode
        );

        await using (var service = await LedgerProcess.Serve("demo", "unused", TestCluster.Environment(restricted)))
        {
            using var client = service.Client();
            var book = await client.OpenBook();
            (await client.Upload($"{book}/entries", "type,month,kwh\nsales-forecast,2024-05,1"u8.ToArray())).Is(200);
            (
                await client.Post(
                    $"{book}/entries",
                    Http.Posting(Rows("sales-forecast 2024-05 void=true"), "Slip."),
                    ("Idempotency-Key", "k")
                )
            ).Is(200);
            (await client.Post("/api/books/maui/closes", """{"month":"2026-11"}""")).Is(201);
            (
                await client.Send(
                    HttpMethod.Delete,
                    $"/api/keys/{(await client.Post("/api/keys", """{"name":"x","role":"auditor"}"""))["id"]}"
                )
            ).Is(200);
            await client.Read("/sign-in");
        }

        Assert.Equal(0, (await LedgerProcess.Run(["rebuild"], TestCluster.Environment(restricted))).ExitCode);
        string[] forbidden =
        [
            "update ledger.mt_events set type = type",
            "delete from ledger.mt_events",
            "truncate ledger.mt_events",
            "drop trigger events_append_only on ledger.mt_events",
            "delete from ledger.mt_streams",
        ];
        foreach (var sql in forbidden)
        {
            var denied = await Assert.ThrowsAsync<PostgresException>(() => TestCluster.Sql(restricted, sql));
            Assert.Equal(PostgresErrorCodes.InsufficientPrivilege, denied.SqlState);
        }

        await TestCluster.Sql(owner, "drop trigger events_append_only on ledger.mt_events");
        Assert.Contains(
            "ledger migrate",
            (await LedgerProcess.Run(["serve"], TestCluster.Environment(restricted))).Errors
        );
    }

    [Fact]
    public async Task A_start_puts_a_dropped_trigger_back_and_refuses_a_newer_format()
    {
        var database = await Cluster.NewDatabase();
        await using var app = await TestCluster.Services(TestCluster.Options(database));
        var schema = app.Services.GetRequiredService<Schema>();
        await TestCluster.Sql(database, "drop trigger events_append_only on ledger.mt_events");

        Assert.False((await schema.Prepare()).IsRefused);
        await Assert.ThrowsAsync<PostgresException>(() => TestCluster.Sql(database, "delete from ledger.mt_events"));

        await TestCluster.Sql(database, "comment on schema ledger is 'Ledger format 99, release 99.0.0'");
        Assert.Contains("newer", (await schema.Prepare()).Refusal!.Message);
    }

    [Fact]
    public async Task Forwarded_headers_are_believed_only_from_a_listed_proxy()
    {
        await using var host = await StartHost(
            TestCluster.Options(Database) with
            {
                Proxies = [IPNetwork.Parse("192.0.2.0/24")],
            }
        );

        Assert.Equal("https://ledger.example 198.51.100.9", await Seen("192.0.2.1"));
        Assert.Equal("http://localhost 203.0.113.1", await Seen("203.0.113.1"));
        Assert.Equal(
            "https://ledger.example 198.51.100.9",
            await Seen("192.0.2.1", "https, http", "198.51.100.9, 192.0.2.7")
        );
        Assert.Equal(
            "http://ledger.example 203.0.113.1",
            await Seen("192.0.2.1", "https, http", "198.51.100.9, 203.0.113.1")
        );

        async Task<string> Seen(string peer, string scheme = "https", string client = "198.51.100.9")
        {
            var http = await host.Server.SendAsync(request =>
            {
                (request.Request.Path, request.Connection.RemoteIpAddress) = ("/health/live", IPAddress.Parse(peer));
                request.Request.Headers["X-Forwarded-Proto"] = scheme;
                request.Request.Headers["X-Forwarded-Host"] = "ledger.example";
                request.Request.Headers["X-Forwarded-For"] = client;
            });
            return $"{http.Request.Scheme}://{http.Request.Host} {http.Connection.RemoteIpAddress}";
        }
    }

    [Fact]
    public async Task Telemetry_is_exported_when_configured_and_neither_it_nor_the_log_holds_a_key()
    {
        var received = new ConcurrentBag<(string Path, string Body)>();
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        await using var collector = builder.Build();
        collector.Run(async http =>
            received.Add((http.Request.Path, await new StreamReader(http.Request.Body).ReadToEndAsync()))
        );
        await collector.StartAsync(TestContext.Current.CancellationToken);
        var environment = TestCluster.Environment(Database);
        environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.First();
        environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        environment["LEDGER_LOG_LEVEL"] = "debug";
        environment["NO_PROXY"] = "127.0.0.1";

        await using var service = await LedgerProcess.Serve("serve", "unused", environment);
        using var client = service.Client();
        await client.OpenBook();
        var key = (await client.Post("/api/keys", """{"name":"x","role":"auditor"}""")).Is(201)["key"]!;
        await service.Stop();

        Assert.Contains(received, export => export.Path == "/v1/traces" && export.Body.Contains("POST /api/books"));
        Assert.Contains(received, export =>
            export.Path == "/v1/metrics" && export.Body.Contains("ledger.events.appended")
        );
        Assert.Contains("\"Path\":\"/api/keys\",\"Status\":201", service.Errors);
        Assert.All(
            new[] { key, LedgerProcess.AdminKey, new NpgsqlConnectionStringBuilder(Database).Password! },
            secret => Assert.DoesNotContain(secret, service.Errors + string.Concat(received))
        );
    }

    [Fact]
    public void Bad_configuration_names_each_variable()
    {
        var given = Pairs(
            "LEDGER_CACHE_MB=lots; LEDGER_PROXIES=10.0.0.1; LEDGER_TIME_ZONE=Maui; "
                + "LEDGER_OIDC_ISSUER=http://id.example; LEDGER_LOG_LEVEL=loud"
        );

        Assert.Equal(
            given.Keys.Order(),
            ServiceOptions.Read(given.GetValueOrDefault).Refusal!.Faults.Select(fault => fault.Place).Order()
        );
    }
}
