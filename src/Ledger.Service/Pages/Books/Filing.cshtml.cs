using Ledger.Documents.Export;
using Ledger.Domain.Filings;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

[Needs(Right.ReadFiled)]
public sealed class FilingModel(BookCache cache) : BookPage
{
    public override string Title => $"Filing {Filing.Id}: {Filing.Title}";

    public override string Tab => "filings";

    public Filing Filing { get; private set; } = null!;

    /// <summary>The book whose figures the filing holds.</summary>
    public Book Then => field ??= cache.At(Book, Filing.Version).Value;

    public FilingView View => FilingView.Of(Book, Filing, Then);

    public IEnumerable<(string Label, Envelope Act)> Acts =>
        from act in new (string Label, BookEvent? Event)[]
        {
            ("Prepared", Filing.Drafted),
            ("Approved", Filing.Approved),
            ("Withdrawn", Filing.Withdrawn),
            ("Sent back", Filing.Returned),
            ("Submitted", Filing.Submitted),
            ("Rejection recorded", Filing.Rejected),
        }
        where act.Event is not null
        select (act.Label, act.Event.Envelope);

    public bool IsOwn => FilingActs.OwnDraft(Book, Filing, Caller.Acting(Book.RecordedAt)) is not null;

    private bool? Supersede => Given("amendments") is { } choice ? choice == "supersede" : null;

    private string Id => $"{Filing.Id}";

    public static IEnumerable<FiledLine> RatesOf(Filing filing) =>
        filing.Rates.Select(term => filing.Drafted.Lines.First(line => Names.Same(line.Id, term.Id)));

    public void OnGet() { }

    public IActionResult OnGetFile() => Send(Workpapers.Of(Book, Filing, Given("format") ?? "xlsx"));

    [Needs(Right.Approve)]
    public Task<IActionResult> OnPostApprove() => Change(write => new ApproveFilingCommand(write, Id, Supersede), Here);

    [Needs(Right.Approve)]
    public Task<IActionResult> OnPostReturn() => Change(write => new ReturnFilingCommand(write, Id), Here);

    [Needs(Right.Prepare)]
    public Task<IActionResult> OnPostWithdraw() => Change(write => new WithdrawFilingCommand(write, Id), Here);

    [Needs(Right.Approve)]
    public Task<IActionResult> OnPostReject() =>
        Change(write => new RejectFilingCommand(write, Id, KeepPrevious: Given("instead") != "zero"), Here);

    [Needs(Right.Approve)]
    public async Task<IActionResult> OnPostDecide()
    {
        var chosen = Request.Form.Files["document"] is null
            ? (Outcome<Document>?)null
            : await Upload.Chosen(this, "document");
        if (chosen?.Refusal is { } refusal)
        {
            return Refuse(refusal);
        }

        var (file, lines) = (chosen?.Value, Filing.Terms.Where(term => Given(term.Id) is not null));
        var ruling = new Ruling(Given("outcome") ?? "")
        {
            Docket = Given("docket"),
            DecidedOn = Given("decidedOn"),
            Effective = Given("effective"),
            Lines = lines.ToDictionary(term => term.Id, term => Typing.Number(Given(term.Id)!, term.Unit)),
            Forgo = Given("uncollected") == "forgo",
            Document = file?.Sha256,
            Attached = file?.Name,
        };
        return await Change(
            write => new DecideFilingCommand(write with { Reason = Given("note") }, Id) { Ruling = ruling },
            Here,
            file
        );
    }

    [Needs(Right.Prepare)]
    public async Task<IActionResult> OnPostAttach() =>
        await Upload.Chosen(this) is var file && file.IsRefused
            ? Refuse(file.Refusal)
            : await Change(
                write => new AttachFileCommand(write, null, Filing.Id, Given("private") is null ? null : true),
                _ => $"filings/{Id}",
                file.Value
            );

    protected override Refusal? Find() => Keep(Book.Filings.Find(Route("id")!), filing => Filing = filing);

    private static string Here(FilingView filing) => $"filings/{filing.Id}";
}
