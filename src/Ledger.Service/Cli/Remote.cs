using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ledger.Service.Cli;

/// <summary>Defines a command that calls one route. Each {part} of the route is an argument.</summary>
internal sealed class Remote
{
    private readonly Command _command;
    private readonly HttpMethod _method;
    private readonly string _route;
    private readonly List<Action<ParseResult, Call>> _steps = [];
    private readonly Option<string> _url = new("--url")
    {
        Description = $"The service; by default LEDGER_URL, or {ServiceOptions.DefaultUrl}",
    };
    private readonly Option<string> _key = new("--key")
    {
        Description = "A key or token; by default LEDGER_KEY, or LEDGER_ADMIN_KEY",
    };
    private readonly Option<bool> _json = new("--json") { Description = "Print the service's JSON" };
    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Where to write a file; - is standard output",
    };

    private Remote(string name, string description, HttpMethod method, string route)
    {
        (_command, _method, _route) = (new(name, description), method, route.StartsWith('/') ? route : $"/api/{route}");
        foreach (var part in route.Split('/').Where(part => part.StartsWith('{')))
        {
            Argument(part.Trim('{', '}'), (call, value) =>
                call.Path = call.Path.Replace(part, Uri.EscapeDataString(value))
            );
        }
    }

    /// <summary>A command that stores nothing. Of a book, it can ask about the past.</summary>
    public static Remote Reads(string name, string description, string route, HttpMethod? method = null)
    {
        var remote = new Remote(name, description, method ?? HttpMethod.Get, route);
        return route.Contains("{book}")
            ? remote
                .Query("version", "Answer as known at this version")
                .Query("asOf", "Answer as known at this date or instant")
            : remote;
    }

    /// <summary>A route outside /api, which needs no key.</summary>
    public static Remote Open(string name, string description, string path) =>
        new(name, description, HttpMethod.Get, path);

    public static Remote Sends(string name, string description, HttpMethod method, string route) =>
        new(name, description, method, route);

    /// <summary>A command that changes a book.</summary>
    public static Remote Writes(string name, string description, string route) =>
        new Remote(name, description, HttpMethod.Post, route)
            .Option("ifVersion", "Refuse unless the book is at this version", (call, version) =>
                call.Headers["If-Match"] = $"\"{version}\""
            )
            .Option("idempotencyKey", "Any unique text; repeating the command with it is harmless", (call, key) =>
                call.Headers["Idempotency-Key"] = key
            );

    /// <summary>An argument that is a field of the body.</summary>
    public Remote Argument(string name) => Argument(name, (call, value) => call.Body[name] = value);

    public Remote Argument(string name, Action<Call, string> use) => Add(new Argument<string>(name), use);

    public Remote File(bool named = false, string? listName = null) => Argument("file", (call, path) =>
        {
            (call.File, call.ListName) = (Call.Load(path), listName);
            if (named)
            {
                call.Query["name"] = call.File.Name;
            }
        });

    /// <summary>Trailing name=value arguments, which join the query.</summary>
    public Remote Pairs(string description) =>
        Add(new Argument<string[]>("name=value") { Description = description }, (call, pairs) =>
        {
            foreach (var (name, value) in pairs.Select(Call.Pair))
            {
                if (!call.Query.TryAdd(name, value))
                {
                    throw Misuse($"{Names.Quote(name)} is given twice.");
                }
            }
        });

    public Remote Query(string name, string description) =>
        Option(name, description, (call, value) => call.Query[name] = value);

    public Remote Field(string name, string description, bool required = false) =>
        Add(new Option<string>(Flag(name)) { Description = description, Required = required }, (call, value) =>
            call.Body[name] = value
        );

    public Remote Option(string name, string description, Action<Call, string> use) =>
        Add(new Option<string>(Flag(name)) { Description = description }, use);

    public Remote Switch(string name, string description) =>
        Switch(name, description, (call, isOn) => call.Query[name] = $"{isOn}");

    public Remote Switch(string name, string description, Action<Call, bool> use) =>
        Add(new Option<bool>(Flag(name)) { Description = description }, use);

    /// <summary><paramref name="use"/> is called where the option is given.</summary>
    public Remote Add<T>(Option<T> option, Action<Call, T>? use = null)
    {
        _command.Add(option);
        _steps.Add(
            (given, call) =>
            {
                if (given.GetResult(option) is { Implicit: false })
                {
                    use?.Invoke(call, given.GetValue(option)!);
                }
            }
        );
        return this;
    }

    /// <summary>An option that can be repeated, and becomes one field of the body.</summary>
    public Remote Many(string name, string field, string description, Func<string[], JsonNode> value) =>
        Add(new Option<string[]>(Flag(name)) { Description = description }, (call, values) =>
            call.Body[field] = value(values)
        );

    public Remote Settings(string description) =>
        Many("set", "settings", description, values => Call.Flat(values.Select(Call.Pair)));

    /// <summary>The route answers only with a file.</summary>
    public Remote Saves() => Add(_output);

    /// <summary>The route can answer with a file. Without --format, the output's extension names it.</summary>
    public Remote Formats(params string[] formats) =>
        Query("format", string.Join(", ", formats))
            .Add(_output, (call, path) =>
            {
                if (!call.Query.ContainsKey("format"))
                {
                    call.Query["format"] = formats.FirstOrDefault(format =>
                        path.EndsWith($".{format}", StringComparison.OrdinalIgnoreCase)
                    )
                        ?? throw Misuse(
                            $"Give --format, or an --output that ends in one of: {string.Join(", ", formats)}."
                        );
                }
            });

    public Command Prints<T>(Func<T, string> print) => Prints<T>((answer, _, _) => Task.FromResult(print(answer)));

    public Command Prints<T>(Func<T, ApiClient, ParseResult, Task<string>> print) =>
        Answers(
            async (response, client, given) =>
                Console.WriteLine(
                    given.GetValue(_json)
                        ? await response.Content.ReadAsStringAsync()
                        : await print(await ApiClient.Read<T>(response), client, given)
                )
        );

    /// <summary>For a route that answers with plain text, which is printed exactly.</summary>
    public Command PrintsText() =>
        Answers(async (response, _, _) => Console.Write(await response.Content.ReadAsStringAsync()));

    /// <summary>For a route that answers only with a file, or with JSON that has no better form.</summary>
    public Command PrintsAsItIs() =>
        Prints<JsonElement>(json => JsonNode.Parse(json.GetRawText())!.ToJsonString(new() { WriteIndented = true }));

    private static string Flag(string name) => $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(name)}";

    private static CommandFailure Misuse(string message) => new(Refusal.Invalid(message), ExitCodes.Misused);

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private Command Answers(Func<HttpResponseMessage, ApiClient, ParseResult, Task> print)
    {
        Array.ForEach<Option>([_json, _url, _key], _command.Add);
        return _command.Runs(async given =>
        {
            var call = new Call(_method, _route);
            _steps.ForEach(step => step(given, call));
            using var client = Connect(given);
            using var response = await client.Send(call.ToRequest());
            await (
                response.Content.Headers.ContentDisposition is { } file
                    ? Downloads.Save(response, given.GetValue(_output), Path.GetFileName(file.FileName!.Trim('"')))
                    : print(response, client, given)
            );
        });
    }

    private ApiClient Connect(ParseResult given)
    {
        var url = given.GetValue(_url) ?? Variable("LEDGER_URL") ?? ServiceOptions.DefaultUrl;
        var key = given.GetValue(_key) ?? Variable("LEDGER_KEY") ?? Variable("LEDGER_ADMIN_KEY");
        if (key is null && _route.StartsWith("/api/", StringComparison.Ordinal))
        {
            throw Misuse("Give a key, in LEDGER_KEY or with --key.");
        }

        return Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https"
            ? new(uri, key, given.GetValue(_json))
            : throw Misuse($"{Names.Quote(url)} should be a URL such as {ServiceOptions.DefaultUrl}.");
    }

    private Remote Add<T>(Argument<T> argument, Action<Call, T> use)
    {
        _command.Add(argument);
        _steps.Add((given, call) => use(call, given.GetValue(argument)!));
        return this;
    }
}
