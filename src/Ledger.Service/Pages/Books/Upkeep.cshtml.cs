using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

[Needs(Right.Manage)]
public sealed class UpkeepModel : BookPage
{
    public override string Title => "Names, archive and files";

    public override string Tab => "settings";

    public void OnGet() { }

    [Needs(Right.Manage)]
    public Task<IActionResult> OnPostRename() =>
        Change(write => new RenameBookCommand(write, Typed("name"), Typed("tariffTitle")), _ => "upkeep");

    [Needs(Right.Manage)]
    public Task<IActionResult> OnPostArchive() =>
        Change(write => new ArchiveBookCommand(write, Given("archived") == "yes"), _ => "upkeep");

    [Needs(Right.Manage)]
    public Task<IActionResult> OnPostWithdraw() =>
        Change(write => new WithdrawFileCommand(write, Given("sha256") ?? ""), _ => "upkeep");
}
