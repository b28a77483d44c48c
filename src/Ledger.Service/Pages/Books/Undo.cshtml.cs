using Ledger.Domain.Postings;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>Previews the posting that takes another back, and stores it once it is confirmed.</summary>
[Needs(Right.Prepare)]
public sealed class UndoModel : PostingPage
{
    public override string Title => $"Undo posting {Number}";

    public override string Tab => "history";

    public string Number => Route("number")!;

    public Task<IActionResult> OnGet() => Undo();

    [Needs(Right.Prepare)]
    public Task<IActionResult> OnPost() => Undo();

    protected override string? Recorded(string? reason) => Undoing.Reason(Number, reason);

    protected override string Next(IEnumerable<Entry> posted) => "history";

    private async Task<IActionResult> Undo() =>
        Undoing.Rows(At.Latest, Number) is var rows && rows.IsRefused
            ? Refuse(rows.Refusal)
            : await Submit(new(rows.Value, [], []));
}
