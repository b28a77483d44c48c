namespace Ledger.Service.Cli;

/// <summary>Saves a file from the service, whole or not at all.</summary>
internal static class Downloads
{
    /// <summary>
    /// Text goes to standard output unless a file is named; anything else is saved under the service's name for it.
    /// </summary>
    public static async Task Save(HttpResponseMessage response, string? output, string name)
    {
        var path = output ?? (Path.GetExtension(name) is ".csv" or ".ndjson" ? "-" : name);

        // Held aside until it is complete, so that a broken download neither leaves a short file nor spoils an earlier
        // one.
        await using var held = new FileStream(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            4096,
            FileOptions.DeleteOnClose
        );
        try
        {
            await response.Content.CopyToAsync(held);
        }
        catch (Exception error) when (error is HttpRequestException or IOException)
        {
            throw CutShort(
                $"The download failed after {held.Length:N0} bytes ({error.GetBaseException().Message.TrimEnd('.')})."
            );
        }

        // A proxy can end a reply early and cleanly. An export has one line for each version.
        if (
            Path.GetExtension(name) == ".ndjson"
            && int.TryParse(response.Headers.ETag?.Tag.Trim('"'), out var events)
            && Lines(held) is var lines
            && lines < events
        )
        {
            throw CutShort($"The download stopped after {lines:N0} of {events:N0} events.");
        }

        await Write(held, path);
        Terminal.Warn(WarningHeader.Read(response));
    }

    private static CommandFailure CutShort(string cause) =>
        new(Refusal.Unreadable($"{cause} Nothing was written. Try again."), ExitCodes.Unreachable);

    private static int Lines(Stream text)
    {
        var (buffer, count) = (new byte[64 * 1024], 0);
        text.Position = 0;
        for (int read; (read = text.Read(buffer)) > 0; )
        {
            count += buffer.AsSpan(0, read).Count((byte)'\n');
        }

        return count;
    }

    private static async Task Write(Stream content, string path)
    {
        var isNew = path != "-" && !File.Exists(path);
        try
        {
            await using var target = path == "-" ? Console.OpenStandardOutput() : File.Create(path);
            content.Position = 0;
            await content.CopyToAsync(target);
        }
        catch (IOException) when (isNew && File.Exists(path))
        {
            File.Delete(path);
            throw;
        }

        if (path != "-")
        {
            Terminal.Progress($"Wrote {path}.");
        }
    }
}
