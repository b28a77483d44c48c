using System.Text;
using ClosedXML.Excel;
using Ledger.Domain.Closing;

namespace Ledger.Documents.Import;

/// <summary>A month's expected rows, with what is already posted filled in. It posts back as it is.</summary>
public static class Template
{
    private const int HeaderRow = 4, FieldsFrom = 3, ExactDigits = 15;

    private static readonly XLColor Input = XLColor.FromHtml("#FFF9E5"), Unused = XLColor.FromHtml("#EDEDED"), Banner = XLColor.FromHtml("#1F3864");

    public static Document Csv(Book book, YearMonth month)
    {
        var (rows, names) = Lay(book, month);
        var lines = rows.Select(row => names.Select(name => row.Type.Field(name) is { } field && TextOf(row, field) is { } text ? CsvCell(text, field) : "").Prepend(month.Iso).Prepend(row.Type.Name))
            .Prepend(["type", "month", .. names]);

        // Without the byte-order mark, Excel would not read the file as UTF-8.
        return new(NameOf(book, month, "csv"), Encoding.UTF8.GetBytes($"\uFEFF{string.Concat(lines.Select(line => $"{string.Join(',', line)}\r\n"))}"));
    }

    public static Document Xlsx(Book book, YearMonth month)
    {
        var (rows, names) = Lay(book, month);
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Entries");
        sheet.Cell(1, 1).SetValue($"Entries of book {book.Id} for {month.FirstDay:MMMM yyyy}").Style.Font.SetBold().Font.SetFontSize(14);
        sheet.Cell(2, 1).SetValue("Fill in the yellow cells and post this file. A row left blank is skipped: a blank is not zero. Add rows as you need them.");
        foreach (var (i, name) in names.Prepend("month").Prepend("type").Index())
        {
            var field = rows.Select(row => row.Type.Field(name)).OfType<Field>().FirstOrDefault();
            var style = sheet.Cell(HeaderRow, i + 1).SetValue(field?.Unit == Unit.Dollars ? $"{name} ($)" : name).Style;
            style.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(Banner);
            style.Alignment.Horizontal = field?.Number is null ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Right;
            sheet.Column(i + 1).Width = i == 0 ? 22 : i == 1 ? 10 : 17;

            // As text, Excel leaves a typed month or account number alone.
            if (field?.Number is null)
            {
                sheet.Column(i + 1).Style.NumberFormat.Format = "@";
            }
        }

        foreach (var (i, row) in rows.Index())
        {
            var line = sheet.Row(HeaderRow + 1 + i);
            line.Cell(1).Value = row.Type.Name;
            line.Cell(2).Value = month.Iso;
            foreach (var (j, name) in names.Index())
            {
                Write(line.Cell(FieldsFrom + j), row, row.Type.Field(name));
            }
        }

        sheet.SheetView.FreezeRows(HeaderRow);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
        using var content = new MemoryStream();
        workbook.SaveAs(content);
        return new(NameOf(book, month, "xlsx"), content.ToArray());
    }

    private static (IReadOnlyList<ExpectedEntry> Rows, List<string> Names) Lay(Book book, YearMonth month)
    {
        var rows = ExpectedEntry.In(book, month);
        return (rows, [.. rows.Select(row => row.Type).Distinct().SelectMany(type => type.Fields).OrderBy(field => !field.IsKey).Select(field => field.Name).Distinct()]);
    }

    private static string NameOf(Book book, YearMonth month, string extension) => $"{book.Id}-{month.Iso}-template.{extension}";

    private static string? TextOf(ExpectedEntry row, Field field) => row.Posted is { } entry ? field.Text(entry) : row.Key.FirstOrDefault(cell => cell.Key == field.Name).Value;

    private static string CsvCell(string text, Field field)
    {
        var safe = field.Number is null && text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '#', ..] ? $"'{text}" : text;
        return safe.AsSpan().ContainsAny(",;|\"") ? $"\"{safe.Replace("\"", "\"\"")}\"" : safe;
    }

    private static void Write(IXLCell cell, ExpectedEntry row, Field? field)
    {
        cell.Style.Border.SetOutsideBorder(XLBorderStyleValues.Thin).Border.SetOutsideBorderColor(XLColor.LightGray);
        if (field is not { IsKey: true })
        {
            cell.Style.Fill.BackgroundColor = field is null ? Unused : Input;
        }

        var text = field is null ? null : TextOf(row, field);

        // A number with more digits than a cell keeps goes as text, so that posting it back changes nothing.
        if (field?.Number is not null && (text is null || text.Count(char.IsAsciiDigit) <= ExactDigits))
        {
            var number = text is null ? (decimal?)null : decimal.Parse(text);
            var places = Math.Max(field.Unit.Places, number?.Scale ?? 0);
            cell.Style.NumberFormat.Format = places == 0 ? "#,##0" : $"#,##0.{new string('0', places)}";
            cell.Value = number;
        }
        else if (text is not null)
        {
            // The library takes a first apostrophe as Excel's mark for text, and drops it.
            cell.Value = text[0] is '\'' or '=' or '+' or '-' or '@' ? $"'{text}" : text;
        }
    }
}
