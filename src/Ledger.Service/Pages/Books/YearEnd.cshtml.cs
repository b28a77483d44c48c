using Ledger.Documents.Export;
using Ledger.Documents.Export.YearEnd;
using Ledger.Domain.YearEnd;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>A fiscal year as the general ledger has it.</summary>
public sealed class YearEndModel : BookPage
{
    public override string Title => "Year-end";

    public override string Tab => "year-end";

    public IEnumerable<string> Years =>
        Book
            .Start.Through(MonthRange.LastKnown(Book))
            .Select(month => $"{MonthRange.FiscalYearOf(Book, month)}")
            .Distinct()
            .Reverse();

    internal BookYear? Year => Asked.IsRefused ? null : Asked.Value.Books[0];

    private Outcome<Pack> Asked { get; set; }

    public IActionResult OnGet() => Asked.IsRefused && Years.Any() ? Refuse(Asked.Refusal) : Page();

    public IActionResult OnGetFile() => Send(Asked.Map(pack => AuditLists.Booked(pack.Books[0].Booked)));

    public IActionResult OnGetJournals() =>
        Send(Asked.Map(pack => AuditLists.Journals(Book, pack.Books[0].Range, pack.Books[0].Journals)));

    public IActionResult OnGetPack() => Send(Asked.Then(pack => PackFiles.Of(pack, "zip")));

    [Needs(Right.Approve)]
    public Task<IActionResult> OnPostLock() =>
        Change(write => new LockAuditedCommand(write, Given("through") ?? ""), _ => "year-end");

    protected override Refusal? Find()
    {
        Asked = Pack.Of(Book, Given("from"), Given("to"), Given("year"));
        return null;
    }
}
