using Ledger.Service.Store.Projections;

namespace Ledger.Service.Store;

/// <summary>
/// Books already folded, and answers already made from them. Neither ever changes, so nothing here is invalidated.
/// </summary>
public sealed class BookCache(int megabytes)
{
    /// <summary>A book that has calculated this much needs as much again for a correction.</summary>
    internal const long LargeCalculation = 24_000_000;

    // In bytes, as measured. A past version shares its events with the latest, but keeps them alive after that one has
    // gone.
    private const int EventBytes = 260,
        FiledLineBytes = 300,
        MonthBytes = 2_500,
        AnswerBytes = 400;
    private const int AnswersShare = 8;

    private readonly Recent<Book> _books = new(
        (long)megabytes * Capacity.Megabyte * (AnswersShare - 1) / AnswersShare,
        Weigh
    );
    private readonly Recent<KeptAnswer> _answers = new((long)megabytes * Capacity.Megabyte / AnswersShare, answer =>
        answer.Packed.Length + AnswerBytes
    );

    /// <summary>The latest version that this node has seen, which the database may have passed.</summary>
    public Book? Latest(string id) => _books.Find(id);

    public Book KeepLatest(Book book) => _books.Keep(book.Id, book);

    /// <summary>
    /// An earlier version. Its head hash names it, so a book that was replaced by another of the same id cannot be
    /// mistaken for it.
    /// </summary>
    public Outcome<Book> At(Book book, long version) =>
        book.At(version)
            .Map(past =>
                past == book || past.IsDisclosed || !HasRoomBeside(book)
                    ? past
                    : _books.Find(past.Head) ?? _books.Keep(past.Head, past)
            );

    /// <summary>It shares its hashes with the whole book, so it is kept under a name of its own.</summary>
    public Book Disclosed(Book book)
    {
        var name = $"disclosed {book.Head}";
        return _books.Find(name) ?? _books.Keep(name, Disclosure.Of(book));
    }

    /// <summary>
    /// Weighs the books that were used last again, since each holds whatever has been calculated in it.
    /// </summary>
    public void Trim() => _books.Trim();

    internal void MakeRoomFor(int events) => _books.Trim((long)events * EventBytes);

    internal KeptAnswer? Answer(string question) => _answers.Find(question);

    internal KeptAnswer KeepAnswer(string question, KeptAnswer answer) => _answers.Keep(question, answer);

    private static long Weigh(Book book) =>
        ((long)book.Version * EventBytes)
        + ((long)book.FiledLines * FiledLineBytes)
        + book.CalculatedBytes
        + ((long)Projected.MonthsKept(book) * MonthBytes);

    // Keeping it would push out the latest version, which takes far longer to read again.
    private bool HasRoomBeside(Book latest) => Weigh(latest) * 2 < (long)megabytes * Capacity.Megabyte;
}
