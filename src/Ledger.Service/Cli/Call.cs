using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ledger.Service.Cli;

/// <summary>A request, as a command's arguments fill it in.</summary>
internal sealed class Call(HttpMethod method, string path)
{
    public string Path { get; set; } = path;

    public Dictionary<string, string?> Query { get; } = [];

    public Dictionary<string, string> Headers { get; } = [];

    public JsonObject Body { get; } = [];

    public Document? File { get; set; }

    /// <summary>The member of the body that a file holding only a JSON list stands for.</summary>
    public string? ListName { get; set; }

    /// <summary>From text such as <c>kwh=500</c>.</summary>
    public static KeyValuePair<string, string> Pair(string text) =>
        text.Split('=', 2) is [{ Length: > 0 } name, var value]
            ? new(name.Trim(), value)
            : throw new CommandFailure(
                Refusal.Invalid($"{Names.Quote(text)} should be written as name=value."),
                ExitCodes.Misused
            );

    public static JsonObject Flat(IEnumerable<KeyValuePair<string, string>> pairs) =>
        new(pairs.Select(pair => KeyValuePair.Create<string, JsonNode?>(pair.Key, pair.Value)));

    /// <summary>A path of - is standard input.</summary>
    public static Document Load(string path)
    {
        using var content = new MemoryStream();

        // On Windows, a file that is open in Excel can be read only by a program that lets others write.
        using var source =
            path == "-"
                ? Console.OpenStandardInput()
                : System.IO.File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (source.CanSeek && source.Length > RequestLimits.BodyBytes)
        {
            throw new CommandFailure(RequestLimits.TooLarge);
        }

        source.CopyTo(content);
        return content.Length == 0
            ? throw new CommandFailure(Refusal.Unreadable("It is empty.", path))
            : new(path == "-" ? "standard-input" : System.IO.Path.GetFileName(path), content.ToArray());
    }

    public static string Text(string path) => Domain.Tariffs.TariffText.Decode(Load(path).Content);

    /// <summary>The entries of a JSON file that holds a posting, or only its list.</summary>
    public static JsonNode? Entries(Document file)
    {
        try
        {
            return JsonNode.Parse(file.Content) is var json && json is JsonObject posting
                ? posting["entries"]?.DeepClone()
                    ?? throw new CommandFailure(
                        Refusal.Invalid("It holds neither a list of entries nor a member \"entries\".", file.Name)
                    )
                : json;
        }
        catch (JsonException error)
        {
            throw new CommandFailure(Refusal.Unreadable($"It is not JSON. {error.Message}", file.Name));
        }
    }

    public HttpRequestMessage ToRequest()
    {
        var request = new HttpRequestMessage(method, Path + QueryString.Create(Query));
        foreach (var (name, value) in Headers)
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        var content = File?.Content ?? JsonSerializer.SerializeToUtf8Bytes(Body);
        var text = content.AsSpan().TrimStart("\uFEFF \t\r\n"u8);
        var isList =
            ListName is not null && text is [(byte)'[', .. var rest] && rest.TrimStart(" \t\r\n"u8) is [(byte)'{', ..];
        var body = isList ? [.. Encoding.UTF8.GetBytes($"{{\"{ListName}\":"), .. text, (byte)'}'] : content;
        request.Content =
            method == HttpMethod.Get
                ? null
                : new ByteArrayContent(body)
                {
                    Headers =
                    {
                        ContentType = new MediaTypeHeaderValue(
                            isList || text is [(byte)'{', ..]
                                ? "application/json"
                                : System.Net.Mime.MediaTypeNames.Application.Octet
                        ),
                    },
                };
        return request;
    }
}
