using Ledger.Domain.Closing;
using Ledger.Domain.Controls;
using Ledger.Domain.Postings;
using Ledger.Domain.Utilities;
using static Ledger.Domain.Examples.Bookkeeper;

namespace Ledger.Domain.Examples;

/// <summary>
/// A made-up utility with three riders. Its fiscal year to June 2026 is closed, tied and audited, holds an order and an
/// estimate, and was corrected afterwards.
/// </summary>
internal static class ExampleUtility
{
    private static readonly YearMonth Start = new(2024, 1),
        YearEnd = new(2026, 6),
        Last = new(2026, 11);

    private static readonly (string Id, string Name, string Recipe)[] Riders =
    [
        ("valley-power", "Valley Electric power cost adjustment", "coon-rapids"),
        ("valley-transmission", "Valley Electric transmission tracker", "transmission-tracker"),
        ("valley-decoupling", "Valley Electric decoupling", "madri"),
    ];

    public static Instant Founded => On(Start - 1, 3, Admin).At;

    public static Utility Utility =>
        new(
            "valley",
            "Valley Electric (made-up figures)",
            [.. Riders.Select(rider => rider.Id)],
            [
                new("R", Start, 12.00m, [new(0.1050m, 600), new(0.0920m)], null, "residential", 900, null),
                new("R", new(2026, 12), 13.50m, [new(0.1080m, 600), new(0.0940m)], null, "residential", 900, null),
                new("GS", Start, 35.00m, [new(0.0710m)], 8.25m, "commercial", 12_000, 40),
            ],
            [
                new("Company", Text: "010"),
                new("Date", "usDate"),
                new("Account", "account"),
                new("Amount", "amount"),
                new("Rider", "book"),
                new("Memo", "description"),
            ]
        );

    public static Book Build(string id)
    {
        var (_, name, recipe) = Riders.First(rider => rider.Id == id);
        var keeper = new Bookkeeper(Example.Named(recipe) with { Id = id, Name = name });
        var book = keeper.Open();
        book = Post(book, On(book.Start, 2, Admin), Setting(book.Start, CommonSettings.FiscalYearEnds, "June"));
        foreach (var month in book.Start.Through(Last))
        {
            book =
                month == YearEnd.January
                    ? Post(book, On(month, 20, Admin), Setting(month, CommonSettings.SecondPerson, "true"))
                    : book;
            book = keeper.Post(book, month);
            book = recipe == Riders[0].Recipe ? Upsets(book, month) : book;
            book = File(month < Last ? Journal.Close(book, month, On(month + 1, 12, Approver)).Value : book, month + 1);
            book = month == YearEnd ? Tie(book) : book;
            book =
                month == YearEnd + 2
                    ? CloseActs
                        .LockAudited(
                            book,
                            YearEnd,
                            On(month + 1, 20, Approver) with
                            {
                                Reason = "The audit of fiscal year 2026.",
                            }
                        )
                        .Value
                    : book;
        }

        return book;
    }

    /// <summary>What befalls the power cost book after a month's actuals.</summary>
    private static Book Upsets(Book book, YearMonth month)
    {
        var act = On(month + 1, 10, Preparer);
        return (month.Ordinal - YearEnd.Ordinal) switch
        {
            -4 => Post(
                book,
                act with
                {
                    Reason = "The council's order on the 2024 over-collection.",
                },
                RowOf(
                    AdjustmentOrdered.Descriptor,
                    month,
                    ("balance", "energy"),
                    ("reference", "Resolution 2026-07"),
                    ("docket", "26-007"),
                    ("kind", "refund"),
                    ("amount", "-48000"),
                    ("months", "24")
                )
            ),
            0 => Post(
                book,
                act with
                {
                    Reason = "The year-end accruals.",
                },
                Cost(book, month, 1).With(Estimates.Cell, "true"),
                RowOf(RevenueUnbilled.Descriptor, month, ("balance", "energy"), ("amount", "6150"))
            ),
            3 => Post(
                book,
                act with
                {
                    Reason = "The supplier's final invoice for June.",
                },
                Cost(book, YearEnd, 1.08m).With(Estimates.Cell, "false")
            ),
            5 => ProposalActs
                .Submit(book, [Cost(book, month - 2, 0.98m)], act with { Reason = "A credit memo for September." })
                .Value.After,
            _ => book,
        };
    }

    private static Row Cost(Book book, YearMonth month, decimal factor)
    {
        var cost = book.Entries.All.Last(entry => entry.Month == month && entry.Type.Name == "cost-incurred");
        return cost.ToRow().With("amount", Decimals.Text(Decimals.Cents(cost.Input("amount").Amount * factor)));
    }

    private static Book Tie(Book book) =>
        Post(
            book,
            On(YearEnd + 1, 20, Preparer),
            [
                .. TieOut
                    .In(book, YearEnd)
                    .Select(tie =>
                        RowOf(
                            GeneralLedgerBalance.Descriptor,
                            YearEnd,
                            ("account", tie.Account),
                            ("amount", Decimals.Text(tie.Booked))
                        )
                    ),
            ]
        );

    private static Book Post(Book book, Act act, params Row[] rows)
    {
        var sent = ProposalActs.Submit(book, rows, act).Value;
        return sent.Proposal is { } proposal
            ? ProposalActs
                .Approve(sent.After, $"{proposal.Id}", null, new(Approver, act.At + Duration.FromHours(2)))
                .Value
            : sent.After;
    }

    private static Row Setting(YearMonth month, string name, string value) =>
        RowOf(SettingChanged.Descriptor, month, ("name", name), ("value", value));

    private static Row RowOf(EntryType type, YearMonth month, params (string Field, string Text)[] cells) =>
        new(type.Title, cells.Append(("type", type.Name)).Append(("month", month.Iso)).ToDictionary());
}
