using System.Net;
using System.Text.Json;

namespace Ledger.Service.Configuration;

/// <summary>Everything that an operator configures. The manual has the table.</summary>
public sealed record ServiceOptions
{
    public const string DefaultUrl = "http://127.0.0.1:5080";

    public string Urls { get; init; } = DefaultUrl;

    public string? Database { get; init; }

    public string? AdminKey { get; init; }

    public Issuer? Issuer { get; init; }

    /// <summary>The proxies whose forwarded headers are believed.</summary>
    public IReadOnlyList<IPNetwork> Proxies { get; init; } = [];

    public int CacheMegabytes { get; init; } = 48;

    /// <summary>How long a session goes by the role that the issuer last gave.</summary>
    public Duration RoleCheck { get; init; } = Duration.FromMinutes(5);

    /// <summary>Decides what day it is, for the calendar.</summary>
    public DateTimeZone TimeZone { get; init; } = DateTimeZone.Utc;

    public LogLevel LogLevel { get; init; } = LogLevel.Information;

    public bool ExportsTelemetry { get; init; }

    public static Outcome<ServiceOptions> FromEnvironment() => Read(Environment.GetEnvironmentVariable);

    public static Outcome<ServiceOptions> Read(Func<string, string?> variable)
    {
        List<Fault> faults = [];
        var defaults = new ServiceOptions();
        var database = Text("LEDGER_DATABASE") is { } address ? DatabaseAddress.Read(address) : default;
        faults.AddRange(database.Refusal?.Faults.Select(fault => fault with { Place = "LEDGER_DATABASE" }) ?? []);
        var roleMap = Parsed("LEDGER_OIDC_ROLE_MAP", """JSON such as {"Rates desk": "preparer"}""", null, ReadRoleMap);
        var options = new ServiceOptions
        {
            Database = database.IsRefused ? null : database.Value,
            AdminKey = Text("LEDGER_ADMIN_KEY"),
            Issuer = Parsed<Issuer?>(
                "LEDGER_OIDC_ISSUER",
                "an https URL, beside LEDGER_OIDC_AUDIENCE or LEDGER_OIDC_CLIENT_ID",
                null,
                ReadIssuer
            ),
            Proxies = Parsed(
                "LEDGER_PROXIES",
                "networks such as 10.0.0.0/8, with commas between",
                defaults.Proxies,
                ReadNetworks
            ),
            CacheMegabytes = Parsed(
                "LEDGER_CACHE_MB",
                "a whole number from 0 to 1000000",
                defaults.CacheMegabytes,
                text => (int.TryParse(text, out var size) && size is >= 0 and <= 1_000_000, size)
            ),
            RoleCheck = Parsed(
                "LEDGER_OIDC_RECHECK_SECONDS",
                "a whole number from 0 to 600",
                defaults.RoleCheck,
                text =>
                    (int.TryParse(text, out var seconds) && seconds is >= 0 and <= 600, Duration.FromSeconds(seconds))
            ),
            TimeZone = Parsed("LEDGER_TIME_ZONE", "a zone such as Pacific/Honolulu", defaults.TimeZone, id =>
                DateTimeZoneProviders.Tzdb.GetZoneOrNull(id) is { } zone ? (true, zone) : default
            ),
            LogLevel = Parsed(
                "LEDGER_LOG_LEVEL",
                "debug, information, warning, error or none",
                defaults.LogLevel,
                text => (Enum.TryParse<LogLevel>(text, ignoreCase: true, out var level), level)
            ),
            ExportsTelemetry = Text("OTEL_EXPORTER_OTLP_ENDPOINT") is not null,
        };
        return faults.Count > 0 ? Refusal.Invalid(faults) : options;

        string? Text(string name) => variable(name)?.Trim() is { Length: > 0 } text ? text : null;

        (bool, Issuer?) ReadIssuer(string url)
        {
            var isSecure =
                Uri.TryCreate(url, UriKind.Absolute, out var uri)
                && (uri.Scheme == "https" || uri is { Scheme: "http", IsLoopback: true });
            var (client, secret) = (Text("LEDGER_OIDC_CLIENT_ID"), Text("LEDGER_OIDC_CLIENT_SECRET"));
            var (roleClaim, nameClaim) = (
                Text("LEDGER_OIDC_ROLE_CLAIM") ?? "role",
                Text("LEDGER_OIDC_NAME_CLAIM") ?? "preferred_username"
            );
            return isSecure && (Text("LEDGER_OIDC_AUDIENCE") ?? client) is { } audience
                ? (
                    true,
                    new(url, audience, client, secret, roleClaim, nameClaim)
                    {
                        Scopes = Text("LEDGER_OIDC_SCOPES")?.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries)
                            ?? [],
                        RoleMap = roleMap,
                    }
                )
                : default;
        }

        static (bool, IReadOnlyDictionary<string, string>?) ReadRoleMap(string text)
        {
            try
            {
                return JsonRows.Cells(JsonElement.Parse(text)) is { IsRefused: false } map
                    ? (true, map.Value)
                    : default;
            }
            catch (JsonException)
            {
                return default;
            }
        }

        static (bool, IReadOnlyList<IPNetwork>) ReadNetworks(string text)
        {
            var networks = text.Split(',', StringSplitOptions.TrimEntries);
            return networks.All(network => IPNetwork.TryParse(network, out _))
                ? (true, [.. networks.Select(network => IPNetwork.Parse(network))])
                : default;
        }

        T Parsed<T>(string name, string expected, T absent, Func<string, (bool IsValid, T Value)> parse)
        {
            var (isValid, value) = Text(name) is { } text ? parse(text) : (true, absent);
            faults.AddRange(isValid ? [] : [new($"{Names.Quote(Text(name)!)} should be {expected}.", name)]);
            return isValid ? value : absent;
        }
    }
}
