using Ledger.Documents.Export;
using Ledger.Domain.Audit;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

[Needs(Right.ReadFiled)]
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
        MonthRange
            .Read(Book, From, Given("to"), year: null)
            .Then(range => RollForward.Over(Book, Given("balance"), range, Given("by")));

    public IActionResult OnGet()
    {
        var asked = Asked;
        Gaps = asked.Refusal?.Missing ?? [];
        return Gaps.Count > 0 ? Page() : ShowOrRefuse(asked, rolls => Rolls = rolls);
    }

    public IActionResult OnGetFile() => Send(Asked.Map(rolls => AuditLists.RollForward(Book, rolls)));

    public IActionResult OnGetOrders() => Send(AuditLists.Orders(Book));
}
