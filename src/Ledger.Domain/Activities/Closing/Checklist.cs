using Ledger.Domain.Filings;
using Ledger.Domain.Postings;

namespace Ledger.Domain.Closing;

public enum MonthStatus
{
    Empty,
    Incomplete,
    Complete,
    Closed,
}

/// <summary>What a month still lacks before it can be closed.</summary>
public sealed record Checklist(
    YearMonth Month,
    MonthStatus Status,
    IReadOnlyList<Gap> Gaps,
    YearMonth? WaitsFor,
    IReadOnlyList<Warning> Warnings
)
{
    public bool CanClose => Status == MonthStatus.Complete && WaitsFor is null;

    /// <summary>In the start month: what the book still lacks from before it.</summary>
    internal IReadOnlyList<Gap> Starting { get; private init; } = [];

    internal IReadOnlyList<TieOut> TieOuts { get; private init; } = [];

    /// <summary>The open estimates that the month's balance rests on.</summary>
    internal IReadOnlyList<Entry> Estimates { get; private init; } = [];

    public static Checklist Of(Book book, YearMonth month)
    {
        var tieOuts = TieOut.In(book, month);
        var starting = month == book.Start ? StartingFigures.Lacking(book) : [];
        Warning[] unfinished =
            starting.Count > 0 && book.Start > book.PeriodStart
                ?
                [
                    new(
                        "start-incomplete",
                        $"The book starts inside a period, and still lacks {starting.Count} of the figures from "
                            + "before it. Check too that its settings are that period's."
                    ),
                ]
                : [];
        return new(
            month,
            StatusOf(book, month),
            book.Progress.Lacks(month),
            month > book.FirstOpenMonth ? book.FirstOpenMonth : null,
            [
                .. unfinished,
                .. Restatements.OfClose(book, month),
                .. PostingReview.OfMonth(book, month),
                .. tieOuts.SelectMany(tieOut => tieOut.Warnings),
                .. month >= book.FirstOpenMonth ? PostingReview.Waiting(book) : [],
            ]
        )
        {
            Starting = starting,
            TieOuts = tieOuts,
            Estimates = book.Estimates.Through(month),
        };
    }

    public static MonthStatus StatusOf(Book book, YearMonth month) =>
        month switch
        {
            _ when month < book.FirstOpenMonth => MonthStatus.Closed,
            _ when book.Progress.IsComplete(month) => MonthStatus.Complete,
            _ when book.Progress.HasActuals(month) => MonthStatus.Incomplete,
            _ => MonthStatus.Empty,
        };
}
