using System.CommandLine;
using Ledger.Domain.Examples;
using Ledger.Service.Cli;
using Ledger.Service.Store.Projections;

namespace Ledger.Service.Hosting.Commands;

/// <summary><c>serve</c> and <c>demo</c>.</summary>
internal static class Serve
{
    /// <summary>The library's rider that every demo shows.</summary>
    private const string DemoRider = "transmission-tracker";

    public static IEnumerable<Command> Commands
    {
        get
        {
            var library = new Option<bool>("--library")
            {
                Description = "Also load an example book for each rider of the library",
            };
            var demo = Define("demo", "Run the service with example books", "demo", (app, given) =>
                Demo(app, given.GetValue(library))
            );
            demo.Add(library);
            return [Define("serve", "Run the service", "data", (app, _) => FirstKey(app)), demo];
        }
    }

    private static Command Define(
        string name,
        string description,
        string folder,
        Func<WebApplication, ParseResult, Task<IEnumerable<string>>> prepare
    )
    {
        var urls = new Option<string>("--urls")
        {
            Description = "Where to listen; several are separated by semicolons",
            DefaultValueFactory = _ => ServiceOptions.DefaultUrl,
        };
        var data = PreparedService.Folder(folder);
        return new Command(name, description) { urls, data }.Runs(async given =>
        {
            await using var database = await PreparedService.Open(given.GetValue(data)!, given.GetValue(urls));
            var (app, notes) = (database.App, await prepare(database.App, given));
            await app.StartAsync();
            var home = app.Urls.First();
            var listening =
                $"Listening on {string.Join(" and ", app.Urls)}. "
                + $"Sign in at {home}/ and read the API at {home}/reference.";
            Console.WriteLine(string.Join("\n", [.. notes, listening]));
            await app.WaitForShutdownAsync();
        });
    }

    /// <summary>There is no default key: without a working admin key, a start makes one and shows it once.</summary>
    private static async Task<IEnumerable<string>> FirstKey(WebApplication app)
    {
        var (keys, now) = (app.Services.GetRequiredService<Keys>(), SystemClock.Instance.GetCurrentInstant());
        var isConfigured = app.Services.GetRequiredService<ServiceOptions>().AdminKey is not null;
        return isConfigured || (await keys.All()).Any(key => key.CallerAt(now) is { Role: Role.Admin, Books: null })
            ? []
            :
            [
                "Admin key, shown only this once: "
                    + $"{(await keys.Issue(new("admin", "admin"), "first start")).Value.Secret}",
            ];
    }

    private static async Task DemoUtility(BookArchive archive, UtilityShelf shelf)
    {
        foreach (var id in ExampleUtility.Utility.Books)
        {
            if ((await archive.Version(id)).IsRefused)
            {
                Terminal.Progress($"Keeping three years of example book {id}…");
                await archive.Restore(ExampleUtility.Build(id), new Dictionary<string, byte[]>());
            }
        }

        // Only where there is none yet, so that a visitor's changes stay.
        await shelf.Save(ExampleUtility.Utility, Bookkeeper.Admin, seen: [0], ExampleUtility.Founded);
    }

    private static async Task<IEnumerable<string>> Demo(WebApplication app, bool withLibrary)
    {
        List<Example> examples =
        [
            .. Example.Shipped,
            .. RiderLibrary.All.Where(rider => withLibrary || rider.Id == DemoRider).Select(rider => rider.Example),
        ];
        var (archive, keys) = (
            app.Services.GetRequiredService<BookArchive>(),
            app.Services.GetRequiredService<DemoKeys>()
        );
        foreach (var example in examples)
        {
            if ((await archive.Version(example.Id)).IsRefused)
            {
                Terminal.Progress($"Keeping three years of example book {example.Id}…");
                await archive.Restore(example.Build(), new Dictionary<string, byte[]>());
            }
        }

        await DemoUtility(archive, app.Services.GetRequiredService<UtilityShelf>());
        await keys.Issue();
        var visitor = new Caller("demo", Role.Auditor, [.. examples.Select(example => example.Id)]);
        var books = await app.Services.GetRequiredService<Overview>().Books(visitor, null, examples.Count);
        var rates = books.SelectMany(book =>
            book.LatestRates.Select(rate =>
                new[] { book.Id, rate.Label, rate.Period, Decimals.Text(rate.InForce ?? rate.Value), rate.Unit }
            )
        );
        return
        [
            Terminal.Table(["Book", "Latest rate", "Period", ">Value", "Unit"], rates),
            "",
            Terminal.Table(
                ["Role", "Key, until the next start"],
                keys.Offered.Select(key => new[] { Terminal.Word(key.Role), key.Secret })
            ),
            "",
        ];
    }
}
