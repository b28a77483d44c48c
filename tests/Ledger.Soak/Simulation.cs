using Ledger.Domain.Audit;
using Ledger.Domain.Closing;
using Ledger.Domain.Examples;
using Ledger.Domain.Postings;
using Ledger.Service.Store;
using Ledger.Service.Store.Projections;
using Microsoft.Extensions.DependencyInjection;

namespace Ledger.Soak;

/// <summary>Random histories on the real store, checked after every step. Each history has its own seed.</summary>
internal sealed class Simulation(IServiceProvider services, Example example, int seed)
{
    private const int StepsInAHistory = 50;

    private readonly Random _random = new(seed);
    private readonly Dictionary<int, (string Head, int Figures)> _answered = [];
    private readonly BookedChecks _booked = new();

    public static async Task<string> Run(TestCluster cluster, IReadOnlyList<Example> examples, int firstSeed, int steps)
    {
        await using var app = await TestCluster.Services(
            TestCluster.Options(await cluster.NewDatabase()) with
            {
                CacheMegabytes = 16,
            }
        );
        var (histories, accepted) = ((steps + StepsInAHistory - 1) / StepsInAHistory, 0);
        await Parallel.ForAsync(firstSeed, firstSeed + histories, async (seed, _) =>
        {
            var example = examples[seed % examples.Count];
            var opening = example with { Id = $"seed-{seed}", Seed = seed, Postings = [.. example.Postings.Take(1)] };
            Interlocked.Add(ref accepted, await new Simulation(app.Services, opening, seed).Run());
        });
        SoakFailure.Unless(accepted * 3 > steps, $"Only {accepted} steps were accepted, so little was tested.");
        return $"{histories * StepsInAHistory:N0} steps in {histories} histories, "
            + $"{accepted:N0} of which changed the book";
    }

    private static int Figures(Book book) => string.Join("\n", book.AllFigures()).GetHashCode(StringComparison.Ordinal);

    private async Task<int> Run()
    {
        var book = (
            await services.GetRequiredService<BookArchive>().Restore(Opened(), new Dictionary<string, byte[]>())
        ).Value;
        var (moves, accepted) = (new Moves(services, example, _random), 0);
        for (var step = 1; step <= StepsInAHistory; step++)
        {
            try
            {
                await moves.Make(book);
                var after = (await services.GetRequiredService<BookReader>().Latest(book.Id)).Value;
                accepted += after.Version > book.Version ? 1 : 0;
                await Check(book = after, isLast: step == StepsInAHistory);
            }
            catch (Exception error)
            {
                throw new SoakFailure(
                    $"Seed {seed}, step {step} ({moves.Last}): {(error is SoakFailure ? error.Message : error)}"
                );
            }
        }

        return accepted;
    }

    /// <summary>
    /// One book in three starts inside its period, with the months before as early entries, and one has an item that
    /// begins late.
    /// </summary>
    private Book Opened()
    {
        var whole = new Bookkeeper(example).Open();
        if (seed % 3 == 2 || example.Rider is not null)
        {
            return whole;
        }

        var (start, act) = (whole.Start + 2, new Act("admin", whole.RecordedAt) { IsAdmin = true });
        if (seed % 3 == 1)
        {
            var fresh = Book.Begin(whole.Opened, act);
            fresh = Posting.Decide(fresh, Upheavals.Latecomer(fresh), act).Value.After;
            return Posting
                .Decide(fresh, Moves.Fitting(fresh, [.. whole.Entries.All.Select(entry => entry.ToRow())]), act)
                .Value.After;
        }

        whole = new Bookkeeper(example).Post(new Bookkeeper(example).Post(whole, whole.Start), whole.Start + 1);
        var late = new Opening(whole.Id, whole.Name, whole.Tariff, start.Iso, JsonRows.Cells(example.Settings).Value)
            .Decide(act)
            .Value;
        var entries = whole.Entries.All.Where(entry =>
            entry.Month >= start || late.TakesEarly(entry.Type, entry.Month)
        );
        return Posting.Decide(late, [.. entries.Select(entry => entry.ToRow())], act).Value.After;
    }

    private async Task Check(Book book, bool isLast)
    {
        var faults = await services.GetRequiredService<Rebuilder>().Check(book.Id);
        SoakFailure.Unless(faults.Count == 0, string.Join(" ", faults));

        SoakFailure.Unless(
            book.AllFigures().SequenceEqual(book.Afresh().AllFigures()),
            "What was taken over from earlier versions differs from a replay."
        );

        // The chain that has just been verified holds every earlier head, so the stored past is whole. One version is
        // also calculated again after each step, and all of them from the database at the end.
        _answered.TryAdd(book.Version, (book.Head, Figures(book)));
        SoakFailure.Unless(
            _answered.All(past => book.Events[past.Key - 1].Envelope.Hash == past.Value.Head),
            "An earlier head has changed."
        );
        var stored = isLast
            ? (await ActivatorUtilities.CreateInstance<BookReader>(services, new BookCache(0)).Latest(book.Id)).Value
            : book;
        foreach (
            var (version, past) in isLast
                ? [.. _answered]
                : new[] { _answered.ElementAt(_random.Next(_answered.Count)) }
        )
        {
            SoakFailure.Unless(
                Figures(stored.At(version).Value) == past.Figures,
                $"Version {version} no longer answers as it did."
            );
        }

        CheckJournals(book);
        _booked.Check(book, _random);
        foreach (
            var schedule in book.All<AdjustmentOrdered>()
                .Select(order => new OrderSchedule(book, order))
                .Where(schedule => schedule.Parts.Count > 0)
        )
        {
            var (carried, left) = (schedule.Parts.Sum(part => part.Carried), schedule.Parts[^1].Left);
            SoakFailure.Unless(
                carried + left == schedule.Total.Value && (left == 0 || !schedule.Balance.Tenure.IsWhole),
                $"The parts of {schedule.Order.Description} add up to {carried}, "
                    + $"and its total is {schedule.Total.Value}."
            );
        }
    }

    private static void CheckJournals(Book book)
    {
        var last = book.Rider.Balances.LatestMonth ?? book.Start - 1;
        var journals = book
            .Start.Through(Months.Later(last, book.FirstOpenMonth - 1))
            .Select(month => Journal.Of(book, month).Value)
            .ToList();
        foreach (var journal in journals)
        {
            SoakFailure.Unless(
                journal.Lines.Sum(line => line.Debit - line.Credit) == 0,
                $"The journal of {journal.Month.Iso} does not balance."
            );
        }

        // Corrections to closed months are in the first open month's journal, once that can be calculated.
        foreach (var balance in last >= book.FirstOpenMonth ? book.Rider.Balances.All : [])
        {
            var booked = journals
                .SelectMany(journal => journal.Amounts)
                .Where(amount =>
                    amount.Balance == balance.Id && amount.Role is JournalAccounts.Asset or JournalAccounts.Liability
                )
                .Sum(amount => amount.Amount);
            SoakFailure.Unless(
                balance.Opening[book.Start].Value + booked == balance.Booked[last].Value,
                $"The journals do not add up to balance {balance.Id}."
            );
        }
    }
}
