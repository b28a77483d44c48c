using System.Collections.Concurrent;
using Ledger.Domain.Closing;
using Ledger.Domain.Examples;
using Ledger.Domain.Filings;
using Ledger.Domain.Postings;
using Ledger.Domain.Tariffs;

namespace Ledger.Tests;

/// <summary>Short ways to make books and postings.</summary>
internal static class Make
{
    public const string Hawaii =
        "tax.franchise-percent=2.5; tax.public-service-percent=5.885; tax.commission-fee-percent=0.5; "
        + "loss-factor=1.054; non-adjustable-cents=0.05; deadband.method=restated";

    public static readonly Act Admin = new("admin", Instant.FromUtc(2027, 1, 4, 9, 0)) { IsAdmin = true };
    public static readonly Act Approver = new("approver", Admin.At);
    private static readonly ConcurrentDictionary<string, Lazy<Book>> Built = [];

    public static IEnumerable<string> DemoIds => Example.Shipped.Select(example => example.Id);

    public static Book Demo(string id) => Built.GetOrAdd(id, _ => new(Example.Named(id).Build)).Value;

    public static YearMonth Month(string text) => Months.Parse(text).Value;

    /// <summary>From text such as "class=residential; kwh=100".</summary>
    public static Dictionary<string, string> Pairs(string text) =>
        text.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>From text such as "sales-recorded 2024-01 class=residential; kwh=100".</summary>
    public static List<Row> Rows(params IEnumerable<string> entries) =>
        [
            .. entries
                .Select(entry => entry.Split(' ', 3))
                .Select(
                    (parts, i) =>
                        new Row(
                            $"entry {i + 1}",
                            Pairs($"type={parts[0]}; month={parts[1]}; {parts.ElementAtOrDefault(2)}")
                        )
                        {
                            Number = i + 1,
                        }
                ),
        ];

    public static Outcome<Book> TryOpen(string tariff, string start, string settings = "") =>
        new Opening(
            "test",
            null,
            TariffFile.Shipped.First(shipped => shipped.Id == tariff),
            start,
            Pairs(settings)
        ).Decide(Admin);

    public static Book Open(string tariff, string start, string settings = "") =>
        TryOpen(tariff, start, settings).Value;

    public static Outcome<Posted> TryPost(this Book book, params IEnumerable<string> entries) =>
        Posting.Decide(book, Rows(entries), Admin);

    public static Book Post(this Book book, params IEnumerable<string> entries) => book.Post(Rows(entries));

    public static Book Post(this Book book, IReadOnlyList<Row> rows) =>
        Posting.Decide(book, rows, Admin with { Reason = "Test." }).Value.After;

    /// <summary>Closes the next months, as many as asked.</summary>
    public static Book Close(this Book book, int months = 1) =>
        months == 0 ? book : Journal.Close(book, book.FirstOpenMonth, Approver).Value.Close(months - 1);

    public static Book Reopen(this Book book) =>
        CloseActs.Reopen(book, book.FirstOpenMonth - 1, Approver with { Reason = "Test." }).Value;

    public static Book Audit(this Book book, string through) =>
        CloseActs.LockAudited(book, Month(through), Approver with { Reason = "Test." }).Value;

    public static Book FileRate(this Book book, string worksheet, string period, string? effective = null) =>
        FilingActs
            .Draft(book, worksheet, period, effective, Admin)
            .Then(drafted => FilingActs.Approve(drafted, $"{drafted.Filings.All.Count}", Approver))
            .Value;

    public static Book FileInterim(this Book book, string period, string effective) =>
        FilingActs
            .Draft(book, "rate", period, effective, interim: true, Admin)
            .Then(drafted => FilingActs.Approve(drafted, $"{drafted.Filings.All.Count}", Approver))
            .Value;

    /// <summary>Decides on the last filing. <paramref name="lines"/> is as for <see cref="Pairs"/>.</summary>
    public static Outcome<Book> TryDecide(
        this Book book,
        string outcome,
        string lines = "",
        string? effective = null,
        bool forgo = false
    ) =>
        new Ruling(outcome)
        {
            Docket = "26-1",
            Lines = Pairs(lines),
            Effective = effective,
            Forgo = forgo,
        }.Decide(book, $"{book.Filings.All.Count}", Approver);

    /// <summary>From a path such as "factor/2024-01/factor".</summary>
    public static Line LineAt(this Book book, string path) =>
        Worksheet.FindLine(book, path.Split('/')[0], path.Split('/')[1], path.Split('/', 3)[2]).Value;

    /// <summary>Every line of every worksheet, as text, for comparing two books.</summary>
    public static List<string> AllFigures(this Book book) =>
        [
            .. from sheet in book.Rider.Worksheets
            from period in sheet.Periods(book.LastMonth)
            from line in sheet.Lines(period)
            select $"{sheet.Name}/{period}/{line.Term.Id} = {Decimals.Text(line.Value)}",
        ];
}
