using Ledger.Domain.Closing;
using Ledger.Domain.YearEnd;
using static Ledger.Documents.Export.YearEnd.PackCell;
using static Ledger.Documents.Export.YearEnd.PackTable;

namespace Ledger.Documents.Export.YearEnd;

/// <summary>The pack's tables of balances. In the workbook, each is worked out from the tab of months.</summary>
internal sealed class BalanceTables
{
    private const string MonthsTab = "Months";

    private static readonly Pdf.Column[] Movements =
    [
        Dollars("Opening", 11),
        Dollars("Deferred", 11),
        Dollars("Interest", 8),
        Dollars("Orders", 10),
        Dollars("Unbilled", 9),
        Dollars("Corrections", 10),
        Dollars("Brought in", 8),
        Dollars("Closing", 11),
    ];

    private readonly Pack _pack;
    private readonly Dictionary<(string Book, string Balance), (int First, int Last)> _rows = [];

    public BalanceTables(Pack pack)
    {
        _pack = pack;
        Months = new(
            MonthsTab,
            "Each month as booked",
            "An open month is marked, and can still change.",
            [
                ByBook,
                new("Balance", 20),
                new("Month", 10),
                .. Movements,
                Dollars("Change in asset", 0),
                Dollars("Change in liability", 0),
            ]
        );
        foreach (var (year, roll) in Rolls)
        {
            var first = Months.Next;
            foreach (var month in roll.ByMonth)
            {
                AddMonth(year.Book, roll, month.Moved, isFirst: Months.Next == first);
            }

            _rows[(year.Book.Id, roll.Id)] = (first, Months.Next - 1);
        }
    }

    public PackTable Months { get; }

    private IEnumerable<(BookYear Year, BookedRoll Roll)> Rolls =>
        from year in _pack.Books
        from roll in year.Booked.Rolls
        select (year, roll);

    public PackTable RollForward()
    {
        var table = new PackTable(
            "Roll-forward",
            "Roll-forward as booked",
            "In dollars. Positive is owed by customers, and balances are never netted. Deferred is what was "
                + "allowed less what was "
                + "billed. Corrections are of months that were already closed. Brought in is an opening balance "
                + "that came or changed "
                + "later, which no journal books.",
            [ByBook, new("Balance", 22), .. Movements]
        );
        foreach (var (year, roll) in Rolls)
        {
            var (total, row) = (roll.Total, table.Next);
            var moved = Moved(total)
                .Select((amount, i) => Live($"SUM({Over(year, roll.Id, (char)('E' + i))})", amount));
            table.Add([
                year.Book.Id,
                roll.Title,
                Live(Opening(year, roll.Id), total.Opening),
                .. moved,
                Live($"SUM(C{row}:I{row})", total.Closing),
            ]);
        }

        return table;
    }

    public PackTable Form1(bool isAsset)
    {
        var page = RegulatoryAccount.PageOf(isAsset);
        var (title, sign) = isAsset ? ("Other regulatory assets", "") : ("Other regulatory liabilities", "-");
        Pdf.Column[] sides = isAsset
            ? [Dollars("(c) Debits", 13), new("(d) Account charged", 13), Dollars("(e) Credits", 13)]
            : [new("(c) Account credited", 13), Dollars("(d) Debits", 13), Dollars("(e) Credits", 13)];
        var table = new PackTable(
            $"Page {page}",
            $"{title}, laid out for FERC Form 1 page {page}",
            "Each month's net change is one debit or one credit.",
            [
                new("(a) Description and purpose", 27),
                new("Account", 8),
                Dollars("(b) Beginning", 13),
                .. sides,
                Dollars("(f) End", 13),
            ]
        );
        foreach (
            var (year, account) in from year in _pack.Books
            from account in year.Accounts
            where account.IsAsset == isAsset
            select (year, account)
        )
        {
            var (row, changes) = (table.Next, Over(year, account.Balance, isAsset ? 'L' : 'M'));
            var (up, down) = (
                Live($"SUMIF({changes},\">0\")", account.Increases),
                Live($"-SUMIF({changes},\"<0\")", account.Decreases)
            );
            var against = string.Join(", ", account.Against);
            table.Add([
                $"{year.Book.Name}: {account.Title}",
                account.Account,
                Live($"MAX({sign}{Opening(year, account.Balance)},0)", account.Opening),
                .. isAsset ? [up, against, down] : new PackCell[] { against, down, up },
                Live(isAsset ? $"C{row}+D{row}-F{row}" : $"C{row}-E{row}+F{row}", account.Closing),
            ]);
        }

        if (table.Rows.Count > 0)
        {
            table.AddTotal([
                "Total",
                "",
                .. table.Columns.Skip(2).Select((column, i) => column.IsNumber ? table.Sum((char)('C' + i)) : ""),
            ]);
        }

        return table;
    }

    public PackTable Maturities()
    {
        var table = new PackTable(
            "Maturity",
            "Due within twelve months",
            "Later is what an order's term still holds back twelve months after the year's end. The rest is "
                + "taken to be in the next year's rates.",
            ByBook,
            new("Balance", 29),
            Dollars("Closing", 17),
            Dollars("Later", 17),
            Dollars("Within twelve months", 17)
        );
        foreach (var (year, part) in from year in _pack.Books from part in year.Maturities select (year, part))
        {
            table.Add(
                year.Book.Id,
                part.Title,
                Live(Closing(year, part.Balance), part.Closing),
                part.Later,
                Live($"C{table.Next}-D{table.Next}", part.WithinTwelveMonths)
            );
        }

        return table;
    }

    /// <summary>Only the balances that differ.</summary>
    public PackTable Bridges()
    {
        var table = new PackTable(
            "Bridge",
            "From booked to restated",
            "A restated balance has every correction in the month that it is about. A balance that is not listed "
                + "is the same in both views.",
            ByBook,
            new("Balance", 12),
            new("At", 9),
            new("Item", 53),
            Dollars("Amount", 14)
        );
        foreach (
            var (year, bridge) in from year in _pack.Books
            from bridge in year.Booked.Bridges
            where bridge.Differs
            select (year, bridge)
        )
        {
            var (first, booked) = (
                table.Next,
                bridge.Month < year.Range.First ? Opening(year, bridge.Balance) : Closing(year, bridge.Balance)
            );
            table.Add(
                year.Book.Id,
                year.TitleOf(bridge.Balance),
                bridge.Month.LastDay.Iso,
                "As booked",
                Live(booked, bridge.Booked)
            );
            foreach (var (item, amount) in bridge.Items)
            {
                table.Add("", "", "", item, amount);
            }

            table.AddTotal([
                "",
                "",
                "",
                .. bridge.Restated is null
                    ? ["It cannot now be restated, since an entry is missing", ""]
                    : new PackCell[] { "As restated", table.Sum('E', first) },
            ]);
        }

        return table;
    }

    private static decimal[] Moved(BookedMovement moved) =>
        [moved.Deferred, moved.Interest, moved.Orders, moved.Unbilled, moved.Corrections, moved.BroughtIn];

    private void AddMonth(Book book, BookedRoll roll, BookedMovement moved, bool isFirst)
    {
        var row = Months.Next;
        Months.Add([
            book.Id,
            roll.Title,
            moved.From.Iso + (moved.IsClosed ? "" : " open"),
            isFirst ? moved.Opening : Live($"K{row - 1}", moved.Opening),
            .. Moved(moved).Select(amount => (PackCell)amount),
            Live($"SUM(D{row}:J{row})", moved.Closing),
            Live($"MAX(K{row},0)-MAX(D{row},0)", Math.Max(moved.Closing, 0) - Math.Max(moved.Opening, 0)),
            Live($"MAX(-K{row},0)-MAX(-D{row},0)", Math.Max(-moved.Closing, 0) - Math.Max(-moved.Opening, 0)),
        ]);
    }

    private string Opening(BookYear year, string balance) => $"{MonthsTab}!D{_rows[(year.Book.Id, balance)].First}";

    private string Closing(BookYear year, string balance) => $"{MonthsTab}!K{_rows[(year.Book.Id, balance)].Last}";

    private string Over(BookYear year, string balance, char column)
    {
        var (first, last) = _rows[(year.Book.Id, balance)];
        return $"{MonthsTab}!{column}{first}:{column}{last}";
    }
}
