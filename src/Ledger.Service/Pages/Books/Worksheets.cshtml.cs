using Ledger.Service.Web;

namespace Ledger.Service.Pages.Books;

public sealed class WorksheetsModel : BookPage
{
    public override string Title => "Worksheets";

    public override string Tab => "worksheets";

    /// <summary>The last period in which every line has a value, or else the first.</summary>
    public static Period Latest(Sheet sheet) =>
        sheet.Periods(sheet.Book.LastMonth).Reverse()
            .FirstOrDefault(period => sheet.Lines(period).All(line => line.Gap is null), sheet.PeriodOf(sheet.Book.Start));

    /// <summary>Through the one after the latest, whose page says what it lacks.</summary>
    public IEnumerable<Period> PeriodsOf(Sheet sheet) => sheet.Periods(Months.Later(Latest(sheet).Next.First, Book.Rider.LatestActuals ?? Book.Start));

    public void OnGet()
    {
    }
}
