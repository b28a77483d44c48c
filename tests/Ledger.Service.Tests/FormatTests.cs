using System.Text.RegularExpressions;
using Ledger.Service.Cli;
using Ledger.Service.Hosting.Commands;
using Ledger.Service.Store;
using Ledger.Service.Store.Projections;
using Microsoft.Extensions.DependencyInjection;

namespace Ledger.Service.Tests;

/// <summary>
/// What each format version stored must open whole in every later release. The files in tests/formats are never edited.
/// </summary>
public partial class FormatTests
{
    private const string Book = "/api/books/kept",
        Changed = "/api/books/changed";

    [Fact]
    public async Task A_format_1_database_opens_with_its_key_and_takes_new_postings()
    {
        var database = await Cluster.NewDatabase();
        await TestCluster.Sql(
            database,
            await File.ReadAllTextAsync(Fixture("database.sql"), TestContext.Current.CancellationToken)
        );
        await using var host = await StartHost(TestCluster.Options(database));
        using var client = ClientOf(
            host,
            (await File.ReadAllTextAsync(Fixture("key.txt"), TestContext.Current.CancellationToken)).Trim()
        );

        await HasItsFigures(client);
        Assert.Equal(
            await File.ReadAllTextAsync(Fixture("export.ndjson"), TestContext.Current.CancellationToken),
            Manifest().Replace((await client.Read($"{Book}/export")).Text, "}", count: 1)
        );
        (await client.Post($"{Book}/entries", Http.Posting(Rows(Actuals("2024-03"))))).Is(200);
        Assert.Empty(await host.Services.GetRequiredService<Rebuilder>().Check("kept"));
    }

    [Fact]
    public async Task Release_1_0_0_cannot_write_to_a_database_that_was_upgraded()
    {
        const string ItsWrite = """update ledger.mt_doc_book_summary set data = data || '{"release": "1.0.0"}'""";
        var database = await Cluster.NewDatabase();
        await TestCluster.Sql(
            database,
            await File.ReadAllTextAsync(Fixture("database.sql"), TestContext.Current.CancellationToken)
        );
        await TestCluster.Sql(database, ItsWrite);

        await using var host = await StartHost(TestCluster.Options(database));

        var refused = await Assert.ThrowsAsync<Npgsql.PostgresException>(() => TestCluster.Sql(database, ItsWrite));
        Assert.Contains("Stop that node", refused.MessageText);
    }

    [Fact]
    public async Task A_format_1_export_restores()
    {
        await using var export = File.OpenRead(Fixture("export.ndjson"));
        using var files = new SpooledFiles();
        var book = (await ExportFile.ReadBook(export, null, files)).Value;

        Assert.False((await Host.Services.GetRequiredService<Store.BookArchive>().Restore(book, files.All)).IsRefused);
        await HasItsFigures(Client);
    }

    [Fact]
    public async Task A_format_2_database_opens_whole()
    {
        var database = await Cluster.NewDatabase();
        await TestCluster.Sql(
            database,
            await File.ReadAllTextAsync(Fixture("database.sql", 2), TestContext.Current.CancellationToken)
        );

        await using var host = await StartHost(TestCluster.Options(database));
        using var client = ClientOf(
            host,
            (await File.ReadAllTextAsync(Fixture("key.txt", 2), TestContext.Current.CancellationToken)).Trim()
        );

        await HasItsChanges(client);
        Assert.Equal(
            await File.ReadAllTextAsync(Fixture("export.ndjson", 2), TestContext.Current.CancellationToken),
            (await client.Read($"{Changed}/export")).Text
        );
        Assert.Empty(await host.Services.GetRequiredService<Rebuilder>().Check("changed"));
    }

    [Fact]
    public async Task A_format_2_export_restores()
    {
        await using var export = File.OpenRead(Fixture("export.ndjson", 2));
        using var files = new SpooledFiles();
        var book = (await ExportFile.ReadBook(export, null, files)).Value;

        Assert.False((await Host.Services.GetRequiredService<Store.BookArchive>().Restore(book, files.All)).IsRefused);

        await HasItsChanges(Client);
    }

    [Fact]
    public async Task A_format_2_export_with_a_year_end_restores_as_booked()
    {
        await using var export = File.OpenRead(Fixture("year-end.ndjson", 2));
        using var files = new SpooledFiles();

        var book = (await ExportFile.ReadBook(export, null, files)).Value;

        var year = Domain.YearEnd.BookedReport.Of(book, MonthRange.FiscalYear(book, 2026), "energy").Value;
        Assert.Equal((-45_899.65m, -38_961.06m), (year.Bridges[^1].Booked, year.Bridges[^1].Restated));
        Assert.Equal([false, false, true], book.Proposals.Select(proposal => proposal.IsWaiting));
        Assert.True(book.Closings.IsAudited(Month("2026-06")));
    }

    // All that a new export adds to an old one's events.
    [GeneratedRegex(""","files":\{"[0-9a-f]{64}":"[\w+/=]+"\}\}""")]
    private static partial Regex Manifest();

    private static string Fixture(string name, int format = 1) =>
        Checkout.PathOf("tests", "formats", $"{format}", name);

    /// <summary>
    /// February opens at 100, is allowed a fee of 7, forgoes 0.0005 on 100,000 kWh, and has an order of 1,200 with 12
    /// of back interest.
    /// </summary>
    private static async Task HasItsChanges(HttpClient client)
    {
        var (filing, balance) = (
            await client.Read($"{Changed}/filings/1"),
            await client.Read($"{Changed}/worksheets/balance/2024-02")
        );
        Assert.Equal(("modified", 0.0105m), (filing["decisions.0.outcome"], filing.Line("rate")));
        Assert.Equal((-1155, -1175), (balance.Line("closing"), balance.Line("energy.booked")));
        Assert.Equal(-808, (await client.Read($"{Changed}/worksheets/rate/2024-Q2")).Line("energy.held"));
    }

    // Each month under-recovers 110 of capacity and 410 of energy. January was closed, then its energy cost rose by 90.
    private static async Task HasItsFigures(HttpClient client)
    {
        var filing = await client.Read($"{Book}/filings/1");
        Assert.Equal(("filed", "approver", 0.0052m), (filing["status"], filing["approvedBy"], filing.Line("rate")));
        Assert.Equal(1130, (await client.Read($"{Book}/worksheets/balance/2024-02")).Line("closing"));
        Assert.Equal(
            1040,
            (await client.Read($"{Book}/worksheets/balance/2024-02?version={filing.Version}")).Line("closing")
        );
        Assert.Equal(["110.00", "410.00"], await Debits("2024-01"));
        Assert.Equal(["110.00", "500.00"], await Debits("2024-02"));
        Assert.StartsWith("type,month", (await client.Read((await client.Read($"{Book}/files"))["0.href"]!)).Text);

        async Task<IEnumerable<string?>> Debits(string month) =>
            (await client.Read($"{Book}/journal/{month}"))
                .Items("lines")
                .Where(line => (string?)line["account"] == "182.3")
                .Select(line => (string?)line["debit"]);
    }
}
