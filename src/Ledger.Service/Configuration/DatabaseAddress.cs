using System.Text.RegularExpressions;
using Npgsql;

namespace Ledger.Service.Configuration;

/// <summary>Reads <c>LEDGER_DATABASE</c>. No refusal quotes it, since it may hold a password.</summary>
internal static partial class DatabaseAddress
{
    /// <summary>libpq's names for what Npgsql calls otherwise.</summary>
    private static readonly Dictionary<string, string> Parameters = new()
    {
        ["host"] = "Host",
        ["port"] = "Port",
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["password"] = "Password",
        ["sslmode"] = "SSL Mode",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["channel_binding"] = "Channel Binding",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["options"] = "Options",
    };

    public static Outcome<string> Read(string given)
    {
        try
        {
            return given.StartsWith("postgres", StringComparison.OrdinalIgnoreCase)
                ? FromUrl(given)
                : new NpgsqlConnectionStringBuilder(given).ConnectionString;
        }
        catch (Exception error)
            when (error is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            return Unreadable;
        }
    }

    private static Refusal Unreadable =>
        Refusal.Invalid(
            "It should be a URL such as postgresql://USER:PASSWORD@HOST:5432/DATABASE, with any special "
                + "character of the password "
                + "escaped as %40 is for @, or an Npgsql connection string."
        );

    private static Outcome<string> FromUrl(string url)
    {
        if (Url().Match(url) is not { Success: true, Groups: var parts })
        {
            return Unreadable;
        }

        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = Part("hosts") ?? "localhost",
            Username = Part("user"),
            Password = Part("password"),
            Database = Part("database"),
        };
        foreach (
            var pair in parts["query"]
                .Value.Split('&', StringSplitOptions.RemoveEmptyEntries)
                .Select(pair => pair.Split('=', 2))
        )
        {
            if (pair is not [var name, var value] || !Parameters.TryGetValue(name, out var keyword))
            {
                return Refusal.Invalid($"Its parameters can only be {string.Join(", ", Parameters.Keys)}.");
            }

            settings[keyword] = name == "sslmode" ? value.Replace("-", "") : Uri.UnescapeDataString(value);
        }

        return settings.ConnectionString;

        string? Part(string name) => parts[name].Length > 0 ? Uri.UnescapeDataString(parts[name].Value) : null;
    }

    // A host's port must be a number, so that a password with an unescaped slash is never taken for a host and then
    // printed.
    [GeneratedRegex(
        @"\Apostgres(ql)?://((?<user>[^:@/?]*)(:(?<password>[^/?]*))?@)?(?<hosts>((\[[0-9a-f:]+\]|[\w.%-]+)(:\d{1,5})?,?)*?)(/(?<database>[^?@]*))?(\?(?<query>[^@]*))?\z",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex Url();
}
