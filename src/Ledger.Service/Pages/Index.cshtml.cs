using Ledger.Service.Pages.Base;
using Ledger.Service.Store.Projections;

namespace Ledger.Service.Pages;

[Needs(Right.ReadFiled)]
public sealed class IndexModel(Overview overview, UtilityShelf utilities, ZonedClock clock) : LedgerPage
{
    private const int Listed = 100;

    public override string Title => ListsArchived ? "Archived books" : "Books";

    public bool ListsArchived => Given("archived") is not null;

    public bool HasArchived { get; private set; }

    public IReadOnlyList<UtilityView> Utilities { get; private set; } = [];

    public LocalDate Today { get; } = clock.GetCurrentDate();

    public IReadOnlyList<OverviewRow> Rows { get; private set; } = [];

    public string? Next { get; private set; }

    public async Task OnGet()
    {
        var rows = await overview.Rows(Caller, Today.ToYearMonth(), Given("after"), Listed + 1, ListsArchived);
        if (Caller.May(Right.Read))
        {
            Utilities = (await utilities.All(Caller)).ConvertAll(stored => UtilityView.Of(stored, Caller));
        }

        HasArchived = (await overview.Books(Caller, null, 1, archived: true)).Count > 0;
        (Rows, Next) = (
            [.. rows.Take(Listed)],
            rows.Count > Listed ? With("after", rows[Listed - 1].Summary.Id) : null
        );
    }
}
