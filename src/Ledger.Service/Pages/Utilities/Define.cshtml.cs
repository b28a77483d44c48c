using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Forms;
using Ledger.Service.Store.Projections;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Utilities;

/// <summary>Makes a utility or, given its <c>id</c>, changes one.</summary>
[Needs(Right.Manage)]
public sealed class DefineModel(UtilityShelf shelf, Overview overview) : LedgerPage
{
    private const int BooksOffered = 2_000;

    public override string Title => Saved is null ? "Group books into a utility" : $"Change {Saved.Name}";

    public UtilityDefinition? Saved { get; private set; }

    public int Version { get; private set; }

    /// <summary>Its own books, and those that belong to no utility.</summary>
    public IReadOnlyList<(string Id, string Name)> Offered { get; private set; } = [];

    public IReadOnlyList<string> Chosen =>
        Request.HasFormContentType ? [.. Request.Form["books"].OfType<string>()] : Saved?.Books ?? [];

    public int RowsSent => new UtilityForm(this).RowsUsed;

    public void OnGet() { }

    [Needs(Right.Manage)]
    public async Task<IActionResult> OnPost()
    {
        if (Typed("more") is not null)
        {
            return Page();
        }

        var (id, seen) = (
            Given("id") ?? Given("newId") ?? "",
            long.TryParse(Given("seen"), out var version) ? version : 0
        );
        var stored = await new UtilityForm(this)
            .Read(Chosen)
            .Then(definition => definition.Read(id))
            .ThenAwait(utility => shelf.Save(utility, Caller.Name, [seen]));
        return stored.Refusal switch
        {
            null => Redirect($"/utilities/{stored.Value.Utility}"),
            { Kind: RefusalKind.Stale } when Saved is null => Refuse(
                Refusal.Conflict($"There is already a utility {Names.Quote(id)}.", "newId")
            ),
            var refusal => Refuse(refusal),
        };
    }

    protected override async Task<Refusal?> Load()
    {
        var all = await shelf.All(Caller);
        var own = all.Find(stored => Names.Same(stored.Utility, Given("id")));
        (Saved, Version) = (own is null ? null : UtilityDefinition.Of(own.Definition), own?.Version ?? 0);
        var taken = all.Where(stored => stored != own).SelectMany(stored => stored.Definition.Books).ToHashSet();
        var free = (await overview.Books(Caller, null, BooksOffered)).Where(book => !taken.Contains(book.Id));
        Offered =
        [
            .. free.Select(book => (book.Id, $"{book.Name} ({book.Id})"))
                .UnionBy((Saved?.Books ?? []).Select(id => (id, id)), book => book.Item1),
        ];
        return own is null && Given("id") is { } unknown ? UtilityShelf.NoSuch(unknown) : null;
    }
}
