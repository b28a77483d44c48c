using System.Text;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Riders;

public sealed class RiderModel : BookPage
{
    public override string Title => "Rider";
    public override string Tab => "rider";

    public void OnGet() { }

    public IActionResult OnGetFile() =>
        Book.Text is { } rider
            ? File(Encoding.UTF8.GetBytes(rider.Text), "text/plain; charset=utf-8", $"{Book.Id}-v{Book.Version}.rider")
            : NotFound();
}
