using Ledger.Service.Cli;
using Ledger.Service.Hosting.Commands;
using Ledger.Service.Store;
using Ledger.Service.Store.Projections;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Ledger.Service.Tests;

public class StoreTests
{
    public static TheoryData<string> Examples => [.. DemoIds];

    private static Rebuilder Rebuilder => Host.Services.GetRequiredService<Rebuilder>();

    [Theory]
    [InlineData("update ledger.mt_events set type = type")]
    [InlineData("delete from ledger.mt_events where false")]
    [InlineData("update ledger.mt_doc_kept_file set data = data where false")]
    public async Task The_database_refuses_to_change_what_is_recorded(string sql) =>
        Assert.Contains(
            "append-only",
            (await Assert.ThrowsAsync<PostgresException>(() => TestCluster.Sql(Database, sql))).MessageText
        );

    [Theory, MemberData(nameof(Examples))]
    public async Task The_views_equal_a_replay_after_a_correction_and_after_a_rebuild(string example)
    {
        var (path, book) = await Stored(example);
        var revenue = book.Entries.All.First(entry => entry.Type.Name == "revenue-billed");
        (
            await Client.Post($"{path}/entries", Http.Posting([revenue.ToRow().With("amount", "123.45")], "Rebilled."))
        ).Is(200);
        var closing = $"select sum(closing) from reporting.balances where book = '{book.Id}' and month = '2025-03-01'";
        var replayed = (await Client.Read($"{path}/worksheets/balance/2025-03")).Line("closing");

        Assert.Empty(await Rebuilder.Check(book.Id));
        Assert.Equal([$"{replayed}"], await TestCluster.Sql(Database, closing));
        Assert.Equal(
            [(await Client.Read($"{path}/entries"))["total"]],
            await TestCluster.Sql(Database, $"select count(*) from reporting.entries where book = '{book.Id}'")
        );
        Assert.Equal(
            ["filed"],
            await TestCluster.Sql(
                Database,
                $"select distinct status from reporting.rates where book = '{book.Id}' and month = '2025-02-01'"
            )
        );

        await TestCluster.Sql(
            Database,
            $"update ledger.mt_doc_month_figures set data = jsonb_set(data, '{{balances,0,closing}}', "
                + $"'\"1\"') where id = '{book.Id}/2025-03'"
        );
        Assert.Equal(["2025-03 differs from a replay."], await Rebuilder.Check(book.Id));
        await Rebuilder.Rebuild(book.Id);
        Assert.Equal([$"{replayed}"], await TestCluster.Sql(Database, closing));
    }

    [Theory]
    [InlineData("empire", "rate/2025/residential.pc.reconciliation")]
    [InlineData("maui", "year-to-date/2025-02/fuel.diesel.heat-rate")]
    [InlineData("maui", "year-to-date/2025-02/risk-sharing.amount")]
    [InlineData("coon-rapids", "balance/2025-02/energy.closing")]
    public async Task Projected_figures_are_the_worksheets_own_lines(string example, string expected)
    {
        var (path, book) = await Stored(example);

        var lines = (await Client.Read($"{path}/figures")).Json["lines"]!
            .AsArray()
            .ToDictionary(
                line => $"{line!["worksheet"]}/{line["period"]}/{line["id"]}",
                line => (string?)line!["value"]
            );

        Assert.NotNull(lines[expected]);
        Assert.All(lines, line =>
            Assert.Equal(book.LineAt(line.Key).Value, line.Value is null ? null : decimal.Parse(line.Value))
        );
        Assert.Equal(
            lines.Select(line => $"{line.Key}={line.Value}").Order(),
            (
                await TestCluster.Sql(
                    Database,
                    "select concat(worksheet, '/', period, '/', line, '=', "
                        + $"value) from reporting.figures where book = '{book.Id}'"
                )
            ).Order()
        );
    }

    [Theory]
    [InlineData("figures")]
    [InlineData("roll-forward")]
    [InlineData("roll-forward/booked")]
    [InlineData("journal")]
    [InlineData("year-end")]
    public async Task A_range_that_ends_before_it_starts_is_refused(string report)
    {
        var (path, _) = await Stored("coon-rapids", through: "2024-03");

        var answer = await Client.Get($"{path}/{report}?from=2024-03&to=2024-02");

        Assert.Contains("2024-02 is before 2024-03.", answer.Is(422).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Events_that_no_writer_prepared_are_projected()
    {
        var (path, book) = await Stored("coon-rapids", through: "2024-03");
        var after = book.Post($"adjustment-ordered 2024-04 balance=energy; reference=Order; amount=12.34");
        await using var session = Host.Services.GetRequiredService<Marten.IDocumentStore>().LightweightSession();

        session.Events.Append(book.Id, after.Events.Skip(book.Version));
        await session.SaveChangesAsync(TestContext.Current.CancellationToken);

        Assert.Equal($"{after.Version}", (await Client.Read($"{path}/figures"))["version"]);
        Assert.Empty(await Rebuilder.Check(book.Id));
    }

    [Fact]
    public async Task An_older_release_leaves_a_newer_ones_tables_alone()
    {
        var database = await Cluster.NewDatabase();
        await using var node = await TestCluster.Services(TestCluster.Options(database));
        await TestCluster.Sql(database, "comment on schema ledger is 'Ledger format 2, release 99.0.0'");

        Assert.Equal(RefusalKind.Conflict, (await node.Services.GetRequiredService<Schema>().Prepare()).Refusal?.Kind);
        Assert.Contains(
            "99.0.0",
            Assert.Single(await TestCluster.Sql(database, "select obj_description('ledger'::regnamespace)"))
        );
    }

    [Fact]
    public async Task Heat_rates_and_the_cap_are_projected()
    {
        var (path, book) = await Stored("maui");
        var page = await Client.Read($"{path}/worksheets/year-to-date/2025-02");

        Assert.Equal(
            [$"{page.Line("risk-sharing.amount")}"],
            await TestCluster.Sql(
                Database,
                $"select used from reporting.caps where book = '{book.Id}' and month = '2025-02-01'"
            )
        );
        Assert.Equal(
            [$"{page.Line("fuel.diesel.heat-rate")}"],
            await TestCluster.Sql(
                Database,
                $"select actual from reporting.bands where book = '{book.Id}' and month = '2025-02-01' and line "
                    + "= 'fuel.diesel.heat-rate'"
            )
        );
    }

    [Theory]
    [InlineData("update ledger.mt_events set data = jsonb_set(data, '{amount}', '\"601.00\"')")]
    [InlineData("update ledger.mt_events set data = data || '{\"month\": 7}'")]
    [InlineData("update ledger.mt_events set type = 'pca.cost-forecast'")]
    [InlineData("delete from ledger.mt_events")]
    public async Task An_event_altered_in_the_database_is_named(string alteration)
    {
        var path = await Client.OpenBook();
        await PostRows(path, Actuals("2024-01"));
        await TestCluster.Sql(
            Database,
            "set session_replication_role = replica; "
                + $"{alteration} where stream_id = '{path.Split('/')[^1]}' and version = 3"
        );

        var verified = await ExportFile.Read(new MemoryStream((await Client.Read($"{path}/export")).Bytes), null);

        Assert.Equal("event 3", verified.Refusal!.Faults[0].Place);
        Assert.StartsWith("event 3", Assert.Single(await Rebuilder.Check(path.Split('/')[^1])));
    }

    [Theory, MemberData(nameof(Examples))]
    public async Task A_restored_book_is_the_same_at_every_version_files_included(string example)
    {
        var (path, _) = await Stored(example, through: "2024-05");
        var attached = (
            await Client.Upload($"{path}/files?name=Order «7».pdf&filing=1", [0, 1, 2, 255], "application/pdf")
        ).Is(201);
        var export = (await Client.Read($"{path}/export")).Bytes;
        var original = (await Host.Services.GetRequiredService<BookReader>().Latest(path.Split('/')[^1])).Value;
        await using var other = await TestCluster.Services(TestCluster.Options(await Cluster.NewDatabase()));
        var archive = other.Services.GetRequiredService<BookArchive>();

        using var files = new SpooledFiles();
        var book = (await ExportFile.ReadBook(new MemoryStream(export), original.Head, files)).Value;
        Assert.False((await archive.Restore(book, files.All)).IsRefused);

        var restored = (await other.Services.GetRequiredService<BookReader>().Latest(book.Id)).Value;
        Assert.All(original.Events.Select(recorded => recorded.Envelope.PostingEnd).Distinct(), version =>
            Assert.Equal(original.At(version).Value.AllFigures(), restored.At(version).Value.AllFigures())
        );
        Assert.Equal(
            System.Text.Encoding.UTF8.GetString(export),
            string.Concat(
                await archive
                    .Export(book.Id, book.Version)
                    .Select(
                        async (ExportLine line, CancellationToken _) =>
                            System.Text.Encoding.UTF8.GetString((await line.Bytes()).Span) + "\n"
                    )
                    .ToListAsync(TestContext.Current.CancellationToken)
            )
        );
        Assert.Equal(
            [0, 1, 2, 255],
            (await other.Services.GetRequiredService<KeptFiles>().Find(restored, attached["sha256"]!)).Value.Content
        );
        Assert.Equal(RefusalKind.Conflict, (await archive.Restore(book, files.All)).Refusal!.Kind);
    }

    [Fact]
    public async Task A_node_that_replays_from_the_database_answers_byte_for_byte_as_the_one_that_wrote()
    {
        var path = await Client.OpenBook();
        await PostRows(path, [.. Actuals("2024-01"), .. Forecasts("2024-01", "2024-03")]);
        (await Client.Post($"{path}/closes", """{"month":"2024-01"}""")).Is(201);
        (await Client.Post($"{path}/filings", """{"worksheet":"rate","period":"2024-Q1"}""")).Is(201);
        await using var node = await StartHost(TestCluster.Options(Database));
        using var other = ClientOf(node);

        foreach (
            var route in new[]
            {
                "journal/2024-01",
                "closes",
                "filings/1",
                "events",
                "entries",
                "settings",
                "months",
                "worksheets/rate/2024-Q1",
            }
        )
        {
            Assert.Equal((await Client.Read($"{path}/{route}")).Text, (await other.Read($"{path}/{route}")).Text);
        }
    }

    [Fact]
    public void The_cache_drops_the_least_recently_used_book()
    {
        var cache = new BookCache(megabytes: 1);
        var books = Enumerable
            .Range(0, 20)
            .Select(i => Book.Fold(Quarters.Book.Events.SetItem(0, Quarters.Book.Opened with { Id = $"b{i}" })))
            .ToList();
        foreach (var book in books)
        {
            // It is kept while it is light, and what is then calculated in it counts.
            cache.KeepLatest(book).AllFigures();
            cache.Trim();
            Assert.Same(books[0], cache.Latest("b0"));
        }

        Assert.Null(cache.Latest("b1"));
        Assert.Same(books[^1], cache.Latest("b19"));
    }
}
