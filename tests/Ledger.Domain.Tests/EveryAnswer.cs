using Ledger.Domain.Analysis;
using Ledger.Domain.Audit;
using Ledger.Domain.Billing;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;
using Ledger.Domain.Postings;

namespace Ledger.Domain.Tests;

/// <summary>Asks a book each kind of question about a month, with one number wherever a figure is wanted.</summary>
internal static class EveryAnswer
{
    public static IEnumerable<object> Of(Book book, Book earlier, YearMonth month, string number)
    {
        var lines = book.Rider.Sheets.SelectMany(sheet => sheet.Lines(sheet.PeriodOf(month))).ToList();
        var scenario = new Scenario { Scales = [new("revenue-billed", "amount", Decimals.Parse(number).Value)] };
        return
        [
            lines.ConvertAll(line =>
                $"{FormulaText.Formula(line)} {FormulaText.WithNumbers(line)} "
                + $"{line.Gap?.Message ?? line.Term.Unit.Format(line.Value!.Value)}"
            ),
            book
                .Rider.FiledSheets.Select(sheet =>
                    FilingActs
                        .Draft(book, sheet, sheet.PeriodOf(month), null, Admin)
                        .Then(drafted => FilingActs.Approve(drafted, $"{drafted.Filings.All.Count}", Approver))
                )
                .ToList(),
            book.Filings.All.SelectMany(filing => filing.Beside(book).Select(_ => filing.Title)).ToList(),
            book.Events.Select(recorded => EventText.Of(book, recorded)).ToList(),
            book
                .Start.Through(book.FirstOpenMonth)
                .Select(each => Journal.Of(book, each).Map(journal => journal.Lines))
                .ToList(),
            Checklist.Of(book, month),
            ExpectedEntry.In(book, month),
            Calendar.Of(book, month.LastDay),
            PostingReview.Open(book),
            RateInForce.All(book, month),
            RollForward.Of(book, null, null, null),
            OrderTrail.Of(book),
            LineChange.Between(earlier, book).ToList(),
            Readings.Of(book),
            Bills.Calculate(book, Pairs($"from=2024-01-31; to=2025-01-01; kwh={number}; class=residential")),
            Outlook
                .Of(book, scenario, 3)
                .Map(outlook => (outlook.Rows.ToList(), outlook.CapsReached.ToList(), outlook.NextTargets.ToList())),
            book
                .Rider.RatesSet.Append(book.Rider.Balances.Closing)
                .Select(term =>
                    (
                        Waterfall.BetweenPeriods(term[book.Start], term[month]),
                        Waterfall.BetweenVersions(earlier, term[month])
                    )
                )
                .ToList(),
            ParallelRun
                .Of(
                    book,
                    lines.ConvertAll(line =>
                        new Row("a", Pairs($"period={line.Period}; value={number}"))
                            .With("worksheet", line.Term.Sheet.Name)
                            .With("line", line.Term.Id)
                    )
                )
                .Map(run =>
                    (run.Suspects, run.Compared.Select(figure => (figure.Difference, figure.Rounding)).ToList())
                ),
        ];
    }
}
