namespace Ledger.Domain.Analysis;

/// <summary>Finds a line by its id, or by the words that a page or an exhibit prints for it.</summary>
internal static class PrintedNames
{
    public static Outcome<Line> FindLine(Book book, string worksheet, string period, string name)
    {
        var sheet = book.Rider.Sheets.FirstOrDefault(known =>
            Names.Same(known.Name, worksheet.Trim()) || Names.Same(known.Title, worksheet.Trim())
        );
        if (sheet is null || sheet.Find(name)?.Id == name.Trim())
        {
            return Worksheet.FindLine(book, sheet?.Name ?? worksheet, period, name);
        }

        return Labelled(sheet, name.Trim()) switch
        {
            [] => Worksheet.FindLine(book, sheet.Name, period, name),
            [var only] => Worksheet.FindLine(book, sheet.Name, period, only.Id),
            var alike => Refusal.Invalid(
                $"{alike.Count} lines are labeled {Names.Quote(name.Trim())}. Give its heading too, "
                    + $"as in '{Headed(alike[0])}', or its id.",
                "line"
            ),
        };
    }

    private static string Headed(Term term) => $"{term.Section.Heading}: {term.Label}";

    private static List<Term> Labelled(Sheet sheet, string label) =>
        [.. sheet.Terms.Where(term => Names.Same(term.Label, label) || Names.Same(Headed(term), label))];
}
