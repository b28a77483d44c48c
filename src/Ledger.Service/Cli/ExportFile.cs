using System.Buffers;
using System.IO.Pipelines;
using Ledger.Domain.Evidence;

namespace Ledger.Service.Cli;

/// <summary>
/// An export whose chain is sound. <paramref name="StatesCount"/> is false for one made by release 1.0.0.
/// </summary>
public sealed record Verified(string Head, int Events, bool StatesCount, int EventsWithheld = 0, int FilesAbsent = 0)
{
    public string Finding(string? head) =>
        this switch
        {
            { EventsWithheld: > 0 } => $"Each of the {Events - EventsWithheld:N0} events shown matches its hash, and "
                + $"{EventsWithheld:N0} are withheld. "
                + "A hash vouches only for the events back to the last withheld one before it, so this does "
                + "not prove the whole chain.",
            { FilesAbsent: > 0 } =>
                $"The chain of {Events:N0} events is whole. {FilesAbsent:N0} of its files are absent, and said "
                    + "to be private or withdrawn.",
            { StatesCount: true } => $"The chain of {Events:N0} events is whole.",
            _ => $"The {Events:N0} events are unaltered. {Caution(head)}",
        };

    /// <summary>For an export that could have lost its end unnoticed.</summary>
    public string Caution(string? head) =>
        Names.Same(head?.Trim(), Head)
            ? "This export does not say how many events it holds. It ends at the head hash that you gave, "
                + "which shows it complete."
            : "This export does not say how many events it holds, so only the head hash shows it complete. "
                + "Compare its last hash with the book's, or give the book's with --head.";
}

/// <summary>Reads and checks an export, holding one line at a time.</summary>
public static class ExportFile
{
    // A line may carry one file of the largest size, in base 64.
    private const int LineBytes = RequestLimits.BodyBytes * 3 / 2;
    private const int ProgressEvery = 100_000;

    /// <summary>
    /// Gives each event and its files to <paramref name="take"/>, and ends with what the export was found to hold.
    /// </summary>
    public static async Task<Outcome<Verified>> Read(
        Stream export,
        string? head,
        Action<BookEvent, IReadOnlyDictionary<string, byte[]>>? take = null,
        bool partial = false
    )
    {
        if (head?.Trim() is { } hash && (hash.Length != 64 || !hash.All(char.IsAsciiHexDigit)))
        {
            return Refusal.Invalid($"{Names.Quote(hash)} is not a hash, which has 64 hexadecimal digits.", "--head");
        }

        var (chain, pipe, searched) = (
            new ChainReader(head) { TakesPartial = partial },
            PipeReader.Create(export, new(bufferSize: 1024 * 1024)),
            0L
        );
        for (var isDone = false; !isDone; )
        {
            var read = await pipe.ReadAsync();
            var rest = read.Buffer;
            while (
                !rest.IsEmpty
                && (rest.Slice(searched).PositionOf((byte)'\n') ?? (read.IsCompleted ? rest.End : null)) is { } end
            )
            {
                if (Take(chain, rest.Slice(0, end).ToArray(), take) is { } broken)
                {
                    return broken;
                }

                (rest, searched) = (rest.Slice(end) is { IsEmpty: false } after ? after.Slice(1) : rest.Slice(end), 0);
            }

            if (rest.Length > LineBytes)
            {
                return Refusal.Unreadable(
                    $"The line is longer than {LineBytes / 1024 / 1024} MB, so it is not an event.",
                    $"event {chain.Count + 1}"
                );
            }

            (isDone, searched) = (read.IsCompleted, rest.Length);
            pipe.AdvanceTo(rest.Start, rest.End);
        }

        return chain
            .Finish()
            .Map(last => new Verified(
                last,
                chain.Count,
                chain.Stated is not null,
                chain.EventsWithheld,
                chain.FilesAbsent
            ));
    }

    /// <summary>The book in an export. Its files go to <paramref name="files"/>.</summary>
    internal static async Task<Outcome<Book>> ReadBook(Stream export, string? head, SpooledFiles files)
    {
        var events = new List<BookEvent>();
        var read = await Read(export, head, (recorded, carried) =>
        {
            events.Add(recorded);
            carried.ToList().ForEach(file => files.Add(file.Key, file.Value));
        });
        if (read is { IsRefused: false, Value.StatesCount: false })
        {
            Terminal.Progress(read.Value.Caution(head));
        }
        try
        {
            return read.Map(_ => Book.Fold(events));
        }
        catch (InvalidOperationException)
        {
            return Refusal.Invalid("The book follows a mechanism that this release does not know. Upgrade the ledger.");
        }
    }

    private static Refusal? Take(
        ChainReader chain,
        byte[] line,
        Action<BookEvent, IReadOnlyDictionary<string, byte[]>>? take
    )
    {
        if (line.AsSpan().Trim(" \t\r"u8).IsEmpty)
        {
            return null;
        }

        var read = chain.Read(line);
        if (!read.IsRefused)
        {
            take?.Invoke(read.Value.Event, read.Value.Files);
        }

        if (chain.Count % ProgressEvery == 0 && chain.Count > 0)
        {
            Terminal.Progress($"Checked {chain.Count:N0} events…");
        }

        return read.Refusal;
    }
}
