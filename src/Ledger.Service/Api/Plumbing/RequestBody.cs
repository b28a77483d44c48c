using System.Text.Json;

namespace Ledger.Service.Api.Plumbing;

/// <summary>Reads a request's body whole, within the limit, so that it can be checked, hashed and kept.</summary>
public sealed class RequestBody(RequestDelegate next)
{
    private const int MostTokens = 2_500_000;
    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = true, MaxDepth = 16 };

    public static byte[] Of(HttpContext http) => http.Features.Get<Content>()?.Bytes ?? [];

    public static Outcome<JsonElement> Json(HttpContext http)
    {
        try
        {
            var bytes = Of(http).AsSpan();
            var text = bytes.StartsWith("\uFEFF"u8) ? bytes[3..] : bytes;
            if (!System.Text.Unicode.Utf8.IsValid(text))
            {
                return Refusal.Unreadable("The body is not UTF-8.");
            }

            return HasTooManyTokens(text)
                ? Refusal.TooLarge($"A JSON body takes at most {MostTokens:N0} names, values and brackets.")
                : JsonElement.Parse(text, Strict);
        }
        catch (JsonException error)
        {
            var place = $"line {error.LineNumber + 1}, byte {error.BytePositionInLine + 1}";
            return Refusal.Unreadable($"The body is not JSON. {error.Message.Split(" LineNumber")[0]}", place);
        }
    }

    public async Task InvokeAsync(HttpContext http)
    {
        var request = http.Request;
        if (request.ContentLength > RequestLimits.BodyBytes)
        {
            await Discard(http);
            await Problem.Of(RequestLimits.TooLarge).ExecuteAsync(http);
            return;
        }

        if (
            (HttpMethods.IsPost(request.Method) || HttpMethods.IsPut(request.Method))
            && http.Features.Get<Content>() is null
        )
        {
            using var buffer = new MemoryStream((int)(request.ContentLength ?? 0));
            await request.Body.CopyToAsync(buffer, http.RequestAborted);
            var bytes = buffer.Length == buffer.Capacity ? buffer.GetBuffer() : buffer.ToArray();
            http.Features.Set(new Content(bytes));
            (request.Body, request.ContentLength) = (new MemoryStream(bytes), bytes.Length);

            // curl calls every body a form unless told otherwise.
            if (request.ContentType is null or "application/x-www-form-urlencoded")
            {
                request.ContentType = bytes.AsSpan().TrimStart(" \t\r\n"u8) is [] or [(byte)'{', ..]
                    ? "application/json"
                    : "application/octet-stream";
            }
        }

        // An attachment is only kept. Anything else is parsed into many times its size.
        if (
            Of(http).Length > RequestLimits.LightBodyBytes
            && request.Path.Value?.EndsWith("/files", StringComparison.Ordinal) != true
        )
        {
            await Turn.Need(Work.Heavy);
        }

        await next(http);
    }

    // Parsing costs memory for each token, however short, so they are counted first.
    private static bool HasTooManyTokens(ReadOnlySpan<byte> text)
    {
        var reader = new Utf8JsonReader(text, new JsonReaderOptions { MaxDepth = Strict.MaxDepth });
        var tokens = 0;
        while (text.Length > MostTokens && tokens <= MostTokens && reader.Read())
        {
            tokens++;
        }

        return tokens > MostTokens;
    }

    // Many clients read no answer until they have sent their whole body, and would see only a broken connection.
    private static async Task Discard(HttpContext http)
    {
        if (
            http.Request.ContentLength < 16L * RequestLimits.BodyBytes
            && http.Request.Headers.Expect.Count == 0
            && http.Features.Get<Microsoft.AspNetCore.Http.Features.IHttpMaxRequestBodySizeFeature>()
                is { IsReadOnly: false } limit
        )
        {
            limit.MaxRequestBodySize = http.Request.ContentLength;
            await http.Request.Body.CopyToAsync(Stream.Null, http.RequestAborted);
        }
    }

    private sealed record Content(byte[] Bytes);
}
