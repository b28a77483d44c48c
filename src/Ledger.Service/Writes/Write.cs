namespace Ledger.Service.Writes;

/// <summary>Who wants to change which book, and on what terms.</summary>
public sealed record Write(string BookId, Caller Caller)
{
    public string? Reason { get; init; }

    /// <summary>The versions that the caller has seen; the book must be at one of them. Null for any.</summary>
    public IReadOnlyList<long>? IfVersion { get; init; }

    public string? IdempotencyKey { get; init; }

    /// <summary>A hash of the request, by which a repeat is told from another use of its key.</summary>
    public string Fingerprint { get; init; } = "";

    /// <summary>The file that the new events refer to.</summary>
    public Document? File { get; init; }

    /// <summary>A person is at a page, and is asked where a program would only be warned.</summary>
    public bool Insists { get; init; }

    internal string? ReceiptId =>
        IdempotencyKey is { } key && Streams.CanBeBook(BookId) ? $"{BookId}/{Caller.Name}/{key}" : null;

    public Outcome<Act> ActOn(Book? book, Instant now)
    {
        if (book is not null && IfVersion?.Contains(book.Version) == false)
        {
            return new Refusal(
                RefusalKind.Stale,
                [
                    new(
                        $"The book has moved on to version {book.Version}. Nothing was stored. Read it again, "
                            + "and repeat the request."
                    ),
                ]
            );
        }

        var act = Caller.Acting(now) with { IdempotencyKey = IdempotencyKey, Insists = Insists };
        return act.Because(Reason);
    }
}

/// <summary>The answer to a write, and the version at which it left the book.</summary>
public sealed record Written<T>(T Answer, int Version);
