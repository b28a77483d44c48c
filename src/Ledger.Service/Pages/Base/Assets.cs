using Ledger.Domain.Evidence;

namespace Ledger.Service.Pages.Base;

/// <summary>
/// The files of wwwroot, compiled in and joined by kind. Each address holds its content's hash, so a browser keeps it
/// for good.
/// </summary>
public static class Assets
{
    public static Asset Styles { get; } = Join(".css", "text/css; charset=utf-8");

    public static Asset Script { get; } = Join(".js", "text/javascript; charset=utf-8");

    public static Asset Icon { get; } = Join(".svg", "image/svg+xml");

    /// <summary>CodeMirror is large, so only the pages that edit a rider load it.</summary>
    public static Asset Editor { get; } = Join(".js", "text/javascript; charset=utf-8", "editor", "editor");

    public static void MapAssets(this WebApplication app)
    {
        foreach (var asset in new[] { Styles, Script, Icon, Editor })
        {
            app.MapGet(asset.Path, http =>
                {
                    // During an upgrade, a node of the other release may be asked. Its answer must not be kept under
                    // this hash.
                    if (http.Request.Query["v"] == asset.Hash)
                    {
                        (http.Response.Headers.CacheControl, http.Response.Headers.Pragma) = (
                            "public, max-age=31536000, immutable",
                            default
                        );
                    }

                    return Results.Bytes(asset.Content, asset.ContentType).ExecuteAsync(http);
                })
                .ExcludeFromDescription();
        }
    }

    private static Asset Join(
        string extension,
        string contentType,
        string folder = "wwwroot",
        string fileName = "ledger"
    )
    {
        var assembly = typeof(Assets).Assembly;
        using var joined = new MemoryStream();
        foreach (
            var name in assembly
                .GetManifestResourceNames()
                .Where(name =>
                    name.StartsWith($"{folder}/", StringComparison.Ordinal) && Path.GetExtension(name) == extension
                )
                .Order()
        )
        {
            using var file = assembly.GetManifestResourceStream(name)!;
            file.CopyTo(joined);
        }

        return new($"/assets/{fileName}{extension}", contentType, joined.ToArray());
    }
}

public sealed record Asset(string Path, string ContentType, byte[] Content)
{
    public string Hash { get; } = Chain.Sha256(Content)[..12];

    public string Href => $"{Path}?v={Hash}";
}
