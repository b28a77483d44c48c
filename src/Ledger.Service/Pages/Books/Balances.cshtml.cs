using Ledger.Documents.Export;
using Ledger.Domain.Audit;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

public sealed class BalancesModel : BookPage
{
    public override string Title => "Balances";

    public override string Tab => "balances";

    public IReadOnlyList<RollForward> Rolls { get; private set; } = [];

    public IReadOnlyList<Gap> Gaps { get; private set; } = [];

    /// <summary>By default the latest twelve months; a blank is the book's start.</summary>
    public string? From =>
        Typed("from") is null
            ? Months.Later(Book.Start, (Book.Rider.Balances.LatestMonth ?? Book.Start) - 11).Iso
            : Given("from");

    private Outcome<IReadOnlyList<RollForward>> Asked =>
        RollForward.Of(Book, Given("balance"), From, Given("to"), Given("by"));

    public IActionResult OnGet()
    {
        var asked = Asked;
        Gaps = asked.Refusal?.Missing ?? [];
        return Gaps.Count > 0 ? Page() : ShowOrRefuse(asked, rolls => Rolls = rolls);
    }

    public IActionResult OnGetFile() => Send(Asked.Map(rolls => Tables.RollForward(Book, rolls)));
}
