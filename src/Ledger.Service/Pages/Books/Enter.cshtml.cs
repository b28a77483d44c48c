using Ledger.Domain.Closing;
using Ledger.Service.Pages.Base.Forms;
using Ledger.Service.Pages.Base.Markup;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>
/// A month's form: every monthly entry type, or any one type. What is posted stands in it, to be corrected or
/// withdrawn.
/// </summary>
[Needs(Right.Prepare)]
public sealed class EnterModel : PostingPage
{
    public override string Title => $"{Type?.Title ?? "Figures"} for {Show.Month(Month)}";

    public override string Tab => "post";

    public YearMonth Month { get; private set; }

    public IEnumerable<EntryType> Allowed =>
        Book.Mechanism.EntryTypes.Where(type => !type.IsAdminOnly || Caller.May(Right.Manage));

    public EntryType? Type => Allowed.FirstOrDefault(type => type.Name == Given("type"));

    public EntryGrid Grid => field ??= new(this, Book, Month);

    public IReadOnlyList<GridRow> Rows { get; private set; } = [];

    public IReadOnlySet<EntryType> Expected =>
        field ??= ExpectedEntry.In(Book, Month).Select(row => row.Type).ToHashSet();

    public IActionResult OnGet() =>
        ShowOrRefuse(Asked(), _ =>
            Rows = Grid.Lay(
                Type is null
                    ? Allowed.Where(type => type.IsMonthly && (Month >= Book.Start || Book.TakesEarly(type, Month)))
                    : [Type]
            )
        );

    [Needs(Right.Prepare)]
    public async Task<IActionResult> OnPost()
    {
        if (Asked().Refusal is { } refusal)
        {
            Rows = Grid.Sent();
            return Refuse(refusal);
        }

        Rows = Grid.Sent();
        var rows = Grid.Read(Rows);
        if (rows.Count == 0 && (Typed("go") is not null || Given("month") != Request.Query["month"]))
        {
            return Redirect(At.Link("enter", ("month", Month.Iso), ("type", Type?.Name)));
        }

        if (Grid.Overtaken(Rows).ToList() is [_, ..] overtaken)
        {
            return Refuse(new(RefusalKind.Conflict, overtaken));
        }

        return rows.Count > 0
            ? await Submit(new(rows, [], []))
            : Refuse(Refusal.Invalid("Nothing is filled in or changed."));
    }

    protected override Fault Placed(Fault fault) =>
        Rows.FirstOrDefault(row => row.Number == fault.Row) is { } placed ? fault with { Place = placed.Title } : fault;

    private Outcome<YearMonth> Asked()
    {
        var month = Months
            .Parse(Typing.Month(Given("month")) ?? Book.Progress.NextMonth.Iso)
            .Then(asked =>
                Book.Holds(
                    asked,
                    early: (Type is null ? Book.Mechanism.OwnEntryTypes.Where(type => type.IsMonthly) : [Type]).Any(
                        type => Book.TakesEarly(type, asked)
                    )
                )
            )
            .At("month");
        Month = month.IsRefused ? Book.Progress.NextMonth : month.Value;
        return month;
    }
}
