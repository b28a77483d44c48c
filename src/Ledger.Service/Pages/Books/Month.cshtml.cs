using Ledger.Documents.Export;
using Ledger.Domain.Closing;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Markup;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>A month's close: its checklist, balances and journal. Without a month, it is the first open one.</summary>
public sealed class MonthModel : BookPage
{
    private const int FilingsListed = 4;

    public override string Title => Show.Month(Month);

    public override string Tab => "months";

    public YearMonth Month { get; private set; }

    public Checklist Checklist => Checklist.Of(Book, Month);

    public IReadOnlyList<Duty> FilingsDue =>
        [
            .. Calendar
                .Of(Book, At.Today)
                .Where(duty => duty is { Kind: DutyKind.Filing, IsDone: false })
                .Take(FilingsListed),
        ];

    public void OnGet() { }

    public IActionResult OnGetJournal() => Send(Journal.Of(Book, Month).Map(journal => Tables.Journal(Book, journal)));

    [Needs(Right.Approve)]
    public Task<IActionResult> OnPostClose() =>
        Change(write => new CloseMonthCommand(write, Month.Iso), _ => $"months/{Month.Iso}");

    [Needs(Right.Approve)]
    public Task<IActionResult> OnPostReopen() =>
        Change(write => new ReopenMonthCommand(write, Month.Iso), _ => $"months/{Month.Iso}");

    protected override Refusal? Find() =>
        Keep(Book.Month(Route("month") ?? Book.FirstOpenMonth.Iso), month => Month = month);
}
