using Ledger.Domain.Closing;

namespace Ledger.Domain.Books;

/// <summary>Which months are closed, which closes were undone, and how far the book is audited.</summary>
internal sealed class CloseRegister
{
    private readonly List<MonthClosed> _standing = [];
    private readonly List<(MonthClosed Closed, MonthReopened Reopened)> _undone = [];

    public CloseRegister(IEnumerable<BookEvent> events)
    {
        foreach (var recorded in events)
        {
            switch (recorded)
            {
                case MonthClosed closed:
                    _standing.Add(closed);
                    break;
                case MonthReopened reopened:
                    _undone.Add((_standing[^1], reopened));
                    _standing.RemoveAt(_standing.Count - 1);
                    break;
                case MonthsAudited audited:
                    Audit = audited;
                    break;
            }
        }
    }

    public IReadOnlyList<MonthClosed> Standing => _standing;

    /// <summary>The latest lock, which reaches furthest.</summary>
    public MonthsAudited? Audit { get; }

    public bool IsAudited(YearMonth month) => month <= Audit?.Through;

    /// <summary>A month's earlier closes, oldest first.</summary>
    public List<(MonthClosed Closed, MonthReopened Reopened)> Undone(YearMonth month) =>
        _undone.FindAll(close => close.Closed.Month == month);
}
