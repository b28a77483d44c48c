using Ledger.Domain.Tariffs;
using Ledger.Service.Pages.Base;

namespace Ledger.Service.Pages.Riders;

[Needs(Right.Read)]
public sealed class TariffsModel(TariffShelf shelf) : LedgerPage
{
    public override string Title => "Tariffs";
    public IReadOnlyList<Tariff> Tariffs { get; private set; } = [];

    public async Task OnGet() => Tariffs = await shelf.All();
}
