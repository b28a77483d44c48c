using Ledger.Domain.Mechanisms;

namespace Ledger.Domain.Analysis;

/// <summary>Rolls a book forward whose stand-ins read one another, one stage of one month at a time.</summary>
internal sealed record StagedRoll(Book Book, YearMonth Next, IReadOnlyList<Gap> Lacks)
{
    /// <summary>
    /// A field with a scale of its own starts from what it is in <paramref name="plain"/>, the roll with no scale at
    /// all, so that a change never compounds through a stand-in that reads the month before.
    /// </summary>
    public static Outcome<StagedRoll> Of(
        Book book,
        YearMonth first,
        YearMonth last,
        IReadOnlyList<Scaling> scalings,
        Book? plain
    )
    {
        foreach (var month in first.Through(last))
        {
            for (var stage = 0; stage < ((IStagedStandIns)book.Rider.StandIns).Stages; stage++)
            {
                var standIns = NeededStandIns.Stage(book, stage, month);
                if (Trace.Gaps(standIns.SelectMany(standIn => standIn.Figures)) is [_, ..] gaps)
                {
                    return new StagedRoll(book, month, gaps);
                }

                var posted = Scenario.Suppose(book, standIns.ConvertAll(standIn => Scaled(standIn, scalings, plain)));
                if (posted.IsRefused)
                {
                    return posted.Refusal;
                }

                book = posted.Value;
            }

            if (!book.Progress.HasActuals(month) && !book.Progress.IsComplete(month))
            {
                return new StagedRoll(book, month, []);
            }
        }

        return new StagedRoll(book, last + 1, []);
    }

    private static Row Scaled(StandIn standIn, IReadOnlyList<Scaling> scalings, Book? plain)
    {
        var row = standIn.ToRow();
        var own = scalings.Where(scaling => scaling.Matches(row)).ToList();
        var key = new EntryKey(standIn.Type, standIn.Month, EntryKey.Join(standIn.Type.Keys, field => row[field.Name]));
        if (own.Count > 0 && plain?.Entries.Find(key) is { } unscaled)
        {
            row = own.Aggregate(row, (reset, scaling) => reset.With(scaling.Field.Name, scaling.Field.Text(unscaled)!));
        }

        return Scenario.Scaled(row, own);
    }
}
