using Ledger.Domain.Audit;
using Ledger.Domain.YearEnd;

namespace Ledger.Service.Views;

/// <summary>A row of FERC Form 1: page 232 for an asset, 278 for a liability.</summary>
public sealed record Form1Row(
    int Page,
    string Balance,
    string Account,
    decimal Opening,
    decimal Debits,
    decimal Credits,
    IReadOnlyList<string> Against,
    decimal Closing
)
{
    internal static Form1Row Of(RegulatoryAccount held) =>
        new(held.Page, held.Balance, held.Account, held.Opening, held.Debits, held.Credits, held.Against, held.Closing);
}

public sealed record MaturityView(string Balance, decimal Closing, decimal WithinTwelveMonths, decimal Later);

public sealed record BookYearView(
    string Book,
    string Name,
    int Version,
    string Head,
    YearMonth From,
    YearMonth To,
    bool Audited,
    BookedView RollForward,
    IReadOnlyList<Form1Row> Form1,
    IReadOnlyList<MaturityView> Maturities,
    IReadOnlyList<EstimateView> Estimates,
    IReadOnlyList<OrderView> Orders,
    IReadOnlyList<FilingView> Filings,
    IReadOnlyList<TieOutView> TieOut
)
{
    internal static BookYearView Of(BookYear year) =>
        new(
            year.Book.Id,
            year.Book.Name,
            year.Book.Version,
            year.Book.Head,
            year.Range.First,
            year.Range.Last,
            year.Book.Closings.IsAudited(year.Range.Last),
            BookedView.Of(year.Booked),
            [.. year.Accounts.Select(Form1Row.Of)],
            [
                .. year.Maturities.Select(part => new MaturityView(
                    part.Balance,
                    part.Closing,
                    part.WithinTwelveMonths,
                    part.Later
                )),
            ],
            EstimateView.Of(year.Estimates.Select(listed => listed.Estimate)),
            [.. year.Orders.Select(schedule => OrderView.Of(year.Book, OrderTrail.Of(year.Book, schedule.Order)))],
            [.. year.Filings.Select(filing => FilingView.Brief(year.Book, filing))],
            [.. year.TieOuts.Select(TieOutView.Of)]
        );
}

public sealed record PackView(
    string Name,
    int? Year,
    YearMonth From,
    YearMonth To,
    IReadOnlyList<BookYearView> Books,
    IReadOnlyList<Warning> Warnings
)
{
    internal static PackView Of(Pack pack) =>
        new(
            pack.Name,
            pack.Range.Year,
            pack.Range.First,
            pack.Range.Last,
            [.. pack.Books.Select(BookYearView.Of)],
            [.. pack.Warnings]
        );
}
