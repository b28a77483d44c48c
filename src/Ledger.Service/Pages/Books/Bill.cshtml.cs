using Ledger.Documents.Export;
using Ledger.Domain.Billing;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

public sealed class BillModel : BookPage
{
    private static readonly string[] Parts = ["from", "to", "schedule"];

    public override string Title => "Rates and bill";

    public override string Tab => "bill";

    public YearMonth Month { get; private set; }

    public IReadOnlyList<RateInForce> Rates => field ??= RateInForce.All(Book, Month);

    public Bill? Bill { get; private set; }

    private IEnumerable<string> Controls =>
        Parts.Append(Book.Mechanism.ClassName).Concat(Book.Rider.Billing.Usages.Select(usage => usage.Name));

    public IActionResult OnGet() =>
        Typed("from") is null
            ? Page()
            : ShowOrRefuse(
                Bills.Calculate(
                    Book,
                    AllGiven(Controls)
                        .ToDictionary(
                            given => given.Key,
                            given => IsUsage(given.Key) ? Typing.Number(given.Value) : given.Value
                        )
                ),
                bill => Bill = bill
            );

    public IActionResult OnGetFile() =>
        Send(RateInForce.In(Book, Month).Map(rates => Tables.Rates(Book, Month, rates)));

    private bool IsUsage(string control) => Book.Rider.Billing.Usages.Any(usage => usage.Name == control);

    protected override Refusal? Find() =>
        Keep(Book.Month(Typing.Month(Given("month")) ?? Book.Progress.CurrentMonth(At.Today).Iso), month =>
            Month = month
        );
}
