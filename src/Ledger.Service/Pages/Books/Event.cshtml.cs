using Ledger.Domain.Audit;
using Ledger.Service.Web;
using Ledger.Service.Web.Markup;

namespace Ledger.Service.Pages.Books;

/// <summary>Where following a figure ends: who recorded it, when, why and from which file.</summary>
public sealed class EventModel : BookPage
{
    public override string Title => Subject is { } entry
        ? $"{entry.Type.Title}, {entry.Month.Iso}{(entry.KeyCells.Count > 0 ? $": {Show.Key(entry.KeyCells)}" : "")}"
        : EventText.Of(Book, Event);

    public override string Tab => "history";

    public BookEvent Event { get; private set; } = null!;

    public Entry? Subject => SubjectOf(Event);

    public string Status => Event switch
    {
        Entry entry when Book.Entries.Stands(entry) => "stands",
        Entry entry when Book.Entries.Find(entry.Key) is not null => "corrected",
        _ => "withdrawn",
    };

    /// <summary>Every event under the same key, oldest first.</summary>
    public IEnumerable<BookEvent> Trail => Subject!.Key is var key
        ? Book.Events.Where(recorded => SubjectOf(recorded) is { } other && other.Month == key.Month && other.Key == key)
        : [];

    public static Outcome<BookEvent> Numbered(Book book, string number) => int.TryParse(number, out var version) && version >= 1 && version <= book.Version
        ? book.Events[version - 1]
        : Refusal.NotFound($"This book has nothing numbered {Names.Quote(number)}: its versions run from 1 to {book.Version}.");

    public void OnGet()
    {
    }

    protected override Refusal? Find() => Keep(Numbered(Book, Route("number")!), recorded => Event = recorded);

    private Entry? SubjectOf(BookEvent recorded) => recorded as Entry ?? EventText.Replaced(Book, recorded);
}
