using Ledger.Domain.Closing;

namespace Ledger.Service.Views;

/// <summary><paramref name="WaitsFor"/> is an earlier month that is still open.</summary>
public sealed record ChecklistView(
    int Version,
    YearMonth Month,
    MonthStatus Status,
    bool CanClose,
    YearMonth? WaitsFor,
    IReadOnlyList<string> Lacks,
    IReadOnlyList<IReadOnlyDictionary<string, string>> Missing,
    IReadOnlyList<Warning> Warnings,
    IReadOnlyList<LackingView> Groups,
    StartingView? Starting,
    IReadOnlyList<EstimateView> Estimates,
    IReadOnlyList<TieOutView> TieOut
)
{
    internal static ChecklistView Of(Book book, Checklist list) =>
        new(
            book.Version,
            list.Month,
            list.Status,
            list.CanClose,
            list.WaitsFor,
            [.. list.Gaps.Select(gap => gap.Message)],
            Problem.Cells(list.Gaps),
            list.Warnings,
            LackingView.Of(book, list.Gaps),
            list.Month == book.Start ? new(Problem.Cells(list.Starting), LackingView.Of(book, list.Starting)) : null,
            EstimateView.Of(list.Estimates),
            [.. list.TieOuts.Select(TieOutView.Of)]
        );
}

/// <summary>Debits are positive. <paramref name="Status"/> is ties, differs or not-posted.</summary>
public sealed record TieOutView(
    string Account,
    decimal Booked,
    decimal? GeneralLedger,
    decimal? Difference,
    string Status
)
{
    internal static TieOutView Of(TieOut tie) =>
        new(tie.Account, tie.Booked, tie.GeneralLedger, tie.Difference, tie.Status);
}

/// <summary>What is lacking of one entry type: on each line, some months and the keys that lack them.</summary>
public sealed record LackingView(string Type, string Title, IReadOnlyList<string> Items)
{
    internal static List<LackingView> Of(Book book, IEnumerable<Gap> gaps) =>
        GapGroup.Of(book, gaps).ConvertAll(group => new LackingView(group.Type, group.Title, group.Items));
}

/// <summary>What a book still lacks from before its start.</summary>
public sealed record StartingView(
    IReadOnlyList<IReadOnlyDictionary<string, string>> Missing,
    IReadOnlyList<LackingView> Groups
);
