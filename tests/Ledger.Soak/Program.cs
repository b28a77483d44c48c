using System.CommandLine;
using Ledger.Domain.Examples;
using Ledger.Soak;

var seed = new Option<int>("--seed") { Description = "The first seed", DefaultValueFactory = _ => 1 };
var steps = new Option<int>("--steps")
{
    Description = "Simulated steps for each mechanism",
    DefaultValueFactory = _ => 10_000,
};
var kills = new Option<int>("--kills")
{
    Description = "Kills of nodes and of PostgreSQL, under 32 writers",
    DefaultValueFactory = _ => 50,
};
var requests = new Option<int>("--fuzz") { Description = "Mangled requests", DefaultValueFactory = _ => 10_000 };
var events = new Option<int>("--events")
{
    Description = "Events in the fullest book, on a node with a 512 MB heap. 0 leaves out all the work at size",
    DefaultValueFactory = _ => Limits.EventsPerBook,
};
var only = new Option<string>("--only")
{
    Description = "Runs only the parts whose names hold this text",
    DefaultValueFactory = _ => "",
};
var disk = new Option<string>("--small-disk")
{
    Description = "An empty folder on a file system of its own, of 200 MB to 2 GB, which will be filled",
};
var root = new RootCommand("Tries to break the ledger. A part whose count is 0 is left out.")
{
    seed,
    steps,
    kills,
    requests,
    events,
    disk,
    only,
};
root.SetAction(
    async (given, _) =>
    {
        using var cluster = new TestCluster();
        var examples = Example
            .Shipped.Concat(RiderLibrary.All.Select(rider => rider.Example))
            .GroupBy(example => new Bookkeeper(example).Open().Mechanism.Name);
        List<(string Name, int Count, Func<Task<string>> Run)> parts =
        [
            .. examples.Select(mechanism =>
                (
                    $"simulation of {mechanism.Key}",
                    given.GetValue(steps),
                    (Func<Task<string>>)(
                        () => Simulation.Run(cluster, [.. mechanism], given.GetValue(seed), given.GetValue(steps))
                    )
                )
            ),
            ("fuzzing", given.GetValue(requests), () =>
                Fuzzing.Run(cluster, given.GetValue(seed), given.GetValue(requests))
            ),
            ("rider files", given.GetValue(requests), () =>
                RiderFuzzing.Run(cluster, given.GetValue(seed), given.GetValue(requests))
            ),
            ("input past the limits", given.GetValue(requests), () => Oversize.Run(cluster)),
            ("the fullest book", given.GetValue(events), () => LargeBooks.Fullest(cluster, given.GetValue(events))),
            ("thirty years of thirty fuels", given.GetValue(events), () => LargeBooks.Widest(cluster)),
            ("a month 120 years on", given.GetValue(events), () => LargeBooks.FarFuture(cluster)),
            ("large uploads", given.GetValue(events), () => LargeUploads.Run(cluster)),
            ("a paused node", given.GetValue(kills), () => PausedNode.Run(cluster)),
            ("a full disk", given.GetValue(disk) is null ? 0 : 1, () => FullDisk.Run(given.GetValue(disk)!)),
            ("kills", given.GetValue(kills), () => Kills.Run(cluster, given.GetValue(seed), given.GetValue(kills))),
        ];
        var (passed, failed) = (0, 0);
        foreach (var part in parts.Where(part => part.Count > 0 && part.Name.Contains(given.GetValue(only)!)))
        {
            try
            {
                var clock = System.Diagnostics.Stopwatch.StartNew();
                var result = await part.Run();
                Console.WriteLine($"ok    {part.Name}: {result} ({clock.Elapsed.TotalSeconds:N0} s)");
                passed++;
            }
            catch (Exception error)
            {
                Console.WriteLine(
                    $"FAIL  {part.Name}, run with --seed {given.GetValue(seed)}: "
                        + $"{(error is SoakFailure ? error.Message : error)}"
                );
                failed++;
            }
        }

        Console.WriteLine($"{passed} passed, {failed} failed");
        return failed == 0 ? 0 : 1;
    }
);
return await root.Parse(args).InvokeAsync();
