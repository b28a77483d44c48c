using Ledger.Domain.Analysis;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;
using Ledger.Domain.Postings;
using Ledger.Domain.Revisions;
using Ledger.Domain.Tariffs;

namespace Ledger.Domain.Examples;

/// <summary>
/// Keeps an example book as a utility would: actuals on the 8th of the next month, the close on the 12th, filings on
/// the 15th.
/// </summary>
public sealed class Bookkeeper(Example example)
{
    public const string Preparer = "demo-preparer",
        Approver = "demo-approver",
        Admin = "demo-admin";
    private const int ForecastMonth = 7;

    private readonly MadeUpMonths _months = new(example);

    public Book Keep()
    {
        var (book, last) = (Open(), Months.Parse(example.Through).Value);
        foreach (var month in book.Start.Through(last))
        {
            book = Post(book, month);
            book = File(month < last ? Journal.Close(book, month, On(month + 1, 12, Approver)).Value : book, month + 1);
        }

        return book;
    }

    /// <summary>The book with its first year's forecasts and its first rates filed.</summary>
    public Book Open()
    {
        var start = Months.Parse(example.Start).Value;
        var rider = example.Rider is null ? null : RiderLibrary.Find(example.Rider).Value;
        var tariff = TariffFile.Shipped.FirstOrDefault(shipped => shipped.Id == example.Tariff) ?? rider!.File.Tariff;
        var book = new Opening(example.Id, example.Name, tariff, example.Start, JsonRows.Cells(example.Settings).Value)
            .Decide(On(start - 1, 1, Admin))
            .Value;
        if (rider is not null && tariff.Rider is null)
        {
            var drafted = RevisionActs.Draft(
                book,
                rider.Text,
                new Dictionary<string, string>(),
                On(start - 1, 1, Preparer) with
                {
                    Reason = "The rate case.",
                }
            );
            book = RevisionActs.Approve(drafted.Value, "1", On(start - 1, 1, Approver)).Value;
        }

        book = Extras(book, start, On(start - 1, 2, Admin));
        var forecast = start.Through((start + (12 - ForecastMonth + 1)).December + (12 * example.FurtherYears));
        return File(
            Record(book, [.. _months.Early(book), .. _months.Forecasts(book, forecast)], On(start - 1, 8, Preparer)),
            start - 1
        );
    }

    /// <summary>A month's actuals and, once a year, the next year's forecasts.</summary>
    public Book Post(Book book, YearMonth month)
    {
        book = month == book.Start ? book : Extras(book, month, On(month + 1, 5, Preparer));
        book = Record(book, _months.Actuals(book, month).Value, On(month + 1, 8, Preparer));
        var nextYear = (month.December + 1)
            .Through(month.December + 12)
            .Select(each => each + (12 * example.FurtherYears));
        return month.Month == ForecastMonth
            ? Record(book, _months.Forecasts(book, nextYear), On(month + 1, 9, Preparer))
            : book;
    }

    /// <summary>
    /// Files, in <paramref name="month"/>, whatever falls due before the same day of the next. A longer period may feed
    /// a shorter one, so it goes first.
    /// </summary>
    public static Book File(Book book, YearMonth month)
    {
        var due = Calendar
            .Of(book, month.OnDayOfMonth(15))
            .Where(duty => duty is { Kind: DutyKind.Filing, IsDone: false } && duty.Due < (month + 1).OnDayOfMonth(15));
        foreach (
            var duty in due.OrderByDescending(duty =>
                    Worksheet.Locate(book, duty.Worksheet!, duty.Period!).Value.Sheet.Periodicity.Longest
                )
                .ToList()
        )
        {
            var drafted = FilingActs.Draft(book, duty.Worksheet!, duty.Period!, null, On(month, 15, Preparer));
            book = drafted.IsRefused
                ? book
                : FilingActs
                    .Approve(drafted.Value, $"{drafted.Value.Filings.All.Count}", On(month, 15, Approver))
                    .Value;
        }

        return book;
    }

    internal static Act On(YearMonth month, int day, string actor) =>
        new(actor, Instant.FromUtc(month.Year, month.Month, day, 15, 0)) { IsAdmin = actor == Admin };

    private static Book Record(Book book, IReadOnlyList<Row> rows, Act act) =>
        Posting.Decide(book, rows, act).Value.After;

    private static Book PostExtra(Book book, ExamplePosting posting, Act act)
    {
        var stated = posting.Entries is { } entries ? JsonRows.Read(entries).Value : [];
        var scaled = Scenario.Scaled(
            book,
            new Scenario { Scales = posting.Scale ?? [] }
                .Scalings(book)
                .Value
        );
        return Record(book, [.. stated, .. scaled], act with { Reason = posting.Reason });
    }

    private Book Extras(Book book, YearMonth month, Act act) =>
        example
            .Postings.Where(posting => posting.Month == month.Iso)
            .Aggregate(book, (before, posting) => PostExtra(before, posting, act));
}
