using Ledger.Domain.Billing;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;

namespace Ledger.Domain.Tests;

public class MidCourseTests
{
    [Theory]
    [InlineData("maui", "2024-08", "true-up.method=balance")]
    [InlineData("maui", "2024-05", "true-up.method=incremental")]
    [InlineData("coon-rapids", "2024-08", "interest.compound=false")]
    [InlineData("empire", "2024-07", "interest.compound=false")]
    public void A_book_that_starts_late_agrees_with_one_kept_from_the_beginning(
        string id,
        string start,
        string settings
    )
    {
        var (whole, first) = (Histories.Unfiled(id, settings), Month(start));
        whole = whole.Post(
            $"adjustment-ordered 2024-03 balance={whole.Rider.Balances.All[^1].Id}; reference=Z; "
                + "amount=-9000; months=30"
        );
        var late = new Opening(
            id,
            null,
            whole.Tariff,
            start,
            whole.Opened.Settings.ToDictionary(pair => pair.Key, pair => pair.Value.Text)
        )
            .Decide(Admin)
            .Value;
        var opened = whole.Rider.Balances.All.Select(balance =>
            $"balance-opened {start} balance={balance.Id}; amount={balance.Closing[first - 1].Value}; "
            + $"interest={balance.InterestThrough(first - 1).Value}"
        );
        var filed =
            from sheet in whole.Rider.FiledSheets
            from line in sheet.Periods(first + 5).SelectMany(sheet.Lines)
            where line.Term.FiledAs != FiledAs.NotFiled
            select $"figure-filed {line.Month.Iso} worksheet={sheet.Name}; line={line.Term.Id}; value={line.Value}";
        var entries = whole.Entries.All.Where(entry =>
            entry is not BalanceOpened && (entry.Month >= first || late.TakesEarly(entry.Type, entry.Month))
        );
        late = late.Post([.. entries.Select(entry => entry.ToRow()), .. Rows(opened)]);
        late = late.Post(
            Rows(filed)
                .FindAll(row =>
                    late.All<FigureFiled>().All(entry => (entry.Month.Iso, entry.Line) != (row["month"], row["line"]))
                )
        );

        Assert.Equal(Later(whole), Later(late));
        Assert.Empty(
            Checklist
                .Of(late, first)
                .Starting.Where(gap => gap is MissingInput { Month.Year: 2024 })
                .Select(gap => gap.Message)
        );

        List<string> Later(Book book) =>
            [
                .. from sheet in book.Rider.Worksheets
                from period in sheet.Periods(Month("2026-06"))
                where period.First >= (sheet.FilingDue is null ? first : first + 6)
                from line in sheet.Lines(period)
                select $"{sheet.Name}/{period}/{line.Term.Id} = {line.Value:0.########}",
            ];
    }

    [Fact]
    public void The_first_checklist_asks_for_the_year_so_far_and_the_rates_being_paid()
    {
        var book = Open("maui-ecrc", "2024-08", $"""{Hawaii}; fuels=["diesel"]""");
        var groups = GapGroup
            .Of(book, Checklist.Of(book, book.Start).Starting)
            .ToDictionary(group => group.Type, group => group.Items);

        Assert.Equal(["2024-08: energy"], groups["balance-opened"]);
        Assert.Equal(["2024-01 to 2024-07: diesel"], groups["fuel-burned"]);
        Assert.Contains("2024-01 to 2024-07: factor risk-sharing.amount", groups["figure-filed"]);
        Assert.Contains("before the book's start", book.TryPost("sales-recorded 2023-12 kwh=1").Faults());
    }

    [Fact]
    public void An_interim_rate_uses_the_new_base_cost_where_an_amendment_warns()
    {
        var book = Quarters
            .Book.FileAt("2024-Q3", 0.005m)
            .FileAt("2024-Q4", 0.005m)
            .Post("setting-changed 2024-11 name=energy.base-cost; value=0.0189");
        var (interim, amended) = (book.FileInterim("2024-Q4", "2024-11"), book.FileRate("rate", "2024-Q4", "2024-11"));

        Assert.Equal(
            (0.005m, 0.002m),
            (interim.Of("in-force/2024-10/rate.rate"), interim.Of("in-force/2024-11/rate.rate"))
        );
        Assert.Empty(FilingReview.Of(interim, interim.Filings.All[^1]));
        Assert.Contains(FilingReview.Of(amended, amended.Filings.All[^1]), warning =>
            warning.Code == "setting-inside-period"
        );
        Assert.Empty(FilingActs.Moved(interim, interim.Filings.All[^1]));
    }

    [Fact]
    public void An_extension_replaces_the_interim_line_too()
    {
        var book = Quarters
            .Book.TryRevise(
                "rider more \"More\" extends pca\nreplace rate.energy.reconciliation = original + "
                    + "rate.energy.projected-cost / 10"
            )
            .Value;

        var page = Worksheet.Of(book, "interim-rate", "2024-11").Value;

        Assert.Equal(
            4180,
            page["energy.reconciliation"].Value - page["energy.balance"].Value - page["energy.pending"].Value
        );
    }
}
