namespace Ledger.Service.Views;

/// <summary>A file for another system has no place for a warning, so its reply carries them.</summary>
internal static class WarningHeader
{
    private const string Name = "Ledger-Warning";

    // Proxies refuse a reply whose headers pass a few kilobytes.
    private const int MostBytes = 3_000;

    public static void Set(HttpResponse response, IReadOnlyList<Warning> warnings)
    {
        var (sent, room) = (new List<string>(), MostBytes);
        foreach (var text in warnings.Select(warning => Uri.EscapeDataString(warning.Message)))
        {
            if (text.Length <= room)
            {
                sent.Add(text);
                room -= text.Length;
            }
        }

        if (sent.Count < warnings.Count)
        {
            sent.Add(Uri.EscapeDataString($"{warnings.Count - sent.Count} more warnings are in the JSON."));
        }

        if (sent.Count > 0)
        {
            response.Headers[Name] = string.Join(", ", sent);
        }
    }

    public static IEnumerable<Warning> Read(HttpResponseMessage response) =>
        from line in response.Headers.TryGetValues(Name, out var lines) ? lines : []
        from text in line.Split(',', StringSplitOptions.TrimEntries)
        select new Warning("file", Uri.UnescapeDataString(text));
}
