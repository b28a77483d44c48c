using Ledger.Domain.Analysis;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Charts;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Analysis;

public sealed class OutlookModel : BookPage
{
    private const int MonthsOfHistory = 12;

    public override string Title => "Outlook";

    public override string Tab => "outlook";

    public ScenarioForm Form => field ??= new(this);

    public Outlook? Outlook { get; private set; }

    /// <summary>The last year of actuals, then the projection; with changes, beside the outlook without them.</summary>
    public IEnumerable<Chart> Charts(Outlook outlook)
    {
        var (book, months) = (
            outlook.Projected,
            Months.Later(Book.Start, outlook.Span[0] - MonthsOfHistory).Through(outlook.Span[^1]).ToList()
        );
        var plain = Form.IsEmpty ? null : Baseline.OfOutlook(Book);
        return BookCharts
            .Rates(book, months, plain)
            .Concat(BookCharts.Balance(book, months, plain))
            .Concat(BookCharts.Caps(book, months))
            .Select(chart => chart with { ProjectedFrom = months.IndexOf(outlook.Span[0]) });
    }

    public IActionResult OnGet() =>
        (Form.IsEmpty ? null : Pinned())
        ?? ShowOrRefuse(Form.Read().Then(scenario => Outlook.Of(Book, scenario)), Keep);

    private void Keep(Outlook outlook)
    {
        Outlook = outlook;
        if (Form.IsEmpty)
        {
            Baseline.Remember(Book, outlook);
        }
    }
}
