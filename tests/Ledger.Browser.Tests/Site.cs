using System.Text.Json;
using Ledger.Browser.Tests;

[assembly: AssemblyFixture(typeof(Site))]

namespace Ledger.Browser.Tests;

/// <summary>
/// The published demo, its issuer and one Chromium, shared by every test. A test that writes opens its own book.
/// </summary>
public sealed class Site : IAsyncLifetime
{
    /// <summary>One month of a power cost book, as CSV.</summary>
    public const string January = """
        type,month,account,component,kwh,amount
        sales-recorded,2024-01,,,1000000,
        cost-incurred,2024-01,54500,,,6000
        cost-incurred,2024-01,54501,,,20000
        revenue-billed,2024-01,,capacity,,0
        revenue-billed,2024-01,,energy,,0
        """;

    private readonly TempFolder _unused = new();
    private IPlaywright _playwright = null!;
    private IBrowser _browser = null!;

    internal TestCluster Cluster { get; } = new();

    internal MockIssuer Issuer { get; } = new();

    internal LedgerProcess Demo { get; private set; } = null!;

    internal HttpClient Api { get; private set; } = null!;

    internal string Database { get; private set; } = "";

    private static string Chromium =>
        Environment.GetEnvironmentVariable("LEDGER_CHROMIUM")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists)
        ?? throw new InvalidOperationException(
            "These tests need chromium on the PATH, or its path in LEDGER_CHROMIUM."
        );

    public async ValueTask InitializeAsync()
    {
        await Issuer.Start();
        Database = await Cluster.NewDatabase();
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium });
        SetDefaultExpectTimeout(30_000);
        Demo = await LedgerProcess.Serve(
            "demo",
            _unused.Path,
            new Dictionary<string, string?>(TestCluster.Environment(Database))
            {
                ["LEDGER_OIDC_ISSUER"] = Issuer.Url,
                ["LEDGER_OIDC_RECHECK_SECONDS"] = "0",
                ["LEDGER_OIDC_AUDIENCE"] = MockIssuer.Audience,
                ["LEDGER_OIDC_CLIENT_ID"] = MockIssuer.ClientId,
                ["LEDGER_OIDC_CLIENT_SECRET"] = MockIssuer.ClientSecret,
            }
        );
        Api = Demo.Client();
    }

    internal Task<LedgerProcess> Node(string database) =>
        LedgerProcess.Serve("serve", _unused.Path, TestCluster.Environment(database));

    /// <summary>A fresh browser profile, signed in as one of the demo's roles if one is given.</summary>
    internal async Task<Visit> Visit(string? role = null, BrowserNewContextOptions? options = null)
    {
        options ??= new();
        options.BaseURL ??= Demo.Url;
        var visit = new Visit(await (await _browser.NewContextAsync(options)).NewPageAsync());
        if (role is not null)
        {
            await visit.Go("/sign-in");
            await visit.Press(role);
        }

        return visit;
    }

    /// <summary>Opens a power cost book, with January posted if asked, and gives its page's path.</summary>
    internal async Task<string> Book(bool withJanuary = false)
    {
        var path = await Api.OpenBook();
        _ = withJanuary
            ? (await Api.Upload($"{path}/entries", System.Text.Encoding.UTF8.GetBytes(January))).Is(200)
            : null;
        return path["/api".Length..];
    }

    internal async Task<int> VersionOf(string book) => (await Api.Read($"/api{book}")).Version;

    internal async Task<Answer> Key(string name, string role, string[]? books = null) =>
        (
            await Api.Post(
                "/api/keys",
                JsonSerializer.Serialize(
                    new
                    {
                        name,
                        role,
                        books,
                    }
                )
            )
        ).Is(201);

    public async ValueTask DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (Demo?.DisposeAsync() ?? ValueTask.CompletedTask);
        await Issuer.DisposeAsync();
        _playwright?.Dispose();
        Api?.Dispose();
        Cluster.Dispose();
        _unused.Dispose();
    }
}
