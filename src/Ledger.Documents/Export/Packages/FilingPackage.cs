using Ledger.Documents.Export.Pdf;
using Ledger.Documents.Export.Workbooks;
using Ledger.Domain.Audit;
using Ledger.Domain.Filings;

namespace Ledger.Documents.Export.Packages;

/// <summary>All that goes to a commission with one filing, in one ZIP.</summary>
internal static class FilingPackage
{
    public static Outcome<Document> Of(Book book, Filing filing, Workpaper paper, YearMonth? from) =>
        Workbook
            .Of(paper, from)
            .Map(workbook =>
            {
                var (entries, changes, bill) = (
                    EntriesUsed(paper, filing),
                    FilingChanges.Of(book, filing, paper),
                    BillEffect.Of(book, filing)
                );
                List<(Document File, string Holds)> enclosed =
                [
                    (new("exhibit.pdf", Exhibit.Of(paper).Content), "The filed lines, with their formulas and clauses"),
                    (new("workbook.xlsx", workbook.Content), "The same lines as a working model, with their inputs"),
                    (
                        new("entries.csv", Tables.Entries(paper.Book, entries).Content),
                        "The entries that the figures rest on, as they stood"
                    ),
                    (
                        FilingChanges.EventsCsv("entry-sources", paper.Book, entries),
                        "Who posted each of those entries, when, why and from what file"
                    ),
                    (changes.LinesCsv(), "Each line beside the previous filing's"),
                    (changes.EventsCsv(), "Each entry added, corrected or withdrawn since the previous filing"),
                    .. bill.IsRefused ? [] : new[] { (bill.Value.ToCsv(), "The effect on a typical bill") },
                ];
                List<Document> files =
                [
                    Summary.Of(paper, bill, changes, enclosed),
                    .. enclosed.Select(item => item.File),
                ];
                return Zip.WithSums($"{paper.FileName}.zip", files, paper.Book.RecordedAt);
            });

    // An entry with no number, or a setting that is a word, is in no formula but decides which formulas there are.
    private static List<Entry> EntriesUsed(Workpaper paper, Filing filing)
    {
        var read = Trace
            .Inputs(paper.Calculated)
            .Select(input => LineChange.Origin(input)?.Envelope.Version)
            .ToHashSet();
        var last = filing.Sheet.BillingMonths(filing.Period).Last;
        return
        [
            .. paper.Book.Entries.All.Where(entry => read.Contains(entry.Envelope.Version) || ShapesFormulas(entry)),
        ];

        bool ShapesFormulas(Entry entry) => entry.Month <= last && entry.Type.Values.All(field => field.Number is null);
    }
}
