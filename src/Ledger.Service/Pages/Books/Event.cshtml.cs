using Ledger.Domain.Audit;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Markup;

namespace Ledger.Service.Pages.Books;

/// <summary>Where following a figure ends: who recorded it, when, why and from which file.</summary>
[Needs(Right.ReadFiled)]
public sealed class EventModel : BookPage
{
    public override string Title =>
        Subject is { } entry
            ? $"{entry.Type.Title}, "
                + $"{entry.Month.Iso}{(entry.KeyCells.Count > 0 ? $": {Show.Key(entry.KeyCells)}" : "")}"
            : EventText.Of(Book, Event);

    public override string Tab => "history";

    public BookEvent Event { get; private set; } = null!;

    public Entry? Subject => EventText.SubjectOf(Book, Event);

    public string Status => Book.Entries.StatusOf(Event);

    public IEnumerable<BookEvent> Trail => EventText.HistoryOf(Book, Subject!);

    public void OnGet() { }

    protected override Refusal? Find() => Keep(Book.FindEvent(Route("number")!), recorded => Event = recorded);
}
