using Ledger.Domain.Closing;
using Ledger.Domain.Examples;
using Ledger.Domain.Filings;
using Ledger.Domain.Postings;
using Ledger.Service.Store;
using Ledger.Service.Store.Access;
using Ledger.Service.Store.Projections;
using Ledger.Service.Writes;
using Microsoft.Extensions.DependencyInjection;

namespace Ledger.Soak;

/// <summary>What a book's keepers might do next. Many moves are refused, as they would be in life.</summary>
internal sealed class Moves(IServiceProvider services, Example example, Random random)
{
    private readonly MadeUpMonths _months = new(example);
    private readonly Upheavals _upheavals = new(random);
    private readonly Queue<Row> _withdrawn = [];

    public string Last { get; private set; } = "";

    public Task Make(Book book)
    {
        (int Weight, Func<Book, Task> Move)[] moves =
        [
            (9, NextMonth),
            (2, Repeat),
            (4, Correct),
            (1, Withdraw),
            (1, Undo),
            (2, ChangeSetting),
            (2, Order),
            (3, Draft),
            (4, Decide),
            (7, Close),
            (2, Reopen),
            (1, Audit),
            (2, Estimate),
            (3, Housekeep),
            (3, Settle),
            (1, Rebuild),
            (1, Revise),
            (3, Rule),
            (3, Upheave),
            (1, Turnover),
        ];
        var move = Pick([.. moves.SelectMany(choice => Enumerable.Repeat(choice.Move, choice.Weight))]);
        Last = move.Method.Name;
        return move(book);
    }

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private YearMonth Recent(Book book) =>
        Pick([.. book.Start.Through((book.Progress.LatestActuals ?? book.Start) + 1)]);

    private Entry Standing(Book book) =>
        Pick([
            .. book.Entries.All.Where(entry =>
                entry.Type.IsMonthly && entry.Month <= (book.Progress.LatestActuals ?? book.Start) + 2
            ),
        ]);

    private async Task<Posted?> Post(Book book, IReadOnlyList<Row> rows)
    {
        var tried = await services.GetRequiredService<Poster>().Try(By("keeper", book), rows);
        var written = await Send(new PostEntriesCommand(By("keeper", book), new(rows, [], [])));
        SoakFailure.Unless(tried.IsRefused == written.IsRefused, "A dry run and its posting disagree.");
        return tried.IsRefused ? null : tried.Value;
    }

    private static Write By(string actor, Book book) => new(book.Id, new(actor, Role.Admin)) { Reason = "Simulated." };

    private Task<Outcome<Written<T>>> Send<T>(BookCommand<T> command) =>
        services.GetRequiredService<BookWrites>().Send(command);

    private Task NextMonth(Book book)
    {
        var month = book.Progress.LatestActuals + 1 ?? book.Start;
        if (_withdrawn.TryDequeue(out var row))
        {
            return Post(book, [row]);
        }

        if (book.LastMonth < month + 6)
        {
            return Post(
                book,
                Fitting(book, _months.Forecasts(book, (book.LastMonth + 1).Through(book.LastMonth + 12)))
            );
        }

        return Post(
            book,
            _months.Actuals(book, month) is { IsRefused: false } actuals ? Fitting(book, actuals.Value) : []
        );
    }

    /// <summary>An example's series go on for an item that the book has retired.</summary>
    public static List<Row> Fitting(Book book, IReadOnlyList<Row> rows)
    {
        var numbered = rows.Select((row, i) => row with { Number = i }).ToList();
        var refused = Posting
            .Decide(book, numbered, Act.Supposed(book))
            .Refusal?.Faults.Select(fault => fault.Row)
            .ToHashSet()
            ?? [];
        return numbered.FindAll(row => !refused.Contains(row.Number));
    }

    // Only a correction, since the book's keepers would never post an undone month's forecasts again.
    private Task Undo(Book book) =>
        book.Events.LastOrDefault(recorded => recorded.Envelope.Replaces is not null) is { } correction
            ? Send(new UndoPostingCommand(By("keeper", book), $"{correction.Envelope.Posting}"))
            : Task.CompletedTask;

    private Task Upheave(Book book) => Post(book, _upheavals.Entries(book, Recent(book)));

    private Task Turnover(Book book) => Post(book, Upheavals.Turnover(book));

    private Task Rule(Book book) =>
        book.Filings.All.Where(FilingMove.Decide.IsOpenTo).ToList() is [_, ..] open && Pick(open) is var filing
            ? Send(new DecideFilingCommand(By("approver", book), $"{filing.Id}") { Ruling = _upheavals.Ruling(filing) })
            : Task.CompletedTask;

    private async Task Repeat(Book book)
    {
        var month = Standing(book).Month;
        var posted = await Post(
            book,
            [
                .. Fitting(
                    book,
                    [.. book.Entries.All.Where(entry => entry.Month == month).Select(entry => entry.ToRow())]
                ),
            ]
        );
        SoakFailure.Unless(posted?.After.Version == book.Version, "A repeat was refused, or added an event.");
    }

    private Task Correct(Book book)
    {
        var entry = Standing(book);
        var field = Pick([.. entry.Type.Values.Where(value => value.Number is not null)]);
        return Post(
            book,
            [
                entry
                    .ToRow()
                    .With(
                        field.Name,
                        $"{Math.Round(field.Number!(entry) * Pick([0m, 0.5m, 0.97m, 1.02m, 1.3m, -1m]), 2)}"
                    ),
            ]
        );
    }

    private async Task Withdraw(Book book)
    {
        var row = Standing(book).ToRow();
        if (await Post(book, [row.With("void", "true")]) is not null)
        {
            _withdrawn.Enqueue(row);
        }
    }

    private Task ChangeSetting(Book book)
    {
        var choices = book.Mechanism.Settings.SelectMany(known =>
            (known.Name == CommonSettings.RateDecimals ? ["3", "5", "7"] : known.Readings).Select(reading =>
                (known, reading)
            )
        );
        var (setting, value) = Pick([.. choices]);
        var month = setting.Changes == Changes.AnyMonth ? Recent(book) : book.Start;
        var rates =
            setting.Name == CommonSettings.InterestMethod
                ? book.Start.Through(book.LastMonth).Where(m => book.In<InterestRateSet>(m).IsEmpty)
                : [];
        var interest = rates.Select(m => $"interest-rate-set {m.Iso} annualPercent={random.Next(1, 900) / 100m}");
        return Post(book, Rows([$"setting-changed {month.Iso} name={setting.Name}; value={value}", .. interest]));
    }

    // An amount that ends in half a cent must be stored away from zero, whichever way its last whole cent leans.
    private async Task Order(Book book)
    {
        if (book.Rider.Balances.All.Count == 0)
        {
            return;
        }

        var (cents, sign) = (random.Next(1, 5_000_000), Pick([1, -1]));
        var kind = Pick([
            AdjustmentOrdered.Disallowance,
            AdjustmentOrdered.Refund,
            AdjustmentOrdered.Transfer,
            AdjustmentOrdered.WriteOff,
        ]);
        var (month, balance, amount) = (
            Recent(book),
            Pick([.. book.Rider.Balances.IdsIn(book.Start)]),
            sign * (cents + 0.5m) / 100
        );
        var posted = await Post(
            book,
            Rows(
                $"adjustment-ordered {month.Iso} balance={balance}; reference=order {book.Version}; "
                    + $"kind={kind}; amount={amount}{_upheavals.Terms(book.Rider.Balances[balance], month)}"
            )
        );
        SoakFailure.Unless(
            posted?.Changes is [{ After: AdjustmentOrdered order }] && order.Amount == sign * (cents + 1m) / 100,
            "Half a cent was not rounded away from zero."
        );
    }

    private Task Draft(Book book)
    {
        var sheet = Pick(book.Rider.FiledSheets);
        var period = sheet.PeriodOf(Recent(book));
        var effective =
            random.Next(3) == 0 ? sheet.BillingMonths(period).Last.Iso + (sheet.TakesADay ? "-09" : "") : null;
        var isInterim = effective is not null && sheet.Interim is not null && random.Next(2) == 0;
        return Send(new DraftFilingCommand(By("keeper", book), sheet.Name, period.ToString(), effective, isInterim));
    }

    private async Task Decide(Book book)
    {
        var approver = By("approver", book);
        if (book.Filings.All.LastOrDefault(filing => filing.Status == FilingStatus.Draft) is not { } draft)
        {
            var id = random.Next(1, 2 * (book.Filings.All.Count + 1));
            await Send(new RejectFilingCommand(approver, $"{id}", KeepPrevious: random.Next(3) > 0));
        }
        else if ((await Send(new ApproveFilingCommand(approver, $"{draft.Id}", Supersede: null))).IsRefused)
        {
            await Send(new WithdrawFilingCommand(approver, $"{draft.Id}"));
        }
    }

    /// <summary>
    /// A file's roundings gain a place or lose one, and a built-in book's first balance is allowed a share.
    /// </summary>
    private async Task Revise(Book book)
    {
        var text = book.Tariff.Rider is { } rider
            ? System.Text.RegularExpressions.Regex.Replace(rider.Text, @"(?m), \d\)$", $", {random.Next(3, 7)})")
            : $"rider shared \"Shared\" extends {book.Mechanism.Name}\nreplace "
                + $"balance.{book.Rider.Balances.All[0].Allowed.Id} = "
                + $"if month >= {Recent(book).Iso} then original * 0.{random.Next(80, 99)} else original";
        var draft = await Send(new DraftRevisionCommand(By("keeper", book), text, Pairs("")));
        SoakFailure.Unless(!draft.IsRefused, $"A revision that strands nothing was refused: {draft.Refusal?.Message}");
        await Send(new ApproveRevisionCommand(By("approver", book), $"{draft.Value.Answer.Id}"));
    }

    private Task Close(Book book) => Send(new CloseMonthCommand(By("approver", book), book.FirstOpenMonth.Iso));

    private Task Reopen(Book book) => Send(new ReopenMonthCommand(By("approver", book), (book.FirstOpenMonth - 1).Iso));

    private Task Audit(Book book) => Send(new LockAuditedCommand(By("approver", book), (book.FirstOpenMonth - 3).Iso));

    private Task Estimate(Book book)
    {
        var entry = book.Estimates.Open is [var open, ..] && random.Next(2) == 0 ? open : Standing(book);
        return Post(book, [entry.ToRow().With(Estimates.Cell, entry.IsEstimate ? "false" : "true")]);
    }

    private Task Housekeep(Book book) => Post(book, _upheavals.Housekeeping(book, Recent(book)));

    private async Task Settle(Book book)
    {
        if (book.Proposals.FirstOrDefault(proposal => proposal.IsWaiting) is not { Id: var id })
        {
            return;
        }

        var own = await Send(new ApproveProposalCommand(By("keeper", book), $"{id}", book.Version));
        SoakFailure.Unless(own.IsRefused, "A proposal was approved by the person who made it.");
        if (
            random.Next(5) == 0
            || (await Send(new ApproveProposalCommand(By("approver", book), $"{id}", book.Version))).IsRefused
        )
        {
            await Send(new DeclineProposalCommand(By("approver", book), $"{id}"));
        }
    }

    private Task Rebuild(Book book) => services.GetRequiredService<Rebuilder>().Rebuild(book.Id);
}
