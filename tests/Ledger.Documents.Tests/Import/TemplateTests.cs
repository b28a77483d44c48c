using System.Text;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Ledger.Documents.Import;
using Ledger.Domain.Closing;
using Ledger.Domain.Postings;
using static Ledger.Documents.Tests.Import.Files;

namespace Ledger.Documents.Tests.Import;

public class TemplateTests
{
    public static TheoryData<string> Ids => [.. DemoIds];

    [Theory, MemberData(nameof(Ids))]
    public void A_template_posts_back_as_it_is(string id)
    {
        var book = Demo(id);
        foreach (var month in new[] { Month("2026-11"), Month("2026-12"), Month("2040-01") })
        {
            var expected = ExpectedEntry.In(book, month);
            foreach (var file in Both(book, month))
            {
                var read = Importer.Read(book, file, new()).Value;
                var posted = Posting.Decide(book, read.Rows, Admin).Value;

                Assert.Equal(
                    (0, expected.Count(row => row.Posted is not null)),
                    (posted.Changes.Count, posted.Unchanged)
                );
                Assert.Empty(read.Warnings);
            }
        }
    }

    [Fact]
    public void An_estimate_comes_back_as_an_estimate()
    {
        var book = CoonRapids.Post(
            "sales-recorded 2024-01 kwh=5; estimate=true",
            "cost-incurred 2024-01 account=54501; amount=7"
        );

        Assert.All(Both(book, book.Start), file =>
            Assert.Equal(2, Posting.Decide(book, Importer.Read(book, file, new()).Value.Rows, Admin).Value.Unchanged)
        );
    }

    [Fact]
    public void The_mark_of_an_estimate_shares_its_column_with_a_riders_own_field_of_that_name()
    {
        var text = Riders.FromLibrary("capital-rider").Replace("retired", "estimate");
        var book = Riders
            .OpenOn(text)
            .Post("plant-booked 2024-01 added=9; estimate=1", "energy-billed 2024-01 kwh=5; revenue=2; estimate=true");

        Assert.All(Both(book, book.Start), file =>
            Assert.Equal(2, Posting.Decide(book, Importer.Read(book, file, new()).Value.Rows, Admin).Value.Unchanged)
        );
    }

    [Fact]
    public void A_row_that_is_filled_in_posts_and_one_that_is_half_filled_does_not()
    {
        Assert.Equal(1, Filled("mmbtu", "cost ($)", "generationKwh").Value.Added);
        Assert.Contains("a blank is not zero", Filled("mmbtu").Faults());

        static Outcome<Posted> Filled(params string[] headers)
        {
            using var workbook = new XLWorkbook(new MemoryStream(Template.Xlsx(Maui, Month("2024-01")).Content));
            var sheet = workbook.Worksheet(1);
            var row = sheet.RowsUsed().First(line => line.Cell(1).GetText() == "fuel-burned");
            foreach (var header in sheet.Row(4).CellsUsed().Where(cell => headers.Contains(cell.GetText())))
            {
                row.Cell(header.Address.ColumnNumber).Value = 12.5;
            }

            using var saved = new MemoryStream();
            workbook.SaveAs(saved);
            return Posting.Decide(Maui, Read(saved.ToArray(), new()).Value.Rows, Admin);
        }
    }

    [Fact]
    public void Awkward_names_stay_text_and_long_numbers_stay_exact()
    {
        string[] names =
        [
            "=1+1",
            "+a",
            "-a",
            "@a",
            "'=a",
            "'a",
            "a,\"b\"",
            "007",
            "Total",
            "_x0041_",
            "=\"a\"",
            "#N/A",
        ];
        var book = Maui.Post([
            .. names.Select(name => Rows("sales-recorded 2024-01 kwh=-1.2345678901234567891")[0].With("class", name)),
        ]);
        using var workbook = new XLWorkbook(new MemoryStream(Template.Xlsx(book, book.Start).Content));

        Assert.All(Both(book, book.Start), file =>
            Assert.Equal(
                names.Length,
                Posting.Decide(book, Importer.Read(book, file, new()).Value.Rows, Admin).Value.Unchanged
            )
        );
        Assert.DoesNotContain(workbook.Worksheet(1).CellsUsed(), cell => cell.HasFormula);
        Assert.Contains(",'=1+1,", Encoding.UTF8.GetString(Template.Csv(book, book.Start).Content));
    }

    [Fact]
    public void A_name_that_looks_like_a_number_stays_text_in_the_workbook_of_entries()
    {
        var book = Maui.Post("sales-recorded 2024-01 class=01823; kwh=5", "sales-recorded 2024-01 class=182.10; kwh=6");

        var file = Documents.Export.AuditLists.Entries(book, book.Entries.All).ToXlsx();

        Assert.Equal(2, Posting.Decide(book, Importer.Read(book, file, new()).Value.Rows, Admin).Value.Unchanged);
    }

    [Theory, MemberData(nameof(Ids))]
    public void A_template_is_a_valid_workbook_whose_new_rows_keep_a_month_as_text(string id)
    {
        var content = Template.Xlsx(Demo(id), Month("2026-11")).Content;
        using var document = SpreadsheetDocument.Open(new MemoryStream(content), isEditable: false);
        using var workbook = new XLWorkbook(new MemoryStream(content));

        Assert.Empty(
            new OpenXmlValidator()
                .Validate(document, TestContext.Current.CancellationToken)
                .Select(error => error.Description)
        );
        Assert.Equal("@", workbook.Worksheet(1).Cell("B500").Style.NumberFormat.Format);
    }

    private static Document[] Both(Book book, YearMonth month) =>
        [Template.Csv(book, month), Template.Xlsx(book, month)];
}
