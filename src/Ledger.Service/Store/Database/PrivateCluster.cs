using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using Npgsql;

namespace Ledger.Service.Store.Database;

/// <summary>
/// A password-protected PostgreSQL cluster in a data folder, on loopback. Whoever holds the folder's lock keeps it
/// running and stops it.
/// </summary>
public sealed class PrivateCluster : IDisposable
{
    private const string User = "ledger";

    // Windows has none by default, and its shell would pass the quotes on as a folder's name.
    private static readonly string NoSocket = OperatingSystem.IsWindows() ? "" : "-c unix_socket_directories=''";
    private static readonly TimeSpan Watch = TimeSpan.FromSeconds(2);

    private readonly string _folder;
    private readonly PostgresPrograms _programs;
    private readonly FileStream? _lock;
    private readonly Lock _gate = new();
    private Timer? _watch;
    private int _port;

    private PrivateCluster(string folder, PostgresPrograms programs, FileStream? held) =>
        (_folder, _programs, _lock) = (folder, programs, held);

    /// <summary>False where another ledger process is running the cluster.</summary>
    public bool IsOwned => _lock is not null;

    public string ConnectionString =>
        new NpgsqlConnectionStringBuilder
        {
            Host = "127.0.0.1",
            Port = _port,
            Database = "postgres",
            Username = User,
            Password = File.ReadAllText(PathOf("password")).Trim(),
        }.ConnectionString;

    /// <summary>The server's process, while it is running.</summary>
    public int? ProcessId =>
        PidFile() is [var first, ..] && int.TryParse(first, out var id) && IsPostgres(id) ? id : null;

    /// <summary>
    /// Makes the cluster if there is none, and starts it unless it is running: it outlives a ledger that was killed.
    /// </summary>
    public static Outcome<PrivateCluster> Open(string dataFolder)
    {
        var folder = Path.Combine(Path.GetFullPath(dataFolder), "postgres");
        var version = Path.Combine(folder, "data", "PG_VERSION");
        return PostgresPrograms
            .Find(folder, File.Exists(version) ? File.ReadAllText(version).Trim() : null)
            .Then<PrivateCluster>(programs =>
            {
                CreatePrivateFolder(folder);
                var cluster = new PrivateCluster(folder, programs, TryLock(Path.Combine(folder, "..", "ledger.lock")));
                if (
                    (
                        cluster.IsOwned
                            ? (File.Exists(version) ? null : cluster.Create()) ?? cluster.Start()
                            : cluster.Join()
                    ) is
                    { } failure
                )
                {
                    cluster._lock?.Dispose();
                    return Refusal.Conflict($"PostgreSQL could not start in {folder}. {failure}");
                }

                cluster._watch = cluster.IsOwned ? new(_ => cluster.Revive(), null, Watch, Watch) : null;
                return cluster;
            });
    }

    public void Dispose()
    {
        lock (_gate)
        {
            if (_watch is not null)
            {
                _watch.Dispose();
                _watch = null;
                _programs.Run("pg_ctl", "stop", "-D", $"{_programs.Folder}/data", "-m", "fast", "-w", "-t", "30");
            }

            _lock?.Dispose();
        }
    }

    private static DirectoryInfo CreatePrivateFolder(string folder) =>
        OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(folder)
            : Directory.CreateDirectory(
                folder,
                UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
            );

    private static FileStream? TryLock(string path)
    {
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    // A process id can be reused, and a killed process can linger unreaped with an empty command line.
    private static bool IsPostgres(int id)
    {
        try
        {
            return OperatingSystem.IsLinux()
                ? File.ReadAllText($"/proc/{id}/cmdline").Contains("postgres")
                : System.Diagnostics.Process.GetProcessById(id).ProcessName.Contains("postgres");
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            return false;
        }
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private string PathOf(params string[] parts) => Path.Combine([_folder, .. parts]);

    private string[] PidFile()
    {
        try
        {
            using var file = new StreamReader(
                File.Open(
                    PathOf("data", "postmaster.pid"),
                    FileMode.Open,
                    FileAccess.Read,
                    FileShare.ReadWrite | FileShare.Delete
                )
            );
            return file.ReadToEnd().TrimEnd().ReplaceLineEndings("\n").Split('\n');
        }
        catch (IOException)
        {
            return [];
        }
    }

    // Made under another name, so that a start cut short leaves no half cluster.
    private string? Create()
    {
        if (Directory.Exists(PathOf("unfinished")))
        {
            Directory.Delete(PathOf("unfinished"), recursive: true);
        }

        File.WriteAllText(PathOf("password"), RandomNumberGenerator.GetHexString(48));
        _programs.TakeOwnership();
        var (succeeded, output) = _programs.Run(
            "initdb",
            "-D",
            $"{_programs.Folder}/unfinished",
            "-U",
            User,
            "-A",
            "scram-sha-256",
            $"--pwfile={_programs.Folder}/password",
            "-E",
            "UTF8",
            "--locale=C",
            "--data-checksums"
        );
        if (succeeded)
        {
            Directory.Move(PathOf("unfinished"), PathOf("data"));
        }

        return succeeded ? null : output;
    }

    private string? Join() =>
        ProcessId is not null && PidFile() is [_, _, _, var port, ..] && int.TryParse(port, out _port)
            ? null
            : "Another ledger process holds the folder, and its database is not running yet.";

    private string? Start()
    {
        if (Join() is null)
        {
            return null;
        }

        // With its process id gone, the rest of the file still lets PostgreSQL see whether a killed server's children
        // live on.
        if (PidFile() is [_, .. var rest])
        {
            File.WriteAllLines(PathOf("data", "postmaster.pid"), [$"{int.MaxValue}", .. rest]);
        }

        _port = _port == 0 ? FreePort() : _port;
        _programs.TakeOwnership();
        var (succeeded, output) = _programs.Run(
            "pg_ctl",
            "start",
            "-D",
            $"{_programs.Folder}/data",
            "-l",
            $"{_programs.Folder}/server.log",
            "-w",
            "-t",
            "300",
            "-o",
            $"-p {_port} -c listen_addresses=127.0.0.1 -c log_min_error_statement=panic {NoSocket}"
        );
        return succeeded
            ? null
            : $"{output} {(File.Exists(PathOf("server.log")) ? string.Join(" ", File.ReadLines(PathOf("server.log")).TakeLast(3)) : "")}";
    }

    private void Revive()
    {
        lock (_gate)
        {
            try
            {
                if (_watch is not null && ProcessId is null)
                {
                    Start();
                }
            }
            catch (IOException)
            {
                // A full disk must not end the service. Requests get 503, and the next tick tries again.
            }
        }
    }
}
