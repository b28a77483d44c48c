using Ledger.Service.Pages.Base;

namespace Ledger.Service.Pages.Books;

public sealed class WorksheetsModel : BookPage
{
    public override string Title => "Worksheets";

    public override string Tab => "worksheets";

    /// <summary>Through the one after the latest, whose page says what it lacks.</summary>
    public IEnumerable<Period> PeriodsOf(Sheet sheet) =>
        sheet.Periods(Months.Later(sheet.LatestWhole.Next.First, Book.Progress.LatestActuals ?? Book.Start));

    public IEnumerable<Sheet> Sheets =>
        Book.Rider.Worksheets.Where(sheet => sheet != Book.Rider.Balances.Sheet || Book.Rider.Balances.All.Count > 0);

    public void OnGet() { }
}
