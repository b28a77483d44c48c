using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;

namespace Ledger.Service.Api.Plumbing;

/// <summary>The body of an act that needs only a reason.</summary>
public sealed record Explained(string Reason);

/// <summary>What endpoints read from a request beside their own parameters.</summary>
public static class Requests
{
    extension(HttpContext http)
    {
        public Caller Caller => http.Features.GetRequiredFeature<Caller>();

        /// <summary>A write to a book on the terms of the headers <c>If-Match</c> and <c>Idempotency-Key</c>.</summary>
        public Outcome<Write> WriteTo(string bookId, string? reason = null)
        {
            var key = http.Request.Headers["Idempotency-Key"].ToString();
            var write = new Write(bookId, http.Caller) { Reason = reason };
            return http.VersionsSeen()
                .Map(versions => write with { IfVersion = versions.Count > 0 ? versions : null })
                .Then(guarded =>
                    key.Length == 0
                        ? guarded
                        : Names
                            .Text(key)
                            .At("Idempotency-Key")
                            .Map(text => guarded with { IdempotencyKey = text, Fingerprint = Fingerprint(http) })
                );
        }

        /// <summary>Those in <c>If-Match</c>; none where any will do.</summary>
        public Outcome<List<long>> VersionsSeen() => Versions(http.Request.Headers.IfMatch.ToString());

        /// <summary>The JSON body, or every member of it that is unknown, absent or of the wrong kind.</summary>
        public Outcome<T> Body<T>()
            where T : notnull => RequestBody.Json(http).Then(JsonShape.Read<T>);

        /// <summary>The body as a file, named by <paramref name="name"/> or by <c>Content-Disposition</c>.</summary>
        public Outcome<Document> Upload(string? name, string? unnamed = null) =>
            RequestBody.Of(http) is { Length: > 0 } content
                ? Names
                    .Text(name ?? StatedName(http.Request) ?? unnamed ?? GuessedName(content))
                    .At("name")
                    .Map(text => new Document(text, content))
                : Refusal.Unreadable("The body is empty. Send the file as the body, as with curl's --data-binary.");
    }

    private static string? StatedName(HttpRequest request) =>
        ContentDispositionHeaderValue.TryParse(request.Headers.ContentDisposition.ToString(), out var stated)
            ? stated.FileNameStar.Value ?? stated.FileName.Value?.Trim('"')
            : null;

    private static string GuessedName(byte[] content) =>
        content is [(byte)'P', (byte)'K', 3, 4, ..] ? "upload.xlsx" : "upload.csv";

    private static Outcome<List<long>> Versions(string ifMatch)
    {
        var given = ifMatch is "" or "*" ? [] : ifMatch.Split(',', StringSplitOptions.TrimEntries);
        var tags = given
            .Where(tag => !tag.StartsWith("W/", StringComparison.Ordinal))
            .Select(tag => tag.Trim('"'))
            .ToList();
        if (tags.Count == 0 && given.Length > 0)
        {
            return new Refusal(
                RefusalKind.Stale,
                [new("A weak tag never matches. Send the version in quotes, without W/.", Field: "If-Match")]
            );
        }
        return tags.TrueForAll(tag => long.TryParse(tag, out _))
            ? tags.ConvertAll(long.Parse)
            : Refusal
                .Unreadable($"{Names.Quote(ifMatch)} should be a version in quotes, such as \"12\".")
                .At("If-Match");
    }

    private static string Fingerprint(HttpContext http)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes($"{http.Request.Path}{http.Request.QueryString}\n"));
        hash.AppendData(RequestBody.Of(http));
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
