using Ledger.Domain.Filings;

namespace Ledger.Domain.Analysis;

/// <summary>
/// Why the rate that customers pay moved between two periods. Each end is split as its own filing knew it.
/// </summary>
internal static class FiledWaterfall
{
    public const string Filed = "filed",
        Recalculated = "recalculated";

    public static Outcome<Waterfall> On(string basis, Line from, Line to) =>
        Names
            .Choose("basis", basis, [Filed, Recalculated])
            .At("basis")
            .Then(chosen => chosen == Filed ? Between(from, to) : Waterfall.BetweenPeriods(from, to));

    private static Outcome<Waterfall> Between(Line from, Line to)
    {
        // With nothing filed, the rates as calculated are all that there is.
        if (to.Term.Parts.Count == 0 || (LastDecided(from) ?? LastDecided(to)) is null)
        {
            return Waterfall.BetweenPeriods(from, to);
        }

        var (first, last) = (End.Of(from), End.Of(to));
        if (Trace.Gaps([first.Run.Line, last.Run.Line]) is [_, ..] gaps)
        {
            return Refusal.Of(gaps);
        }

        var canBeSplit = first.Formula.Gap is null && last.Formula.Gap is null;
        var parts = canBeSplit ? Waterfall.PartsBetween(first.Formula, last.Formula) : [];
        var byFormula = canBeSplit ? last.Formula.Amount - first.Formula.Amount : 0;
        var moved = last.Run.Line.Amount - first.Run.Line.Amount;
        if (moved != byFormula)
        {
            parts.Add(
                new(
                    "Set outside the formula: by a figure filed elsewhere, a decision or a rejection",
                    moved - byFormula
                )
            );
        }

        return Waterfall.Closed(first.Run.Line, last.Run.Line, parts, isRounded: true) with
        {
            Filed = (first.Run, last.Run),
            Warnings = [.. Waterfall.OnePart(to.Term)],
            LaterCorrections = last.Corrections - first.Corrections,
        };
    }

    // An amended period is known by the rate at which it ended.
    private static Run? LastDecided(Line line) => line.Book.Timeline.Decided(line) is [.., var last] ? last : null;

    /// <summary>A period's rate in force, and the line that was worked out to set it.</summary>
    private sealed record End(Run Run, Line Formula, Line Today)
    {
        /// <summary>How far the line that was filed has moved since.</summary>
        public decimal? Corrections => Formula.Period == Today.Period ? Today.Value - Formula.Value : 0;

        public static End Of(Line line)
        {
            var book = line.Book;
            var run = LastDecided(line) ?? book.Timeline.Runs(line.Term, line.Period)[0];
            if (
                run
                    .Standings.Select(standing => standing.Filing)
                    .FirstOrDefault(filing => filing?.Status == FilingStatus.Filed)
                is not { } filing
            )
            {
                return new(run, line, line);
            }

            return new(run, filing.LineOf(line.Term.Id)?.In(book.At(filing.Version).Value) ?? line, line);
        }
    }
}
