using Ledger.Domain.Balances;
using Ledger.Domain.Closing;
using Ledger.Domain.Filings;

namespace Ledger.Soak;

/// <summary>Draws the things that happen once or twice a year.</summary>
internal sealed class Upheavals(Random random)
{
    private static readonly string[] Lists = ["components", "classes", "fuels"];

    /// <summary>Back interest and a term, each half of the time.</summary>
    public string Terms(Balance balance, YearMonth month) =>
        (
            random.Next(2) == 0
                ? $"; docket=D; interestFrom={(month - random.Next(15)).Iso}; annualPercent={random.Next(1, 12)}"
                : ""
        )
        + (
            random.Next(2) == 0 && balance.IsHeldInRates
                ? $"; months={random.Next(1, 30)}; recoverFrom={(month + random.Next(4)).Iso}"
                : ""
        );

    public Ruling Ruling(Filing filing)
    {
        var (outcome, rate) = (Pick(FilingDecided.Outcomes), Pick([.. filing.Terms]));
        var month = Pick([.. filing.FiledFrom.Through(filing.Sheet.BillingMonths(filing.Period).Last)]);
        return new(outcome)
        {
            Effective = outcome is FilingDecided.Approved or FilingDecided.Modified
                ? month.Iso + (filing.Sheet.TakesADay ? "-12" : "")
                : null,
            Lines = Pairs(
                outcome == FilingDecided.Modified ? $"{rate.Id}={Math.Round(filing.Frozen(rate) / 2, 5)}" : ""
            ),
            Forgo = random.Next(2) == 0,
        };
    }

    /// <summary>Entries for a month that has actuals. Those that the mechanism lacks are refused.</summary>
    public List<Row> Entries(Book book, YearMonth month)
    {
        var balance = book.Rider.Balances.IdsIn(month).LastOrDefault();
        string[] all =
        [
            $"setting-changed {month.Iso} name={CommonSettings.NeedsDecision}; value={Pick(["true", "false"])}",
            $"revenue-unbilled {month.Iso} balance={balance}; amount={random.Next(9000)}",
            $"setting-changed {month.Iso} name=schedule.S{month.Month}.name; value=New",
            $"setting-changed {month.Iso} name=clause.balance; value=Sheet {month.Month}",
            $"setting-changed {month.Iso} name=risk-sharing.percent; value={random.Next(5)}",
            $"shared-cost-incurred {month.Iso} program=portal; cycle={month.Year}; "
                + $"amount={random.Next(9000)}.01; basis=sales",
        ];
        return Rows(
            Pick([
                .. all.Where(entry => book.TryPost(entry).Refusal?.Kind != RefusalKind.Invalid).DefaultIfEmpty(all[0]),
            ])
        );
    }

    /// <summary>Another account for the book or one balance, or the second-person control turned on or off.</summary>
    public List<Row> Housekeeping(Book book, YearMonth month)
    {
        var (role, balance) = (
            Pick([.. JournalAccounts.Holding, JournalAccounts.Expense]),
            Pick(["", .. book.Rider.Balances.Ids.Select(id => $"{id}.")])
        );
        return Rows(
            random.Next(3) == 0
                ? $"setting-changed {month.Iso} name={CommonSettings.SecondPerson}; value={Pick(["true", "false"])}"
                : $"setting-changed {month.Iso} name={balance}{role}; value={role[8..11]}-{random.Next(3)}"
        );
    }

    /// <summary>Retires a list's last item from the first month with no actuals, or brings it back.</summary>
    public static List<Row> Turnover(Book book)
    {
        var month = book.Progress.LatestActuals + 1 ?? book.Start + 1;
        if (Array.Find(Lists, name => book.Settings.List(name).Count > 1) is not { } list)
        {
            return [];
        }

        var all = book.Settings.List(list);
        var items = book.Settings.List(list, month).Count < all.Count ? all : all.SkipLast(1);
        return Rows($"setting-changed {month.Iso} name={list}; value={SettingValue.List(items).Text}");
    }

    /// <summary>Keeps a list's last item out of a new book until its third month.</summary>
    public static List<Row> Latecomer(Book book) =>
        Array.Find(Lists, name => book.Settings.List(name).Count > 1) is { } list && book.Settings.List(list) is var all
            ? Rows(
                $"setting-changed {book.Start.Iso} name={list}; value={SettingValue.List(all.SkipLast(1)).Text}",
                $"setting-changed {(book.Start + 2).Iso} name={list}; value={SettingValue.List(all).Text}"
            )
            : [];

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
}
