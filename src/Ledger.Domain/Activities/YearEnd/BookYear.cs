using Ledger.Domain.Audit;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;

namespace Ledger.Domain.YearEnd;

/// <summary>A closing balance, split by when rates are to carry it.</summary>
internal sealed record Maturity(string Balance, string Title, decimal Closing, decimal Later)
{
    public decimal WithinTwelveMonths => Closing - Later;
}

/// <summary>One book's part of a year-end pack.</summary>
internal sealed record BookYear(BookedReport Booked)
{
    public Book Book => Booked.Book;

    public MonthRange Range => Booked.Range;

    /// <summary>The close of its last month; null while that is open.</summary>
    public MonthClosed? Close => Book.CloseOf(Range.Last);

    public IReadOnlyList<Journal> Journals => field ??= Journal.Over(Book, Range).Value;

    public IEnumerable<RegulatoryAccount> Accounts =>
        Booked.Rolls.SelectMany(roll => RegulatoryAccount.Of(roll, AtClose.Settings));

    /// <summary>
    /// Later than twelve months is what an order's term still holds back then. All else is in the next year's rates.
    /// </summary>
    public IEnumerable<Maturity> Maturities =>
        from roll in Booked.Rolls
        select new Maturity(roll.Id, roll.Title, roll.Total.Closing, Decimals.Cents(HeldBack(roll.Id).Amount));

    /// <summary>
    /// The estimates that the closing balances were booked on, each with whether it is open even now.
    /// </summary>
    public IEnumerable<(Entry Estimate, bool IsOpen)> Estimates =>
        AtClose
            .Estimates.Through(Range.Last)
            .UnionBy(Book.Estimates.Through(Range.Last), estimate => estimate.Envelope.Version)
            .Select(estimate =>
                (estimate, Book.Estimates.Open.Any(open => open.Envelope.Version == estimate.Envelope.Version))
            );

    /// <summary>Those dated in the year, and earlier ones whose term runs into it.</summary>
    public IReadOnlyList<OrderSchedule> Orders =>
        field ??= [
            .. from order in Book.All<AdjustmentOrdered>()
            where
                order.Month <= Range.Last
                && (order.Month >= Range.First || order.Recovery is var (first, count) && first + count > Range.First)
            select new OrderSchedule(Book, order),
        ];

    /// <summary>The approved filings whose rates are for any of its months.</summary>
    public IEnumerable<Filing> Filings =>
        Book.Filings.All.Where(filing =>
            filing.Approved is not null
            && filing.FiledFrom <= Range.Last
            && filing.Sheet.BillingMonths(filing.Period).Last >= Range.First
        );

    public IReadOnlyList<TieOut> TieOuts => field ??= TieOut.In(Book, Range.Last);

    public IEnumerable<Warning> Warnings =>
        [
            .. Booked.Warnings,
            .. Shortfalls(),
            .. Orders.SelectMany(order => order.Review.Warnings),
            .. TieOuts.SelectMany(tieOut => tieOut.Warnings),
            .. Postings.PostingReview.Waiting(Book),
        ];

    private Book AtClose => field ??= Close is { } closed ? Book.At(closed.Version).Value : Book;

    /// <summary>By default, the last fiscal year that is wholly closed, or else the first.</summary>
    public static Outcome<MonthRange> ReadRange(Book book, string? from, string? to, string? year)
    {
        if ((from ?? to) is not null)
        {
            return MonthRange.Read(book, from, to, year);
        }

        var usual = Math.Max(
            MonthRange.FiscalYearOf(book, book.FirstOpenMonth) - 1,
            MonthRange.FiscalYearOf(book, book.Start)
        );
        return MonthRange.ReadYear(year ?? $"{usual}").Map(number => MonthRange.FiscalYear(book, number));
    }

    public static Outcome<BookYear> Of(Book book, MonthRange asked) =>
        asked.Within(book).Then(range => BookedReport.Of(book, range)).Then(report => new BookYear(report).Complete());

    public string TitleOf(string balance) => Booked.Rolls.First(roll => roll.Id == balance).Title;

    private Outcome<BookYear> Complete() =>
        Trace.Gaps(Booked.Rolls.Select(roll => HeldBack(roll.Id))) is [_, ..] gaps ? Refusal.Of(gaps) : this;

    // A month can close without the back interest of an order from before the book, which may be posted since.
    private Figure HeldBack(string balance)
    {
        return In(AtClose) is { Gap: null } known ? known : In(Book);

        Figure In(Book book) => book.Rider.Balances.Find(balance)?.Ordered.Held(Range.Last, Range.Last + 12) ?? Zero;
    }

    private IEnumerable<Warning> Shortfalls()
    {
        foreach (var bridge in Booked.Bridges.Where(bridge => bridge.Month == Range.Last && bridge.Causes.Count > 0))
        {
            yield return new(
                "corrected-since-close",
                $"Postings since {Range.Last.Iso} was closed restate {TitleOf(bridge.Balance)} by "
                    + $"{Unit.Dollars.WithSymbol(bridge.Causes.Sum(cause => cause.Amount))}. "
                    + "That is booked in a later month; the bridge lists them."
            );
        }

        if (
            TieOuts.Where(tieOut => tieOut.GeneralLedger is null).Select(tieOut => tieOut.Account).ToList()
            is [_, ..] untied
        )
        {
            yield return new(
                "not-tied",
                $"No general ledger balance is posted for {string.Join(", ", untied)} at {Range.Last.LastDay.Iso}."
            );
        }

        if (Book.Text is not null && Booked.Rolls.Count > 0)
        {
            yield return new(
                "maturity",
                "If the rider's own formulas spread a balance over more than a year, less of it is due within "
                    + "twelve months than is shown."
            );
        }
    }
}
