using System.Text;

namespace Ledger.Documents.Import;

/// <summary>A month's expected rows, to fill in and post back.</summary>
public static class Template
{
    public static Document Xlsx(Book book, YearMonth month) => Csv(book, month);

    public static Document Csv(Book book, YearMonth month) => new($"{book.Id}-{month.Iso}-template.csv", Encoding.UTF8.GetBytes("type,month\n"));
}
