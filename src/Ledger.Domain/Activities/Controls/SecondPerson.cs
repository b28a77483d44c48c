using Ledger.Domain.Postings;

namespace Ledger.Domain.Controls;

/// <summary>Which postings wait for a second person.</summary>
internal static class SecondPerson
{
    public static IEnumerable<Warning> Warnings(Posted posted) =>
        Causes(posted) is [_, ..] causes
            ?
            [
                new(
                    "second-person",
                    $"This touches {string.Join(" and ", causes)}, so it will be a proposal, and count once a "
                        + "second person approves it."
                ),
            ]
            : [];

    /// <summary>What a posting touches that needs one, in words; nothing if it needs none.</summary>
    public static List<string> Causes(Posted posted)
    {
        var (book, isOn) = (posted.Before, posted.Before.Settings.NeedsSecondPerson);
        return [.. posted.Changes.Select(change => CauseOf(change.Subject)).OfType<string>().Distinct()];

        string? CauseOf(Entry entry) =>
            entry switch
            {
                _ when book.Closings.IsAudited(entry.Month) => "an audited month",
                _ when !isOn => null,
                SettingChanged => "a setting",
                BalanceOpened => "an opening balance",
                AdjustmentOrdered => "an order",
                FigureFiled => "a filed figure",
                RiderEnded => "the rider's end",
                { IsMemo: false } when book.IsClosed(entry.Month) => "a closed month",
                _ => null,
            };
    }
}
