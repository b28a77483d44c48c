using System.CommandLine;
using System.Text.Json;
using Ledger.Service.Cli;
using Ledger.Service.Store.Projections;

namespace Ledger.Service.Hosting.Commands;

/// <summary>Commands that work on an export or on the database itself, whether or not the service is running.</summary>
internal static class Upkeep
{
    public static IEnumerable<Command> Commands => [Verify(), Restore(), Rebuild(), Check(), Migrate(), Connection()];

    private static Option<string> Head =>
        new("--head") { Description = "A hash that the chain must hold, as a filing or a close records it" };

    private static Argument<string[]> Books => new("book") { Description = "By default, every book" };

    private static Command Verify()
    {
        var (file, head) = (new Argument<string>("file"), Head);
        var json = new Option<bool>("--json") { Description = "Print the hash and the number of events as JSON" };
        var partial = new Option<bool>("--partial")
        {
            Description = "Check what can be checked of an export that withholds events or files",
        };
        return new Command("verify", "Check an export without a server, and print its last hash")
        {
            file,
            head,
            json,
            partial,
        }.Runs(async given =>
        {
            await using var export = Open(given.GetValue(file)!);
            var found = (
                await ExportFile.Read(export, given.GetValue(head), partial: given.GetValue(partial))
            ).OrStop();
            Terminal.Progress(found.Finding(given.GetValue(head)));
            Console.WriteLine(given.GetValue(json) ? JsonSerializer.Serialize(found, ApiJson.Options) : found.Head);
        });
    }

    private static Command Restore()
    {
        var (file, head, data) = (new Argument<string>("file"), Head, PreparedService.Folder());
        return new Command("restore", "Load an export into a database that lacks its book") { file, head, data }.Runs(
            async given =>
            {
                await using var export = Open(given.GetValue(file)!);
                using var files = new SpooledFiles();
                var book = (await ExportFile.ReadBook(export, given.GetValue(head), files)).OrStop();
                await using var database = await PreparedService.Open(given.GetValue(data)!);
                (await database.Get<BookArchive>().Restore(book, files.All)).OrStop();
                Console.WriteLine($"Restored {book.Id} at version {book.Version}, head {book.Head}.");
            }
        );
    }

    private static Command Rebuild() =>
        ForBooks("rebuild", "Drop the projections and rebuild them from the events", async (rebuilder, id) =>
        {
            await rebuilder.Rebuild(id);
            return [];
        });

    private static Command Check() =>
        ForBooks("check", "Verify the stored chains, and compare the projections with a replay", (rebuilder, id) =>
            rebuilder.Check(id)
        );

    private static Command ForBooks(
        string name,
        string description,
        Func<Rebuilder, string, Task<IReadOnlyList<string>>> work
    )
    {
        var (books, data) = (Books, PreparedService.Folder());
        return new Command(name, description) { books, data }.Runs(async given =>
        {
            await using var database = await PreparedService.Open(given.GetValue(data)!, mustExist: true);
            var (rebuilder, faults) = (database.Get<Rebuilder>(), new List<Fault>());
            var all = await rebuilder.Books();
            var chosen = given.GetValue(books) is [_, ..] named
                ? named.Select(id => Names.Choose("book", id, all).OrStop()).ToList()
                : all;
            foreach (var id in chosen)
            {
                var found = await work(rebuilder, id);
                faults.AddRange(found.Select(message => new Fault(message, id)));
                Console.WriteLine($"{id}: {(found.Count == 0 ? "ok" : "faulty")}");
            }

            Console.WriteLine(
                faults.Count == 0 ? $"{chosen.Count} books in all." : throw new CommandFailure(Refusal.Invalid(faults))
            );
        });
    }

    private static Command Migrate()
    {
        var role = new Option<string>("--grant")
        {
            Description = "A database role to run the service as, which cannot alter or delete events",
        };
        var data = PreparedService.Folder();
        return new Command("migrate", "Bring the database's schema up to this release") { role, data }.Runs(
            async given =>
            {
                await using var database = await PreparedService.Open(given.GetValue(data)!, prepare: schema =>
                    schema.Apply(given.GetValue(role))
                );
                Console.WriteLine($"The database is at format {Envelope.CurrentFormat}, release {Release.Version}.");
            }
        );
    }

    private static Command Connection()
    {
        var data = PreparedService.Folder();
        return new Command(
            "connection",
            "Print the URL of a running private cluster, for psql, pg_dump and reporting tools"
        )
        {
            data,
        }.Runs(given =>
        {
            using var cluster = PrivateCluster.Open(PreparedService.Existing(given.GetValue(data)!)).OrStop();
            var settings = new Npgsql.NpgsqlConnectionStringBuilder(cluster.ConnectionString);
            return cluster.IsOwned
                ? throw new CommandFailure(
                    Refusal.Conflict($"No ledger is running on {given.GetValue(data)}. Start it first."),
                    ExitCodes.Unreachable
                )
                : Console.Out.WriteLineAsync(
                    $"postgresql://{settings.Username}:{settings.Password}@{settings.Host}:{settings.Port}/{settings.Database}"
                );
        });
    }

    private static Stream Open(string path) => path == "-" ? Console.OpenStandardInput() : File.OpenRead(path);
}
