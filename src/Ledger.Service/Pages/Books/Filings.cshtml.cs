using Ledger.Domain.Closing;
using Ledger.Service.Pages.Base;

namespace Ledger.Service.Pages.Books;

[Needs(Right.ReadFiled)]
public sealed class FilingsModel : BookPage
{
    private const int DueListed = 8;

    public override string Title => "Filings";

    public override string Tab => "filings";

    public IReadOnlyList<Duty> Due =>
        [
            .. Calendar
                .Of(Book, At.Today)
                .Where(duty => duty is { Kind: DutyKind.Filing, IsDone: false } or { IsWaiting: true })
                .Take(DueListed),
        ];

    public void OnGet() { }
}
