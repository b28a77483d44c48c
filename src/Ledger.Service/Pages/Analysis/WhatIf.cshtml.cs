using Ledger.Domain.Analysis;
using Ledger.Service.Pages.Base;
using Ledger.Service.Pages.Base.Charts;
using Ledger.Service.Pages.Base.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Ledger.Service.Pages.Analysis;

public sealed class WhatIfModel : BookPage
{
    private const int MonthsCharted = 24;

    public override string Title => "What if";

    public override string Tab => "outlook";

    public ScenarioForm Form => field ??= new(this);

    public Sheet Sheet =>
        Book.Rider.Worksheets.FirstOrDefault(sheet => sheet.Name == Given("worksheet")) ?? Book.Rider.Worksheets[0];

    public WhatIf? WhatIf { get; private set; }

    /// <summary>
    /// The worksheet's rates as calculated, since those in force are filed and do not move, and the balance.
    /// </summary>
    public IEnumerable<Chart> Charts(WhatIf whatIf)
    {
        var (book, sheet, period) = (whatIf.Supposed.Book, whatIf.Supposed.Sheet, whatIf.Supposed.Period);
        var first = Months.Later(book.Start, period.Last - (MonthsCharted - 1));
        var periods = first.Through(period.Last).Select(month => sheet.PeriodOf(month).First).Distinct().ToList();
        return book
            .Rider.RatesSet.Where(term => term.Sheet == sheet)
            .Select(term => BookCharts.Line(term, periods, "With the changes", Baseline.Of(Book)))
            .Concat(
                book.Rider.Balances.LatestMonth is { } last
                    ? BookCharts.Balance(
                        book,
                        [.. Months.Later(book.Start, last - (MonthsCharted - 1)).Through(last)],
                        Baseline.Of(Book)
                    )
                    : []
            );
    }

    public IActionResult OnGet()
    {
        if (Typed("scale1") is null && Form.IsEmpty)
        {
            return Page();
        }

        var period = PeriodAsked();
        return Pinned(("worksheet", Sheet.Name), ("period", period))
            ?? ShowOrRefuse(Form.Read().Then(scenario => WhatIf.Of(Book, Sheet.Name, period, scenario)), whatIf =>
                WhatIf = whatIf
            );
    }

    /// <summary>The same changes on another worksheet or period.</summary>
    public string LinkTo(Sheet sheet, Period period) =>
        Request.Path
        + QueryString.Create(Kept("worksheet", "period")).Add("worksheet", sheet.Name).Add("period", $"{period}");

    // The form keeps its period when another worksheet is chosen, whose periods may be longer or shorter.
    private string PeriodAsked()
    {
        if (Given("period") is not { } typed)
        {
            return $"{Sheet.LatestWhole}";
        }

        var read = Enum.GetValues<PeriodLength>()
            .Where(length => length != PeriodLength.Custom)
            .Select(length => Period.Parse(length, typed))
            .Where(period => !period.IsRefused)
            .ToList();
        return read is [var any] ? $"{Sheet.PeriodOf(any.Value.Last)}" : typed;
    }
}
