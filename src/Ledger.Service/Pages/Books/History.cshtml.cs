using Ledger.Documents.Export;
using Ledger.Domain.Audit;
using Ledger.Domain.Postings;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>The log of postings, newest first, or one posting's events.</summary>
[Needs(Right.ReadFiled)]
public sealed class HistoryModel : BookPage
{
    private static readonly string[] Filters = ["type", "actor", "from", "to", "since", "until"];

    public override string Title => Posting is null ? "Postings" : $"Posting {Number}";

    public override string Tab => "history";

    public IReadOnlyList<Envelope> Postings { get; private set; } = [];

    public IReadOnlyList<BookEvent>? Posting { get; private set; }

    public IEnumerable<FileView> Files => FileView.All(Book).Where(file => file.Posting == Number);

    public bool IsUndone => Undoing.IsUndone(Book, Posting!);

    public bool OffersUndo =>
        Undoing.Applies(Posting!)
        && !IsUndone
        && Offers(Undoing.NeedsAdmin(Book, Posting!) ? Right.Manage : Right.Prepare);

    private int? Number => Posting?[0].Envelope.Posting;

    public IReadOnlyList<BookEvent> EventsOf(Envelope envelope) => Book.PostingAt(envelope.Version);

    private Outcome<List<BookEvent>> Matching =>
        EventFilter
            .Read(Book, AllGiven(Filters))
            .Map(filter =>
                Book.Events.Where(filter.Matches)
                    .Where(recorded => Given("only") is null || recorded.Envelope.Replaces is not null)
                    .ToList()
            );

    public IActionResult OnGet() =>
        ShowOrRefuse(Matching, events =>
            Postings = [
                .. events.Select(recorded => recorded.Envelope).DistinctBy(envelope => envelope.Posting).Reverse(),
            ]
        );

    public IActionResult OnGetFile() => Send(Matching.Map(events => AuditLists.Events(Book, events)));

    [Needs(Right.Prepare)]
    public async Task<IActionResult> OnPostAttach() =>
        await Upload.Chosen(this) is var file && file.IsRefused
            ? Refuse(file.Refusal)
            : await Change(
                write => new AttachFileCommand(write, Number, null, Given("private") is null ? null : true),
                _ => "history",
                file.Value
            );

    protected override Refusal? Find() =>
        Given("posting") is { } number
            ? Keep(Book.FindEvent(number), recorded => Posting = EventsOf(recorded.Envelope))
            : null;
}
