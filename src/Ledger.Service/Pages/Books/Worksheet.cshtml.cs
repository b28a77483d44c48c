using Ledger.Documents.Export;
using Ledger.Domain.Filings;
using Ledger.Service.Pages.Base;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Books;

/// <summary>Unlike the API, it shows the lines that can be calculated beside what the others lack.</summary>
[Needs(Right.ReadFiled)]
public sealed class WorksheetModel : BookPage
{
    public override string Title => $"{Sheet.Title}{(IsInterim ? " from" : ",")} {Period}";

    public override string Tab => "worksheets";

    public Sheet Sheet { get; private set; } = null!;

    public Period Period { get; private set; }

    public IReadOnlyList<Line> Lines => field ??= Sheet.Lines(Period);

    /// <summary>
    /// The rates in force have a column of their own, so only a closed month's restatement is a warning here.
    /// </summary>
    public IReadOnlyList<Warning> Warnings =>
        [
            .. Sheet == Book.Rider.Balances.Sheet ? Restatements.OfClose(Book, Period.First) : [],
            .. Worksheet.Of(Book, Sheet, Period) is { IsRefused: false } whole ? whole.Value.Warnings : [],
        ];

    public IEnumerable<Filing> Filings =>
        Book
            .Filings.Of(Whole, WholePeriod)
            .Where(filing => filing.Withdrawn is null && (!IsInterim || filing.Page == (Sheet, Period)));

    public bool IsDrafted => Filings.Any(filing => filing.Returned is null);
    public bool IsInterim => Sheet.Whole is not null;
    public bool IsFiled => Whole.FiledTerms.Any();
    public IEnumerable<YearMonth> AmendableFrom => IsInterim || !IsFiled ? [] : Amendment.Months(Sheet, Period);

    /// <summary>The worksheet that is filed: this one, or the one that an interim sheet stands for.</summary>
    private Sheet Whole => Sheet.Whole ?? Sheet;
    private Period WholePeriod => Whole.PeriodOf(Period.First);

    public void OnGet() { }

    public IActionResult OnGetFile() =>
        Send(Worksheet.Of(Book, Sheet, Period).Then(whole => Workpapers.Of(whole, Given("format") ?? "xlsx")));

    [Needs(Right.Prepare)]
    public Task<IActionResult> OnPostDraft() =>
        Change(
            write => new DraftFilingCommand(
                write,
                Whole.Name,
                $"{WholePeriod}",
                IsInterim ? Period.First.Iso : Given("effective"),
                IsInterim
            ),
            filing => $"filings/{filing.Id}"
        );

    protected override Refusal? Find() =>
        Keep(
            Worksheet.Locate(
                Book,
                Route("name")!,
                Route("period")!,
                Request.Query["effective"] is [{ Length: > 0 } from] ? from : null
            ),
            place => (Sheet, Period) = place
        );
}
