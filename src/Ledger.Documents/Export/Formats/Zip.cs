using System.IO.Compression;
using System.Text;

namespace Ledger.Documents.Export;

/// <summary>Archives dated by the book and not by the clock.</summary>
internal static class Zip
{
    // The format holds no date outside these years.
    private static readonly Instant Earliest = Instant.FromUtc(1980, 1, 1, 0, 0),
        Latest = Instant.FromUtc(2107, 1, 1, 0, 0);

    public static byte[] Of(Action<ZipArchive> fill)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            fill(zip);
        }

        return bytes.ToArray();
    }

    /// <summary>Files with a list of their SHA-256 sums.</summary>
    public static Document WithSums(string name, IReadOnlyList<Document> files, Instant at)
    {
        var sums = new Document(
            "SHA256SUMS",
            Encoding.UTF8.GetBytes(string.Concat(files.Select(file => $"{file.Sha256}  {file.Name}\n")))
        );
        return new(
            name,
            Of(zip =>
            {
                foreach (var file in files.Append(sums))
                {
                    using var content = zip.Add(file.Name, at);
                    content.Write(file.Content);
                }
            })
        );
    }

    public static Stream Add(this ZipArchive zip, string path, Instant at)
    {
        var entry = zip.CreateEntry(path, CompressionLevel.Optimal);
        entry.LastWriteTime = Instant.Min(Instant.Max(at, Earliest), Latest).ToDateTimeOffset();
        return entry.Open();
    }
}
