using Ledger.Domain.Analysis;
using Ledger.Service.Pages.Books;
using Ledger.Service.Web;
using Ledger.Service.Web.Charts;
using Ledger.Service.Web.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Analysis;

public sealed class WhatIfModel : BookPage
{
    private const int MonthsCharted = 24;

    public override string Title => "What if";

    public override string Tab => "outlook";

    public ScenarioForm Form => field ??= new(this);

    public Sheet Sheet => Book.Rider.Worksheets.FirstOrDefault(sheet => sheet.Name == Given("worksheet")) ?? Book.Rider.Worksheets[0];

    public WhatIf? WhatIf { get; private set; }

    /// <summary>The worksheet's rates as calculated, since those in force are filed and do not move, and the balance.</summary>
    public IEnumerable<Chart> Charts(WhatIf whatIf)
    {
        var (book, sheet, period) = (whatIf.Supposed.Book, whatIf.Supposed.Sheet, whatIf.Supposed.Period);
        var first = Months.Later(book.Start, period.Last - (MonthsCharted - 1));
        var periods = first.Through(period.Last).Select(month => sheet.PeriodOf(month).First).Distinct().ToList();
        return book.Rider.RatesSet.Where(term => term.Sheet == sheet).Select(term => BookCharts.Line(term, periods, "With the changes", Book))
            .Concat(book.Rider.Balances.LatestMonth is { } last
                ? [BookCharts.Balance(book, [.. Months.Later(book.Start, last - (MonthsCharted - 1)).Through(last)], Book)]
                : []);
    }

    public IActionResult OnGet() => Typed("scale1") is null && Form.IsEmpty ? Page()
        : ShowOrRefuse(Form.Read().Then(scenario => WhatIf.Of(Book, Sheet.Name, Given("period") ?? $"{WorksheetsModel.Latest(Sheet)}", scenario)),
            whatIf => WhatIf = whatIf);
}
