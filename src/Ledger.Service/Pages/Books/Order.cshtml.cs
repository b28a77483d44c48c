using Ledger.Documents.Export;
using Ledger.Domain.Audit;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

[Needs(Right.ReadFiled)]
public sealed class OrderModel : BookPage
{
    public override string Title => Schedule.Order.Title;
    public override string Tab => "balances";

    internal OrderSchedule Schedule { get; private set; } = null!;

    public void OnGet() { }

    public IActionResult OnGetFile() => Send(AuditLists.Schedule(Book, Schedule));

    protected override Refusal? Find() => Keep(OrderSchedule.Find(Book, Route("id")!), schedule => Schedule = schedule);
}
