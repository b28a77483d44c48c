using System.Diagnostics;

namespace Ledger.Service.Store.Database;

/// <summary>An installed PostgreSQL, run against one folder.</summary>
internal sealed class PostgresPrograms(string bin, string folder)
{
    private static readonly string Suffix = OperatingSystem.IsWindows() ? ".exe" : "";

    private static readonly string Install = (OperatingSystem.IsWindows(), OperatingSystem.IsMacOS()) switch
    {
        (true, _) => "Install it from https://www.postgresql.org/download/windows/",
        (_, true) => "Install it with: brew install postgresql@17",
        _ => "Install it, on Debian or Ubuntu with: sudo apt-get install -y postgresql",
    };

    /// <summary>PostgreSQL refuses to run as root.</summary>
    private static readonly string? Account =
        Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? Unprivileged() : null;

    /// <summary>
    /// The folder as the programs see it. Their account may not be able to pass through its parents, as under root's
    /// home, so root opens the folder and hands it over as a file descriptor.
    /// </summary>
    public string Folder => Account is null ? folder : "/proc/self/fd/9";

    /// <summary>
    /// The newest installed version, or the <paramref name="major"/> one that an existing cluster needs.
    /// </summary>
    public static Outcome<PostgresPrograms> Find(string folder, string? major)
    {
        IEnumerable<string> places = Environment.GetEnvironmentVariable("LEDGER_POSTGRES_BIN") is { Length: > 0 } stated
            ? [stated]
            :
            [
                .. Versions("/usr/lib/postgresql", "*"),
                .. Versions("/usr", "pgsql-*"),
                .. Versions("/opt/homebrew/opt", "postgresql*"),
                .. Versions(
                    Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "PostgreSQL"),
                    "*"
                ),
                .. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator),
            ];
        var installed = places
            .Where(place =>
                File.Exists(Path.Combine(place, $"initdb{Suffix}"))
                && File.Exists(Path.Combine(place, $"pg_ctl{Suffix}"))
            )
            .Select(place => new PostgresPrograms(place, folder))
            .ToList();
        if (installed.Find(programs => major is null || programs.Major == major) is { } found)
        {
            return found;
        }

        return installed.Count == 0
            ? Refusal.NotFound(
                $"PostgreSQL's programs were not found. {Install}, or set LEDGER_POSTGRES_BIN to their folder, "
                    + "or set LEDGER_DATABASE."
            )
            : Refusal.Conflict(
                $"The cluster in {folder} was made by PostgreSQL {major}, which is not installed. Nothing was changed. "
                    + "Install that version again, then see \"A new major version\" in docs/operating.md."
            );

        static IEnumerable<string> Versions(string parent, string pattern) =>
            Path.IsPathFullyQualified(parent) && Directory.Exists(parent)
                ? Directory
                    .GetDirectories(parent, pattern)
                    .OrderByDescending(path => path.Length)
                    .ThenByDescending(path => path)
                    .Select(path => Path.Combine(path, "bin"))
                : [];
    }

    private string Major =>
        new([
            .. Execute(Path.Combine(bin, $"pg_ctl{Suffix}"), ["--version"])
                .Output.SkipWhile(c => !char.IsAsciiDigit(c))
                .TakeWhile(char.IsAsciiDigit),
        ]);

    public void TakeOwnership()
    {
        if (Account is not null)
        {
            Execute("chown", ["-R", $"{Account}:", folder]);
        }
    }

    public (bool Succeeded, string Output) Run(string program, params string[] arguments) =>
        Account is null
            ? Execute(Path.Combine(bin, program + Suffix), arguments)
            : Execute(
                "sh",
                [
                    "-c",
                    $"exec 9<\"$0\" && exec setpriv --reuid {Account} --regid \"$(id -g {Account})\" "
                        + "--clear-groups \"$@\"",
                    folder,
                    Path.Combine(bin, program),
                    .. arguments,
                ]
            );

    private static (bool Succeeded, string Output) Execute(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Path.GetPathRoot(AppContext.BaseDirectory),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            RedirectStandardInput = true,
        };
        start.Environment["LC_ALL"] = "C";
        using var process = Process.Start(start)!;
        var output = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();

        // On Windows the server that pg_ctl starts inherits these pipes, so they never end.
        var hasEnded = output.Wait(OperatingSystem.IsWindows() ? TimeSpan.FromSeconds(1) : Timeout.InfiniteTimeSpan);
        return (process.ExitCode == 0, hasEnded ? string.Concat(output.Result).Trim() : "");
    }

    private static string Unprivileged() =>
        File.ReadLines("/etc/passwd").Any(line => line.StartsWith("postgres:", StringComparison.Ordinal))
            ? "postgres"
            : "nobody";
}
