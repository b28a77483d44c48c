using System.CommandLine;
using static Ledger.Service.Cli.Terminal;

namespace Ledger.Service.Cli;

/// <summary>A book's year, as the general ledger has it.</summary>
internal static class YearEndCommands
{
    public static IEnumerable<Command> All =>
        [
            Remote
                .Reads("journals", "List the journals of some months or a fiscal year", "books/{book}/journal")
                .Range()
                .Formats("csv", "xlsx")
                .Prints<JournalList>(list => Blocks([.. list.Months.Select(CloseCommands.Journal)])),
            Remote.Reads("year-end", "Show or save the year-end pack", "books/{book}/year-end").Pack(),
        ];

    public static Remote Range(this Remote remote) =>
        remote
            .Query("from", "The first month")
            .Query("to", "The last month")
            .Query("year", "A fiscal year, by the year in which it ends");

    public static Command Pack(this Remote remote) =>
        remote
            .Range()
            .Formats("zip", "xlsx", "pdf")
            .Prints<PackView>(pack =>
                Warned(
                    pack.Warnings,
                    Blocks([
                        $"{pack.Name}, {Months.Span(pack.From, pack.To)}",
                        .. pack.Books.Select(year =>
                            Blocks(
                                $"{year.Book}, version {year.Version}, head {year.Head}",
                                Rows(year.RollForward.Balances.Select(balance => (balance.Balance, balance.Total))),
                                Explained(year.RollForward),
                                TieOut(year.TieOut),
                                Estimates(year.Estimates)
                            )
                        ),
                    ])
                )
            );

    public static string Booked(BookedView view) =>
        Warned(
            view.Warnings,
            Blocks([
                .. view.Balances.Select(balance =>
                    $"{balance.Balance}, as booked: {Figure(Math.Abs(balance.Total.Closing))} {balance.Direction}\n"
                    + Rows(balance.Months.Select(month => (month.From.Iso, month)).Append(("Total", balance.Total)))
                ),
                Explained(view),
            ])
        );

    public static string TieOut(IEnumerable<TieOutView> accounts) =>
        Table(
            ["Account", ">As booked", ">General ledger", ">Difference", "Tie-out"],
            accounts.Select(tie =>
                new[]
                {
                    tie.Account,
                    Figure(tie.Booked),
                    Figure(tie.GeneralLedger),
                    Figure(tie.Difference),
                    tie.Status.Replace('-', ' '),
                }
            )
        );

    public static string Estimates(IEnumerable<EstimateView>? estimates) =>
        Table(
            ["Rests on the estimate", "Of"],
            (estimates ?? []).Select(estimate => new[] { estimate.Entry, estimate.Values })
        );

    private static string Rows(IEnumerable<(string Label, BookedRow Moved)> rows) =>
        Table(
            [
                "",
                ">Opening",
                ">Deferred",
                ">Interest",
                ">Orders",
                ">Unbilled",
                ">Corrections",
                ">Brought in",
                ">Closing",
            ],
            from row in rows
            let moved = row.Moved
            let amounts = new[]
            {
                moved.Opening,
                moved.Deferred,
                moved.Interest,
                moved.Orders,
                moved.Unbilled,
                moved.Corrections,
                moved.BroughtIn,
                moved.Closing,
            }
            select amounts.Select(amount => Figure(amount)).Prepend(row.Label).ToList()
        );

    private static string Explained(BookedView view) =>
        Blocks(
            Table(
                ["Balance", "Booked in", ">Correction", ">Prior period", "What and why"],
                view.Corrections.Select(made =>
                    new[]
                    {
                        made.Balance,
                        made.BookedIn.Iso,
                        Figure(made.Amount),
                        Figure(made.PriorPeriod),
                        made.Description,
                    }
                )
            ),
            Table(
                ["Balance", "At the end of", ">Amount", "From booked to restated"],
                view.Bridge.Where(bridge => bridge.Restated != bridge.Booked).SelectMany(Bridge)
            )
        );

    private static IEnumerable<string?[]> Bridge(BridgeView bridge) =>
        [
            [bridge.Balance, bridge.Month.Iso, Figure(bridge.Booked), "As booked"],
            .. bridge.Unbilled == 0 ? [] : new string?[][] { ["", "", Figure(bridge.Unbilled), "Unbilled revenue"] },
            .. bridge.Causes.Select(cause => new[] { "", "", Figure(cause.Amount), cause.Description }),
            ["", "", Figure(bridge.Restated), "As restated"],
        ];
}
