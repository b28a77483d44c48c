using System.Net;
using System.Net.Sockets;
using System.Text;
using Ledger.Service.Cli;
using Ledger.Service.Hosting.Commands;

namespace Ledger.Service.Tests;

public class ExportTests
{
    [Fact]
    public async Task An_export_cut_between_two_postings_neither_verifies_nor_restores()
    {
        var lines = await Exported();
        var cut = string.Join('\n', lines[..^1]);

        Assert.True((await ExportFile.Read(Open(string.Join('\n', lines)), null)).Value.StatesCount);
        Assert.Contains(
            "says that it holds 3 events, and stops after 2",
            (await ExportFile.Read(Open(cut), null)).Refusal?.Message
        );
        using var files = new SpooledFiles();
        Assert.True((await ExportFile.ReadBook(Open(cut), null, files)).IsRefused);
    }

    [Slow, Fact]
    public async Task Verifying_an_older_export_says_that_only_the_head_hash_shows_it_complete()
    {
        var (exitCode, _, errors) = await LedgerProcess.Run([
            "verify",
            Checkout.PathOf("tests", "formats", "1", "export.ndjson"),
        ]);

        Assert.Equal(0, exitCode);
        Assert.Contains("only the head hash shows it complete", errors);
        Assert.DoesNotContain("is whole", errors);
    }

    [Slow, Theory]
    [InlineData("Content-Length: 99999\r\n")]
    [InlineData("")]
    public async Task A_download_that_fails_part_way_leaves_no_file_and_spoils_none(string framing)
    {
        using var folder = new TempFolder();
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var reply =
            "HTTP/1.1 200 OK\r\nContent-Disposition: attachment; filename=\"b-v3.ndjson\"\r\nETag: "
            + $"\"3\"\r\n{framing}\r\n{(await Exported())[0]}\n";
        await File.WriteAllTextAsync(folder.PathOf("earlier.ndjson"), "kept", TestContext.Current.CancellationToken);

        foreach (var name in new[] { "new.ndjson", "earlier.ndjson" })
        {
            var command = LedgerProcess.Run([
                "export",
                "b",
                "--url",
                $"http://{listener.LocalEndpoint}",
                "--output",
                folder.PathOf(name),
            ]);
            await Answer(listener, reply);
            var (exitCode, _, errors) = await command;

            Assert.Equal(ExitCodes.Unreachable, exitCode);
            Assert.Matches(@"\Aerror: The download .* Nothing was written\. Try again\.\s*\z", errors);
        }

        Assert.Equal(["kept"], Directory.GetFiles(folder.Path).Select(File.ReadAllText));
    }

    private static async Task Answer(TcpListener listener, string reply)
    {
        using var client = await listener.AcceptTcpClientAsync();
        using var request = new StreamReader(client.GetStream());
        while (await request.ReadLineAsync() is { Length: > 0 }) { }

        await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(reply));
    }

    private static MemoryStream Open(string text) => new(Encoding.UTF8.GetBytes(text));

    private static async Task<string[]> Exported()
    {
        var book = await Client.OpenBook();
        (await PostRows(book, "sales-recorded 2024-01 kwh=1")).Is(200);
        (await PostRows(book, "sales-recorded 2024-02 kwh=1")).Is(200);
        return (await Client.Read($"{book}/export")).Text.TrimEnd().Split('\n');
    }
}
