using Ledger.Domain.Tariffs;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Riders;

[Needs(Right.Read)]
public sealed class TariffsModel(TariffShelf shelf) : LedgerPage
{
    public override string Title => "Tariffs";
    public IReadOnlyList<Tariff> Tariffs { get; private set; } = [];

    /// <summary>Those that were added, and that no book is open on.</summary>
    public IReadOnlyList<string> Unused { get; private set; } = [];

    public void OnGet() { }

    [Needs(Right.Manage)]
    public async Task<IActionResult> OnPostRemove() =>
        (await shelf.Remove(Given("id") ?? "")).Refusal is { } refusal ? Refuse(refusal) : Redirect("/tariffs");

    protected override async Task<Refusal?> Load()
    {
        (Tariffs, Unused) = (await shelf.All(), Caller.Forbids(Right.Manage, null) is null ? await shelf.Unused() : []);
        return null;
    }
}
