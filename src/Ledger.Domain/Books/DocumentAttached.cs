using System.Text.Json.Serialization;

namespace Ledger.Domain.Evidence;

/// <summary>An invoice, an order or another file kept with a posting or a filing.</summary>
public sealed record DocumentAttached(string File, string Sha256, int? Posting, int? Filing) : BookEvent
{
    /// <summary>True where the regulator role may not see it.</summary>
    [JsonInclude]
    internal bool? Private { get; init; }

    /// <summary>Attaching the same file to the same thing again changes nothing.</summary>
    public Outcome<Book> Decide(Book book, Act act)
    {
        if ((Posting is null) == (Filing is null))
        {
            return Refusal.Invalid("Give either the posting or the filing that the file belongs to.");
        }

        if (Posting is { } posting && (posting < 1 || posting > book.Version))
        {
            return Refusal.NotFound($"Book '{book.Id}' has no posting {posting}.");
        }

        return Filing is { } filing && book.Filings.Find($"{filing}") is { IsRefused: true } unknown
            ? unknown.Refusal
            : Names.Text(File).At("name").Map(name => Attach(book, name, act));
    }

    /// <summary>
    /// The kept file that an event refers to: the one attached, or the one that an entry was read from.
    /// </summary>
    public static (string File, string Sha256)? FileOf(BookEvent recorded) =>
        recorded switch
        {
            DocumentAttached attached => (attached.File, attached.Sha256),
            { Envelope.Source: { } source } => (source.File, source.Sha256),
            _ => null,
        };

    // Any version inside a posting names that posting.
    private Book Attach(Book book, string name, Act act)
    {
        var attached = this with
        {
            File = name,
            Posting = Posting is { } version ? book.Events[version - 1].Envelope.Posting : null,

            // Attaching a private file to something else must not disclose it unasked.
            Private = (Private ?? book.Files.IsPrivate(Sha256)) ? true : null,
        };
        var isRepeated = book
            .Events.OfType<DocumentAttached>()
            .Any(other => other with { Envelope = Envelope.Unrecorded } == attached);
        var standsSo =
            book.Files.IsPrivate(Sha256) == (attached.Private == true) && book.Files.WithdrawalOf(Sha256) is null;
        return isRepeated && standsSo ? book : book.Record([attached], act);
    }
}
