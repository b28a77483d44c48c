using System.Runtime.InteropServices;
using Ledger.Bench;

Dictionary<string, Func<TestCluster, Report, Task>> parts = new()
{
    ["book"] = LongBook.Run,
    ["month"] = NextMonth.Run,
    ["analyses"] = Analyses.Run,
    ["year-end"] = YearEnd.Run,
    ["riders"] = RiderFiles.Run,
    ["entries"] = ManyEntries.Run,
    ["books"] = ManyBooks.Run,
    ["busy"] = BusyNode.Run,
    ["footprint"] = Footprint.Run,
};
if (args.Any(name => !parts.ContainsKey(name)))
{
    Console.Error.WriteLine($"Usage: ops/bench [{string.Join("] [", parts.Keys)}]");
    return 2;
}

using var cluster = new TestCluster();
var postgres = (await TestCluster.Sql(cluster.Cluster.ConnectionString, "show server_version"))[0];
Console.WriteLine(
    $"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, "
        + $"{RuntimeInformation.FrameworkDescription}, PostgreSQL {postgres}\n"
);
var report = new Report();
foreach (var (_, run) in parts.Where(part => args is [] || args.Contains(part.Key)))
{
    await run(cluster, report);
}

Console.WriteLine($"\n{report.Held} held, {report.Missed} missed");
return report.Missed == 0 ? 0 : 1;
