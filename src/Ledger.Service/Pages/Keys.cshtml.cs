using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages;

[Needs(Right.Manage)]
public sealed class KeysModel(Keys keys, KeyDesk desk, UtilityShelf utilities, ZonedClock clock) : LedgerPage
{
    public override string Title => "Keys";

    public IReadOnlyList<KeyView> All { get; private set; } = [];

    public IReadOnlyList<string> Utilities { get; private set; } = [];

    public KeyView? Issued { get; private set; }

    public void OnGet() { }

    [Needs(Right.Manage)]
    public async Task<IActionResult> OnPost()
    {
        var books = Given("books")?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var issued = await desk.Issue(
            new(Given("name") ?? "", Given("role") ?? "", books, Given("expiresAt"), Given("utility")),
            Caller,
            Given("once"),
            insists: true
        );
        await Load();
        return ShowOrRefuse(issued, key => Issued = key);
    }

    [Needs(Right.Manage)]
    public async Task<IActionResult> OnPostRevoke() =>
        await keys.Revoke(Given("id") ?? "", Caller.Name) is { IsRefused: true } unknown
            ? Refuse(unknown.Refusal)
            : Redirect("/keys");

    protected override async Task<Refusal?> Load()
    {
        Utilities = (await utilities.All(Caller)).ConvertAll(stored => stored.Utility);
        All =
        [
            .. (await keys.All())
                .Select(key => KeyView.Of(key, clock))
                .OrderBy(key => key.Status != "active")
                .ThenByDescending(key => key.IssuedAt),
        ];
        return null;
    }
}
