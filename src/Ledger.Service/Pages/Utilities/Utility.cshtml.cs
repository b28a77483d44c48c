using Ledger.Documents.Export;
using Ledger.Documents.Export.YearEnd;
using Ledger.Domain.Controls;
using Ledger.Domain.Utilities;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Utilities;

/// <summary>
/// Where a controller starts the day: what is late or waiting in every book, and the files for other systems.
/// </summary>
[Needs(Right.Read)]
public sealed class UtilityModel(UtilityReader utilities, BookReader reader) : LedgerPage
{
    private readonly Dictionary<string, Book> _latest = [];

    public override string Title => Books.Utility.Name;

    public LocalDate Today => utilities.DayOf(Books);

    internal UtilityBooks Books { get; private set; } = null!;

    /// <summary>What this person could approve comes first.</summary>
    internal List<Waiting> Waiting => [.. Books.Books.SelectMany(Agenda.Of).OrderBy(IsOwn)];

    internal Outcome<UtilityRates> Rates =>
        Months
            .Parse(Typing.Month(Given("month")) ?? Today.ToYearMonth().Iso)
            .At("month")
            .Then(month => UtilityRates.Of(Books, month));

    internal Outcome<UtilityBill> Bill =>
        UtilityBill.Of(
            Books,
            new(Typing.Month(Given("month")), null, null, Given("kwh"), null, Given("drafts") is not null),
            Today
        );

    internal Outcome<UtilityJournal> Journal =>
        UtilityJournal.Of(Books, Given("journal") ?? LastClosed.Iso, Given("since"));

    private YearMonth LastClosed => Books.Active.Max(book => book.ClosedThrough) ?? Today.ToYearMonth() - 1;

    public Viewpoint At(Book book) => new(book, _latest[book.Id], Today);

    public void OnGet() { }

    public IActionResult OnGetRates() => Send(Rates.Map(rates => UtilityFiles.Rates(Books, rates)));

    public IActionResult OnGetBill() => Send(Bill.Map(bill => UtilityFiles.Bill(Books, bill)));

    public IActionResult OnGetJournal() => Send(Journal.Map(journal => UtilityFiles.Journal(Books, journal)));

    public IActionResult OnGetCalendar() => Send(UtilityFiles.Calendar(Books, Books.Duties(Today, all: false)));

    public IActionResult OnGetPack() =>
        Send(Books.YearEnd(null, null, Given("year")).Then(pack => PackFiles.Of(pack, "zip")));

    internal bool IsOwn(Waiting item) => item.IsOwn(Caller.Acting(item.Book.RecordedAt));

    internal string LinkTo(Waiting item) =>
        At(item.Book)
            .Link(
                item.Kind switch
                {
                    WaitingKind.Proposal => $"proposals/{item.Id}",
                    WaitingKind.Filing => $"filings/{item.Id}",
                    WaitingKind.Revision => $"revisions/{item.Id}",
                    _ => $"months/{item.Id}",
                }
            );

    protected override async Task<Refusal?> Load()
    {
        var found = await utilities.Read(Caller, (string)RouteData.Values["id"]!, Given("asOf"));
        if (found.IsRefused)
        {
            return found.Refusal;
        }

        Books = found.Value.Books;
        foreach (var book in Books.Books)
        {
            _latest[book.Id] = Books.AsOf is null ? book : (await reader.Latest(book.Id)).Value;
        }

        return null;
    }
}
